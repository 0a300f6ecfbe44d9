// Counting the gaps by folding the amounts from 0 to g in half.
import type { Hunt } from "../../generated/core.js";
import { Fold, LARGEST_FOLD } from "../../parts/fold";
import { listText } from "../../parts/format";
import { firstInColumn } from "../../parts/grid";
import { Term } from "../../parts/terms";
import { showing } from "../../state/presets";
import { RIGHT, wrong } from "../../state/verdict";
import {
  Unsuited,
  choiceTask,
  need,
  needCoins,
  needOneMoreCoin,
  numberTask,
  type Known,
  type Script,
  type Step,
} from "../step";
import { pairFacts } from "./multiples";
import { Maths } from "./phrases";

/** The figure, and the control that folds it. The reveal folds it too. */
function folding({ grid, lastGap }: Hunt, { position, isRevealed }: Known): Pick<Script, "board" | "toggle"> {
  if (lastGap > LARGEST_FOLD) throw new Unsuited(`A last gap of ${lastGap} leaves too many amounts to fold by hand.`);
  const isFolded = position === undefined ? isRevealed : position === 1;
  const content = <Fold g={lastGap} isGap={(n) => n < firstInColumn(grid, n)} isFolded={isFolded} />;
  return {
    board: { label: "The fold", content },
    toggle: { isOn: isFolded, names: ["Fold it", "Unfold it"] },
  };
}

export const fold: Step = {
  link: 22,
  title: "Fold it in half",
  advice: {
    minutes: 5,
    say: "Ask why the two amounts of a pair can never both be made: together they would make the last gap. That one of them always can is proved in the last step.",
    mistake: "Counting g amounts from 0 to g. There are g + 1.",
  },
  coins: "5, 7",
  picture: showing(["domain"]),
  script(known) {
    const facts = pairFacts(known);
    const { a, b, g, gapCount } = facts;
    const evidence = (guess: number): string =>
      `With ${guess} gaps, ${g + 1 - guess} of these ${g + 1} amounts could be made. Fold it, and look at each pair.`;
    return {
      words: (
        <>
          Here are the amounts from 0 to the last gap. Fold them in half, so that 0 lands on {g}, and each <var>n</var>{" "}
          on {g} − <var>n</var>.
        </>
      ),
      question: "Without counting them one by one: how many gaps are there?",
      task: numberTask(gapCount, evidence),
      answer: (
        <>
          Two amounts that can be made never meet, or together they would make {g}. Here two gaps never meet either. So
          half of the {g + 1} amounts are gaps: <strong>{gapCount}</strong>. Since{" "}
          <Maths of={`${g} + 1 = ${a - 1} × ${b - 1}`} />, in letters that is <Maths of="(a − 1)(b − 1)/2" />.
        </>
      ),
      ...folding(facts, known),
    };
  },
};

export const foldOfThree: Step = {
  link: 23,
  title: "Fold three coins",
  advice: {
    minutes: 3,
    say: "Take a vote before you fold. If there is time, try 6, 9, 20, where the fold does work.",
    mistake: "Expecting a pair of amounts that can both be made. That never happens. It is two gaps that can meet.",
  },
  coins: "5, 7, 9",
  picture: showing(["domain"]),
  script(known) {
    needOneMoreCoin(known, 3);
    needCoins(known, 3, 6);
    const hunt = need(known.hunt);
    const { lastGap: g, gapCount, unmatchedGap: gap } = hunt;
    const failure =
      gap === undefined
        ? undefined
        : `The gap ${gap} lands on ${2 * gap === g ? "itself" : `${g - gap}, which is a gap too`}.`;
    return {
      words: (
        <>
          Now the coins are {listText(known.coins)}, and the last gap is {g}. Fold again.
        </>
      ),
      question: "Does every gap still land on an amount that can be made?",
      task: choiceTask([
        ["Yes", failure ? wrong(failure) : RIGHT],
        ["No", failure ? RIGHT : wrong("Fold it, and look for a pair of two gaps. Is there one?")],
      ]),
      answer: failure ? (
        <>
          It fails. {failure} Every pair still has a gap, so more than half are gaps: {gapCount} of {g + 1}. For two
          coins, then, the fold needs a proof.
        </>
      ) : (
        <>
          It works for these, which are called <Term is="symmetric">symmetric</Term>. But it fails for others, such as
          5, 7 and 9. So for two coins the fold needs a proof.
        </>
      ),
      ...folding(hunt, known),
    };
  },
};
