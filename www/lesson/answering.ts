// The class's answers and experiments, and what the solver says to them.
import { computed, effect, signal } from "@preact/signals";
import { entries, problem } from "../state/solution";
import { state, whenChanged } from "../state/store";
import { ask } from "../worker/job";
import { workers, type Call } from "../worker/queue";
import { known, script, step, triedCells } from "./current";
import { reveal } from "./navigation";
import { note, notes } from "./notes";
import type { Check } from "./step";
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
  evidence.value = purse.value = triedCells.value = [];
});
// Revealing or concealing clears the response, unless it is the right answer that caused the reveal.
effect(() => {
  if (!state.reveal.value || response.peek()?.kind !== "right") response.value = undefined;
});

// A move of the construction clears the explanation of a tapped amount.
whenChanged([state.build], () => {
  if (response.peek()?.kind === "plain") response.value = undefined;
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

export async function submit(check: Check): Promise<void> {
  const verdict = "isRight" in check ? check : await replyTo(workers.domain.call("judge", problem.value, check));
  if (!verdict) return;
  if (verdict.amounts.length > 0) markTried(verdict.amounts);
  if (verdict.isRight) reveal();
  evidence.value = verdict.amounts;
  response.value = { kind: verdict.isRight ? "right" : "wrong", text: verdict.evidence };
}

export function submitCell(cell: number[], check: (cell: number[]) => Check): void {
  triedCells.value = [...triedCells.value, cell];
  void submit(check(cell));
}

export function fillPurse(coins: readonly number[]): void {
  if (coins.length > MOST_IN_PURSE) return;
  purse.value = coins;
  chosen.value = undefined;
  markTried([total.value]);
  const task = script.value?.task;
  if (task?.kind !== "choice" || task.byPurse !== total.value || state.reveal.value) return;
  const option = task.options.find(([label]) => label === String(total.value));
  if (option) void submit(option[1]);
}

/** A number chosen on the grid is an answer if the task says so, and otherwise a question. */
export async function chooseAmount(amount: number): Promise<void> {
  const task = script.value?.task;
  if (task?.kind === "number" && task.onGrid && !state.reveal.value) return submit(task.check(String(amount)));
  const payment = await replyTo(workers.domain.call("pay", problem.value, amount));
  if (!payment) return;
  markTried([amount]);
  chosen.value = payment;
  if (script.value?.tray) {
    const coins = (payment.counts ?? []).flatMap((times, coin) => Array<number>(times).fill(coin));
    purse.value = coins.reverse();
  } else {
    evidence.value = [amount];
    response.value = { kind: "plain", text: payment.explanation };
  }
}
