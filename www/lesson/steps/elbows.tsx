// Why the domain of three coins is never more than an L.
import type { Activity, Construction, Sketch, Sum } from "../../generated/core.js";
import { vectorText } from "../../parts/format";
import { Term } from "../../parts/terms";
import { ALL_MOVES } from "../../state/model";
import { showing } from "../../state/presets";
import { RIGHT, placeOf, stays, sumAt, wrong, type Verdict } from "../../state/verdict";
import { Unsuited, choiceTask, needCoins, type Option, type Step } from "../step";
import { sumTask, tableOf } from "./construction";

/** Where the cells with one coin fewer lie, for two, three and four coins. */
const BEHIND = ["to its left", "to its left or below it", "one step back along any axis"];

export function dominates(point: readonly number[], other: readonly number[]): boolean {
  return point.every((x, axis) => x >= (other[axis] ?? 0));
}

/** The whole table with its crossings out. A sum that is explained points to the cell that beat it. */
export function finishedTable(table: Construction, explained?: Sum): Activity {
  return { construction: { taken: ALL_MOVES, explained: explained && table.sums.indexOf(explained) } };
}

/** The lightest elbow that passes a test, or else the lightest of all. */
function elbowWhere({ sums }: Construction, test: (elbow: Sum) => boolean): Sum {
  const found = sums.filter((sum) => sum.isElbow);
  const elbow = found.find(test) ?? found[0];
  if (!elbow) throw new Error("The table of sums holds an elbow on each axis.");
  return elbow;
}

function winnerOver(table: Construction, { beatenBy = -1 }: Sum): Sum {
  return sumAt(table, beatenBy);
}

export const elbows: Step = {
  link: 7,
  title: "Elbows",
  advice: {
    minutes: 5,
    say: "After the reveal, tap other crossed cells. The arrow only slides, because the same coins are added to both its ends.",
    mistake: "Choosing any crossed cell that touches the domain. An elbow needs every step back to stay.",
  },
  coins: "7, 11, 17",
  picture: showing(["domain", "labels"]),
  revealed: { layers: ["domain", "labels", "elbows", "axes"] },
  script(known) {
    const [{ coins, isRevealed, picked }, table] = [known, tableOf(known)];
    const check = (sum: Sum): Verdict => {
      if (sum.isElbow) return RIGHT;
      if (stays(sum)) return wrong(`${sum.weight} stayed. Look for a cell that is crossed out.`);
      const before = table.sums.findLast((other) => other !== sum && !stays(other) && dominates(sum.cell, other.cell));
      return wrong(`Step back from ${sum.weight} to ${before?.weight}, and that is crossed out too.`);
    };

    const crossed = picked.map((cell) => table.sums[placeOf(table, cell)]).findLast((sum) => sum && !stays(sum));
    const elbow = elbowWhere(table, ({ cell }) => !crossed || dominates(crossed.cell, cell));
    const winner = winnerOver(table, elbow);
    const traded = (cell: number[]): number[] => cell.map((x, i) => x - (elbow.cell[i] ?? 0) + (winner.cell[i] ?? 0));
    const hasArrow = ({ cell }: Sum): boolean => dominates(cell, elbow.cell) && placeOf(table, traded(cell)) >= 0;
    const allBeyond = table.sums.filter((sum) => sum !== elbow && hasArrow(sum));
    const beyond = allBeyond.find((sum) => sum === crossed) ?? allBeyond[0];
    const sketch: Sketch = {
      cones: [elbow.cell.map(String)],
      arrows: beyond ? [[beyond.cell.map(String), traded(beyond.cell).map(String)]] : [],
      arrowName: "Loses to",
    };
    return {
      words: (
        <>
          A crossed cell <em>loses to</em> the one that took its remainder first. Look at where the crossing out begins.
        </>
      ),
      question: `Tap a crossed cell that has no crossed cell ${BEHIND[coins.length - 2]}.`,
      task: sumTask(table, check),
      answer: (
        <>
          {elbow.weight} is such a cell, an <Term is="elbows">elbow</Term>, and it loses to {winner.weight}.{" "}
          {beyond &&
            `Add ${beyond.weight - elbow.weight} to both, and ${beyond.weight} loses to ${beyond.weight - elbow.weight + winner.weight} in the same way. `}
          So <strong>an elbow rules out all that lies beyond it</strong>.
        </>
      ),
      picture: isRevealed ? { activity: finishedTable(table, elbow), sketch } : { activity: finishedTable(table) },
    };
  },
};

export const elbowTrade: Step = {
  link: 26,
  title: "An elbow is a trade",
  advice: {
    minutes: 5,
    say: "After the reveal, tap the other elbows, and compare the coins on the two sides of each trade.",
    mistake: "Looking for a neighbour of the elbow. The two cells have no coin in common, so they lie well apart.",
  },
  coins: "7, 11, 17",
  picture: showing(["domain", "labels", "elbows"]),
  script(known) {
    needCoins(known, 3, 3);
    const [{ a, coins, isRevealed, picked }, table] = [known, tableOf(known)];
    if (coins[1] === coins[2]) throw new Unsuited("This step needs two different coins after the first.");
    // An elbow that loses to 0 would not show that the two cells have no coin in common.
    const asked = elbowWhere(table, (elbow) => winnerOver(table, elbow).weight > 0);
    const partner = winnerOver(table, asked);
    const check = (sum: Sum): Verdict => {
      if (sum === partner) return RIGHT;
      if (!stays(sum)) return wrong(`${sum.weight} is crossed out. Look for a cell that stays.`);
      return wrong(
        `${sum.weight} leaves the remainder ${sum.remainder}, but ${asked.weight} leaves ${asked.remainder}.`,
      );
    };

    const latest = picked.at(-1)?.join();
    const told = table.sums.find((sum) => sum.isElbow && sum.cell.join() === latest) ?? asked;
    const winner = winnerOver(table, told);
    const taken = [(told.weight - winner.weight) / Number(a), ...winner.cell].map(String);
    return {
      words: (
        <>
          An elbow is crossed out because its coins can be traded for those of a cell that stays, and perhaps some {a}s.
        </>
      ),
      question: `Tap the cell that stays with the same remainder as the elbow ${asked.weight}, after ÷ ${a}.`,
      task: sumTask(table, check),
      answer: (
        <>
          {told.weight} loses to {winner.weight}. The two never share a coin, or you could take it from both, and the
          crossing out would begin sooner. An elbow off the axes has both kinds of coin, so{" "}
          <strong>it can only lose to 0</strong>.
        </>
      ),
      trade: isRevealed ? { preelbow: told.cell.map(String), taken } : undefined,
      picture: { activity: finishedTable(table, isRevealed ? told : undefined) },
    };
  },
};

export const whyAnL: Step = {
  link: 25,
  title: "Never more than an L",
  advice: {
    minutes: 6,
    say: "Stress that this shape is made up, in order to be refuted. Ask whether the argument would work for two elbows anywhere else off the axes.",
    mistake:
      "Counting the elbows on the axes. There is always one on each axis. Each one off the axes cuts a further step.",
  },
  coins: "7, 11, 17",
  picture: showing([], { scale: "equal" }),
  script(known) {
    needCoins(known, 3, 3);
    // The made-up shape has about the size of the real one, whose frame it is drawn in.
    const unit = Math.ceil(Math.max(...tableOf(known).sides) / 9);
    const at = (x: number, y: number): string[] => [String(x * unit), String(y * unit)];
    const [upper, lower, upperSlid, lowerSlid] = [at(2, 4), at(5, 1), at(0, 3), at(3, 0)];
    const option = (point: string[], verdict: Verdict): Option => [vectorText(point), verdict, point];
    const slid: Sketch = {
      arrows: [
        [upper, upperSlid],
        [lower, lowerSlid],
      ],
      arrowName: "The same coins taken away",
    };
    return {
      words: (
        <>
          Could any coins give this shape, with two elbows off the axes? Then P and Q would both have the remainder 0.
          Slide both left until P is on an axis, and then down until Q is.
        </>
      ),
      question: "Tap where P lands.",
      task: choiceTask([
        option(at(0, 4), wrong("That is only to the left. Q is not on an axis until they both go down too.")),
        option(upperSlid, RIGHT),
        option(at(0, 1), wrong("That is too far down. Q would have gone below its axis.")),
      ]),
      answer: (
        <>
          They lose the same coins, so their remainders are still equal. Both land inside the shape, which has only one
          cell for each remainder. That is impossible, so <strong>at most one elbow is off the axes</strong>, and no
          shape is more than an L.
        </>
      ),
      picture: {
        sketch: {
          cones: [at(0, 6), upper, lower, at(7, 0)],
          dots: [
            [upper, "P"],
            [lower, "Q"],
          ],
          ...(known.isRevealed && slid),
        },
      },
    };
  },
};
