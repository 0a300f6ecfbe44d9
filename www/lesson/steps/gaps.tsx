// The hunt for gaps, with three coins and then with two.
import type { Hunt } from "../../generated/core.js";
import { listText } from "../../parts/format";
import { onlyTried, wholeTruth } from "../../parts/grid";
import { canMake, gapAfter, paymentText } from "../../parts/payment";
import { Term } from "../../parts/terms";
import { showing } from "../../state/presets";
import { RIGHT, wrong, type Verdict } from "../../state/verdict";
import { runStart, withRun } from "../marks";
import {
  choiceTask,
  need,
  needCoins,
  type Known,
  type Option,
  type PairRow,
  type Script,
  type Step,
  type Task,
} from "../step";
import { Maths } from "./phrases";

/** With fewer pairs of its own than this, the class is given the examples too. */
const ENOUGH_PAIRS = 3;

/** The grid with the class's own marks, or with all of them, and the tray that goes with it. */
function hunting({ grid, lastGap }: Hunt, tried: ReadonlySet<number>, showsAll: boolean): Partial<Script> {
  const a = grid.firsts.length;
  const start = showsAll ? lastGap + 1 : runStart(grid, tried);
  const marking = withRun(grid, start, showsAll ? wholeTruth(grid, false) : onlyTried(grid, tried));
  const note =
    start === undefined
      ? undefined
      : `${start} to ${start + a - 1} are ${a} amounts with no gap. Add ${a}s to them, and you get every amount from ${start + a} on.`;
  return { grid: { grid, marking, ringed: showsAll ? lastGap : undefined }, tray: { note } };
}

/** The verdict on an amount that was taken for a gap, but can be made. The first of a column is a near miss. */
export function noGap(hunt: Hunt, coins: string[], guess: number): Verdict {
  const { firsts } = hunt.grid;
  const hint = guess > firsts.length && firsts.includes(guess) ? " What about the amount one row higher up?" : "";
  return wrong(paymentText(hunt, coins, guess, " can be made: ") + hint, guess);
}

function lastGapTask(hunt: Hunt, coins: string[]): Task {
  const check = (guess: number): Verdict => {
    if (canMake(hunt.grid, guess)) return noGap(hunt, coins, guess);
    const later = gapAfter(hunt, guess);
    if (later === undefined) return { ...RIGHT, amounts: [guess] };
    // To name the last gap would be to give the answer.
    if (later === hunt.lastGap)
      return wrong(`${guess} is a gap, but not the last. You are close: there is just one more.`, guess);
    return wrong(`${guess} is a gap, but not the last: ${later} cannot be made either.`, guess, later);
  };
  return { kind: "number", check };
}

function isAmong(rows: readonly PairRow[], [a, b]: PairRow): boolean {
  return rows.some((row) => (row[0] === a && row[1] === b) || (row[0] === b && row[1] === a));
}

/** The row of the two coins in the field. */
export function pairOf({ coins, g }: Pick<Known, "coins" | "g">): PairRow {
  return [Number(coins[0]), Number(coins[1]), Number(g)];
}

export function withPair(rows: readonly PairRow[], row: PairRow): readonly PairRow[] {
  return isAmong(rows, row) ? rows : [...rows, row];
}

export const paying: Step = {
  link: 1,
  title: "Which amounts can you make?",
  advice: {
    minutes: 5,
    say: "Ask for a sum of coins out loud before anyone taps. For each wrong choice, read the reason together.",
    mistake: "Giving change, or thinking that each coin may be used only once.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain"]),
  script({ coins, tried, isRevealed, ...facts }) {
    const hunt = need(facts.hunt);
    const [amounts, payable] = [hunt.samples, hunt.lastGap + 1];
    const gaps = amounts.filter((amount) => amount !== payable);
    const option = (amount: number): Option => [
      String(amount),
      { isRight: amount === payable, evidence: paymentText(hunt, coins, amount), amounts: [amount] },
    ];
    return {
      words: (
        <>
          You have as many coins of {listText(coins)} as you like, and no change is given. Tap coins into the purse.
          Each total that you reach is marked on the grid.
        </>
      ),
      question: "Only one of these can be paid exactly. Which one?",
      task: { kind: "choice", options: amounts.map(option), byPurse: payable },
      answer: (
        <>
          {paymentText(hunt, coins, payable)} But no sum of these coins is {listText(gaps, "or")}. An amount that cannot
          be made is called a <Term is="gap">gap</Term>.
        </>
      ),
      ...hunting(hunt, isRevealed ? new Set([...tried, ...amounts]) : tried, false),
    };
  },
};

export const lastGap: Step = {
  link: 11,
  title: "Do the gaps ever stop?",
  advice: {
    minutes: 10,
    say: "Let the class hunt, and keep asking: how could we ever be sure that there is no later gap? Wait until someone points at the run.",
    mistake:
      "Stopping at a gap because the next two or three amounts can be made. The run must be as long as the first coin.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain"]),
  script({ a, g, coins, tried, isRevealed, ...facts }) {
    const hunt = need(facts.hunt);
    return {
      words: (
        <>
          Hunt for more gaps, with the purse or by tapping numbers on the grid. See what happens when you have made {a}{" "}
          amounts, one straight after another.
        </>
      ),
      question: "Which is the largest amount that cannot be made?",
      task: lastGapTask(hunt, coins),
      answer: (
        <>
          <strong>{g}</strong> is the last gap. The next {a} amounts can all be made, and adding {a}s to those gives the
          rest. The last gap is called the <Term is="number">Frobenius number</Term>.
        </>
      ),
      ...hunting(hunt, tried, isRevealed),
    };
  },
};

export const twoCoins: Step = {
  link: 2,
  title: "Two coins",
  advice: {
    minutes: 6,
    say: "Share out pairs such as 3 and 4, 3 and 5, and 4 and 7, so that the table fills quickly. Three or four rows are enough.",
    mistake: "Choosing two coins with a common factor. Let it happen once, and look at the stripes.",
  },
  coins: "5, 7",
  picture: showing(["domain", "labels"]),
  script(known) {
    needCoins(known, 2, 2);
    const { coins, g, pairs, tried, isRevealed } = known;
    const untried = known.examples.find((example) => !isAmong([...pairs, pairOf(known)], example));
    return {
      words: (
        <>
          You have as many coins of {listText(coins)} as you like. An amount that they cannot pay exactly is a{" "}
          <Term is="gap">gap</Term>. Hunt for gaps with the purse or on the grid.
        </>
      ),
      question: `Which is the last gap of ${listText(coins)}?`,
      task: lastGapTask(need(known.hunt), coins),
      answer: (
        <>
          It is <strong>{g}</strong>. Try another pair, or type two coins of your own at the top. Can you see a pattern
          in the table?
        </>
      ),
      pairs: { rows: pairs, another: untried?.slice(0, 2).join(", ") },
      ...hunting(need(known.hunt), tried, isRevealed),
    };
  },
};

export const formula: Step = {
  link: 12,
  title: "Guess the formula",
  advice: {
    minutes: 3,
    say: "Have each guess tested on every row. Then ask whether a few rows prove it.",
    mistake: "Trusting one row: 2 × (a + b) − 1 fits 5 and 7.",
  },
  coins: "5, 7",
  picture: showing(["domain", "labels"]),
  script(known) {
    needCoins(known, 2, 2);
    need(known.hunt);
    const [a, b, g] = pairOf(known);
    const rows = withPair(known.pairs, [a, b, g]);
    const guess = (label: string, value: (a: number, b: number) => number): Option => {
      // The examples refute a formula that happens to fit all the class's own rows.
      const failure = [...rows, ...known.examples].find((row) => value(row[0], row[1]) !== row[2]);
      if (!failure) return [label, RIGHT];
      const [x, y, gap] = failure;
      return [label, wrong(`For ${x} and ${y} that gives ${value(x, y)}, but their last gap is ${gap}.`)];
    };
    return {
      words: (
        <>
          Each row has two coins, <var>a</var> and <var>b</var>, and their last gap, <var>g</var>.
        </>
      ),
      question: "Which formula gives g in every row?",
      task: choiceTask([
        guess("2 × (a + b) − 1", (a, b) => 2 * (a + b) - 1),
        guess("a × b − 1", (a, b) => a * b - 1),
        guess("a × b − a − b", (a, b) => a * b - a - b),
        guess("(a − 1) × (b − 1)", (a, b) => (a - 1) * (b - 1)),
      ]),
      answer: (
        <>
          <Maths of="g = a × b − a − b" />, as in <Maths of={`${a * b} − ${a} − ${b} = ${g}`} />. It fits every row, but
          a few rows are no proof. Next we see why it holds for any two coins that share no factor.
        </>
      ),
      pairs: { rows, examples: rows.length < ENOUGH_PAIRS ? known.examples.filter((row) => !isAmong(rows, row)) : [] },
    };
  },
};
