// Chooses the room for the picture: the part of the stage where it is largest, and clear of the words and controls.
import type { Framing } from "../generated/core.js";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Something that lies on the stage. The one at its top left may reach into the picture's empty corner. */
export interface Cover extends Box {
  mayEnterCorner: boolean;
}

/** The rectangle that a picture fills in a room, inside the margins for its rulers. The camera fits it in the same way. */
export function fitted(room: Box, { aspect, margins: [left, top, right, bottom] }: Framing): Box {
  const inside = {
    left: room.left + left,
    top: room.top + top,
    right: room.right - right,
    bottom: room.bottom - bottom,
  };
  const height = Math.min(inside.bottom - inside.top, (inside.right - inside.left) / aspect);
  const [x, y] = [(inside.left + inside.right) / 2, (inside.top + inside.bottom) / 2];
  return {
    left: x - (aspect * height) / 2,
    top: y - height / 2,
    right: x + (aspect * height) / 2,
    bottom: y + height / 2,
  };
}

function meet(one: Box, other: Box): boolean {
  const SLACK = 0.5;
  return (
    Math.min(one.right - other.left, other.right - one.left, one.bottom - other.top, other.bottom - one.top) > SLACK
  );
}

function isClearOf(cover: Cover, room: Box, framing: Framing): boolean {
  const { left, top, right, bottom } = fitted(room, framing);
  const { margins, emptyCorner } = framing;
  const withRulers = {
    left: left - margins[0],
    top: top - margins[1],
    right: right + margins[2],
    bottom: bottom + margins[3],
  };
  if (!cover.mayEnterCorner || emptyCorner === 0) return !meet(cover, withRulers);
  const besideCorner = { ...withRulers, left: left + emptyCorner * (right - left) };
  const belowCorner = { ...withRulers, top: top + emptyCorner * (bottom - top) };
  return !meet(cover, besideCorner) && !meet(cover, belowCorner);
}

/** The ways to cut a room down so that the picture may miss a cover, the first of which is to leave it as it is. */
function cuts(room: Box, cover: Cover, { margins, emptyCorner }: Framing): Box[] {
  const found = [
    room,
    { ...room, left: Math.max(room.left, cover.right) },
    { ...room, top: Math.max(room.top, cover.bottom) },
    { ...room, right: Math.min(room.right, cover.left) },
    { ...room, bottom: Math.min(room.bottom, cover.top) },
  ];
  if (cover.mayEnterCorner) {
    // A picture that ends at `end` may be (end − edge) / (1 − emptyCorner) long, and still keep its shape past `edge`.
    const start = (end: number, edge: number): number => end - (end - edge) / (1 - emptyCorner);
    const left = start(room.right - margins[2], cover.right) - margins[0];
    const top = start(room.bottom - margins[3], cover.bottom) - margins[1];
    found.push({ ...room, left: Math.max(room.left, left), top: Math.max(room.top, top) });
  }
  return found;
}

/** If the covers leave no room at all, it is the whole stage. */
export function bestRoom(stage: Box, covers: Cover[], framing: Framing): Box {
  let rooms = [stage];
  // How far a cover can enter the corner depends on the room that the others leave, so it comes last.
  for (const cover of covers.toSorted((x, y) => Number(x.mayEnterCorner) - Number(y.mayEnterCorner)))
    rooms = rooms.flatMap((room) => cuts(room, cover, framing));

  let best = { room: stage, merit: 0 };
  for (const room of rooms) {
    const picture = fitted(room, framing);
    const height = picture.bottom - picture.top;
    // Ties go to a room that no cover touches, and then to the largest, which centres the picture in the free space.
    const span = room.right - room.left + room.bottom - room.top;
    const merit = height + (covers.some((cover) => meet(cover, room)) ? 0 : 0.1) + span / 1e6;
    if (height > 0 && merit > best.merit && covers.every((cover) => isClearOf(cover, room, framing)))
      best = { room, merit };
  }
  return best.room;
}
