// Why the domain has its shape, and how little of it is needed.
import type { JSX } from "preact";
import type { Corner } from "../../generated/core.js";
import { cellText, listText, plural } from "../../parts/format";
import { Term } from "../../parts/terms";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { need, needCoins, type Known, type Script, type Step } from "../step";
import { constructionGrid, tableOf } from "./construction";
import { LastGapSum, Maths } from "./phrases";

/** Where the cells with one coin fewer lie, for two, three and four coins. */
const BEHIND = ["to its left", "to its left or below it", "one step back along any axis"];

/** And those with one coin more. */
const AHEAD = ["to its right", "to its right or above it", "one step further along any axis"];

export const elbows: Step = {
  link: 7,
  title: "Elbows",
  coins: "7, 11, 17",
  picture: showing(["domain", "labels"], { build: ALL_MOVES }),
  script(known) {
    const { coins, isRevealed } = known;
    const { sums } = tableOf(known);
    const found = sums.filter((sum) => sum.isElbow);
    const told = found.find((sum) => sum.cell.join() === known.triedCells.at(-1)?.join()) ?? found[0];
    const { weight = 0, beatenBy = 0 } = told ?? {};
    const [winner, coin] = [sums[beatenBy]?.weight ?? 0, Number(coins[1])];
    return {
      words: <>Why is the domain this shape? Look at where the crossing out begins.</>,
      question: `Tap a crossed cell that has no crossed cell ${BEHIND[coins.length - 2]}.`,
      task: { kind: "cell", check: (cell) => ({ elbow: cell }) },
      answer: (
        <>
          Such a cell is an <Term is="elbows">elbow</Term>. {weight} has the same remainder as the lighter {winner}. Add{" "}
          {coin} to both, and {weight + coin} has the same as {winner + coin}. So all beyond an elbow is crossed out
          too, and {plural(found.length, "elbow")} cut{found.length === 1 && "s"} out the whole shape.
        </>
      ),
      grid: constructionGrid(known),
      picture: isRevealed ? { moreLayers: ["elbows", "frobenius"], explainedSum: told && sums.indexOf(told) } : {},
    };
  },
};

export const tiling: Step = {
  link: 6,
  title: "It tiles the plane",
  isOptional: true,
  coins: "7, 11, 17",
  picture: showing(["domain", "tiling", "labels"], { labels: "residue" }),
  script(known) {
    needCoins(known, 3, 3);
    tableOf(known);
    return {
      words: (
        <>
          This is the same table, but now each cell shows its remainder after ÷ {known.a}. The domain has each remainder
          once. Its pattern turns up again further out.
        </>
      ),
      question: "Tap a cell where another copy of the domain could start.",
      task: { kind: "cell", check: (cell) => ({ copyStart: cell }) },
      answer: (
        <>
          A copy starts at every 0, with no holes and no overlaps. Past the axes, a negative count means coins given
          back as change. A computer finds the elbows from these 0s, with no table at all.
        </>
      ),
      picture: {
        activity: known.isRevealed ? undefined : { construction: { taken: ALL_MOVES, explained: undefined } },
      },
    };
  },
};

/** The answer to "Which cell is heaviest?" */
export function HeaviestCorner({ known, found }: { known: Known; found: Corner[] }): JSX.Element {
  const [{ cell = [], weight = 0 } = {}, next] = found;
  return (
    <>
      The heaviest is the <Term is="frobenius">Frobenius corner</Term>:{" "}
      <span class="math">
        {cellText(cell, known.coins)} = <span class="corner">{weight}</span>
      </span>
      .{" "}
      {next && (
        <>
          The next weighs <Maths>{next.weight}</Maths>.{" "}
        </>
      )}
      The last gap is <LastGapSum heaviest={weight} a={known.a} g={known.g} />.
    </>
  );
}

/** The corners can be chosen, and each that has been tried keeps its weight on it. */
export function weighedCorners({ isRevealed, triedCells }: Known, found: Corner[]): NonNullable<Script["picture"]> {
  const tried = found.filter(({ cell }) => triedCells.some((other) => other.join() === cell.join()));
  const tags = Object.fromEntries(tried.map(({ cell, weight }) => [cell.join(), String(weight)]));
  return isRevealed ? { moreLayers: ["frobenius"] } : { activity: "corners", tags };
}

export const corners: Step = {
  link: 8,
  title: "Corners",
  coins: "33, 89, 147",
  picture: showing(["domain", "elbows", "corners"]),
  script(known) {
    needCoins(known, 2, 4);
    const found = need(known.corners);
    return {
      words: (
        <>
          The last cell to stay is the heaviest. The coins {listText(known.coins)} have a domain of {known.a} cells, but
          you need not weigh them all. A <Term is="corners">corner</Term> has no cell of the domain{" "}
          {AHEAD[known.coins.length - 2]}.
        </>
      ),
      question: "Which cell is the heaviest? Count its coins on the axes, and tap it.",
      task: { kind: "cell", check: (cell) => ({ heaviest: cell }) },
      answer: <HeaviestCorner known={known} found={found} />,
      picture: weighedCorners(known, found),
    };
  },
};
