// From the flat domain to the staircase.
import type { View } from "../../generated/core.js";
import { cellText, count, listText, plural } from "../../parts/format";
import { Num } from "../../parts/numbers";
import { Term } from "../../parts/terms";
import { ALL_MOVES, HOME_VIEW } from "../../state/model";
import { HUNDRED_DIGITS, showing } from "../../state/presets";
import { Unsuited, need, needCoins, optional, type Step } from "../step";
import { lastToStay, tableOf } from "./construction";
import { HeaviestCorner, weighedCorners } from "./outline";
import { LastGapSum } from "./phrases";

/** From here a solid of one storey looks just like the flat picture. */
const FROM_ABOVE: View = { ...HOME_VIEW, yaw: 270, pitch: 90, orthographic: true };
/** The two walls along the axes face this way, and they show the most numbers. */
const FROM_THE_FRONT: View = { ...FROM_ABOVE, yaw: 246, pitch: 30 };
/** A number with more digits than this is more than the atoms of the visible universe, of which there are about 10^80. */
const ATOM_DIGITS = 83;
/** The answer names this many of the cells that move upstairs. */
const MOST_CHANGES = 2;
/** An answer of up to this many digits is written out whole. */
const LONGEST_WRITTEN = 160;

export const fourthCoin: Step = {
  link: 15,
  title: "A fourth coin",
  coins: "7, 11, 17, 19",
  buildsOn: "7, 11, 17",
  picture: showing(["domain"], { view: FROM_ABOVE }),
  revealed: { view: FROM_THE_FRONT },
  script(known) {
    const { coins, a, progress } = known;
    const suggested = coins.length === 3 ? optional(known.hunt)?.newCoin : undefined;
    if (suggested !== undefined) {
      const offer = { label: `Add a coin of ${suggested}`, coins: [...coins, suggested].join(", ") };
      throw new Unsuited(`This step adds a fourth coin to ${listText(coins)}.`, offer);
    }
    needCoins(known, 4, 4);
    const risen = need(known.moves).filter(({ from, to }) => from.weight !== to.weight);
    const changes = risen.slice(0, MOST_CHANGES).map(({ from, to }) => {
      if (String(to.weight) === coins[3])
        return `${to.weight} beats ${from.weight}, as both leave the remainder ${to.remainder}. `;
      return `And ${to.weight}, which is ${cellText(to.cell, coins)}, beats ${from.weight}. `;
    });
    return {
      words: (
        <>
          This is the domain of {listText(coins.slice(0, 3))}. Now add a coin of {coins[3]}. We still divide by {a}, and
          of two cells with the same remainder the lighter stays.
        </>
      ),
      question: `Which of these cells loses its place to ${coins[3]}? Tap it.`,
      task: { kind: "cell", check: (cell) => ({ beaten: cell }) },
      answer: (
        <>
          {changes.join("")}
          {risen.length > changes.length && "And so on. "}We count {coins[3]}s upwards, so the winners stand on a new
          storey. There are still {a} cubes.
        </>
      ),
      picture: { activity: { fourthCoin: progress } },
    };
  },
};

export const solidConstruction: Step = {
  link: 16,
  title: "Lightest first, in 3-D",
  isOptional: true,
  coins: "7, 11, 17, 19",
  picture: showing(["domain"], { build: 0, view: { ...FROM_ABOVE, yaw: 36, pitch: 36 } }),
  revealed: { build: ALL_MOVES },
  script(known) {
    needCoins(known, 4, 4);
    const { coins, a, g } = known;
    const heaviest = lastToStay(tableOf(known));
    need(known.hunt);
    return {
      words: (
        <>
          The same rule builds the solid, seen now from behind. The table lies on the floor. A tile on a roof is the
          cell one storey up, with one more {coins[3]}, waiting for its turn.
        </>
      ),
      question: `Which is the last gap of ${listText(coins)}?`,
      task: { kind: "number", check: (text) => ({ lastGap: text }) },
      answer: (
        <>
          The last cube to stay weighs {heaviest}, so the last gap is <LastGapSum heaviest={heaviest} a={a} g={g} />.
        </>
      ),
      picture: { moreLayers: ["frobenius"] },
    };
  },
};

export const staircase: Step = {
  link: 9,
  title: "Four coins: a staircase",
  coins: "100, 239, 543, 609",
  picture: showing(["domain", "elbows", "corners"]),
  script(known) {
    needCoins(known, 4, 4);
    const found = need(known.corners);
    return {
      words: (
        <>
          The domain of {listText(known.coins)} has {known.a} cubes. Its <Term is="elbows">elbows</Term> cut it into a
          staircase with {plural(found.length, "corner")}. Drag it to turn it.
        </>
      ),
      question: "Which corner is the heaviest? Make a guess, and tap it.",
      task: { kind: "cell", check: (cell) => ({ heaviest: cell }) },
      answer: <HeaviestCorner known={known} found={found} />,
      picture: weighedCorners(known, found),
    };
  },
};

export const hundredDigits: Step = {
  link: 10,
  title: "A hundred digits",
  coins: HUNDRED_DIGITS,
  picture: showing(["domain", "fills"]),
  script(known) {
    needCoins(known, 2, 4);
    const { a, g, elbowCount, isRevealed } = known;
    return {
      words: (
        <>
          The first of these coins has {plural(a.length, "digit")}.{" "}
          {a.length > ATOM_DIGITS
            ? "So the domain has more cells than the visible universe has atoms, and no computer could take them one by one."
            : "The domain has that coin's number of cells, and each further digit would mean ten times as many."}
        </>
      ),
      question: "How many elbows does it take to cut out this shape?",
      task: {
        kind: "choice",
        options: [
          ["100 at most", { elbowCount: [0, 100] }],
          ["101 to 10,000", { elbowCount: [101, 10_000] }],
          ["Over 10,000", { elbowCount: [10_001, undefined] }],
        ],
      },
      answer: (
        <>
          It takes {count(elbowCount)}. A computer can find the elbows without visiting the cells, and then weigh the
          corners. The last gap is exactly{" "}
          {g.length > LONGEST_WRITTEN ? <Num value={g} /> : <strong class="whole-number">{g}</strong>}
        </>
      ),
      picture: { moreLayers: isRevealed ? ["elbows", "corners", "frobenius"] : [] },
    };
  },
};
