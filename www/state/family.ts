// The family in the field: its letter, the value on show, its formula, and the values that the slider spans.
import { computed, effect, signal } from "@preact/signals";
import type { Letter } from "../generated/core.js";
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
export const typedFamily = computed(() => (reading.result?.letter ? reading.result : undefined));
export const isReadingFamily = computed(() => reading.outcome.value.status === "busy");

/** The slider's letter. It outlasts the unfinished texts of an edit, such as "n, n+", so that the page does not shake. */
export const letter = signal<Letter["letter"]>();
effect(() => {
  const { status, value } = reading.outcome.value;
  if (status !== "busy" && status !== "failed") letter.value = value?.letter;
});

const digits = computed(() => (/^(0|[1-9]\d{0,999})$/.test(state.n.value) ? state.n.value : undefined));
const evaluated = startJob(
  () => typedFamily.value && !digits.value && workers.letter.call("valueOfLetter", plainProblem.value),
);

/** The value of the letter that the requests are about. */
export const latestMember = computed(() => {
  const decimal = typedFamily.value && (digits.value ?? evaluated.latestResult);
  return decimal === undefined ? undefined : BigInt(decimal);
});
/** While the slider waits for the next member, the value of the last. */
export const heldMember = signal<bigint>();
/** The value of the letter for the member on show. */
export const member = computed(() => heldMember.value ?? latestMember.value);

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
  const isWanted = (isTabOpen.value || stepsByPeriod.value) && !typedFamily.value?.notPolynomial;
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

/** The least value that the slider spans. It stays the same while the slider moves: 1, or 101, and so on. */
export const windowStart = computed(() => {
  const [n, step] = [member.value ?? 1n, stride.value];
  // Under 1, the block reaches up into the positive values, so that the slider can go back to them.
  const origin = n < 1n ? BigInt(-step * (WINDOW_SIZE / 2)) : 1n;
  const stepsTaken = Math.floor(modulo(n - origin, step * WINDOW_SIZE) / step);
  return n - BigInt(stepsTaken * step);
});

export function valueAt(place: number): bigint {
  return windowStart.value + BigInt(place * stride.value);
}

export function placeOf(value: bigint): number {
  return Number(value - windowStart.value) / stride.value;
}
