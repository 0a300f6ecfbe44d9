// Keeps the address and the state in step, with an entry in the history for each deliberate change.
import { effect } from "@preact/signals";
import { isPhone } from "./device";
import { readLink, writeLink, written, type Presets } from "./link";
import { DEFAULTS, type State } from "./model";
import { snapshot, update } from "./store";
import { setAside, stopShow } from "./show";

/** Safari allows 100 changes of address in 30 seconds. */
const [RATION, RATION_MS] = [90, 30_000];
/** The least time between two changes that are not deliberate: at first, and once a third of the ration is used. */
const [BRISK_MS, SLOW_MS] = [150, 1000];
/** Edits of the basis closer together than this share an entry. */
const PAUSE_MS = 1200;
/** Firefox refuses an address of more than 2²⁰ characters, once it is escaped. */
const LONGEST_LINK = 1_000_000;
const DELIBERATE = [
  "method",
  "face",
  "look",
  "layers",
  "tab",
  "step",
  "lesson",
  "scale",
  "axes",
  "projector",
  "compare",
] as const;

/** The address of a state, unless that is too long for a browser. */
export function linkTo(state: State, presets: Presets): string | undefined {
  const texts = [state.basis, state.n, state.compare, state.mark, state.amount, state.offsets];
  if (texts.reduce((sum, text) => sum + text.length, 0) > LONGEST_LINK) return undefined;
  const link = location.href.replace(/[?#].*/s, "") + writeLink(state, presets);
  return link.length <= LONGEST_LINK ? link : undefined;
}

/** The same, without the texts that do not fit. An address with no basis is better than one with the last basis. */
function bestLinkTo(state: State, presets: Presets): string | undefined {
  const shorter = { ...state, compare: "", mark: "", amount: "", offsets: DEFAULTS.offsets };
  return linkTo(state, presets) ?? linkTo(shorter, presets) ?? linkTo({ ...shorter, basis: "", n: "" }, presets);
}

/** When the address may next change, given the times of its recent changes. */
function nextWrite(writes: number[], isDeliberate: boolean): number {
  if (writes.length >= RATION) return (writes[0] ?? 0) + RATION_MS;
  if (isDeliberate) return -Infinity;
  return (writes.at(-1) ?? -Infinity) + (3 * writes.length < RATION ? BRISK_MS : SLOW_MS);
}

export function isBareAddress(): boolean {
  return location.search + location.hash === "";
}

/** The bare address opens on Amounts, though on a phone the sheet stays closed. */
function stateOfAddress(presets: Presets): State {
  return isBareAddress() && !isPhone.value ? { ...DEFAULTS, tab: "amounts" } : readLink(location, presets);
}

/** Opens the state that the address holds, and follows it from there. `prepare` runs before each address is read. */
export async function followHistory(presets: Presets, prepare: () => Promise<void>): Promise<void> {
  await prepare();
  update(stateOfAddress(presets));
  let recorded = snapshot();
  let [writes, lastEdit, timer] = [[] as number[], -Infinity, 0];
  const isClick = (): boolean => !(document.activeElement?.matches("textarea, input") ?? false);

  const record = (state: State, isNewEntry: boolean): void => {
    const link = bestLinkTo(state, presets);
    recorded = state;
    writes.push(performance.now());
    try {
      // A frame shares its host's history, and must not fill it.
      history[isNewEntry && self === top ? "pushState" : "replaceState"](null, "", link);
    } catch {
      // A sandboxed frame may not change its address, and works without.
    }
  };

  effect(() => {
    const [state, now] = [{ ...snapshot(), ...setAside.value }, performance.now()];
    clearTimeout(timer);
    const differs = (key: keyof State): boolean => written(key, state) !== written(key, recorded);
    if (!(Object.keys(state) as (keyof State)[]).some(differs)) return;
    const isNewEntry = DELIBERATE.some(differs) || (differs("basis") && (isClick() || now - lastEdit > PAUSE_MS));
    if (differs("basis")) lastEdit = isClick() ? -Infinity : now;
    writes = writes.filter((time) => now - time < RATION_MS);
    const wait = nextWrite(writes, isNewEntry) - now;
    if (wait <= 0) record(state, isNewEntry);
    else timer = window.setTimeout(() => record(state, isNewEntry), wait);
  });

  const reopen = (): void => {
    stopShow();
    [recorded, lastEdit] = [stateOfAddress(presets), -Infinity];
    update(recorded);
  };
  addEventListener("popstate", () => void prepare().then(reopen));
}
