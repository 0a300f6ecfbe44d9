// A show, such as "Why?", controls the picture while it plays. The address keeps the state that it has set aside.
import { batch, computed, signal, untracked } from "@preact/signals";
import type { Settings } from "../generated/core.js";
import type { State } from "./model";
import { isAnswerHidden, snapshot, update, whenChanged } from "./store";

export type ShowName = "why" | "protoelbows" | "corners";

export const show = signal<ShowName>();
export const isShowing = computed(() => show.value !== undefined);

/** The user's own values of the fields that the show has changed. */
export const setAside = signal<Partial<State>>({});

/** The caption on the stage, with the settings that it puts in place of the state's. */
export const currentCaption = signal<{ words: string; settings: Partial<Settings> }>();

/** Changes some fields until {@link stopShow}. */
export function borrow(change: Partial<State>): void {
  const replaced = Object.entries(snapshot()).filter(([key]) => key in change);
  batch(() => {
    setAside.value = Object.fromEntries(replaced);
    update(change);
  });
}

export function stopShow(): void {
  if (!show.peek()) return;
  batch(() => {
    update(setAside.peek());
    [show.value, setAside.value, currentCaption.value] = [undefined, {}, undefined];
  });
}

whenChanged([isAnswerHidden], () => untracked(stopShow));
