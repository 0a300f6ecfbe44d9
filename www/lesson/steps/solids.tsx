// From the flat domain to the staircase.
import type { View } from "../../generated/core.js";
import { cellText, count, listText, plural } from "../../parts/format";
import { Num } from "../../parts/numbers";
import { Term } from "../../parts/terms";
import { lastToStay } from "../../state/construction";
import { ALL_MOVES, HOME_VIEW } from "../../state/model";
import { HUNDRED_DIGITS } from "../../state/examples";
import { showing } from "../../state/presets";
import { RIGHT, choiceTask, need, needCoins, needOneMoreCoin, numberTask, wrong, type Step } from "../step";
import { constructionQuestion, tableOf } from "./construction";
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
  advice: {
    minutes: 4,
    say: "Ask for the new coin's remainder first. Afterwards, count the cubes together.",
    mistake: "Expecting more cubes. There is still one for each remainder.",
  },
  coins: "7, 11, 17, 19",
  picture: showing(["domain"], { view: FROM_ABOVE }),
  revealed: { view: FROM_THE_FRONT },
  script(known) {
    const { coins, a, g, isRevealed } = known;
    needOneMoreCoin(known, 4);
    needCoins(known, 4, 4);
    const risen = need(known.moves).filter(({ from, to }) => from.weight !== to.weight);
    const before = Math.max(...need(known.moves).map(({ from }) => from.weight)) - Number(a);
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
          {risen.length > changes.length && "And so on. "}We count {coins[3]}s upwards. There are still {a} cells, and
          the last gap {String(before) === g ? `stays ${g}` : `falls from ${before} to ${g}`}.
        </>
      ),
      picture: isRevealed
        ? { compare: coins.slice(0, 3).join(", "), moreLayers: ["fills", "frobenius"] }
        : { activity: "fourthCoin" },
    };
  },
};

export const solidConstruction: Step = {
  link: 16,
  title: "Lightest first, in 3-D",
  advice: {
    minutes: 5,
    say: "It is the same rule as before. A cell upstairs appears once the cube under it has stayed.",
    mistake: "Overlooking the cells upstairs, which take their turns among the others.",
  },
  coins: "7, 11, 17, 19",
  picture: showing(["domain"], { build: 0, view: FROM_THE_FRONT }),
  revealed: { build: ALL_MOVES },
  script(known) {
    needOneMoreCoin(known, 4);
    needCoins(known, 4, 4);
    const { coins, a, g } = known;
    const table = tableOf(known);
    const heaviest = lastToStay(table);
    return {
      words: (
        <>
          The same rule builds the solid. The table of {coins[1]}s and {coins[2]}s lies on the floor. When a cube stays,
          the cell with one more {coins[3]} appears on top of it.
        </>
      ),
      question: constructionQuestion(table, known),
      task: { kind: "construction" },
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
  advice: {
    minutes: 3,
    say: "Turn the picture, and have the class count the corners. With four coins there is no limit to how many there can be.",
    mistake: "Giving the corner's weight. That amount can be made, and the gap is one row above it.",
  },
  coins: "100, 239, 543, 609",
  keepsItsCoins: true,
  picture: showing(["domain", "elbows", "corners"]),
  script(known) {
    needCoins(known, 4, 4);
    const found = need(known.corners);
    const { cell = [], weight = 0 } = found[0] ?? {};
    const evidence = (guess: number): string =>
      guess === weight
        ? `${weight} can be made. It is the first of its column that can, so go up one row of ${known.a}.`
        : `Start from the heaviest corner, and go up one row of ${known.a}.`;
    return {
      words: (
        <>
          The domain of {listText(known.coins)} has {known.a} cubes. Its <Term is="elbows">elbows</Term> cut it into a
          staircase with {plural(found.length, "corner")}. Drag it to turn it.
        </>
      ),
      question: `The corners weigh ${listText(found.map((corner) => corner.weight).toSorted((x, y) => x - y))}. Which is the last gap?`,
      task: numberTask(Number(known.g), evidence),
      answer: (
        <>
          The heaviest corner is {cellText(cell, known.coins)}. So the last gap is{" "}
          <LastGapSum heaviest={weight} a={known.a} g={known.g} />.
        </>
      ),
      picture: { moreLayers: ["frobenius"] },
    };
  },
};

export const hundredDigits: Step = {
  link: 10,
  title: "A hundred digits",
  advice: {
    minutes: 3,
    say: "The picture is drawn to scale, and was found in a few thousandths of a second. The lesson on the algorithm shows how.",
    mistake: "Weighing the elbows. They are outside the domain, and only mark where it ends.",
  },
  coins: HUNDRED_DIGITS,
  keepsItsCoins: true,
  picture: showing(["domain", "fills"]),
  script(known) {
    needCoins(known, 2, 4);
    const { a, g, elbowCount, isRevealed } = known;
    return {
      words: (
        <>
          The first of these coins has {plural(a.length, "digit")}.{" "}
          {a.length > ATOM_DIGITS
            ? "So the domain has more cells than the visible universe has atoms."
            : "The domain has that coin's number of cells, and each further digit would mean ten times as many."}
        </>
      ),
      question: "What is it enough to weigh, to find the last gap?",
      task: choiceTask([
        ["Every cell", wrong("That would do, but most cells have a heavier neighbour, and so cannot be the heaviest.")],
        ["The elbows", wrong("The elbows are outside the domain, and we need the heaviest cell inside it.")],
        ["The corners", RIGHT],
      ]),
      answer: (
        <>
          The corners. A computer finds the {count(elbowCount)} elbows without visiting the cells, and the corners from
          those. The last gap is exactly{" "}
          {g.length > LONGEST_WRITTEN ? <Num value={g} /> : <strong class="whole-number">{g}</strong>}
        </>
      ),
      picture: { moreLayers: isRevealed ? ["elbows", "corners", "frobenius"] : [] },
    };
  },
};
