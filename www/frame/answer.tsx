// The answer as a sentence, the line that ties it to the picture, and the state of the work.
import type { JSX } from "preact";
import { BriefVerdict } from "../panels/can-i-make";
import { Button } from "../parts/controls";
import { cellName, elided, listText } from "../parts/format";
import { Working } from "../parts/jobs";
import { Digits, Grouped, Num } from "../parts/numbers";
import { Comparison } from "../picture/compare";
import { summary } from "../picture/stage";
import {
  answer,
  boundsSoFar,
  compared,
  entries,
  face,
  hasCommonFactor,
  mainJobs,
  overview,
  settings,
} from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden, isSpare, state } from "../state/store";
import { isShowing, show } from "../state/show";
import { CommonFactor } from "./factor";
import { Reading, isAsTyped } from "./reading";
import { Tidying } from "./tidying";

const SHOWN_DIGITS = 24;
/** A sentence names a number of up to this many digits, and describes a longer one. */
const NAMED_DIGITS = 12;

/** How the answer is read off the face on show. A long number is described, and not named. */
function AnswerInPicture({ basis, weight }: { basis: string[]; weight: string }): JSX.Element {
  const cell = cellName(basis);
  const [premise, subject, description] = {
    staircase: [`Each ${cell} is a handful of coins.`, "The heaviest weighs", "the heaviest weight"],
    columns: [`Each column starts at one ${cell}.`, "The last to start weighs", "the last start"],
    graph: ["Each step adds a coin.", "The farthest remainder needs", "the longest distance"],
  }[summary.value?.refusal ? "staircase" : face.value];
  return weight.length <= NAMED_DIGITS ? (
    <>
      {premise} {subject} <strong class="corner">{weight}</strong>. Take away one {basis[0]}.
    </>
  ) : (
    <>
      {premise} The answer is <strong class="corner">{description}</strong> less the first coin.
    </>
  );
}

/** What the answer has to do with the picture. */
function Meaning({ basis }: { basis: string[] }): JSX.Element | null {
  const weight = overview.value?.greatestWeight;
  if (!weight || isShowing.value || compared.value || !settings.value.layers.includes("domain")) return null;
  return (
    <p class="meaning">
      <AnswerInPicture basis={basis} weight={weight} />{" "}
      <Button class="link" onClick={() => (show.value = "why")}>
        Why?
      </Button>
    </p>
  );
}

function Range(): JSX.Element | null {
  const range = boundsSoFar.value;
  if (!range) return null;
  return (
    <p id="proven-range">
      Proven so far: the answer is at least <Num value={range.lower.value} /> and at most{" "}
      <Num value={range.upper.value} />.
      {answer.outcome.value.status === "busy" && <span class="aside"> The search gives up after five minutes.</span>}
    </p>
  );
}

function Sentence({ g, basis }: { g?: string; basis?: string[] }): JSX.Element {
  const coins = !basis || isAsTyped(basis) ? "these coins" : `coins of ${listText(basis)}`;
  const length = elided(g ?? "", SHOWN_DIGITS).length;
  return (
    <p class="sentence" aria-live="polite" aria-atomic="true">
      <strong id="frobenius-number" data-value={g ?? ""} style={{ "--digits": length }}>
        {g && (g === "-1" ? g : <Grouped digits={g} most={SHOWN_DIGITS} />)}
      </strong>
      {g && <Digits value={g} most={SHOWN_DIGITS} />}{" "}
      {g === "-1" && <span>is the answer by convention: with a coin of 1, {coins} can make every amount.</span>}
      {g && g !== "-1" && <span>is the largest amount that {coins} cannot make.</span>}
      {!g && basis && !hasCommonFactor.value && isAnswerHidden.value && (
        <span class="question">Which is the largest amount that {coins} cannot make?</span>
      )}
      {!g && basis && !hasCommonFactor.value && !isAnswerHidden.value && !isAsTyped(basis) && (
        <span class="reading">Read as {listText(basis)}.</span>
      )}
    </p>
  );
}

export function Answer(): JSX.Element {
  const [basis, isHidden] = [entries.result, isAnswerHidden.value];
  const g = isHidden ? undefined : answer.result?.g;
  const pending = mainJobs.find(({ outcome }) => ["busy", "cancelled"].includes(outcome.value.status));
  return (
    <section class="answer" aria-label="Answer" inert={staging.value.ownsControls}>
      <Sentence g={g} basis={basis} />
      {g && g !== "-1" && basis && !isSpare.value && <Meaning basis={basis} />}
      <Comparison />
      {basis && <Reading basis={basis} />}
      {hasCommonFactor.value && basis && <CommonFactor basis={basis} />}
      {isHidden && !hasCommonFactor.value && !staging.value.asksFirst && (
        <Button class="primary" onClick={() => (state.reveal.value = true)}>
          Show the answer
        </Button>
      )}
      {g && g !== "-1" && !isSpare.value && !isShowing.value && !compared.value && <Tidying />}
      {!isSpare.value && !isShowing.value && <BriefVerdict />}
      {!answer.result && !isHidden && <Range />}
      {pending && <Working job={pending} />}
    </section>
  );
}
