// The step that is open, as it reads for the coins in the field.
import { computed, signal } from "@preact/signals";
import { answer, entries, overview, problem } from "../state/solution";
import { state } from "../state/store";
import { startJob } from "../worker/job";
import { workers } from "../worker/queue";
import { notes } from "./notes";
import { Unsuited, type Known, type Script } from "./step";
import { stepOfLink } from "./steps";

/** A frame has only the step's picture. */
export const step = computed(() => (state.embed.value ? undefined : stepOfLink(state.lesson.value)));
const isOpen = computed(() => step.value !== undefined);

export const facts = startJob(() => isOpen.value && overview.value && workers.domain.call("facts", problem.value));

/** How far the reveal has got, while it plays. */
export const revealProgress = signal<number>();

export const triedCells = signal<readonly number[][]>([]);
/** Whether the summary that follows the last step is on show. */
export const isSummingUp = signal(false);

export const known = computed<Known | undefined>(() => {
  const [found, coins, g, elbows] = [facts.result, entries.result, answer.result?.g, overview.value?.elbows];
  if (!found || !coins || !g || !elbows) return undefined;
  const isRevealed = state.reveal.value;
  return {
    ...found,
    coins,
    a: coins[0] ?? "",
    g,
    elbowCount: Number(elbows.count ?? 0),
    isRevealed,
    progress: isRevealed ? (revealProgress.value ?? 1) : 0,
    tried: new Set(notes.value.tried[coins.join()]),
    triedCells: triedCells.value,
    pairs: notes.value.pairs,
  };
});

const reading = computed<Script | Unsuited | undefined>(() => {
  const failure = [entries, answer].map((job) => job.outcome.value.failure).find(Boolean);
  if (failure?.code === "not-coprime") {
    return new Unsuited("These coins share a factor, so they make only its multiples, and the gaps never stop.");
  }
  if (failure)
    return new Unsuited(entries.result ? "These coins are too hard to solve." : "The coins cannot be read yet.");
  try {
    return known.value && step.value?.script(known.value);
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
