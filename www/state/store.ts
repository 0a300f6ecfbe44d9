// The live state, as one signal for each field.
import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from "@preact/signals";
import type { Layer } from "../generated/core.js";
import { isPhone, prefersDark } from "./device";
import { KEYS, written } from "./link";
import { DEFAULTS, HOME_VIEW, PLAIN_PICTURE, type Section, type State } from "./model";
import { staging } from "./staging";

export const state = Object.fromEntries(KEYS.map((key) => [key, signal(DEFAULTS[key])])) as {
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

/** Runs an action now, and again whenever one of the signals changes, until the function that it gives is called. */
export function whenChanged(signals: ReadonlySignal<unknown>[], action: () => void): () => void {
  return effect(() => {
    for (const each of signals) void each.value;
    action();
  });
}

/** What other coins reset: all that belonged to the old ones, apart from the view. */
function freshStart(): Partial<State> {
  const build = state.build.value === undefined ? undefined : 0;
  const slice = state.slice.value.filter((part) => part === "all");
  return { slice, build, mark: "", reveal: false, ...staging.value.freshStart };
}

/** A new basis keeps the angle and the layers. */
export function setBasis(basis: string, n = ""): void {
  const view = { ...state.view.value, zoom: 1, pan: HOME_VIEW.pan };
  update({ view, axes: [], ...freshStart(), basis, n });
}

/** Another member of the family keeps the whole view. */
export function setMember(n: string): void {
  update({ ...freshStart(), n });
}

/** The steps of the algorithm have layers of their own, which end when their section is left. `undefined` closes the sheet. */
export function openSection(tab: Section | undefined): void {
  update({ tab, ...(state.step.value > 0 && tab !== "steps" && { step: 0, layers: PLAIN_PICTURE.layers }) });
}

/** Where the picture needs the whole screen, the tabs are a sheet that slides over it. */
export const hasSheet = computed(() => isPhone.value || state.projector.value);

/** The section in sight. There is none while the sheet is closed. */
export const section = computed(() => state.tab.value ?? (hasSheet.value ? undefined : "vectors"));

export function toggleLayer(layer: Layer): void {
  const layers = state.layers.value;
  state.layers.value = layers.includes(layer) ? layers.filter((other) => other !== layer) : [...layers, layer];
}

export const isDark = computed(() =>
  state.theme.value === "system" ? prefersDark.value : state.theme.value === "dark",
);

/** The answer is held back by the switch, or by a question, until it is revealed. */
export const isAnswerHidden = computed(() => (staging.value.asksFirst || state.hide.value) && !state.reveal.value);

/** In a frame or under someone else's direction, the controls for free play are put away. */
export const isSpare = computed(() => staging.value.ownsControls || state.embed.value);
