// Everything that a link holds, and its defaults. Links leave defaults out, so none may change.
import type { CellLabel, Layer, Look, Method, PictureFace, Scale, Settings, View } from "../generated/core.js";

/** The values of `tab` in a link. Each names a section of one of the four tabs. */
export const SECTIONS = ["vectors", "amounts", "gaps", "bounds", "steps", "methods", "families", "picture"] as const;
export type Section = (typeof SECTIONS)[number];

export const METHODS = ["auto", "vanilla", "light", "groebner", "residue-table"] as const satisfies (Method | "auto")[];
export const SCALES = ["auto", "equal", "weight", "fit"] as const satisfies Scale[];
export const CELL_LABELS = ["weight", "residue", "monomial"] as const satisfies CellLabel[];
export const FACES = ["staircase", "columns", "graph"] as const satisfies PictureFace[];
export const LOOKS = ["shaded", "paper"] as const satisfies Look[];
export const THEMES = ["system", "light", "dark"] as const;

/** The last position of the sweep's slider. */
export const SWEEP_STEPS = 1000;

/** The last value of `step` in a link. */
export const ALGORITHM_STEPS = 8;

/** More moves than any construction has, and so its end. */
export const ALL_MOVES = 9999;

/** Every slice at once, or a hidden axis with either its slider's position or its exact coordinate in decimal. */
export type SlicePart = "all" | readonly [axis: number, at: number | string];

export interface State {
  basis: string;
  /** If the basis is a family, the text of its letter's value. Empty for a value that the page chooses. */
  n: string;
  /** The text of a basis that is shown beside this one. Empty for none. */
  compare: string;
  method: (typeof METHODS)[number];
  face: PictureFace;
  look: Look;
  layers: readonly Layer[];
  view: View;
  scale: Scale;
  labels: CellLabel;
  /** For n ≥ 5, the three axes shown; none for the default. */
  axes: readonly number[];
  /** For n ≥ 5, what differs from the one slice through the Frobenius corner. */
  slice: readonly SlicePart[];
  sweep: number | undefined;
  /** In hundredths. */
  apart: number;
  /** How many moves of the construction have been made, while it is on show. */
  build: number | undefined;
  /** The vector that is chosen, with commas. Empty for none. */
  mark: string;
  /** With none, a desk shows `vectors`, and a sheet of tabs is closed. */
  tab: Section | undefined;
  amount: string;
  /** The family that its tab shows while the basis has no letter: a number plus each of these. */
  offsets: string;
  /** The step of the algorithm, from 1; 0 for none. */
  step: number;
  /** The number by which links know a step of the lesson; 0 for none. */
  lesson: number;
  reveal: boolean;
  hide: boolean;
  projector: boolean;
  theme: (typeof THEMES)[number];
  embed: boolean;
}

export const HOME_VIEW: View = { yaw: 36, pitch: 24, zoom: 1, pan: [0, 0], orthographic: false };

/** The picture with nothing special in it, from which every preset starts. */
export const PLAIN_PICTURE = {
  face: "staircase",
  look: "shaded",
  layers: ["domain", "fills", "elbows", "corners", "frobenius", "axes"],
  view: HOME_VIEW,
  scale: "auto",
  labels: "weight",
  axes: [],
  slice: [],
  sweep: undefined,
  apart: 0,
  build: undefined,
  mark: "",
  compare: "",
} satisfies Partial<State>;

export const DEFAULTS: State = {
  ...PLAIN_PICTURE,
  basis: "100, 239, 543, 609",
  n: "",
  method: "auto",
  tab: undefined,
  amount: "",
  offsets: "0, 1, 4, 9",
  step: 0,
  lesson: 0,
  reveal: false,
  hide: false,
  projector: false,
  theme: "system",
  embed: false,
};

type PictureState = Pick<State, "face" | "look" | "layers" | "scale" | "labels" | "axes" | "slice" | "sweep" | "apart">;

/** What the worker needs to draw a state, in the light theme and with nothing lit. */
export function settingsOf({ face, look, layers, scale, labels, axes, slice, sweep, apart }: PictureState): Settings {
  const places = slice.filter((part) => part !== "all");
  return {
    face,
    look,
    layers: [...layers],
    scale,
    cellLabel: labels,
    dark: false,
    axes: [...axes],
    slice: places.flatMap(([axis, at]) => (typeof at === "number" ? [[axis, at]] : [])),
    coordinates: places.flatMap(([axis, at]) => (typeof at === "string" ? [[axis, at]] : [])),
    allSlices: slice.includes("all"),
    sweep: sweep === undefined ? undefined : [sweep, SWEEP_STEPS],
    apart: apart / 100,
    lit: undefined,
  };
}
