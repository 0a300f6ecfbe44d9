// The family in the field: its letters, their values on show, its formula, and the values that the slider spans.
import { computed, effect, signal } from "@preact/signals";

import { startJob } from "../worker/job";
import { unasked, workers } from "../worker/queue";
import { plainProblem } from "./solution";
import { state, whenChanged } from "./store";

/** How many values the slider and the plot span. */
export const WINDOW_SIZE = 100;

export const reading = startJob(
  () => /\p{L}/u.test(state.basis.value) && workers.letter.call("letter", { text: state.basis.value }),
);

/** The family that the field holds, once it has been read. */
export const typedFamily = computed(() => (reading.result?.letters.length ? reading.result : undefined));
export const isReadingFamily = computed(() => reading.outcome.value.status === "busy");

/** The sliders' letters. They outlast the unfinished texts of an edit, such as "n, n+", so that the page does not shake. */
export const letters = signal<readonly string[]>([]);
effect(() => {
  const { status, value } = reading.outcome.value;
  if (status === "busy" || status === "failed") return;
  const [before, after, given] = [letters.peek(), value?.letters ?? [], state.n.peek().split(",")];
  // An edit that leaves one letter of several must not leave their values, which would be no number.
  if (after.length === 1 && before.length > 1 && given.length === before.length)
    state.n.value = given[before.indexOf(after[0] ?? "")] ?? "";
  letters.value = after;
});
/** The first of them. */
export const letter = computed(() => letters.value[0]);

/** The values in the state, if each is in plain digits and needs no worker to read it. */
const digits = computed(() => {
  const pieces = state.n.value.split(",", 9);
  const arePlain = pieces.every((piece) => /^(0|[1-9]\d{0,999})$/.test(piece));
  return arePlain && pieces.length === typedFamily.value?.letters.length ? pieces : undefined;
});
const evaluated = startJob(
  () => typedFamily.value && !digits.value && workers.letter.call("valuesOfLetters", plainProblem.value),
);

/** The values of the letters that the requests are about. */
export const latestValues = computed(() => typedFamily.value && (digits.value ?? evaluated.latestResult)?.map(BigInt));
/** While a slider waits for the next member, the values of the last. */
export const heldValues = signal<readonly bigint[]>();
/** The values of the letters for the member on show, and that of the first alone. */
export const values = computed(() => heldValues.value ?? latestValues.value);
export const member = computed(() => values.value?.[0]);

/** The text of the family whose coins are n and n plus each offset. */
export function offsetFamily(offsets: readonly string[]): string {
  return ["n", ...offsets.map((offset) => (offset.startsWith("-") ? `n${offset}` : `n+${offset}`))].join(", ");
}

const isTabOpen = computed(() => state.tab.value === "families");
const showsOffsets = computed(() => isTabOpen.value && !letter.value && !isReadingFamily.value);
export const offsets = startJob(
  () => showsOffsets.value && workers.letter.call("offsets", { text: state.offsets.value }, false),
);

/** The family that the tab is about: the one in the field, or else that of the link's offsets. */
export const familyText = computed(() =>
  typedFamily.value ? state.basis.value : offsets.result && offsetFamily(offsets.result),
);

export const stepsByPeriod = signal(false);
whenChanged([state.basis], () => (stepsByPeriod.value = false));

/** The family whose formulas are wanted. They can take long, so they wait for the tab or for a step by the period. */
export const formulaFamily = computed(() => {
  const isWanted = (isTabOpen.value || stepsByPeriod.value) && typedFamily.value?.hasClasses !== false;
  return isWanted && familyText.value ? familyText.value : undefined;
});
export const frobeniusFormulas = startJob(
  () =>
    formulaFamily.value !== undefined &&
    unasked(workers.formula.call("formulas", { text: formulaFamily.value }, "frobeniusNumber")),
);

/** The difference between neighbouring values of the slider. */
export const stride = computed(() => (stepsByPeriod.value && frobeniusFormulas.result?.formulas.length) || 1);

export function modulo(value: bigint, modulus: number): number {
  const rest = Number(value % BigInt(modulus));
  return rest < 0 ? rest + modulus : rest;
}

/** The least value that a slider spans while it is at n. It stays the same while the slider moves: 1, or 101, and so on. */
export function windowStartAt(n: bigint): bigint {
  const step = stride.value;
  // Under 1, the block reaches up into the positive values, so that the slider can go back to them.
  const origin = n < 1n ? BigInt(-step * (WINDOW_SIZE / 2)) : 1n;
  const stepsTaken = Math.floor(modulo(n - origin, step * WINDOW_SIZE) / step);
  return n - BigInt(stepsTaken * step);
}

/** That of the first letter. */
export const windowStart = computed(() => windowStartAt(member.value ?? 1n));

export function valueAt(place: number, start = windowStart.value): bigint {
  return start + BigInt(place * stride.value);
}

export function placeOf(value: bigint, start = windowStart.value): number {
  return Number(value - start) / stride.value;
}
