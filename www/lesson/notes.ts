// What the lesson remembers while the tab is open, so that leaving it or reloading the page loses nothing.
import { effect, signal } from "@preact/signals";
import type { State } from "../state/model";
import type { PairRow } from "./step";

const STORAGE_KEY = "frobenius-staircase lesson 2";

interface Notes {
  /** Where the lesson was left. */
  bookmark: Partial<State> | undefined;
  /** The coins that were typed in place of each usual basis. */
  ownCoins: Record<string, Pick<State, "basis" | "n">>;
  /** For each basis, the amounts that the class has made or asked about. */
  tried: Record<string, number[]>;
  pairs: readonly PairRow[];
}

export const NO_NOTES: Notes = { bookmark: undefined, ownCoins: {}, tried: {}, pairs: [] };

function stored(): Notes {
  try {
    return { ...NO_NOTES, ...(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}") as Partial<Notes>) };
  } catch {
    return NO_NOTES;
  }
}

export const notes = signal(stored());

export function note(change: Partial<Notes>): void {
  notes.value = { ...notes.peek(), ...change };
}

effect(() => {
  const current = notes.value;
  try {
    if (current === NO_NOTES) sessionStorage.removeItem(STORAGE_KEY);
    else sessionStorage.setItem(STORAGE_KEY, JSON.stringify(current));
  } catch {
    // Where storage is refused or full, the notes last as long as the page.
  }
});
