// The class's answers and experiments, and what is said to them.
import { computed, effect, signal } from "@preact/signals";
import type { Item } from "../generated/core.js";
import { countsFor, paymentText } from "../parts/payment";
import { amountOf, entries, pointAt, problem, settings } from "../state/solution";
import { state, whenChanged } from "../state/store";
import type { Verdict } from "../state/verdict";
import { ask } from "../worker/job";
import { workers, type Call } from "../worker/queue";
import { known, picked, script, step } from "./current";
import { reveal } from "./navigation";
import { note, notes } from "./notes";
import { optional } from "./step";
import { pairOf, withPair } from "./steps/gaps";

/** What was said to the last answer. */
export const response = signal<{ kind: "right" | "wrong" | "plain"; text: string }>();
/** The amounts that it spoke of. */
export const evidence = signal<readonly number[]>([]);

/** The coins in the purse, in the order that they went in, each by its place in the basis. */
export const purse = signal<readonly number[]>([]);
/** The amount that was chosen on the grid, with how it is made or why it cannot be. */
export const chosen = signal<{ amount: number; explanation: string }>();

/** More coins than this would spill out of the purse. */
const MOST_IN_PURSE = 500;

export const total = computed(() => purse.value.reduce((sum, coin) => sum + Number(entries.result?.[coin] ?? 0), 0));

whenChanged([step, problem], () => {
  response.value = chosen.value = undefined;
  evidence.value = purse.value = picked.value = [];
});
// Revealing or concealing clears the response, unless it is the right answer that caused the reveal.
effect(() => {
  if (!state.reveal.value || response.peek()?.kind !== "right") response.value = undefined;
});

// Each pair of coins whose last gap comes out joins the class's table.
effect(() => {
  if (!known.value?.isRevealed || !script.value?.pairs) return;
  const pairs = withPair(notes.peek().pairs, pairOf(known.value));
  if (pairs !== notes.peek().pairs) note({ pairs });
});

function markTried(amounts: readonly number[]): void {
  const [key, { tried }] = [entries.result?.join() ?? "", notes.value];
  note({ tried: { ...tried, [key]: [...new Set([...(tried[key] ?? []), ...amounts])] } });
}

/** The solver's reply, unless the class has moved on by then. A failure becomes the response. */
async function replyTo<T>(call: Call<T>): Promise<T | undefined> {
  const [asked, opened] = [problem.value, step.value];
  const isCurrent = (): boolean => asked === problem.value && opened === step.value;
  try {
    const reply = await ask(call);
    return isCurrent() ? reply : undefined;
  } catch (error) {
    if (isCurrent()) response.value = { kind: "plain", text: (error as Error).message };
    return undefined;
  }
}

export function submit(verdict: Verdict): void {
  if (verdict.amounts.length > 0) markTried(verdict.amounts);
  if (verdict.isRight) reveal();
  evidence.value = verdict.amounts;
  response.value = { kind: verdict.isRight ? "right" : "wrong", text: verdict.evidence };
}

/** The task, until its answer is revealed. */
const openTask = computed(() => (state.reveal.value ? undefined : script.value?.task));

/** The solver reads the text, so that an answer can be written like any amount. */
export async function submitText(text: string): Promise<void> {
  const guess = await replyTo(workers.domain.call("guess", problem.value, text));
  if (guess !== undefined && openTask.value?.kind === "number") submit(openTask.value.check(guess));
}

/** A point of the picture is an answer while the task is open. Afterwards the step may explain it. */
export function choosePoint(point: string[]): void {
  const task = openTask.value;
  picked.value = [...picked.value, point];
  if (task?.kind === "cell") submit(task.check(point.map(Number)));
  const option = task?.kind === "choice" && task.options.find(([, , at]) => at?.join() === point.join());
  if (option) submit(option[1]);
}

/** A tap on an amount of the columns, or on a cell that has no button of its own. */
export async function chooseItem(item: Item): Promise<void> {
  // A tip would cover the cells that are about to fly.
  pointAt(undefined);
  const amount = amountOf(item);
  if (amount !== undefined) return openTask.value && chooseAmount(Number(amount));
  if (openTask.value?.kind !== "cell" || settings.value.activity) return;
  const found = await replyTo(workers.domain.call("detail", problem.value, settings.value, item));
  if (found) choosePoint(found.row.vector);
}

export function fillPurse(coins: readonly number[]): void {
  if (coins.length > MOST_IN_PURSE) return;
  purse.value = coins;
  chosen.value = undefined;
  markTried([total.value]);
  const task = openTask.value;
  if (task?.kind !== "choice" || task.byPurse !== total.value) return;
  const option = task.options.find(([label]) => label === String(total.value));
  if (option) submit(option[1]);
}

/** A number chosen on the grid is an answer if the task says so, and otherwise a question. */
export function chooseAmount(amount: number): void {
  const [task, hunt] = [openTask.value, known.value && optional(known.value.hunt)];
  if (task?.kind === "number" && task.byTap) return submit(task.check(amount));
  if (!hunt) return;
  const explanation = paymentText(hunt, known.value?.coins ?? [], amount);
  markTried([amount]);
  chosen.value = { amount, explanation };
  if (script.value?.tray) {
    const coins = (countsFor(hunt, amount) ?? []).flatMap((times, coin) => Array<number>(times).fill(coin));
    purse.value = coins.reverse();
  } else {
    evidence.value = [amount];
    response.value = { kind: "plain", text: explanation };
  }
}
