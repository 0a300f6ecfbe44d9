// "Why?" borrows the state of the picture while it plays. The address keeps what it has set aside.
import { batch, computed, signal } from "@preact/signals";
import type { State } from "./model";
import { snapshot, update } from "./store";

/** The user's own values of the fields that "Why?" has changed. */
export const setAside = signal<Partial<State>>();
export const isExplaining = computed(() => setAside.value !== undefined);

/** While "Why?" fills the columns, the share of their rows that it has reached. */
export const fillProgress = signal<number>();

export function startExplaining(): void {
  setAside.value = {};
}

/** Changes some fields until {@link stopExplaining}. */
export function borrow(change: Partial<State>): void {
  if (!setAside.value) return;
  const replaced = Object.entries(snapshot()).filter(([key]) => key in change);
  batch(() => {
    setAside.value = Object.fromEntries(replaced);
    update(change);
  });
}

export function stopExplaining(): void {
  batch(() => {
    update(setAside.value ?? {});
    [setAside.value, fillProgress.value] = [undefined, undefined];
  });
}
