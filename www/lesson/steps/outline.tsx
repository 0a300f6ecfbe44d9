// What the domain's outline gives: its corners, and the tiling.
import type { Corner, PictureFace, Sum } from "../../generated/core.js";
import { cellText, listText } from "../../parts/format";
import { Term } from "../../parts/terms";
import { showing } from "../../state/presets";
import { RIGHT, wrong, type Verdict } from "../../state/verdict";
import { need, needCoins, type Known, type Script, type Step } from "../step";
import { sumTask, tableOf } from "./construction";
import { dominates, finishedTable } from "./elbows";
import { LastGapSum } from "./phrases";

/** Past this many columns, they are too fine to follow. */
const MOST_COLUMNS = 200;

/** The face that shows why the heaviest cell gives the last gap, where it can. */
export function faceOfLastGap({ a }: Known): PictureFace {
  return Number(a) <= MOST_COLUMNS ? "columns" : "staircase";
}

/** The corners, heaviest first. */
export function cornersOf(known: Known): [Corner, ...Corner[]] {
  const [heaviest, ...others] = need(known.corners);
  if (!heaviest) throw new Error("Every domain has a corner.");
  return [heaviest, ...others];
}

/** Some corners as points to choose, of which those in `weighed` show their weights. */
export function offering(corners: Corner[], weighed: Corner[], coins: string[]): NonNullable<Script["picture"]> {
  const nameOf = (corner: Corner): string =>
    `Corner: ${cellText(corner.cell, coins)}${weighed.includes(corner) ? ` = ${corner.weight}` : ""}`;
  return {
    sketch: { choices: corners.map((corner) => [corner.cell.map(String), nameOf(corner)]) },
    tags: Object.fromEntries(weighed.map(({ cell, weight }) => [cell.join(), String(weight)])),
  };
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
  revealed: { layers: ["domain", "fills", "elbows", "corners", "frobenius", "axes"] },
  script(known) {
    needCoins(known, 2, 4);
    const [{ coins, a, g, isRevealed, picked }, found] = [known, cornersOf(known)];
    const [heaviest] = found;
    const check = (cell: number[]): Verdict => {
      const corner = found.find((each) => dominates(each.cell, cell));
      if (!corner) return wrong("That is outside the domain.");
      if (!dominates(cell, corner.cell)) return wrong("That cell has a neighbour in the domain with one coin more.");
      if (corner === heaviest) return RIGHT;
      return wrong(`That corner weighs ${cellText(cell, coins)} = ${corner.weight}. Another is heavier.`);
    };
    const weighed = found.filter(({ cell }) => picked.some((point) => point.join() === cell.join()));
    return {
      words: (
        <>
          The domain of {listText(coins)} has {a} cells, but you need not weigh them all. One more coin is always
          heavier, so the heaviest cell is a <Term is="corners">corner</Term>.
        </>
      ),
      question: "Weigh the corners, with the counts on the axes, and tap the heaviest.",
      task: { kind: "cell", check },
      answer: (
        <>
          It weighs {cellText(heaviest.cell, coins)} = {heaviest.weight}, so its column is the last to be reached. One
          row higher up is the last gap: <LastGapSum heaviest={heaviest.weight} a={a} g={g} />.
        </>
      ),
      picture: isRevealed ? { face: faceOfLastGap(known) } : offering(found, weighed, coins),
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
    const table = tableOf(known);
    const check = ({ weight, remainder }: Sum): Verdict => {
      if (weight === 0) return wrong("The domain itself starts there. Look for another cell with the same remainder.");
      if (remainder === 0) return RIGHT;
      return wrong(`A copy there would start with the remainder ${remainder}, but the domain starts with 0.`);
    };
    return {
      words: <>Now each cell shows its remainder after ÷ {known.a}. The domain's pattern turns up again further out.</>,
      question: "Tap where the bottom left cell of another copy could go.",
      task: sumTask(table, check),
      answer: (
        <>
          A copy starts at every 0, with no holes and no overlaps. Past the axes, a negative count means coins given
          back as change. A computer finds the elbows from these 0s, with no table at all.
        </>
      ),
      picture: { activity: known.isRevealed ? undefined : finishedTable(table) },
    };
  },
};
