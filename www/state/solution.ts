// The chain from the text in the field to the picture. Each link waits for the one before.
import { computed, effect, signal } from "@preact/signals";
import type { Activity, Item, Layer, List, Problem, Settings } from "../generated/core.js";
import { startJob } from "../worker/job";
import { workers } from "../worker/queue";
import { isPhone } from "./device";
import { settingsOf } from "./model";
import { currentCaption, isShowing } from "./show";
import { staging } from "./staging";
import { isAnswerHidden, isDark, isSpare, setBasis, state } from "./store";

/** An answer that takes longer than this gets bounds in the meantime. */
const SLOW_MS = 300;

/** The coins alone, for work that no choice of method changes. */
export const plainProblem = computed<Problem>(() => {
  const [text, n] = [state.basis.value, state.n.value];
  return { text, ...(n.trim() !== "" && { n }) };
});

export const problem = computed<Problem>(() => {
  const method = state.method.value;
  return method === "auto" ? plainProblem.value : { ...plainProblem.value, method };
});

export const entries = startJob(() => workers.domain.call("read", problem.value));
export const redundancy = startJob(() => entries.latestResult && workers.domain.call("redundancy", problem.value));
export const answer = startJob(() => redundancy.latestResult && workers.domain.call("answer", problem.value));
export const latestHasCommonFactor = computed(() => answer.latestOutcome.value.failure?.code === "not-coprime");
export const hasCommonFactor = computed(() => answer.outcome.value.failure?.code === "not-coprime");

export function sortCoins(): void {
  const byValue = (x: string, y: string): number => x.length - y.length || Number(x > y) - Number(x < y);
  if (entries.latestResult) setBasis(entries.latestResult.toSorted(byValue).join(", "));
}

/** The long lists that have been asked for. */
export const wanted = signal<{ problem?: Problem; lists: List[] }>({ lists: [] });
const quickOverview = startJob(() => answer.latestResult && workers.domain.call("overview", problem.value, []));
export const listing = startJob(() => {
  const { lists, problem: asked } = wanted.value;
  return quickOverview.latestResult && asked === problem.value && workers.domain.call("overview", asked, lists);
});
export const latestOverview = computed(() => listing.latestResult ?? quickOverview.latestResult);
export const overview = computed(() => listing.result ?? quickOverview.result);

/** A sum of the construction that was asked about. The next move, or another basis, ends that. */
export const askedSum = signal<{ problem: Problem; taken: number; place: number }>();
export const explainedSum = computed(() => {
  const asked = askedSum.value;
  return asked?.problem === problem.value && asked.taken === state.build.value ? asked.place : undefined;
});

const activity = computed<Activity | undefined>(() => {
  const taken = state.build.value;
  const construction = taken === undefined ? undefined : { construction: { taken, explained: explainedSum.value } };
  return staging.value.activity ?? construction;
});

interface Pointing {
  inPicture?: boolean;
  /** The item is an amount, whose cell is to be lit, and brought into the slice on show. */
  lights?: boolean;
}

const pointer = signal<{ problem: Problem; item: Item } & Pointing>();

/** The amount that an item stands for, if it is one. */
export function amountOf(item: Item | undefined): string | undefined {
  return typeof item === "object" && "amount" in item ? item.amount : undefined;
}

/** The amount whose cell is lit: a pseudo-Frobenius number that is pointed at, or else the one that was asked about. */
const litAmount = computed(() => {
  if (isSpare.value || isShowing.value) return undefined;
  const lighting = pointer.value?.problem === problem.value && pointer.value.lights ? pointer.value.item : undefined;
  return amountOf(lighting) ?? (state.amount.value || undefined);
});

/** The zoom to the nearest doubling, where there are runs whose steps it could show. Each change rebuilds the scene. */
const roughZoom = computed(() => {
  const found = latestOverview.value;
  const hasRuns = found && found.elbows.runCount + found.corners.runCount > 0;
  return hasRuns ? 2 ** Math.round(Math.log2(state.view.value.zoom)) : undefined;
});

/** The face on show. Only the staircase has the construction and the lessons' activities. */
export const face = computed(() => {
  if (staging.value.ownsControls) return staging.value.face ?? "staircase";
  return activity.value ? "staircase" : state.face.value;
});

/** The text of the basis to compare with, if there is one. */
export const compared = computed(() => {
  if (staging.value.ownsControls) return staging.value.compare;
  return (!activity.value && state.compare.value) || undefined;
});
export const comparison = startJob(() => {
  const text = compared.value;
  return latestOverview.value && text !== undefined && workers.domain.call("comparison", problem.value, text);
});

/** Choosing is off in a lesson, a show or an activity, and where it would give away where a column starts. */
export const canMark = computed(() => {
  const isGuided = staging.value.ownsControls || isShowing.value || activity.value !== undefined;
  return !isGuided && !(isAnswerHidden.value && face.value !== "staircase");
});
export const mark = computed(() => (canMark.value && state.mark.value) || undefined);
/** While a chosen protoelbow moves to its preelbow, the share of the way that it has gone. */
export const markProgress = signal<number>();

/** On a phone, two pictures have no room for rulers. */
function isLeftOut(layer: Layer): boolean {
  if (layer === "axes") return isPhone.value && compared.value !== undefined;
  return layer === "frobenius" && isAnswerHidden.value;
}

export const settings = computed<Settings>(() => ({
  ...settingsOf({
    face: face.value,
    look: state.look.value,
    layers: state.layers.value.filter((layer) => !isLeftOut(layer)),
    scale: state.scale.value,
    labels: state.labels.value,
    axes: state.axes.value,
    slice: state.slice.value,
    sweep: state.sweep.value,
    apart: state.apart.value,
  }),
  dark: isDark.value,
  lit: litAmount.value,
  mark: mark.value,
  markProgress: markProgress.value,
  compare: comparison.latestResult && compared.value,
  zoom: roughZoom.value,
  hidesWeights: isAnswerHidden.value && !staging.value.showsWeights,
  activity: activity.value,
  sketch: staging.value.sketch,
  ...currentCaption.value?.settings,
}));

const isComparing = computed(() => comparison.latestOutcome.value.status === "busy");
export const picture = startJob(
  () => latestOverview.value && !isComparing.value && workers.domain.call("picture", problem.value, settings.value),
);

/** The steps that the page cannot do without, in order. */
export const mainJobs = [entries, redundancy, answer, quickOverview, picture];

/** The number grid of coins that share a factor, which stands in for their picture. */
export const commonFactorGrid = startJob(
  () => latestHasCommonFactor.value && workers.domain.call("stripes", problem.value),
);

/** Pointing is off where it would give away what an activity or a question is there to find, or where each column starts. */
export const pointed = computed(() => {
  const isAsking = isAnswerHidden.value && (staging.value.ownsControls || face.value !== "staircase");
  const revealsAnswer = settings.value.activity ?? isAsking;
  return pointer.value?.problem === problem.value && !revealsAnswer ? pointer.value : undefined;
});
export const detail = startJob(
  () =>
    latestOverview.value &&
    pointed.value &&
    workers.domain.call("detail", problem.value, settings.value, pointed.value.item),
);

export function pointAt(item: Item | undefined, how?: Pointing): void {
  if (JSON.stringify(item) !== JSON.stringify(pointed.peek()?.item))
    pointer.value = item && { problem: problem.peek(), item, ...how };
}

/** The handlers of a table's row that stands for an item. The table stops the pointing when the mouse leaves it. */
export function pointingAt(item: Item | undefined): Record<`on${string}`, () => void> {
  const point = (): void => pointAt(item);
  return { onMouseMove: point, onClick: point, onFocus: point, onBlur: () => pointAt(undefined) };
}

const slowProblem = signal<Problem>();
const isAnswerBusy = computed(() => answer.latestOutcome.value.status === "busy");
effect(() => {
  const current = problem.value;
  const timer = isAnswerBusy.value ? setTimeout(() => (slowProblem.value = current), SLOW_MS) : undefined;
  return () => clearTimeout(timer);
});

const wantsBounds = computed(() => {
  const { status, failure } = answer.latestOutcome.value;
  const isOutOfReach =
    status === "failed" ? failure?.code !== "not-coprime" : status !== "done" && slowProblem.value === problem.value;
  return entries.latestResult !== undefined && (state.tab.value === "bounds" || isOutOfReach);
});
export const bounds = startJob(() => wantsBounds.value && workers.bounds.call("bounds", plainProblem.value));
export const boundsSoFar = computed(() => bounds.result ?? bounds.outcome.value.bounds);
