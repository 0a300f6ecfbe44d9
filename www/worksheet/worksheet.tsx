// Prints worksheets for the coins on show, or for a class set like them.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "../parts/controls";
import { OnDemand } from "../parts/on-demand";
import { entries, mainJobs, overview, problem } from "../state/solution";
import { state, whenChanged } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import type { SheetKind, Solved } from "./questions";
import type { Pages, Sheet } from "./sheet";

const sheetModule = new OnDemand("The worksheet", () => import("./sheet"));

export interface Order {
  kind: SheetKind;
  pages: Pages;
  /** For a class set, the number of different sheets. */
  students?: number;
}

/** How many sets of coins are tried for each student, since some do not fit a page. */
const TRIES_PER_STUDENT = 5;

/** What is being printed, or the reason that it cannot be. */
const printing = signal<{ order: Order; sheets: Sheet[] } | { order: Order; refusal: string }>();
/** Whether the frame that holds the page has refused to print. */
const isBlocked = signal(false);

function putAway(): void {
  [printing.value, isBlocked.value] = [undefined, false];
}

whenChanged([problem, state.lesson, state.tab], putAway);

/** Prints the sheet in place of the page, this once. It gives the function that undoes its changes. */
function printSheet(): () => void {
  const stop = new AbortController();
  const listen = (type: string, listener: () => void): void =>
    addEventListener(type, listener, { capture: true, signal: stop.signal });
  let [hasStarted, hasEnded] = [false, false];
  listen("beforeprint", () => (hasStarted = true));
  listen("afterprint", () => (hasEnded = true));
  // On a touch screen the dialog outlasts the call, and Chrome for Android lays the pages out only after it has fired
  // `afterprint`. So there the sheet stays until the user is back.
  listen("pointerdown", putAway);
  listen("keydown", putAway);
  document.documentElement.classList.add("printing-sheet");
  print();
  if (hasEnded && navigator.maxTouchPoints === 0) putAway();
  // A sandboxed frame ignores the call, without an error.
  else if (!hasStarted && self !== top) isBlocked.value = true;
  return () => {
    stop.abort();
    document.documentElement.classList.remove("printing-sheet");
  };
}

async function solve(text: string, kind: SheetKind): Promise<Solved> {
  const [queue, asked] = [workers.panel, { text }];
  const [coins, facts] = [await ask(queue.call("read", asked)), await ask(queue.call("facts", asked))];
  const needsWorkings = kind === "algorithm" && coins.length > 1;
  return { coins, facts, workings: needsWorkings ? await ask(queue.call("workings", asked)) : undefined };
}

/** Throws the reason, where the coins have no sheet or too few others are like them. */
async function makeSheets({ kind, students }: Order, text: string): Promise<Sheet[]> {
  const loaded = await sheetModule.load();
  if (!loaded) throw new Error("Its pages could not be downloaded. Check your connection, and reload.");
  const sheetOf = async (coins: string): Promise<Sheet> => {
    const solved = await solve(coins, kind);
    return { coins: solved.coins, questions: loaded.QUESTIONS[kind](solved) };
  };
  const model = await sheetOf(text);
  if (!students) return [model];

  const sheets: Sheet[] = [];
  const tries = await ask(workers.panel.call("classSet", { text }, TRIES_PER_STUDENT * students));
  for (const coins of tries) {
    const sheet = await sheetOf(coins).catch(() => undefined);
    if (sheet) sheets.push(sheet);
    if (sheets.length === students) return sheets;
  }
  throw new Error(`Only ${sheets.length} sets of coins like them fit a page.`);
}

async function prepare(order: Order, text: string): Promise<void> {
  const [onShow, step] = [problem.value, state.lesson.value];
  const outcome = await makeSheets(order, text).then(
    (sheets) => ({ order, sheets }),
    (error: Error) => ({ order, refusal: error.message }),
  );
  if (onShow === problem.value && step === state.lesson.value) printing.value = outcome;
}

export function printSheets(order: Order): void {
  if (overview.value) void prepare(order, entries.result?.join(", ") ?? "");
  else printing.value = { order, refusal: "These coins have no picture yet." };
}

export function WorksheetButton(order: Order): JSX.Element {
  const isSolving = mainJobs.some((job) => job.outcome.value.status === "busy") && !overview.value;
  return (
    <Button title="Print a page to fill in" disabled={isSolving} onClick={() => printSheets(order)}>
      Worksheet
    </Button>
  );
}

export function Worksheet(): JSX.Element | null {
  const [now, loaded] = [printing.value, sheetModule.module.value];
  const isReady = now !== undefined && "sheets" in now && !isBlocked.value;
  useEffect(() => (isReady ? printSheet() : undefined), [now, isReady]);
  if (isBlocked.value) {
    return (
      <div class="refusal row" role="alert">
        <span>
          The page around this frame does not let it print: its sandbox lacks <code>allow-modals</code>. To print the
          worksheet, copy the link under Share and open it in a tab of its own.
        </span>
        <Button onClick={putAway}>Close</Button>
      </div>
    );
  }
  if (!now) return null;
  if ("sheets" in now) return loaded ? <loaded.Sheets sheets={now.sheets} pages={now.order.pages} /> : null;
  const smallCoins = now.order.kind === "two coins" ? "5, 7" : "6, 9, 20";
  return (
    <div class="refusal row" role="alert">
      <span>No worksheet for these coins. {now.refusal}</span>
      <Button onClick={() => void prepare(now.order, smallCoins)}>Print one for {smallCoins}</Button>
      <Button onClick={putAway}>Close</Button>
    </div>
  );
}
