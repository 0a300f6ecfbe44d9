// One number settles a whole column of the grid.
import { listText } from "../../parts/format";
import { firstInColumn, onlyFirsts, wholeTruth, type Marking } from "../../parts/grid";
import { canMake, gapAfter } from "../../parts/payment";
import { Term } from "../../parts/terms";
import { showing } from "../../state/presets";
import { RIGHT, wrong, type Verdict } from "../../state/verdict";
import { choiceTask, need, type Option, type Step } from "../step";
import { noGap } from "./gaps";
import { LastGapSum } from "./phrases";

export const columns: Step = {
  link: 3,
  title: "Columns of remainders",
  advice: {
    minutes: 4,
    say: "Ask what it takes to move one row down. It is one more of the first coin.",
    mistake: "Thinking that it works upwards too. You cannot take away a coin that was never used.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain", "labels"], { labels: "residue" }),
  script({ coins, isRevealed, ...facts }) {
    const hunt = need(facts.hunt);
    const { grid, belowAGap: start } = hunt;
    const a = grid.firsts.length;
    const marking: Marking = (amount) => {
      const isFurtherDown = amount > start && firstInColumn(grid, amount) === start;
      return amount === start || (isRevealed && isFurtherDown) ? "made" : undefined;
    };
    const refuted = (gap: number): Verdict => wrong(`${gap} is one of those, and it cannot be made.`, gap);
    const options: Option[] = [
      ["Higher up its column", refuted(start - a)],
      ["Further down its column", RIGHT],
    ];
    // With no later gap, this would be a second right answer.
    const laterGap = gapAfter(hunt, start);
    if (laterGap !== undefined) options.push(["All larger amounts", refuted(laterGap)]);
    return {
      words: (
        <>
          The coins are {listText(coins)}. The grid has rows of {a}, so the amounts in one column all leave the same{" "}
          <Term is="residue">remainder</Term> when you divide them by {a}.
        </>
      ),
      question: `${start} can be made. Which other amounts can you now be sure of?`,
      task: choiceTask(options),
      answer: (
        <>
          Each step down the column is one more coin of {a}: {start + a}, {start + 2 * a}, {start + 3 * a} and so on for
          ever. Once a column has an amount that can be made, it has no more gaps.
        </>
      ),
      grid: { grid, marking, headed: true },
    };
  },
};

export const firstInEachColumn: Step = {
  link: 4,
  title: "The first in each column",
  advice: {
    minutes: 4,
    say: "Cover the purse. Everything can now be read from the marks.",
    mistake: "Naming the marked amount itself, or the amount just before it, in place of the one above it.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain", "labels"]),
  script({ a, g, coins, isRevealed, ...facts }) {
    const hunt = need(facts.hunt);
    const { grid } = hunt;
    const heaviest = Math.max(...grid.firsts);
    // The class knows the last gap of all by now, so the question is about another column if one has a gap.
    const asked =
      Math.max(...grid.firsts.filter((first) => first < heaviest && first > grid.firsts.length), 0) || heaviest;
    const check = (guess: number): Verdict => {
      const [own, wanted] = [guess % Number(a), asked % Number(a)];
      if (own !== wanted)
        return wrong(`${guess} is in the column of the remainder ${own}, and ${asked} in that of ${wanted}.`);
      if (canMake(grid, guess)) return noGap(hunt, coins, guess);
      if (guess === asked - Number(a)) return RIGHT;
      return wrong(`${guess} is a gap, but the column has another further down, before its mark.`, guess);
    };
    return {
      words: <>In each column, the first amount that can be made is marked. That tells you about the whole column.</>,
      question: `Without trying any coins: which is the last gap in the column of ${asked}? Tap it or type it.`,
      task: { kind: "number", check, byTap: true },
      answer: (
        <>
          It is {asked - grid.firsts.length}, one row higher up than the mark. The column of {heaviest} waits longest,
          so it has the last gap of all: <LastGapSum heaviest={heaviest} a={a} g={g} />. Next we prove that no gap comes
          after it.
        </>
      ),
      grid: { grid, marking: isRevealed ? wholeTruth(grid, true) : onlyFirsts(grid), headed: true },
    };
  },
};
