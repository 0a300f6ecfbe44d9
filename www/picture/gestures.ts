// Mouse, touch and keyboard on the picture.
import type { Item, View } from "../generated/core.js";
import { ARROWS } from "../parts/keys";
import { markItem } from "../state/mark";
import { HOME_VIEW } from "../state/model";
import { isShowing } from "../state/show";
import { amountOf, canMark, detail, entries, face, picture, pointAt, pointed } from "../state/solution";
import { staging } from "../state/staging";
import { isSpare, state } from "../state/store";
import { enlarge } from "./slices";
import { currentViewer, drag, hold, isSpinning, release, summary, zoom } from "./stage";

/** A press that moves less than this many pixels is a tap. */
const TAP_SLOP = 6;
export const KEY_STEP = 24;
export const ZOOM_STEP = 1.25;

export function homeView(): View {
  return { ...(staging.value.homeView ?? HOME_VIEW), orthographic: state.view.value.orthographic };
}

export function resetView(): void {
  isSpinning.value = false;
  state.view.value = homeView();
}

/** Points at the cell of the next remainder, or of the previous one. */
function pointAtNeighbour(step: bigint): void {
  const a = BigInt(entries.latestResult?.[0] ?? 1);
  const from = amountOf(pointed.value?.item) ?? detail.latestResult?.residue;
  pointAt({ amount: String(from === undefined ? 0n : (BigInt(from) + step + a) % a) }, { inPicture: true });
}

/** Marks an item. In the columns and the graph, it also asks about its amount. */
function choose(item: Item | undefined, amount: string | undefined): void {
  const isAsking = face.value !== "staircase" && !isSpare.value && !isShowing.value;
  if (amount !== undefined && isAsking) state.amount.value = amount;
  if (item) void markItem(item);
}

function press(event: KeyboardEvent): boolean {
  const arrow = ARROWS[event.key];
  // On many keyboards a bracket needs AltGr or Option, which set `altKey`.
  const isBracket = event.key === "]" || event.key === "[";
  if (event.metaKey || (event.altKey ? !isBracket : event.ctrlKey)) return false;
  if (arrow) drag(arrow[0] * KEY_STEP, arrow[1] * KEY_STEP, event.shiftKey);
  else if (event.key === "+" || event.key === "=") zoom(ZOOM_STEP);
  else if (event.key === "-") zoom(1 / ZOOM_STEP);
  else if (event.key === "0" || event.key === "Home") resetView();
  else if (event.key === "Escape") state.mark.value = "";
  else if (isBracket) pointAtNeighbour(event.key === "]" ? 1n : -1n);
  else if (event.key === "Enter") choose(pointed.value?.item, detail.latestResult?.row.weight);
  else return false;
  return true;
}

export function listenForGestures(canvas: HTMLCanvasElement): void {
  const pointers = new Map<number, { x: number; y: number }>();
  let travelled = 0;
  const itemAt = (event: PointerEvent): Item | undefined =>
    picture.latestResult && currentViewer()?.pick(event.offsetX, event.offsetY);

  canvas.addEventListener("pointerdown", (event) => {
    travelled = pointers.size === 0 ? 0 : Infinity;
    pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    canvas.setPointerCapture(event.pointerId);
    hold();
  });
  canvas.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return pointAt(itemAt(event), { inPicture: true });
    const to = { x: event.offsetX, y: event.offsetY };
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    travelled += Math.hypot(to.x - from.x, to.y - from.y);
    if (travelled > TAP_SLOP) pointAt(undefined);
    if (!other) return drag(to.x - from.x, to.y - from.y, event.shiftKey || event.buttons > 1);
    const spread = (point: typeof to): number => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
    drag((to.x - from.x) / 2, (to.y - from.y) / 2, true);
    zoom(spread(to) / spread(from), [(to.x + other.x) / 2, (to.y + other.y) / 2]);
  });
  /** Whether the pointer was down. */
  const lift = ({ pointerId }: PointerEvent): boolean => {
    const wasDown = pointers.delete(pointerId);
    if (pointers.size === 0) release();
    return wasDown;
  };
  canvas.addEventListener("pointerup", (event) => {
    if (!lift(event) || travelled > TAP_SLOP) return;
    const panel = picture.latestResult && currentViewer()?.panelAt(event.offsetX, event.offsetY);
    const slice = panel === undefined ? undefined : summary.value?.thumbnails[panel];
    if (slice) return enlarge(slice);
    const item = itemAt(event);
    // A finger cannot point without choosing, and the tip would cover the shape.
    pointAt(event.pointerType === "mouse" || !canMark.value ? item : undefined, { inPicture: true });
    choose(item, amountOf(item));
    if (item) staging.value.onItem?.(item);
  });
  canvas.addEventListener("pointercancel", lift);
  canvas.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && pointAt(undefined));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("dblclick", resetView);
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a trackpad comes as a wheel with the control key, in smaller steps.
      const amount = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 5 : 1);
      zoom(Math.exp(-Math.max(-400, Math.min(400, amount)) / 600), [event.offsetX, event.offsetY]);
    },
    { passive: false },
  );
  canvas.addEventListener("keydown", (event) => press(event) && event.preventDefault());
  addEventListener("keydown", (event) => event.key === "Escape" && pointAt(undefined));
}
