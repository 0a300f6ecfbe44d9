// Why the domain has its shape, and how little of it is needed.
import type { JSX } from "preact";
import type { Corner } from "../../generated/core.js";
import { cellText, kindsText, listText } from "../../parts/format";
import { Term } from "../../parts/terms";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { RIGHT, need, needCoins, wrong, type Check, type Known, type Script, type Step } from "../step";
import { constructionGrid, tableOf } from "./construction";
import { LastGapSum, Maths } from "./phrases";

/** Where the cells with one coin fewer lie, for two, three and four coins. */
const BEHIND = ["to its left", "to its left or below it", "one step back along any axis"];

const BEHIND_ONE = ["to the left of", "below or to the left of", "behind"];

/** And those with one coin more. */
const AHEAD = ["to its right", "to its right or above it", "one step further along any axis"];

export const elbows: Step = {
  link: 7,
  title: "Elbows",
  advice: {
    minutes: 5,
    say: "Ask why the same coin added to two amounts with one remainder leaves them with one remainder. Then turn it round: what does a cell that stays tell you about those behind it?",
    mistake: "Choosing any crossed cell that touches the domain. An elbow needs every step back to stay.",
  },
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
      words: <>Why is it always this shape? Here is the first of two reasons. Look at where the crossing out begins.</>,
      question: `Tap a crossed cell that has no crossed cell ${BEHIND[coins.length - 2]}.`,
      task: { kind: "cell", check: (cell) => ({ elbow: cell }) },
      answer: (
        <>
          Such a cell is an <Term is="elbows">elbow</Term>. {weight} has the same remainder as {winner}, which came
          first. Add {coin} to both, and {weight + coin} has the same as {winner + coin}. So all beyond a crossed cell
          is crossed out. Put the other way:{" "}
          <strong>every cell {BEHIND_ONE[coins.length - 2]} one that stays also stays</strong>.
        </>
      ),
      grid: constructionGrid(known),
      picture: isRevealed ? { moreLayers: ["elbows", "frobenius"], explainedSum: told && sums.indexOf(told) } : {},
    };
  },
};

/** The second reason, with the class's elbow off the axes as its example if it has one. */
function OneElbowAtMost({ weight, kinds }: { weight: number | undefined; kinds: string }): JSX.Element {
  return (
    <ol class="proof">
      <li>
        The cell that took an elbow's remainder first <em>beats</em> it. No coin is in both. If one were, take it from
        both: the cell one step back from the elbow would be beaten too.
      </li>
      <li>
        An elbow off the axes{weight !== undefined && `, such as ${weight},`} has both {kinds}. So only 0 can beat it,
        and its remainder is 0.
      </li>
      <li>
        Suppose there were two, say (1, 3) and (4, 2), both with remainder 0. Take away the coins that they share, (1,
        2). That leaves a cell on each axis, (0, 1) and (3, 0), and their remainders are still equal.
      </li>
      <li>
        Each of those is below or to the left of an elbow, so both stay. But only one cell stays for each remainder.
      </li>
    </ol>
  );
}

export const whyAnL: Step = {
  link: 25,
  title: "Never more than an L",
  advice: {
    minutes: 8,
    say: "Sketch a shape with two elbows off the axes, say at (1, 3) and (4, 2). They share (1, 2), which leaves (0, 1) and (3, 0). Go through lines 3 and 4 on that sketch.",
    mistake:
      "Counting the elbows on the axes. There is always one on each axis. Each one off the axes cuts a further step.",
  },
  coins: "7, 11, 17",
  picture: showing(["domain", "labels"], { build: ALL_MOVES }),
  script(known) {
    needCoins(known, 3, 3);
    const { sums } = tableOf(known);
    const found = sums.filter((sum) => sum.isElbow);
    const offTheAxes = found.find(({ cell }) => !cell.includes(0));
    const asked = offTheAxes ?? found[0];
    const winner = sums[asked?.beatenBy ?? 0];
    const check = (cell: number[]): Check => {
      const tapped = sums.find((sum) => sum.cell.join() === cell.join());
      if (tapped === winner) return RIGHT;
      if (tapped?.beatenBy !== undefined) return wrong(`${tapped.weight} is crossed out. Look for a cell that stays.`);
      return wrong(
        `${tapped?.weight} leaves the remainder ${tapped?.remainder}, but ${asked?.weight} leaves ${asked?.remainder}.`,
      );
    };
    return {
      words: (
        <>
          So the elbows cut the shape out. One on each axis makes a rectangle, and each one off the axes cuts a step out
          of that. Could there be two such steps?
        </>
      ),
      question: `Tap the cell that stays with the same remainder as the elbow ${asked?.weight}, after ÷ ${known.a}.`,
      task: { kind: "cell", check },
      answer: (
        <>
          It is {winner?.weight}, which has no coin in common with it. That is no accident, and it shows that{" "}
          <strong>at most one elbow is off the axes</strong>. So three coins always make an L or a rectangle.
        </>
      ),
      picture: { moreLayers: ["elbows"], explainedSum: known.isRevealed && asked ? sums.indexOf(asked) : undefined },
      ...(known.isRevealed && {
        board: {
          label: "The reason",
          content: <OneElbowAtMost weight={offTheAxes?.weight} kinds={kindsText(known.coins.slice(1))} />,
        },
      }),
      isPictureSecond: known.isRevealed,
    };
  },
};

export const tiling: Step = {
  link: 6,
  title: "It tiles the plane",
  advice: {
    minutes: 4,
    say: "Have the class find the pattern of the domain somewhere else in the table, and then look at where it starts.",
    mistake: "Looking for a mirror image or a turned copy. The copies are only shifted.",
  },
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
      question: "Tap where the bottom left cell of another copy could go.",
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
function HeaviestCorner({ known, found }: { known: Known; found: Corner[] }): JSX.Element {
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
          The next weighs <Maths of={`${next.weight}`} />.{" "}
        </>
      )}
      The last gap is <LastGapSum heaviest={weight} a={known.a} g={known.g} />.
    </>
  );
}

/** The corners can be chosen, and each that has been tried keeps its weight on it. */
function weighedCorners({ isRevealed, triedCells }: Known, found: Corner[]): NonNullable<Script["picture"]> {
  const tried = found.filter(({ cell }) => triedCells.some((other) => other.join() === cell.join()));
  const tags = Object.fromEntries(tried.map(({ cell, weight }) => [cell.join(), String(weight)]));
  return isRevealed ? { moreLayers: ["frobenius"] } : { activity: "corners", tags };
}

export const corners: Step = {
  link: 8,
  title: "Corners",
  advice: {
    minutes: 4,
    say: "Ask why a cell with a neighbour further out cannot be the heaviest. Then split the class, and have each half weigh one corner.",
    mistake: "Choosing the corner with the most coins, and not the one with the most money.",
  },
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
