// Why the domain has its shape, and how little of it is needed.
import type { JSX } from "preact";
import type { Corner } from "../../generated/core.js";
import { cellText, listText, plural } from "../../parts/format";
import { Term } from "../../parts/terms";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { need, needCoins, type Known, type Step } from "../step";
import { constructionGrid, tableOf } from "./construction";
import { LastGapSum, Maths } from "./phrases";

/** Where the cells with one coin fewer lie, for two, three and four coins. */
const BEHIND = ["to its left", "to its left or below it", "one step back along any axis"];

export const elbows: Step = {
  link: 7,
  title: "Elbows",
  coins: "7, 11, 17",
  picture: showing(["domain", "labels"], { build: ALL_MOVES }),
  script(known) {
    const { coins, isRevealed } = known;
    const { sums } = tableOf(known);
    const found = sums.filter((sum) => sum.isElbow);
    const { weight = 0, beatenBy = 0 } = found[0] ?? {};
    const [winner, coin] = [sums[beatenBy]?.weight ?? 0, Number(coins[1])];
    return {
      words: <>Why is the domain this shape? Look at where the crossing out begins.</>,
      question: `Tap a crossed cell that has no crossed cell ${BEHIND[coins.length - 2]}.`,
      task: { kind: "cell", check: (cell) => ({ elbow: cell }) },
      answer: (
        <>
          Such a cell is an <Term is="elbows">elbow</Term>. Here {weight} lost to {winner}. Add {coin} to both, and{" "}
          {weight + coin} loses to {winner + coin} in the same way. So every cell beyond an elbow is crossed out too,
          and {plural(found.length, "elbow")} cut{found.length === 1 && "s"} out the whole shape.
        </>
      ),
      grid: constructionGrid(known),
      picture: isRevealed
        ? { moreLayers: ["elbows", "frobenius"], explainedSum: sums.findIndex((sum) => sum.isElbow) }
        : {},
    };
  },
};

export const tiling: Step = {
  link: 6,
  title: "It tiles the plane",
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
          A copy starts at every 0. Each cell has just one remainder, so it lies in just one copy: no holes and no
          overlaps. That even goes on past the axes, where a negative count means coins given back as change.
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
          The domain of {listText(known.coins)} has {known.a} cells, but you need not weigh them all. Each step along an
          axis adds a coin. So look at the <Term is="corners">corners</Term>, where no step is left to take.
        </>
      ),
      question: "Which cell is the heaviest? Count its coins on the axes, and tap it.",
      task: { kind: "cell", check: (cell) => ({ heaviest: cell }) },
      answer: <HeaviestCorner known={known} found={found} />,
      picture: { activity: known.isRevealed ? undefined : "corners", moreLayers: ["frobenius"] },
    };
  },
};
