// The multiples of b take the columns one each, which proves the formula for two coins.
import type { Hunt, TwoCoins } from "../../generated/core.js";
import { columnsFrom, firstInColumn, onlyFirsts, wholeTruth } from "../../parts/grid";
import { showing } from "../../state/presets";
import { RIGHT, wrong } from "../../state/verdict";
import { choiceTask, need, needCoins, numberTask, type Known, type Step } from "../step";
import { LastGapSum, Maths } from "./phrases";

/** The facts of two coins, with their numbers under their usual letters. */
export function pairFacts(known: Known): Hunt & TwoCoins & { a: number; b: number; g: number } {
  needCoins(known, 2, 2);
  const hunt = need(known.hunt);
  return { ...hunt, ...need(known.twoCoins), a: Number(known.a), b: Number(known.coins[1]), g: hunt.lastGap };
}

export const dropping: Step = {
  link: 19,
  title: "Drop the multiples",
  advice: {
    minutes: 5,
    say: "Before each drop, have the class call out the column that it will land in. Stop with one column left, and ask the question.",
    mistake: "Answering a × b. The list starts at 0, so its last member is (a − 1) × b.",
  },
  coins: "5, 7",
  picture: showing(["domain"]),
  script(known) {
    const { a, b, grid, multiples } = pairFacts(known);
    const count = known.position ?? (known.isRevealed ? a : 1);
    const [dropped, next, last] = [multiples.slice(0, count), multiples[count], multiples[a - 1] ?? 0];
    const marking = columnsFrom(grid, new Set(dropped));
    const evidence = (guess: number): string => {
      if (guess % b !== 0 || guess < 0) return `${guess} is not one of 0, ${b}, ${2 * b} and so on.`;
      if (guess < last) return `After ${guess}, ${a - 1 - guess / b} of the ${a} columns would still be empty.`;
      return `${guess} lands in the column of ${firstInColumn(grid, guess)}, which is taken by then.`;
    };
    return {
      words: (
        <>
          The grid has rows of {a}, so each column is one remainder, and a coin of {a} moves you one row down. Only the{" "}
          {b}s change the column. Drop 0, {b}, {2 * b} and so on, and watch where they land.
        </>
      ),
      question: `Which multiple of ${b} fills the last empty column?`,
      task: { ...numberTask(last, evidence), byTap: true },
      answer: (
        <>
          Each lands in a new column, so the {a} multiples from 0 fill all {a}. The last is{" "}
          <Maths of={`${a - 1} × ${b} = ${last}`} />. But why does each land in a new column?
        </>
      ),
      grid: { grid, marking, headed: true, ringed: dropped.at(-1) },
      slider: {
        label: "Dropped",
        value: count,
        max: a,
        shown: `${count} of ${a}`,
        next: next === undefined ? "All dropped" : `Drop ${next}`,
      },
      board: {
        label: "The multiples so far",
        content: (
          <ul class="cases">
            {dropped.map((amount, y) => (
              <li key={amount}>
                <Maths of={`${y} × ${b} = ${amount}`} />, column {amount % a}
              </li>
            ))}
          </ul>
        ),
      },
    };
  },
};

export const noSharing: Step = {
  link: 20,
  title: "Why no two share a column",
  advice: {
    minutes: 6,
    say: "Ask where the argument would break for 4 and 6, and then type those coins.",
    mistake: "Thinking that the coins must be prime. They need only share no factor.",
  },
  coins: "5, 7",
  picture: showing(["domain"]),
  script(known) {
    const { a, b, g, grid, multiples } = pairFacts(known);
    const last = multiples[a - 1] ?? 0;
    return {
      words: (
        <>
          Suppose that two of the marked multiples of {b} stood in one column. Look at any two amounts that do share a
          column.
        </>
      ),
      question: `What must be a multiple of ${a}?`,
      task: choiceTask([
        ["Each of them", wrong(`1 and ${a + 1} share a column, and neither is a multiple of ${a}.`)],
        ["Their difference", RIGHT],
        ["Their product", wrong(`1 and ${a + 1} share a column, and 1 × ${a + 1} is no multiple of ${a}.`)],
      ]),
      answer: (
        <>
          Their difference, which leads to a contradiction. So the last column to fill is reached at {last}, and one row
          higher up is the last gap: <LastGapSum heaviest={last} a={known.a} g={known.g} />. In letters,{" "}
          <Maths of="(a − 1)b − a = ab − a − b" />.
        </>
      ),
      grid: {
        grid,
        marking: known.isRevealed ? wholeTruth(grid, true) : onlyFirsts(grid),
        headed: true,
        ringed: known.isRevealed ? g : undefined,
      },
      ...(known.isRevealed && {
        board: {
          label: "The reason",
          content: (
            <ol class="proof">
              <li>
                Two of the marks differ by <var>d</var> × {b}, where <var>d</var> is from 1 to {a - 1}.
              </li>
              <li>
                If they shared a column, {a} would divide <var>d</var> × {b}.
              </li>
              <li>
                {a} shares no factor with {b}, so it would have to divide <var>d</var>.
              </li>
              <li>
                But <var>d</var> is too small for that. So they share no column.
              </li>
            </ol>
          ),
        },
      }),
    };
  },
};
