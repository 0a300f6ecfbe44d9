// The questions of each kind of worksheet, with their answers. Each kind throws the reason if some coins do not suit it.
import type { JSX } from "preact";
import type { Facts, Hunt, Workings } from "../generated/core.js";
import { listText, vectorText } from "../parts/format";
import { paymentText } from "../parts/payment";
import { AmountGrid, RemainderBoxes, Storey, upTo } from "./figures";
import { need, planGrid, planTable, type Plan } from "./plan";

export type SheetKind = "all-round" | "last gap" | "two coins" | "staircase" | "algorithm";

/** What the solver knows of one set of coins. */
export interface Solved {
  coins: string[];
  facts: Facts;
  workings: Workings | undefined;
}

export interface Question {
  /** Each thing that is asked, with its answer. An empty answer has no blank. */
  parts: [asked: string, answer: string | number][];
  figure?: (hasAnswers: boolean) => JSX.Element;
  /** An answer in words gets so many lines. It is the same for any coins, so a class's key has it once. */
  lines?: number;
}

/** Where the cells with one coin fewer lie, for two, three and four coins. */
const BEHIND = ["to its left", "to its left or below it", "to its left, below it, or in the table before"];
/** A list of vectors that is longer than this is too much to work by hand. */
const MOST_VECTORS = 12;

function asking(asked: string, answer: string | number, figure?: Question["figure"]): Question {
  return { parts: [[asked, answer]], figure };
}

function why(asked: string, answer: string, lines: number): Question {
  return { parts: [[asked, answer]], lines };
}

function paying(hunt: Hunt, coins: string[]): Question {
  const asked = `One of ${listText(hunt.samples)} can be paid. Which, and how?`;
  return asking(asked, paymentText(hunt, coins, hunt.lastGap + 1));
}

function marking(hunt: Hunt, gridCell: Plan["gridCell"]): Question {
  const asked =
    "Cross out each gap, and ring the first amount that can be paid in each column. How many gaps are there?";
  return asking(asked, hunt.gapCount, (hasAnswers) => (
    <AmountGrid hunt={hunt} gridCell={gridCell} hasAnswers={hasAnswers} />
  ));
}

function building(plan: Plan): Question[] {
  const { coins, hunt, table, hasGrid, gridCell } = plan;
  const [a, heaviest] = [coins[0], Math.max(...hunt.grid.firsts)];
  const elbows = table.sums.filter((sum) => sum.isElbow).map((sum) => sum.weight);
  const rule = `Fill in the table of sums. Take its cells in order, smallest sum first, and divide each by ${a}. Of equal sums, take first the one with more ${coins[1]}s. If the remainder is new, the cell stays. If not, cross it out. Draw a line round the cells that stay.`;
  const sums = asking(rule, "", (hasAnswers) => (
    <div class="storeys">
      {upTo(table.sides[2] ?? 1).map((storey) => (
        <Storey key={storey} plan={plan} hasAnswers={hasAnswers} storey={storey} />
      ))}
    </div>
  ));
  const boxes = asking("As each cell stays, write its sum under its remainder.", "", (hasAnswers) => (
    <RemainderBoxes plan={plan} hasAnswers={hasAnswers} />
  ));
  const elbowRule = `An elbow is a crossed cell with no crossed cell ${BEHIND[coins.length - 2]}. Which sums are the elbows?`;
  return [
    ...(hasGrid ? [marking(hunt, gridCell), sums] : [sums, boxes]),
    asking(elbowRule, elbows.join(", ")),
    {
      parts: [
        ["Which cell stays last?", heaviest],
        ["How does it give the last gap?", `${heaviest} − ${a} = ${hunt.lastGap}`],
      ],
    },
  ];
}

function allRound({ coins, facts }: Solved): Question[] {
  const plan = planTable(coins, facts, 155);
  return [paying(plan.hunt, coins), ...building(plan)];
}

function lastGap({ coins, facts }: Solved): Question[] {
  const [[a], hunt] = [coins, need(facts.hunt)];
  const [first, second] = [1, 2].map((step) => paymentText(hunt, coins, hunt.lastGap + step));
  return [
    paying(hunt, coins),
    marking(hunt, planGrid(hunt, 105)),
    asking("Which is the last gap?", hunt.lastGap),
    asking("Show how to pay each of the next two amounts.", `${first} And ${second}`),
    why(
      `Explain why no amount past the end of the grid is a gap. Use the coin of ${a}.`,
      "The amounts straight after the last gap can be paid, one in each column. Each later amount is one row below an amount that can be paid, so pay that one and add a first coin.",
      4,
    ),
  ];
}

function twoCoins({ coins: [a, b], facts }: Solved): Question[] {
  const [{ multiples }, hunt] = [need(facts.twoCoins), need(facts.hunt)];
  const { lastGap: g, gapCount } = hunt;
  const remainders = multiples.map((amount) => amount % multiples.length);
  return [
    {
      parts: [
        [`List the first ${a} multiples of ${b}, from 0.`, multiples.join(", ")],
        [`Give their remainders after ÷ ${a}.`, remainders.join(", ")],
      ],
    },
    marking(hunt, planGrid(hunt, 85)),
    {
      parts: [
        ["Work out ab − a − b, and find it on the grid.", g],
        ["Work out (a − 1)(b − 1)/2.", gapCount],
      ],
    },
    why(
      "Explain why no two of the multiples in question 1 leave the same remainder.",
      "Their difference is d × b with 0 < d < a. Equal remainders would mean that a divides it. As a shares no factor with b, it would divide d, which is too small.",
      3,
    ),
    why(
      "Two amounts add up to the last gap. Explain why they cannot both be paid.",
      "Putting the two payments together would pay the last gap, which cannot be paid.",
      2,
    ),
  ];
}

function staircase({ coins, facts }: Solved): Question[] {
  return [
    ...building(planTable(coins, facts, 138)),
    why(
      "Explain why a cell with one coin more than a crossed cell is always crossed out too.",
      "The crossed cell has the same remainder as an earlier cell. Add the same coin to both: they still share a remainder, and the other still comes first.",
      3,
    ),
  ];
}

function algorithm({ coins, facts, workings }: Solved): Question[] {
  const [first, ...others] = need(facts.corners);
  if (!workings || workings.cuts.length > MOST_VECTORS)
    throw new Error("They have too many protoelbows to work by hand.");
  const { triangular, moves, cuts } = workings;
  const list = (vectors: string[][]): string => [...new Set(vectors.map((vector) => vectorText(vector)))].join(", ");
  const shortened = moves[0]?.multiples[0]?.[1].vector;
  const [target, source] = [moves[0]?.target, moves[0]?.source].map((row) =>
    vectorText(triangular[row ?? 0]?.vector ?? []),
  );
  const move = `Subtract from ${target} the multiple of ${source} that makes it shortest.`;
  const corners = [first, ...others].map((corner) => `(${corner?.cell.join(", ")}) weighs ${corner?.weight}`);
  return [
    asking(
      `A point counts the coins of ${listText(coins.slice(1))}, and its weight is their total value. The lattice has the basis ${list(triangular.map(({ vector }) => vector))}. Give their weights, and check that each is a multiple of ${coins[0]}.`,
      triangular.map(({ weight }) => weight).join(", "),
    ),
    shortened ? asking(move, vectorText(shortened)) : asking("Does subtracting one from another shorten it?", "No"),
    asking(
      `The protoelbows are ${list(cuts.map((cut) => cut.protoelbow))}. Give their preelbows.`,
      list(cuts.map((cut) => cut.preelbow)),
    ),
    asking(
      "Strike out each that dominates another. Which are the elbows?",
      list(cuts.filter((cut) => !cut.beyond).map((cut) => cut.preelbow)),
    ),
    asking("Sketch the domain below. Give its corners, with their weights.", corners.join("; "), () => (
      <div class="sketch" />
    )),
    asking("Which is the largest amount that cannot be paid?", Number(first?.weight) - Number(coins[0])),
    why(
      "Explain why no point that dominates a preelbow is in the domain.",
      "Subtract the protoelbow from the point. No count goes negative, and the remainder stays the same. The result is lighter, or as light and wins the tie.",
      3,
    ),
  ];
}

export const QUESTIONS: Record<SheetKind, (solved: Solved) => Question[]> = {
  "all-round": allRound,
  "last gap": lastGap,
  "two coins": twoCoins,
  staircase,
  algorithm,
};
