// The state as URL parameters, which `docs/links.md` lists. A damaged parameter falls back alone.
import type { View } from "../generated/core.js";
import { LAYERS } from "./layers";
import {
  ALGORITHM_STEPS,
  ALL_MOVES,
  CELL_LABELS,
  DEFAULTS,
  FACES,
  LOOKS,
  METHODS,
  SCALES,
  SECTIONS,
  SWEEP_STEPS,
  THEMES,
  type SlicePart,
  type State,
} from "./model";

/** IIS refuses a query past 2,048 characters. So past this the parameters go in the fragment, which is never sent. */
const LONGEST_QUERY = 2000;

interface Codec<T> {
  read(text: string): T | undefined;
  write(value: T): string;
}

const text: Codec<string> = { read: (value) => value, write: (value) => value };
const flag: Codec<boolean> = {
  read: (value) => !["0", "false", "no"].includes(value),
  write: (value) => (value ? "1" : "0"),
};

function choice<T extends string>(options: readonly T[]): Codec<T> {
  return { read: (value) => options.find((option) => option === value), write: (value) => value };
}

function whole(most: number): Codec<number> {
  return { read: (value) => (/^\d+$/.test(value) && Number(value) <= most ? Number(value) : undefined), write: String };
}

function optional<T>(codec: Codec<T>): Codec<T | undefined> {
  return { read: (value) => codec.read(value), write: (value) => (value === undefined ? "" : codec.write(value)) };
}

/** Items that do not read are dropped, and a list of nothing else is damaged. */
function list<T>(item: Codec<T>): Codec<readonly T[]> {
  return {
    read(value) {
      const items = value.split(",", 10_000).flatMap((piece) => [item.read(piece)].filter((x) => x !== undefined));
      return items.length > 0 || value === "" ? items : undefined;
    },
    write: (items) => items.map((value) => item.write(value)).join(","),
  };
}

const axis = whole(9999);

const slicePart: Codec<SlicePart> = {
  read(value) {
    if (value === "all") return value;
    const [name = "", place = ""] = value.split(":");
    const [which, at] = [axis.read(name), /^at\d+$/.test(place) ? place.slice(2) : axis.read(place)];
    return which === undefined || at === undefined ? undefined : [which, at];
  },
  write: (part) => (part === "all" ? part : part.join(typeof part[1] === "string" ? ":at" : ":")),
};

const view: Codec<View> = {
  read(value) {
    const pieces = value.split(",");
    const [yaw = NaN, pitch = NaN, zoom = NaN, x = NaN, y = NaN] = pieces.map((piece) =>
      piece.trim() ? Number(piece) : NaN,
    );
    const isSound =
      Math.abs(yaw) <= 360 && Math.abs(pitch) <= 90 && zoom >= 0.25 && zoom <= 2000 && Math.hypot(x, y) <= 10_000;
    return isSound ? { yaw, pitch, zoom, pan: [x, y], orthographic: pieces[5] === "o" } : undefined;
  },
  write: ({ yaw, pitch, zoom, pan, orthographic }) =>
    [...[yaw, pitch, zoom, ...pan].map((x) => Number(x.toFixed(3))), ...(orthographic ? ["o"] : [])].join(","),
};

const CODECS: { [K in keyof State]: Codec<State[K]> } = {
  basis: text,
  n: text,
  compare: text,
  method: choice(METHODS),
  face: choice(FACES),
  look: choice(LOOKS),
  layers: list(choice(LAYERS)),
  view,
  scale: choice(SCALES),
  labels: choice(CELL_LABELS),
  axes: list(axis),
  slice: list(slicePart),
  sweep: optional(whole(SWEEP_STEPS)),
  apart: whole(100),
  build: optional(whole(ALL_MOVES)),
  mark: text,
  tab: optional(choice(SECTIONS)),
  amount: text,
  offsets: text,
  step: whole(ALGORITHM_STEPS),
  lesson: whole(999),
  reveal: flag,
  hide: flag,
  projector: flag,
  theme: choice(THEMES),
  embed: flag,
};

export const KEYS = Object.keys(CODECS) as (keyof State)[];

export function written<K extends keyof State>(key: K, state: Pick<State, K>): string {
  return CODECS[key].write(state[key]);
}

/** The fields that some of a link's fields set up, unless the link says otherwise. */
export type Presets = (given: Partial<State>) => Partial<State>;

const NO_PRESETS: Presets = () => ({});

function implied(given: Partial<State>, presets: Presets): State {
  return { ...DEFAULTS, ...(given.step ? { tab: "steps" } : {}), ...presets(given) };
}

export function readLink({ search, hash }: { search: string; hash: string }, presets = NO_PRESETS): State {
  // A form writes + for a space, but it also escapes commas and carets. Beside a bare one, + is a sum.
  const keepSums = (pair: string): string =>
    /[,^]/.test(pair) ? pair.replace(/,?\+/g, (plus) => (plus === "+" ? "%2B" : plus)) : pair;
  const pairs = [search, hash].flatMap((part) => part.slice(1).split("&"));
  const parameters = new URLSearchParams(pairs.map(keepSums).join("&"));
  const read = (key: keyof State): [string, unknown][] => {
    const found = parameters.get(key);
    const value = found === null ? undefined : CODECS[key].read(found);
    return value === undefined ? [] : [[key, value]];
  };
  const given = Object.fromEntries(KEYS.flatMap(read)) as Partial<State>;
  return { ...implied(given, presets), ...given };
}

/** The query or fragment of a state, with its leading `?` or `#`. */
export function writeLink(state: State, presets = NO_PRESETS): string {
  const base = implied(state, presets);
  const differing = KEYS.filter((key) => key === "basis" || written(key, state) !== written(key, base));
  // Half of a surrogate pair cannot be escaped.
  const escaped = (value: string): string =>
    encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\ufffd")).replace(/%2C|%3A/g, decodeURIComponent);
  const parameters = differing.map((key) => `${key}=${escaped(written(key, state))}`).join("&");
  return (parameters.length > LONGEST_QUERY ? "#" : "?") + parameters;
}
