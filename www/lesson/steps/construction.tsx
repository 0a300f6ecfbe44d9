// From the columns to the table of sums, and the domain found in that table.
import type { Construction, Sum } from "../../generated/core.js";
import { kindsText, listText } from "../../parts/format";
import { firstInColumn } from "../../parts/grid";
import { Term } from "../../parts/terms";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { RIGHT, lastToStay, placeOf, stays, sumAt, wrong, type Verdict } from "../../state/verdict";
import { need, needCoins, type Known, type Step, type Task } from "../step";
import { LastGapSum } from "./phrases";

const DIRECTIONS = [[], ["across"], ["across", "up"], ["one way", "the other way", "upwards"]];
/** The most cells whose turns come between those on show and the one that is asked for. */
const MOST_DECOYS = 3;

export function tableOf(known: Known): Construction {
  needCoins(known, 2, 4);
  return need(known.construction);
}

/** A task that is answered by a cell of the table. */
export function sumTask(table: Construction, check: (sum: Sum) => Verdict): Task {
  const checkCell = (cell: number[]): Verdict => {
    const sum = table.sums[placeOf(table, cell)];
    return sum ? check(sum) : wrong("That is outside the table.");
  };
  return { kind: "cell", check: checkCell };
}

export const tableOfSums: Step = {
  link: 13,
  title: "A table of sums",
  advice: {
    minutes: 5,
    say: "Recall that one more of the first coin moves you one row down. After the cells have flown, go Back and Reveal again, and have the class follow one number.",
    mistake: "Putting the first coin into the table. It is the one that we divide by, so it has no axis.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain", "fills"]),
  script(known) {
    const { coins, a, isRevealed } = known;
    needCoins(known, 2, 4);
    const [{ grid }, others] = [need(known.hunt), coins.slice(1)];
    const counting = others.map((coin, axis) => `${coin}s ${DIRECTIONS[others.length]?.[axis]}`);
    const check = (guess: number): Verdict => {
      const first = firstInColumn(grid, guess);
      if (guess === 0) return wrong("0 needs no coins at all. Find another.");
      if (guess < first) return wrong(`${guess} cannot be made at all. Look further down its column.`);
      if (guess === first) return RIGHT;
      return wrong(`${guess} = ${guess - Number(a)} + ${a}, so it can use a coin of ${a}. Look higher up its column.`);
    };
    return {
      words: (
        <>
          Which is the last amount that coins of {listText(coins)} cannot make? Here are the amounts in rows of {a}, so
          one more {a} moves you one row down.
        </>
      ),
      question: `Tap or type an amount that can be made, but never with a coin of ${a}.`,
      task: { kind: "number", check, byTap: true },
      answer: (
        <>
          The first of each column uses no {a}s: with one taken away, it would make the amount above. So each is a sum
          of {kindsText(others)}, and flies to its place in a table that counts {listText(counting)}.
        </>
      ),
      picture: { face: isRevealed ? "staircase" : "columns", showsWeights: true },
    };
  },
};

/** The construction asks one thing at a time: which cell is next, and then its fate. */
export function constructionQuestion(table: Construction, { a, isRevealed, taken, isNextMarked }: Known): string {
  if (isRevealed) return "Which cells have stayed?";
  if (taken >= table.turns) return "Every remainder is taken now. What happens to the rest of the table?";
  if (!isNextMarked) return "Which cell is next? Tap the lightest that is left.";
  return `Divide ${sumAt(table, taken).weight} by ${a}. Does it stay?`;
}

/** The rule for ties, if the construction meets one. */
export function tieRule({ sums, turns }: Construction): string {
  const weights = sums.slice(0, turns + 1).map((sum) => sum.weight);
  return new Set(weights).size < weights.length ? "In a tie, more of an earlier coin goes first." : "";
}

export const lightestFirst: Step = {
  link: 14,
  title: "Lightest first",
  advice: {
    minutes: 8,
    say: "This is the step to linger on. Have students call out each cell, and then its fate, before you tap. With a clicker, one press marks the cell and the next decides it.",
    mistake: "Going along a row, in place of taking the lightest cell anywhere in the table.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain", "frobenius"], { build: 0 }),
  revealed: { build: ALL_MOVES },
  script(known) {
    const [{ a, g }, table] = [known, tableOf(known)];
    return {
      words: (
        <>
          We can find those cells without the columns: take the sums lightest first. A cell stays if its remainder after
          ÷ {a} is new, and is crossed out if not. {tieRule(table)}
        </>
      ),
      question: constructionQuestion(table, known),
      task: { kind: "construction" },
      answer: (
        <>
          These {a} cells, one for each remainder, are called the <Term is="domain">domain</Term>. The heaviest, less
          one {a}, is the last <Term is="gap">gap</Term>, which cannot be made:{" "}
          <LastGapSum heaviest={lastToStay(table).weight} a={a} g={g} />.
        </>
      ),
      picture: {},
    };
  },
};

/** What the cells that stay look like. A coin that the others make has no part in that. */
function shapeOf({ sums, sides }: Construction): string {
  const cells = sums.filter(stays).map((sum) => sum.cell);
  const extents = sides.map((_, axis) => 1 + Math.max(...cells.map((cell) => cell[axis] ?? 0))).filter((x) => x > 1);
  if (extents.length !== 2) return extents.length === 1 ? "a strip" : "a solid";
  return extents.reduce((x, y) => x * y) === cells.length ? "a rectangle" : "an L";
}

export const shape: Step = {
  link: 5,
  title: "The L shape",
  advice: {
    minutes: 3,
    say: "Have the class read out the remainders that are taken. Before you reveal, ask what shape the cells will make.",
    mistake: "Taking the lightest cell that is left without looking at its remainder.",
  },
  coins: "7, 11, 17",
  picture: showing(["domain", "fills", "labels"]),
  revealed: { layers: ["domain", "fills", "labels", "axes", "frobenius"] },
  script(known) {
    const [{ coins, a, isRevealed }, table] = [known, tableOf(known)];
    const last = lastToStay(table);
    const afterLastButOne = table.sums.findLastIndex((sum) => stays(sum) && sum !== last) + 1;
    const taken = Math.max(afterLastButOne, table.turns - 1 - MOST_DECOYS);
    const check = (sum: Sum): Verdict => {
      const division = `${sum.weight} ÷ ${a} leaves ${sum.remainder}`;
      if (sum === last) return RIGHT;
      if (sum.remainder !== last.remainder) return wrong(`${division}, and we need ${last.remainder}.`);
      const reason = sum.weight > last.weight ? "a lighter cell" : "a cell with more of an earlier coin";
      return wrong(`${division}, but ${reason} gets there first.`);
    };
    return {
      words: (
        <>
          With coins of {listText(coins)} we divide by {a}, so {a} cells will stay. The table has got as far as the
          orange cell, and only the remainder {last.remainder} is missing.
        </>
      ),
      question: "Tap the cell that completes the shape.",
      task: sumTask(table, check),
      answer: (
        <>
          {last.weight} completes {shapeOf(table)}.{" "}
          {coins.length === 3 && "Three coins never make more than an L, and the next three steps show why."}
        </>
      ),
      picture: { activity: { construction: { taken: isRevealed ? ALL_MOVES : taken, explained: undefined } } },
    };
  },
};
