// The domain, found in the table of sums.
import type { Construction } from "../../generated/core.js";
import { cellText, kindsText, listText } from "../../parts/format";
import { firstInColumn, type Marking } from "../../parts/grid";
import { Term } from "../../parts/terms";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { need, needCoins, optional, type Known, type Script, type Step } from "../step";
import { LastGapSum, Maths } from "./phrases";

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

export function lastToStay({ sums }: Construction): number {
  return sums.findLast((sum) => sum.beatenBy === undefined)?.weight ?? 0;
}

export const tableOfSums: Step = {
  link: 13,
  title: "A table of sums",
  coins: "6, 9, 20",
  picture: showing(["domain"]),
  script(known) {
    const { coins, a, isRevealed } = known;
    const { sides, sums } = tableOf(known);
    const others = coins.slice(1);
    const wanted = sides.map((side, axis) => Math.min(side - 1, [2, 1, 0][axis] ?? 0));
    const place = sums.findIndex((sum) => sum.cell.join() === wanted.join());
    const counting = others.map((coin, axis) => `${coin}s ${DIRECTIONS[others.length]?.[axis]}`).join(", ");
    const heap = wanted.flatMap((count, axis) => ["", `one ${others[axis]}`, `two ${others[axis]}s`][count] || []);
    const grid = optional(known.hunt)?.grid;
    const firsts: Marking = (amount) => (grid && amount === firstInColumn(grid, amount) ? "first" : undefined);
    return {
      words: (
        <>
          A marked amount never uses a {a}: take that {a} away, and you would have an earlier amount in its column. So
          we need only sums of {kindsText(others)}. This table counts {counting}.
        </>
      ),
      question: `Tap the cell of ${listText(heap)}.`,
      task: { kind: "cell", check: (cell) => ({ find: [wanted, cell] }) },
      answer: (
        <>
          Its coins add up to{" "}
          <Maths>
            {cellText(wanted, coins)} = {sums[place]?.weight}
          </Maths>
          . We call that the cell's <Term is="fills">weight</Term>. All {a} marked amounts are somewhere in this table.
          Next we sift them out.
        </>
      ),
      grid: grid && { grid, marking: firsts, headed: true },
      picture: { activity: { construction: { taken: 0, explained: isRevealed ? place : undefined } } },
    };
  },
};

export const lightestFirst: Step = {
  link: 14,
  title: "Lightest first",
  coins: "6, 9, 20",
  picture: showing(["domain"], { build: 0 }),
  revealed: { build: ALL_MOVES },
  script(known) {
    const { a, g } = known;
    const heaviest = lastToStay(tableOf(known));
    return {
      words: (
        <>
          Take the cells lightest first, and divide each by {a}. If its remainder is new, the cell stays, and its number
          goes to the grid. If not, it is crossed out.
        </>
      ),
      question: "Which cell is next? Tap it, or say what happens to it.",
      task: { kind: "construction" },
      answer: (
        <>
          {a} cells stayed, one for each remainder. Together they are called the <Term is="domain">domain</Term>. The
          last to stay gives the last gap: <LastGapSum heaviest={heaviest} a={a} g={g} />.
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
  return `They make ${shape}. With three coins it is always an L or a rectangle, however large the coins are.`;
}

export const shape: Step = {
  link: 5,
  title: "The L shape",
  coins: "7, 11, 17",
  picture: showing(["domain", "fills", "labels"], { build: 0 }),
  revealed: { build: ALL_MOVES },
  script(known) {
    const { coins, a } = known;
    tableOf(known);
    return {
      words: (
        <>
          Now the coins are {listText(coins)}. The table has the sums of {kindsText(coins.slice(1))}, and we divide by{" "}
          {a}. Predict first, and then watch the shape appear.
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
