// The symbols of the legend.
import type { Layer, Look } from "../generated/core.js";

const SQUARE = "M2 2h12v12H2z";
const DISK = "M2 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0";
const DIAMOND = "M8 1l7 7l-7 7l-7-7z";
const FRAME = "M1 1h14v14H1zM3 3v10h10V3z";
const LINE = "M1 12l13-10l1.5 2l-13 10z";

/** The path of a layer's symbol in a 16 by 16 box, which tells it apart without its colour. */
export function symbolOf(layer: Layer, flat: boolean, look: Look): string {
  const shapes: Partial<Record<Layer, string>> = {
    elbows: flat ? DISK : "M8 1l7 13H1z",
    corners: flat && look === "paper" ? FRAME : SQUARE,
    frobenius: `${SQUARE}M5.5 4v8H7V8.8h3V7.4H7V5.4h3.8V4z`,
    protoelbows: DISK,
    yielding: DISK,
    preelbows: flat ? "M5 5h6v6H5z" : DIAMOND,
    lattice: "M5 8a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
    fills: SQUARE,
    external: DIAMOND,
    parallelogram: "M5 3h10l-4 10H1z",
    tiling: "M1 1h6v8h8v6H1z",
    domain: "M1 15V1h5v4h4v5h5v5z",
    box: FRAME,
    expanded: FRAME,
    labels: "M5 4l3-2h2v12H8V5z",
  };
  return shapes[layer] ?? LINE;
}
