// Ready-made states: the gallery, the paper's figures, and the steps of the algorithm.
import type { Layer } from "../generated/core.js";
import { HOME_VIEW, PLAIN_PICTURE, type State } from "./model";

type Preset = Partial<State>;

export const HUNDRED_DIGITS = "10^99 + 9, 3^209, 7^118, 11^96";

export const GALLERY: readonly (readonly [name: string, basis: string])[] = [
  ["6, 9, 20", "6, 9, 20"],
  ["Two coins", "7, 11"],
  ["L shape", "33, 89, 147"],
  ["Staircase", "100, 239, 543, 609"],
  ["Small staircase", "50, 69, 89, 103"],
  ["A family", "n, n+1, n+4, n+9"],
  ["Slanted walls", "100, 101, 110, 111"],
  ["Four squares", "1000000^2, 1000001^2, 1000002^2, 1000003^2"],
  ["Six coins", "30, 31, 43, 55, 67, 98"],
  ["11-digit coins", "10000000000, 18543816066, 27129592681, 43226644830, 78522678316"],
  ["100-digit coins", HUNDRED_DIGITS],
  ["Huge and close", "10^50, 10^50 + 1, 10^50 + 4, 10^50 + 9"],
];

/** A plain picture of these layers, with its axes. */
export function showing(layers: Layer[], more?: Preset): Preset {
  return { ...PLAIN_PICTURE, layers: [...layers, "axes"], ...more };
}

const MARKED: Layer[] = ["domain", "elbows", "corners", "frobenius"];

export const FIGURES: readonly (readonly [number: number, subject: string, Preset])[] = [
  [1, "An L, with its lattice", showing([...MARKED, "fills", "lattice", "box"], { basis: "33, 89, 147" })],
  [2, "A staircase", showing(MARKED, { basis: "100, 239, 543, 609" })],
  [3, "Two walls of elbows", showing(["domain", "elbows"], { basis: "100, 101, 110, 111" })],
  [
    5,
    "The trades that cut an L",
    showing(
      [
        ...MARKED,
        "fills",
        "protoelbows",
        "preelbows",
        "lattice",
        "box",
        "expanded",
        "zero",
        "minimal",
        "parallelogram",
      ],
      { basis: "33, 89, 147" },
    ),
  ],
  [7, "Six elbows", showing(MARKED, { basis: "50, 69, 89, 103" })],
  [
    8,
    "The trades that cut a staircase",
    showing([...MARKED, "protoelbows", "expanded", "zero"], {
      basis: "50, 69, 89, 103",
      view: { ...HOME_VIEW, yaw: 20, pitch: 16 },
    }),
  ],
  [9, "Walking out to a bound", showing(["domain", "elbows", "walk"], { basis: "10, 29, 58" })],
  [
    13,
    "Cells as monomials",
    showing(["domain", "elbows", "external", "labels"], { basis: "11, 17, 24", labels: "monomial" }),
  ],
];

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
  layers: [...layers, "axes"],
  sweep: undefined,
  build: undefined,
}));
