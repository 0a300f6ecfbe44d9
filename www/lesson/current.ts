// The step that is open, as it reads for the coins in the field.
import { computed, signal } from "@preact/signals";
import { isNextMarked, taken } from "../state/construction";
import { answer, entries, hasCommonFactor, latestOverview, overview, problem } from "../state/solution";
import { state, whenChanged } from "../state/store";
import { startJob } from "../worker/job";
import { workers } from "../worker/queue";
import { STAGES, lessonOf, stepOfLink } from "./lessons";
import { notes } from "./notes";
import { Unsuited, type Known, type Script } from "./step";

/** A frame has only the step's picture. */
export const step = computed(() => (state.embed.value ? undefined : stepOfLink(state.lesson.value)));
export const lesson = computed(() => lessonOf(step.value));
export const sheetKind = computed(() => lesson.value?.sheet);

/** The stage of the algorithm that the Algorithm tab has open. There it is read, not asked, so it is always revealed. */
export const stageInTab = computed(() => {
  const isHidden = state.hide.value && !state.reveal.value;
  const isInTab = !step.value && !state.embed.value && state.tab.value === "steps" && !isHidden;
  return isInTab ? STAGES[state.step.value - 1] : undefined;
});
const shown = computed(() => step.value ?? stageInTab.value);
const isOpen = computed(() => shown.value !== undefined);
const isStage = computed(() => shown.value?.isStage && (entries.result?.length ?? 0) > 1);

export const facts = startJob(
  () => isOpen.value && latestOverview.value && workers.domain.call("facts", problem.value),
);
export const workings = startJob(
  () => isStage.value && latestOverview.value && workers.panel.call("workings", problem.value),
);

export const position = signal<number>();
whenChanged([shown, problem, state.reveal], () => (position.value = undefined));

/** How far the reveal has got, while it plays. */
export const revealProgress = signal<number>();

export const picked = signal<readonly string[][]>([]);
/** Whether the summary that follows the last step is on show. */
export const isSummingUp = signal(false);

export const known = computed<Known | undefined>(() => {
  const [found, coins, g, elbows] = [facts.result, entries.result, answer.result?.g, overview.value?.elbows];
  if (!found || !coins || !g || !elbows || (isStage.value && !workings.result)) return undefined;
  const isRevealed = state.reveal.value || !step.value;
  return {
    ...found,
    coins,
    a: coins[0] ?? "",
    g,
    elbowCount: elbows.count ?? "0",
    isRevealed,
    progress: isRevealed ? (revealProgress.value ?? 1) : 0,
    position: position.value,
    workings: workings.result,
    tried: new Set(notes.value.tried[coins.join()]),
    picked: picked.value,
    taken: taken.value,
    isNextMarked: isNextMarked.value,
    pairs: notes.value.pairs,
  };
});

const reading = computed<Script | Unsuited | undefined>(() => {
  const failure = [entries, answer].map((job) => job.outcome.value.failure).find(Boolean);
  if (hasCommonFactor.value) {
    return new Unsuited(
      "These coins share a factor, so every sum of them is a multiple of it. Whole columns are never reached, and the gaps never stop.",
    );
  }
  if (failure)
    return new Unsuited(entries.result ? "These coins are too hard to solve." : "The coins cannot be read yet.");
  try {
    return known.value && shown.value?.script(known.value);
  } catch (error) {
    if (error instanceof Unsuited) return error;
    throw error;
  }
});

/** Both are blank while the solver works. */
export const script = computed(() => (reading.value instanceof Unsuited ? undefined : reading.value));
export const unsuited = computed(() => (reading.value instanceof Unsuited ? reading.value : undefined));

export const hasUsualCoins = computed(() => {
  const usual = step.value?.coins;
  return state.basis.value === usual || entries.result?.join(", ") === usual;
});
