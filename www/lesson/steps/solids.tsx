// From the flat domain to the staircase.
import type { View } from "../../generated/core.js";
import { cellText, listText, plural } from "../../parts/format";
import { Num } from "../../parts/numbers";
import { Term } from "../../parts/terms";
import { ALL_MOVES, HOME_VIEW } from "../../state/model";
import { HUNDRED_DIGITS } from "../../state/examples";
import { showing } from "../../state/presets";
import { RIGHT, lastToStay, wrong, type Verdict } from "../../state/verdict";
import { choiceTask, need, needCoins, needOneMoreCoin, numberTask, type Step } from "../step";
import { constructionQuestion, tableOf, tieRule } from "./construction";
import { cornersOf, faceOfLastGap, offering } from "./outline";
import { LastGapSum } from "./phrases";

/** From here a solid of one storey looks just like the flat picture. */
const FROM_ABOVE: View = { ...HOME_VIEW, yaw: 270, pitch: 90, orthographic: true };
/** The two walls along the axes face this way, and they show the most numbers. */
const FROM_THE_FRONT: View = { ...FROM_ABOVE, yaw: 246, pitch: 30 };
/** A number with more digits than this is more than the atoms of the visible universe, of which there are about 10^80. */
const ATOM_DIGITS = 83;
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
  revealed: { view: FROM_THE_FRONT, layers: ["domain", "fills", "frobenius", "axes"] },
  script(known) {
    const { coins, a, g, isRevealed } = known;
    needOneMoreCoin(known, 4);
    needCoins(known, 4, 4);
    const [moves, coin] = [need(known.moves), Number(coins[3])];
    const remainder = coin % Number(a);
    const beaten = moves.find(({ from }) => from.remainder === remainder)?.from.weight;
    const lighter = moves.filter(({ from, to }) => to.weight < from.weight);
    const [, next] = lighter;
    const before = Math.max(...moves.map(({ from }) => from.weight)) - Number(a);
    const check = (cell: number[]): Verdict => {
      const tapped = moves.find(({ from }) => from.cell.join() === cell.join())?.from;
      if (tapped?.remainder === remainder) return RIGHT;
      return wrong(
        `Divided by ${a}, ${tapped?.weight} leaves the remainder ${tapped?.remainder}, but ${coin} leaves ${remainder}.`,
      );
    };
    return {
      words: (
        <>
          This is the domain of {listText(coins.slice(0, 3))}. Now add a coin of {coin}, which we count out of the page.
          Each remainder after ÷ {a} still keeps just one cell.
        </>
      ),
      question: `Tap the cell that loses its place to ${coin}.`,
      task: { kind: "cell", check },
      answer: (
        <>
          {coin} beats {beaten}, as both leave the remainder {remainder}
          {next && `, and ${next.to.weight} beats ${next.from.weight}`}. There are still {a} cells, of which{" "}
          {lighter.length} got lighter. The last gap{" "}
          {String(before) === g ? `stays ${g}` : `falls from ${before} to ${g}`}.
        </>
      ),
      picture: isRevealed ? { compare: coins.slice(0, 3).join(", ") } : { activity: "fourthCoin" },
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
  picture: showing(["domain", "frobenius"], { build: 0, view: FROM_THE_FRONT }),
  revealed: { build: ALL_MOVES },
  script(known) {
    needOneMoreCoin(known, 4);
    needCoins(known, 4, 4);
    const { coins, a, g } = known;
    const table = tableOf(known);
    const heaviest = lastToStay(table).weight;
    return {
      words: (
        <>
          The rule is the same for four coins. The table of {coins[1]}s and {coins[2]}s lies on the floor, and cells
          with a {coins[3]} wait on top of the cubes. {tieRule(table)}
        </>
      ),
      question: constructionQuestion(table, known),
      task: { kind: "construction" },
      answer: (
        <>
          The last cube to stay weighs {heaviest}, so the last gap is <LastGapSum heaviest={heaviest} a={a} g={g} />.
        </>
      ),
      picture: {},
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
  revealed: { layers: ["domain", "fills", "elbows", "corners", "frobenius", "axes"] },
  script(known) {
    needCoins(known, 4, 4);
    const found = cornersOf(known);
    const [heaviest] = found;
    const { cell, weight } = heaviest;
    const evidence = (guess: number): string =>
      guess === weight
        ? `${weight} can be made. It is the first of its column that can, so go up one row of ${known.a}.`
        : `Start from the heaviest corner, and go up one row of ${known.a}.`;
    return {
      words: (
        <>
          The domain of {listText(known.coins)} has {known.a} cubes. Its <Term is="elbows">elbows</Term> cut it out, and
          leave {plural(found.length, "corner")}. Drag it to turn it.
        </>
      ),
      question: `The heaviest corner weighs ${weight}. Which is the last gap?`,
      task: numberTask(Number(known.g), evidence),
      answer: (
        <>
          The heaviest corner, {cellText(cell, known.coins)}, is the first of its column that can be made. One row
          higher up is the last gap: <LastGapSum heaviest={weight} a={known.a} g={known.g} />.
        </>
      ),
      picture: known.isRevealed ? { face: faceOfLastGap(known) } : offering([heaviest], [heaviest], known.coins),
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
  revealed: { layers: ["domain", "fills", "elbows", "corners", "frobenius", "axes"] },
  script(known) {
    needCoins(known, 2, 4);
    const { a, g, elbowCount } = known;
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
        ["Every cell", wrong("That would do, but a cell with a heavier neighbour cannot be the heaviest.")],
        ["The elbows", wrong("The elbows are outside the domain, and we need the heaviest cell inside it.")],
        ["The corners", RIGHT],
      ]),
      answer: (
        <>
          The corners. A computer finds the {plural(elbowCount, "elbow")} without visiting the cells, and the corners
          from those. The last gap is exactly{" "}
          {g.length > LONGEST_WRITTEN ? <Num value={g} /> : <strong class="whole-number">{g}</strong>}
        </>
      ),
      picture: {},
    };
  },
};
