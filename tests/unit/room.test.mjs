// The choice of the picture's room, against a search over every room on a coarse grid.
import fc from "fast-check";
import { expect, test } from "vitest";
import { bestRoom, fitted } from "../../www/picture/room";

const STAGE = { left: 0, top: 0, right: 900, bottom: 600 };
const heightOf = ({ top, bottom }) => bottom - top;
const meets = (x, y) => Math.min(x.right - y.left, y.right - x.left, x.bottom - y.top, y.bottom - x.top) > 1;

/** The picture without its empty corner, as two rectangles. */
function drawnParts(room, framing) {
  const box = fitted(room, framing);
  const [x, y] = [box.right - box.left, heightOf(box)].map((side) => side * framing.emptyCorner);
  return [
    { ...box, left: box.left + x },
    { ...box, top: box.top + y },
  ];
}

test("the picture meets no cover, and no room without a cover in it is better", () => {
  const side = fc.integer({ min: 1, max: 5 }).map((steps) => 50 * steps);
  const framings = fc.record({
    aspect: fc.constantFrom(0.3, 1, 1.4, 8),
    margins: fc.constant([30, 20, 58, 48]),
    emptyCorner: fc.constantFrom(0, 0.15, 0.3),
  });
  const isBest = (framing, [width, height, legendWidth, legendHeight]) => {
    const covers = [
      { left: 0, top: 0, right: width + 150, bottom: height, mayEnterCorner: true },
      { left: 0, top: 600 - legendHeight, right: legendWidth, bottom: 600, mayEnterCorner: false },
      { left: 750, top: 0, right: 900, bottom: 50, mayEnterCorner: false },
    ];
    const room = bestRoom(STAGE, covers, framing);
    for (const part of drawnParts(room, framing)) expect(covers.filter((cover) => meets(part, cover))).toEqual([]);
    let best = 0;
    for (let left = 0; left <= 400; left += 50)
      for (let top = 0; top <= 250; top += 50)
        for (const right of [750, 900])
          for (let bottom = 350; bottom <= 600; bottom += 50) {
            const other = { left, top, right, bottom };
            if (!covers.some((cover) => meets(other, cover))) best = Math.max(best, heightOf(fitted(other, framing)));
          }
    expect(heightOf(fitted(room, framing))).toBeGreaterThan(best - 1);
  };
  fc.assert(fc.property(framings, fc.tuple(side, side, side, side), isBest), { seed: 2007, numRuns: 200 });
});
