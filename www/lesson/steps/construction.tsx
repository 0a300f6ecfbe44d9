// The domain, found in the table of sums.
import type { Construction } from "../../generated/core.js";
import { kindsText, listText } from "../../parts/format";
import { onlyFirsts, type Marking } from "../../parts/grid";
import { Term } from "../../parts/terms";
import { isNextMarked, lastToStay, taken } from "../../state/construction";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { need, needCoins, numberTask, optional, type Known, type Script, type Step } from "../step";
import { LastGapSum } from "./phrases";

const DIRECTIONS = [[], ["across"], ["across", "up"], ["one way", "the other way", "upwards"]];

export function tableOf(known: Known): Construction {
  needCoins(known, 2, 4);
  return need(known.construction);
}

/** The grid that follows the construction, where the coins have one. */
export function constructionGrid({ hunt }: Known): Script["grid"] {
  const grid = optional(hunt)?.grid;
  return grid && { grid, marking: "construction" };
}

export const tableOfSums: Step = {
  link: 13,
  title: "A table of sums",
  advice: {
    minutes: 5,
    say: "Recall that a coin of the first value moves you one row down, so each mark settles its column. Then ask: could a marked amount ever use that coin?",
    mistake: "Putting the first coin into the table. It is the one that we divide by, so it has no axis.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain"]),
  script(known) {
    const { coins, a, isRevealed } = known;
    const { sums } = tableOf(known);
    const { grid, belowAGap: first } = need(known.hunt);
    const [others, later] = [coins.slice(1), first + grid.firsts.length];
    const place = sums.findIndex((sum) => sum.weight === first);
    const counting = others.map((coin, axis) => `${coin}s ${DIRECTIONS[others.length]?.[axis]}`).join(", ");
    const marking: Marking = (amount) => (amount === later ? "made" : onlyFirsts(grid)(amount));
    const evidence = (guess: number): string => `${later} − ${a} is not ${guess}. Look one row up from ${later}.`;
    return {
      words: (
        <>
          We want the last amount that coins of {listText(coins)} cannot make. Each column of the grid is one remainder
          after ÷ {a}, and its first amount that can be made is marked.
        </>
      ),
      question: `${later} = ${first} + ${a} uses a ${a}. Take that coin away. Where do you land?`,
      task: { ...numberTask(first, evidence), onGrid: true },
      answer: (
        <>
          On {first}, higher up the same column. So a mark never uses a {a}, or it would not be first. Every mark is a
          sum of {kindsText(others)}, and is in the table of sums, which counts {counting}.
        </>
      ),
      grid: { grid, marking, headed: true, ringed: isRevealed ? first : later },
      picture: { activity: { construction: { taken: 0, explained: isRevealed ? place : undefined } } },
      isPictureSecond: !isRevealed,
    };
  },
};

/** The construction asks one thing at a time: which cell is next, and then its fate. */
export function constructionQuestion({ sums, turns }: Construction, { a, isRevealed }: Known): string {
  if (isRevealed) return "Which cells have stayed?";
  if (taken.value >= turns) return "Every remainder is taken now. What happens to the rest of the table?";
  if (!isNextMarked.value) return "Which cell is next? Tap the lightest that is left.";
  return `Divide ${sums[taken.value]?.weight} by ${a}. Does it stay?`;
}

export const lightestFirst: Step = {
  link: 14,
  title: "Lightest first",
  advice: {
    minutes: 9,
    say: "This is the step to linger on. Have students call out each cell, and then its fate, before you tap. With a clicker, one press marks the cell and the next decides it.",
    mistake: "Going along a row, in place of taking the lightest cell anywhere in the table.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain"], { build: 0 }),
  revealed: { build: ALL_MOVES },
  script(known) {
    const { a, g } = known;
    const table = tableOf(known);
    const heaviest = lastToStay(table);
    const weights = table.sums.slice(0, table.turns).map((sum) => sum.weight);
    const tieRule =
      new Set(weights).size < weights.length && ` In a tie, the one with more ${known.coins[1]}s goes first.`;
    return {
      words: (
        <>
          A cell's <Term is="fills">weight</Term> is its sum. Take the cells lightest first. If a cell's remainder after
          ÷ {a} is new, it stays. If not, it is crossed out.{tieRule}
        </>
      ),
      question: constructionQuestion(table, known),
      task: { kind: "construction" },
      answer: (
        <>
          {a} cells stayed, one for each remainder. Together they are called the <Term is="domain">domain</Term>. The
          last to stay is the heaviest. Take one {a} away, and you have the last gap:{" "}
          <LastGapSum heaviest={heaviest} a={a} g={g} />.
        </>
      ),
      grid: constructionGrid(known),
      picture: { moreLayers: ["frobenius"] },
    };
  },
};

function shapeText({ coins, elbowCount }: Known): string {
  if (coins.length === 2) return "With two coins they always make a strip.";
  if (coins.length === 4) return "With four coins they make a solid, like a staircase.";
  const shape = elbowCount === 2 ? "a rectangle" : "an L";
  return `They make ${shape}. Three coins only ever make an L or a rectangle, and the next two steps show why.`;
}

export const shape: Step = {
  link: 5,
  title: "The L shape",
  advice: {
    minutes: 3,
    say: "Take predictions, and ask for the reason before you reveal.",
    mistake: "Guessing from the size of the table. The number of cells depends on the first coin alone.",
  },
  coins: "7, 11, 17",
  picture: showing(["domain", "fills", "labels"], { build: 0 }),
  revealed: { build: ALL_MOVES },
  script(known) {
    const { coins, a } = known;
    tableOf(known);
    return {
      words: (
        <>
          The coins are {listText(coins)}. The table has the sums of {kindsText(coins.slice(1))}, and we divide by {a}.
          Predict first, and then watch the shape appear.
        </>
      ),
      question: "How many cells will stay?",
      task: { kind: "number", check: (text) => ({ cellCount: text }) },
      answer: (
        <>
          <strong>{a}</strong> cells stay, one for each remainder. {shapeText(known)}
        </>
      ),
      grid: constructionGrid(known),
      picture: { moreLayers: ["frobenius"] },
    };
  },
};
