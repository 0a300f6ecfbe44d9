// Ready-made states: plain pictures of some layers, and the steps of the algorithm.
import type { Layer } from "../generated/core.js";
import { PLAIN_PICTURE, type State } from "./model";

type Preset = Partial<State>;

/** A plain picture of these layers, with its axes. */
export function showing(layers: Layer[], more?: Preset): Preset {
  return { ...PLAIN_PICTURE, layers: [...layers, "axes"], ...more };
}

export const MARKED: Layer[] = ["domain", "elbows", "corners", "frobenius"];

const ALGORITHM_LAYERS: Layer[][] = [
  ["lattice", "triangular"],
  ["lattice", "reduced"],
  ["lattice", "walk"],
  ["lattice", "protoelbows", "expanded", "zero"],
  ["protoelbows", "preelbows", "elbows", "expanded"],
  ["domain", "elbows", "box"],
  ["domain", "elbows", "corners"],
  [...MARKED, "fills"],
];

/** They leave the basis and the view as they are. */
export const ALGORITHM_STEPS: readonly Preset[] = ALGORITHM_LAYERS.map((layers) => ({
  tab: "steps",
  face: "staircase",
  layers: [...layers, "axes"],
  sweep: undefined,
  build: undefined,
}));
