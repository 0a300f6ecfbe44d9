// Prints a worksheet for the coins on show, and its answers.
import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Problem } from "../generated/core.js";
import { OnDemand } from "../parts/on-demand";
import { overview, problem } from "../state/solution";
import { state } from "../state/store";
import { ask } from "../worker/job";
import { workers, type Call } from "../worker/queue";
import type { Plan } from "./plan";

const sheets = new OnDemand("worksheet", () => import("./sheet"));

/** The coins to offer where those on show have no sheet. */
const SMALL_COINS = "6, 9, 20";

/** The sheet while it is being printed, or the reason that there is none. */
const plan = signal<Plan | string>();
/** Whether the frame that holds the page has refused to print. */
const isBlocked = signal(false);

function putAway(): void {
  [plan.value, isBlocked.value] = [undefined, false];
}

effect(() => {
  void [problem.value, state.lesson.value, state.tab.value];
  putAway();
});

/** Prints the sheet in place of the page, this once. It gives the function that undoes its changes. */
function printSheet(): () => void {
  const stop = new AbortController();
  const listen = (type: string, listener: () => void): void =>
    addEventListener(type, listener, { capture: true, signal: stop.signal });
  let [hasStarted, hasEnded] = [false, false];
  listen("beforeprint", () => (hasStarted = true));
  listen("afterprint", () => (hasEnded = true));
  // A phone's dialog outlasts the call, and may lay the page out again. So there the sheet stays until the user is back.
  listen("pointerdown", putAway);
  listen("keydown", putAway);
  document.documentElement.classList.add("printing-sheet");
  print();
  if (hasEnded) putAway();
  // A sandboxed frame ignores the call, without an error.
  else if (!hasStarted && self !== top) isBlocked.value = true;
  return () => {
    stop.abort();
    document.documentElement.classList.remove("printing-sheet");
  };
}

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
  useEffect(
    () => (typeof planned === "object" && !isBlocked.value ? printSheet() : undefined),
    [planned, isBlocked.value],
  );
  if (isBlocked.value) {
    return (
      <div class="refusal row" role="alert">
        <span>
          The page around this frame does not let it print: its sandbox lacks <code>allow-modals</code>. To print the
          worksheet, copy the link under Share and open it in a tab of its own.
        </span>
        <button type="button" onClick={putAway}>
          Close
        </button>
      </div>
    );
  }
  if (planned === undefined) return null;
  if (typeof planned === "string") {
    return (
      <div class="refusal row" role="alert">
        <span>No worksheet for these coins. {planned}</span>
        <button type="button" onClick={() => void prepare(workers.panel, { text: SMALL_COINS, method: undefined })}>
          Print one for {SMALL_COINS}
        </button>
        <button type="button" onClick={putAway}>
          Close
        </button>
      </div>
    );
  }
  const loaded = sheets.module.value;
  return loaded ? <loaded.Sheets plan={planned} /> : null;
}
