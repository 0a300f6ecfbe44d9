// The amount that was asked about, and whether it can be made.
import { effect, signal } from "@preact/signals";
import { startJob } from "../worker/job";
import { workers } from "../worker/queue";
import { entries, plainProblem } from "./solution";
import { state, whenChanged } from "./store";

export const verdict = startJob(
  () =>
    entries.latestResult &&
    state.amount.value.trim() !== "" &&
    workers.amount.call("amount", plainProblem.value, state.amount.value, false),
);

/** The amounts that have had a verdict for these coins, which the grid marks while the answer is hidden. */
export const askedAmounts = signal<ReadonlySet<number>>(new Set());
whenChanged([plainProblem], () => (askedAmounts.value = new Set()));
effect(() => {
  if (verdict.result) askedAmounts.value = new Set(askedAmounts.peek()).add(Number(verdict.result.amount));
});
