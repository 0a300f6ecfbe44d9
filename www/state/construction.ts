// The construction: the table of sums, how far it has been taken, and the ways to move through it.
import { computed, effect, signal } from "@preact/signals";
import type { Construction } from "../generated/core.js";
import { startJob } from "../worker/job";
import { workers } from "../worker/queue";
import { ALL_MOVES } from "./model";
import { askedSum, entries, explainedSum, latestOverview, problem } from "./solution";
import { staging } from "./staging";
import { state, update, whenChanged } from "./store";
import { judgeFate, judgeNext, placeOf, type Verdict } from "./verdict";

/** Playing takes about this long in all, but no one move is slower or faster than these. */
const PLAYING_MS = 16_000;
const SLOWEST_MOVE_MS = 1200;
const FASTEST_MOVE_MS = 120;

export const isBuilding = computed(() => state.build.value !== undefined);
export const construction = startJob(
  () => isBuilding.value && latestOverview.value && workers.domain.call("construction", problem.value),
);

/** After each sum's own turn, one last move crosses out the rest of the table. */
export function movesOf({ turns }: Construction): number {
  return turns + 1;
}

/** The moves made so far, which is never more than there are. */
export const taken = computed(() =>
  Math.min(state.build.value ?? 0, construction.result ? movesOf(construction.result) : 0),
);
export const isFinished = computed(
  () => construction.result !== undefined && taken.value === movesOf(construction.result),
);

/** Whether the cell whose turn comes next has been marked, and waits for its fate. */
export const isNextMarked = computed(() => !isFinished.value && explainedSum.value === taken.value);

export function markNext(): void {
  askedSum.value = { problem: problem.value, taken: state.build.value ?? 0, place: taken.value };
}

export const isPlaying = signal(false);
/** What there is to say about the cell that was picked last, until the next move. */
export const remark = signal<Verdict>();

whenChanged([problem, state.build], () => (remark.value = undefined));
whenChanged([problem, isBuilding], () => (isPlaying.value = false));
effect(() => {
  if (!isPlaying.value || !construction.result) return undefined;
  if (isFinished.value) {
    isPlaying.value = false;
    return undefined;
  }
  const pause = Math.min(SLOWEST_MOVE_MS, Math.max(FASTEST_MOVE_MS, PLAYING_MS / movesOf(construction.result)));
  const next = taken.value + 1;
  const timer = setTimeout(() => (state.build.value = next), next === 1 ? FASTEST_MOVE_MS : pause);
  return () => clearTimeout(timer);
});

export function toggleConstruction(): void {
  update({ build: isBuilding.value ? undefined : 0, face: "staircase" });
}

/** Stops playing, and shows the table after so many moves. */
export function moveTo(moves: number): void {
  isPlaying.value = false;
  state.build.value = Math.max(0, Math.min(moves, construction.result ? movesOf(construction.result) : ALL_MOVES));
}

/** From the start again, if it has reached the end. */
export function play(): void {
  if (isFinished.value) state.build.value = 0;
  isPlaying.value = true;
}

/** A cell that has had its turn is explained again. Any other is taken for a guess at the next. */
export function pickSum(cell: readonly string[]): void {
  const [table, before] = [construction.latestResult, state.build.value];
  const place = table ? placeOf(table, cell) : -1;
  if (!table || place < 0 || before === undefined) return;
  isPlaying.value = false;
  if (place < taken.value || isFinished.value) {
    askedSum.value = { problem: problem.value, taken: before, place };
    remark.value = undefined;
    return;
  }
  const verdict = judgeNext(table, taken.value, place);
  if (verdict.isRight && staging.value.asksFate) markNext();
  else if (verdict.isRight) moveTo(taken.value + 1);
  remark.value = verdict;
}

/** Takes a guess at whether the next cell stays. A right one makes the move. */
export function guessFate(isSaidToStay: boolean): void {
  const [table, a] = [construction.latestResult, entries.latestResult?.[0]];
  if (!table || !a) return;
  const verdict = judgeFate(table, a, taken.value, isSaidToStay);
  if (verdict.isRight) moveTo(taken.value + 1);
  remark.value = verdict;
}
