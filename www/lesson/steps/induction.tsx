// The run after the last gap, turned into a proof by induction.
import type { JSX } from "preact";
import type { Hunt } from "../../generated/core.js";
import { wholeTruth } from "../../parts/grid";
import { listText } from "../../parts/format";
import { paymentText } from "../../parts/payment";
import { showing } from "../../state/presets";
import { withRun } from "../marks";
import { RIGHT, wrong } from "../../state/verdict";
import { choiceTask, need, numberTask, type Step } from "../step";
import { Maths } from "./phrases";

function BaseCases({ hunt, coins }: { hunt: Hunt; coins: string[] }): JSX.Element {
  return (
    <ul class="cases">
      {hunt.grid.firsts.map((_, i) => (
        <li key={i} class="math">
          {paymentText(hunt, coins, hunt.lastGap + 1 + i)}
        </li>
      ))}
    </ul>
  );
}

export const baseCases: Step = {
  link: 17,
  title: "A few amounts do it all",
  advice: {
    minutes: 5,
    say: "After the first answer, call out other large amounts. Each time, which amount of the run do we start from?",
    mistake:
      "Starting from the largest amount of the run every time. The start must be in the same column as the target.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain"]),
  script(known) {
    const hunt = need(known.hunt);
    const [a, first] = [hunt.grid.firsts.length, hunt.lastGap + 1];
    const target = 100 * Math.ceil((first + 3 * a) / 100);
    const start = first + ((target - first) % a);
    const evidence = (guess: number): string => {
      if (guess < first || guess >= first + a)
        return `${guess} is not in the list. Choose one from ${first} to ${first + a - 1}.`;
      return `From ${guess} there is ${target - guess} to go, and that is not a multiple of ${a}.`;
    };
    return {
      words: (
        <>
          Straight after the last gap come {a} amounts that can all be made, one in each column. Here they are, each
          with its coins.
        </>
      ),
      question: `To pay ${target}, start from one of them and add only ${a}s. From which?`,
      task: { ...numberTask(start, evidence), byTap: true },
      answer: (
        <>
          <Maths of={`${target} = ${start} + ${(target - start) / a} × ${a}`} />. The same works for any amount from{" "}
          {first} on: keep taking {a} away, and you must land in the list, since a step of {a} cannot jump over {a}{" "}
          amounts in a row.
        </>
      ),
      grid: {
        grid: hunt.grid,
        marking: withRun(hunt.grid, first, wholeTruth(hunt.grid, false)),
        ringed: known.isRevealed ? start : hunt.lastGap,
      },
      board: { label: "The amounts after the last gap", content: <BaseCases hunt={hunt} coins={known.coins} /> },
    };
  },
};

function Proof({ hunt, coins, hasStep }: { hunt: Hunt; coins: string[]; hasStep: boolean }): JSX.Element {
  const [a, first] = [hunt.grid.firsts.length, hunt.lastGap + 1];
  return (
    <div class="proof">
      <p>
        <strong>Claim.</strong> Coins of {listText(coins)} make every amount from {first} on.
      </p>
      <p>
        <strong>Base cases.</strong> They make {first} to {first + a - 1}:
      </p>
      <BaseCases hunt={hunt} coins={coins} />
      <p>
        <strong>Step.</strong> Take any <var>n</var> from {first + a} on, and suppose that every amount from {first} up
        to <var>n</var> − 1 can be made.{" "}
        {hasStep ? (
          <>
            One of those is <var>n</var> − {a}, because <var>n</var> − {a} is at least {first}. Make it, and add a coin
            of {a}. That makes <var>n</var>.
          </>
        ) : (
          "Then …"
        )}
      </p>
      {hasStep && (
        <p>
          <strong>So</strong> the claim holds. And {paymentText(hunt, coins, hunt.lastGap)} So {hunt.lastGap} is the
          last gap.
        </p>
      )}
    </div>
  );
}

export const induction: Step = {
  link: 18,
  title: "A proof for ever",
  advice: {
    minutes: 7,
    say: "Try the step on the first few values of n, pointing at the amount that each one uses. Then have pairs retell the proof with the screen covered.",
    mistake: "Going from n − 1 to n, as if there were a coin of 1. That is also why one base case is not enough.",
  },
  coins: "6, 9, 20",
  picture: showing(["domain"]),
  script(known) {
    const hunt = need(known.hunt);
    const [a, first] = [hunt.grid.firsts.length, hunt.lastGap + 1];
    return {
      words: (
        <>
          We cannot try every amount. A proof by <em>induction</em> checks a few <em>base cases</em>, and then gives one{" "}
          <em>step</em> that makes any later amount, <var>n</var>, from an earlier one.
        </>
      ),
      question: "Finish the step. From which amount do we make n?",
      task: choiceTask([
        ["n − 1", wrong("To get from n − 1 to n you would add a coin of 1, and there is none.")],
        [`n − ${a}`, RIGHT],
        [`n + ${a}`, wrong(`We do not know yet that n + ${a} can be made. The step may use only earlier amounts.`)],
      ]),
      answer: (
        <>
          From <var>n</var> − {a}. So {first} gives {first + a}, and {first + 1} gives {first + a + 1}, and so on for
          ever. The step reaches back {a} places, which is why it needs {a} base cases.
        </>
      ),
      board: { label: "The proof", content: <Proof hunt={hunt} coins={known.coins} hasStep={known.isRevealed} /> },
    };
  },
};
