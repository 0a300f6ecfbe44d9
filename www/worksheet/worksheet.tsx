// Prints a worksheet for the coins on show, and its answers.
import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Problem } from "../generated/core.js";
import { OnDemand } from "../parts/on-demand";
import { overview, problem } from "../state/solution";
import { ask } from "../worker/job";
import { workers, type Call } from "../worker/queue";
import type { Plan } from "./plan";

const sheets = new OnDemand("worksheet", () => import("./sheet"));

/** The coins to offer where those on show have no sheet. */
const SMALL_COINS = "6, 9, 20";

/** The sheet, or the reason that there is none. It stays ready to print until the coins change. */
const plan = signal<Plan | string>();
effect(() => {
  void problem.value;
  plan.value = undefined;
});

async function prepare(queue: Call<unknown>["queue"], coins: Problem): Promise<void> {
  const onShow = problem.value;
  const loaded = await sheets.load();
  if (!loaded) return;
  const planned = await Promise.all([ask(queue.call("read", coins)), ask(queue.call("facts", coins))]).then(
    ([entries, facts]) => loaded.planSheet(entries, facts),
    (error: Error) => error.message,
  );
  if (onShow === problem.value) plan.value = planned;
}

export function WorksheetButton(): JSX.Element {
  const start = (): void => {
    if (overview.value) void prepare(workers.domain, problem.value);
    else plan.value = "These coins have no picture yet.";
  };
  return (
    <button type="button" title="Print a page to fill in, and a second page with its answers" onClick={start}>
      Worksheet
    </button>
  );
}

export function Worksheet(): JSX.Element | null {
  const planned = plan.value;
  useEffect(() => {
    document.documentElement.classList.toggle("printing-sheet", typeof planned === "object");
    if (typeof planned === "object") print();
  }, [planned]);
  if (planned === undefined) return null;
  if (typeof planned === "string") {
    return (
      <div class="refusal row" role="alert">
        <span>No worksheet for these coins. {planned}</span>
        <button type="button" onClick={() => void prepare(workers.panel, { text: SMALL_COINS, method: undefined })}>
          Print one for {SMALL_COINS}
        </button>
        <button type="button" onClick={() => (plan.value = undefined)}>
          Close
        </button>
      </div>
    );
  }
  const loaded = sheets.module.value;
  return loaded ? <loaded.Sheets plan={planned} /> : null;
}
