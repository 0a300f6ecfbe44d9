// Keeps the address and the state in step, with an entry in the history for each deliberate change.
import { effect, untracked } from "@preact/signals";
import { readLink, writeLink, written, type Presets } from "./link";
import type { State } from "./model";
import { snapshot, update } from "./store";

/** Browsers ration changes of address. */
const INTERVAL_MS = 150;
/** Edits of the basis closer together than this share an entry. */
const PAUSE_MS = 1200;
/** Browsers refuse longer addresses. */
export const LONGEST_LINK = 1_000_000;
const DELIBERATE = ["method", "layers", "tab", "step", "lesson", "scale", "axes", "projector"] as const;

export function linkTo(state: State, presets: Presets): string {
  return location.href.replace(/[?#].*/s, "") + writeLink(state, presets);
}

/** Opens the state that the address holds, and follows it from there. */
export function followHistory(presets: Presets): void {
  update(readLink(location, presets));
  let recorded = snapshot();
  let [lastWrite, lastEdit, timer] = [-Infinity, -Infinity, 0];
  const isClick = (): boolean => !(document.activeElement?.matches("textarea, input") ?? false);

  const record = (state: State, isNewEntry: boolean): void => {
    const link = linkTo(state.basis.length > LONGEST_LINK ? { ...state, basis: "" } : state, presets);
    [recorded, lastWrite] = [state, performance.now()];
    try {
      history[isNewEntry ? "pushState" : "replaceState"](null, "", link);
    } catch {
      // A sandboxed frame may not change its address, and works without.
    }
  };

  effect(() => {
    const [state, now] = [snapshot(), performance.now()];
    clearTimeout(timer);
    const differs = (key: keyof State): boolean => written(key, state) !== written(key, recorded);
    if (!(Object.keys(state) as (keyof State)[]).some(differs)) return;
    const isNewEntry = DELIBERATE.some(differs) || (differs("basis") && (isClick() || now - lastEdit > PAUSE_MS));
    if (differs("basis")) lastEdit = isClick() ? -Infinity : now;
    if (isNewEntry || now - lastWrite > INTERVAL_MS) record(state, isNewEntry);
    else timer = window.setTimeout(() => record(state, false), lastWrite + INTERVAL_MS - now);
  });

  addEventListener("popstate", () => {
    [recorded, lastEdit] = [readLink(location, presets), -Infinity];
    untracked(() => update(recorded));
  });
}
