// The later stages of the algorithm: from protoelbows, by way of elbows, to the Frobenius corner.
import type { BlockedCorner, DecimalTrade } from "../../generated/core.js";
import { cellText, elided, plural } from "../../parts/format";
import { Term } from "../../parts/terms";
import { tradeText } from "../../parts/trades";
import { RIGHT, wrong, type Verdict } from "../../state/verdict";
import type { Known, Option } from "../step";
import {
  Table,
  exampleCut,
  isNegative,
  negated,
  point,
  pointsTask,
  short,
  stage,
  tagsOf,
  working,
  workingsOf,
} from "./stage";

/** The positions of the slider that moves the preelbows. */
const SLIDE_STEPS = 20;
/** The most wrong options. */
const MOST_DECOYS = 3;

const optionAt = (at: string[], verdict: Verdict): Option => [point(at), verdict, at];

function frobeniusCorner(known: Known): BlockedCorner {
  const [heaviest] = workingsOf(known).corners;
  if (!heaviest) throw new Error("Every domain has a corner.");
  return heaviest;
}

const protoelbows = stage(
  4,
  { before: ["lattice", "expanded", "zero"], after: ["lattice", "protoelbows", "expanded", "zero"] },
  {
    title: "Protoelbows",
    advice: {
      minutes: 5,
      say: "After the reveal, tap each protoelbow, and have a pair of students check its trade.",
      mistake: "Taking the vector whose first entry is positive. It is the weight that decides.",
    },
    script(known) {
      const [{ coins, isRevealed, picked }, { cuts, walks, boundingVector }] = [known, workingsOf(known)];
      const example = exampleCut(known);
      const isTie = example.taken[0] === "0";
      const evidence = isTie
        ? "That gives up the handful with more of an earlier coin."
        : "Its weight is negative, so it gives up the lighter handful.";
      const options = [optionAt(example.protoelbow, RIGHT), optionAt(negated(example.protoelbow), wrong(evidence))];
      const told = cuts.find(({ protoelbow }) => protoelbow.join() === picked.at(-1)?.join()) ?? example;
      const hasShrunk = walks.some(({ stop }, axis) => stop.preelbow[axis] !== boundingVector[axis]);
      return {
        words: (
          <>
            {hasShrunk && `A shortcut (§13) has shrunk the box to ${point(boundingVector)}. `}What a useful trade gives
            up fits in the box, and so does what it gets, so we list the lattice points of the mirrored,{" "}
            <Term is="expanded">expanded box</Term>. They come in opposite pairs, which are one trade made both ways.{" "}
            {isTie && "In a tie, the handful with more of an earlier coin counts as lighter."}
          </>
        ),
        question: "Tap the one that gives up the heavier handful.",
        task: pointsTask(options),
        answer: (
          <>
            Of each pair we keep the one that gives up the heavier handful, and call it a{" "}
            <Term is="protoelbows">protoelbow</Term>. {point(told.protoelbow)} says that{" "}
            <span class="math">{tradeText(told, coins)}</span>
            {told.taken[0] === "0" && ", a tie that more of an earlier coin wins"}.
          </>
        ),
        trade: isRevealed ? told : undefined,
        working: working(
          <Table
            headings={["protoelbow", "its trade"]}
            rows={cuts.map((cut) => [point(cut.protoelbow), tradeText(cut, coins)])}
          />,
          "§4 and §9",
          ["for each lattice X within ±k:", "  keep X if W(X) > 0, or if", "  W(X) = 0 and X starts negative"],
        ),
        picture: isRevealed
          ? {
              sketch: {
                dots: [[told.protoelbow, ""]],
                choices: cuts.map((cut) => [cut.protoelbow, point(cut.protoelbow)]),
              },
            }
          : { tags: tagsOf(options) },
      };
    },
  },
);

const preelbows = stage(
  5,
  { before: ["protoelbows", "expanded"], after: ["protoelbows", "preelbows", "expanded"] },
  {
    title: "Preelbows",
    advice: {
      minutes: 5,
      say: "Ask which coins you must hold to make the trade, and whether holding more would get in the way.",
      mistake: "Dropping the minus signs. The negative coins are what we get in the trade, and not what we give.",
    },
    isAnimated: true,
    script(known) {
      const [{ cuts }, example] = [workingsOf(known), exampleCut(known)];
      const { protoelbow, preelbow, taken } = example;
      const slid = known.position ?? Math.round(known.progress * SLIDE_STEPS);
      const unsigned = protoelbow.map((x) => (isNegative(x) ? x.slice(1) : x));
      const options = [
        optionAt(preelbow, RIGHT),
        optionAt(taken.slice(1), wrong("That handful lacks the coins that the trade gives up.")),
        optionAt(unsigned, wrong("That one does, but so does a handful with fewer coins.")),
      ];
      return {
        words: (
          <>
            The protoelbow {point(protoelbow)} says that <span class="math">{tradeText(example, known.coins)}</span>. No
            handful that can make this trade is in the domain.
          </>
        ),
        question: "Tap the smallest handful that holds what the trade gives up.",
        task: pointsTask(options),
        answer: (
          <>
            You need only the coins that you give up, so set each negative count to 0: {point(preelbow)}. This{" "}
            <Term is="preelbows">preelbow</Term> rules out all that lies beyond it.
          </>
        ),
        trade: example,
        slider: { label: "Slide", value: slid, max: SLIDE_STEPS, shown: `${(100 * slid) / SLIDE_STEPS}%` },
        working: working(
          <Table
            headings={["protoelbow", "preelbow"]}
            rows={cuts.map((cut) => [point(cut.protoelbow), point(cut.preelbow)])}
          />,
          "§4, and §7, step 6",
          ["for each protoelbow X:", "  preelbow ← max(X, 0),", "    entry by entry"],
        ),
        picture: known.isRevealed
          ? { activity: { preelbows: slid / SLIDE_STEPS }, sketch: { cones: slid === SLIDE_STEPS ? [preelbow] : [] } }
          : { sketch: { dots: [[protoelbow, ""]] }, tags: tagsOf(options) },
      };
    },
  },
);

const elbows = stage(
  6,
  { before: ["preelbows"], after: ["domain", "elbows", "preelbows"] },
  {
    title: "Elbows",
    advice: {
      minutes: 5,
      say: "Ask what is left unshaded. None is missed: an elbow, less the cell of its remainder, is a protoelbow.",
      mistake:
        "Comparing weights or lengths. One point is beyond another only if it is at least as large in every entry.",
    },
    script(known) {
      const { coins, isRevealed, elbowCount } = known;
      const cuts = workingsOf(known).cuts.filter(
        (cut, i, all) => all.findIndex((other) => other.preelbow.join() === cut.preelbow.join()) === i,
      );
      const [needless, kept] = [cuts.filter(({ beyond }) => beyond), cuts.filter(({ beyond }) => !beyond)];
      const struck = needless.find(({ preelbow }) => preelbow.join() === known.picked.at(-1)?.join()) ?? needless[0];
      const options = [
        ...kept
          .slice(0, MOST_DECOYS)
          .map(({ preelbow }) => optionAt(preelbow, wrong("It lies beyond no other, so nothing else rules it out."))),
        ...needless.slice(0, 2).map(({ preelbow }) => optionAt(preelbow, RIGHT)),
      ];
      if (!struck) options.push(["None of them", RIGHT]);
      // In a solid, many cones would hide one another.
      const shaded =
        coins.length <= 3
          ? (isRevealed ? kept : cuts).map((cut) => cut.preelbow)
          : [struck?.beyond].filter((x) => x !== undefined);
      const fate = ({ beyond }: DecimalTrade): string => (beyond ? `beyond ${point(beyond)}` : "an elbow");
      return {
        words: <>Each preelbow rules out all that lies beyond it. What none of them rules out is the domain.</>,
        question: "Tap a preelbow that rules out nothing new.",
        task: pointsTask(options),
        answer: (
          <>
            {struck?.beyond && `${point(struck.preelbow)} lies beyond ${point(struck.beyond)}, so it can go. `}Those
            that lie beyond no other are the <Term is="elbows">elbows</Term>. The domain is cut out by{" "}
            {plural(elbowCount, "elbow")}.
          </>
        ),
        working: working(
          <Table
            headings={["preelbow", "it is"]}
            rows={cuts.map((cut) => [cut.beyond ? <s>{point(cut.preelbow)}</s> : point(cut.preelbow), fate(cut)])}
          />,
          "§10",
          ["for each preelbow P:", "  strike P out if another", "    is ≤ P in every entry"],
        ),
        picture: {
          sketch: { cones: shaded },
          ...(isRevealed ? { activity: "domination" } : { tags: tagsOf(options) }),
        },
      };
    },
  },
);

const corners = stage(
  7,
  { before: ["domain", "elbows"], after: ["domain", "elbows", "corners"] },
  {
    title: "Corners",
    advice: {
      minutes: 6,
      say: "Start from the origin, and push out along each axis until an elbow stops you. Ask which entry of each elbow does the stopping.",
      mistake: "Forgetting to subtract 1. The elbow itself is outside the domain.",
    },
    script(known) {
      const { cell, blockers } = frobeniusCorner(known);
      const moved = (axis: number, by: bigint): string[] => cell.with(axis, String(BigInt(cell[axis] ?? 0) + by));
      const longAxis = cell.findLastIndex((x) => x !== "0");
      const options = [optionAt(cell, RIGHT), optionAt(moved(0, 1n), wrong("That is ruled out already."))];
      if (longAxis >= 0) {
        const evidence = `One more ${short(known.coins[longAxis + 1] ?? "")} is still in the domain.`;
        options.push(optionAt(moved(longAxis, -1n), wrong(evidence)));
      }
      return {
        words: (
          <>
            One more coin is always heavier, so the heaviest cell must be a <Term is="corners">corner</Term>. From
            there, one more coin of any kind is ruled out by some elbow.
          </>
        ),
        question: "Which of the marked cells is a corner?",
        task: pointsTask(options),
        answer: (
          <>
            Axis by axis, the way is blocked by {blockers.slice(0, 4).map(point).join(", then ")}
            {blockers.length > 4 && ", and so on"}. Take each one's count on its own axis, less 1, and you have{" "}
            {point(cell)}. So the elbows give every corner, with no look at the other cells.
          </>
        ),
        working: working(
          <Table
            headings={["blocked, axis by axis, by", "corner"]}
            rows={workingsOf(known).corners.map((corner) => [
              corner.blockers.map(point).join(", "),
              point(corner.cell),
            ])}
          />,
          "§11",
          [
            "for each axis j:",
            "  choose an elbow E_j",
            "  c_j ← (entry j of E_j) − 1",
            "keep C if it is in the domain",
            "  and each C + e_j dominates E_j",
          ],
        ),
        picture: {
          sketch: {
            // In a solid, the cones would hide the corner.
            ...(cell.length <= 2 ? { cones: blockers } : { dots: blockers.map((elbow) => [elbow, ""]) }),
            arrows: known.isRevealed ? cell.map((_, axis) => [cell, moved(axis, 1n)]) : [],
            arrowName: "One more coin",
          },
        },
      };
    },
  },
);

const farthest = stage(
  8,
  { before: ["domain", "elbows", "corners"], after: ["domain", "fills", "elbows", "corners", "frobenius"] },
  {
    title: "Frobenius corner",
    advice: {
      minutes: 4,
      say: "Go back over the stages, and ask which of them looked at the cells one by one. None did. Then type coins of a hundred digits.",
      mistake: "Giving the corner's weight as the answer. It can be made, and the last gap is one first coin less.",
    },
    script(known) {
      const [{ coins, a, g }, found, heaviest] = [known, workingsOf(known).corners, frobeniusCorner(known)];
      const options = found.slice(0, 1 + MOST_DECOYS).map(({ cell, weight }, rank) => {
        const evidence = `It weighs ${cellText(cell, coins)} = ${short(weight)}. Another is heavier.`;
        return optionAt(cell, rank === 0 ? RIGHT : wrong(evidence));
      });
      return {
        words: (
          <>
            A cell's weight is the first amount of its remainder that can be made. So the heaviest corner, the{" "}
            <Term is="frobenius">Frobenius corner</Term>, belongs to the remainder that is reached last.
          </>
        ),
        question: "Weigh these corners, and tap the heaviest.",
        task: pointsTask(options),
        answer: (
          <>
            Subtract the first coin from its weight, and you have the largest amount that cannot be made:{" "}
            <span class="math">
              {cellText(heaviest.cell, coins)} − {elided(a, 12)} = <strong>{elided(g)}</strong>
            </span>
            .
          </>
        ),
        working: working(
          <Table
            headings={["corner", "weight"]}
            rows={found.map(({ cell, weight }) => [point(cell), short(weight)])}
          />,
          "§7, steps 8 and 9",
          ["F ← the corner of greatest weight", "g ← W(F) − a"],
        ),
        picture: known.isRevealed ? {} : { tags: tagsOf(options) },
      };
    },
  },
);

export const STAGES_OF_CUTTING = [protoelbows, preelbows, elbows, corners, farthest];
