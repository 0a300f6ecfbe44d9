// The live state, as one signal for each field.
import { batch, computed, signal, type Signal } from "@preact/signals";
import type { Layer } from "../generated/core.js";
import { KEYS, readLink, written } from "./link";
import { HOME_VIEW, PLAIN_PICTURE, type State, type Tab } from "./model";

const initial = readLink(location);

export const state = Object.fromEntries(KEYS.map((key) => [key, signal(initial[key])])) as {
  [K in keyof State]: Signal<State[K]>;
};

export function snapshot(): State {
  return Object.fromEntries(KEYS.map((key) => [key, state[key].value])) as unknown as State;
}

/** Sets the fields that differ, so that equal lists do not start new work. */
export function update(change: Partial<State>): void {
  const [before, after] = [snapshot(), { ...snapshot(), ...change }];
  const set = <K extends keyof State>(key: K): void => {
    if (before[key] !== after[key] && (key === "view" || written(key, before) !== written(key, after)))
      state[key].value = after[key];
  };
  batch(() => KEYS.forEach(set));
}

/** A new basis keeps the angle and the layers, and drops what belonged to the old one. */
export function setBasis(basis: string): void {
  const view = { ...state.view.value, zoom: 1, pan: HOME_VIEW.pan };
  update({ basis, view, axes: [], slice: [], reveal: false, ...(state.lesson.value > 0 && afterLesson()) });
}

/** The lesson brings layers in one by one, and free play needs the usual ones. */
export function afterLesson(): Partial<State> {
  return { lesson: 0, reveal: false, layers: [...new Set([...PLAIN_PICTURE.layers, ...state.layers.value])] };
}

/** The steps of the algorithm have layers of their own, which end with them. */
export function setTab(tab: Tab): void {
  update({ tab, ...(state.step.value > 0 && tab !== "steps" && { step: 0, layers: PLAIN_PICTURE.layers }) });
}

export function toggleLayer(layer: Layer): void {
  const layers = state.layers.value;
  state.layers.value = layers.includes(layer) ? layers.filter((other) => other !== layer) : [...layers, layer];
}

const darkQuery = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(darkQuery.matches);
darkQuery.addEventListener("change", () => (systemIsDark.value = darkQuery.matches));

export const isDark = computed(() =>
  state.theme.value === "system" ? systemIsDark.value : state.theme.value === "dark",
);

/** The answer is held back by the switch, or by a question of the lesson, until it is revealed. */
export const isAnswerHidden = computed(() => (state.lesson.value > 0 || state.hide.value) && !state.reveal.value);

/** In a lesson, on a projector or in a frame, the controls for free play are put away. */
export const isSpare = computed(() => state.lesson.value > 0 || state.projector.value || state.embed.value);
