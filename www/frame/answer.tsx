// The answer as a sentence, the line that ties it to the picture, and the state of the work.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { BriefVerdict } from "../panels/can-i-make";
import { Button } from "../parts/controls";
import { cellName, cellText, elided, listText } from "../parts/format";
import { Working } from "../parts/jobs";
import { Digits, Formula, Grouped, Num } from "../parts/numbers";
import { answer, boundsSoFar, entries, hasCommonFactor, mainJobs, overview, settings } from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden, isSpare, state } from "../state/store";
import { CommonFactor } from "./factor";
import { Reading, isAsTyped } from "./reading";
import { Tidying } from "./tidying";

const SHOWN_DIGITS = 24;
/** A sentence names a number of up to this many digits, and describes a longer one. */
const NAMED_DIGITS = 12;

function Why({ g, basis, weight }: { g: string; basis: string[]; weight: string }): JSX.Element {
  const a = elided(basis[0] ?? "", 14);
  return (
    <div class="why">
      <p>
        {weight.length <= NAMED_DIGITS
          ? `Count up in ${a}s, from each start below ${a}. Once a list reaches an amount that you can make, adding ${a}s makes all its later ones. That first amount is a ${cellName(basis)}. The slowest list gets there at ${weight}, so the step before is the last to fail.`
          : `Count up by the first coin, from each start below it. Once a list reaches an amount that you can make, that coin makes all its later ones. That first amount is a ${cellName(basis)}. The slowest list gets to the heaviest, so the step before is the last to fail.`}
      </p>
      <Formula>
        <span class="corner">{cellText(overview.value?.frobeniusCorner ?? [], basis)}</span> −&nbsp;{a} =&nbsp;
        <Grouped digits={g} most={SHOWN_DIGITS} />
      </Formula>
    </div>
  );
}

/** What the answer has to do with the picture. */
function Meaning({ g, basis }: { g: string; basis: string[] }): JSX.Element | null {
  const isOpen = useSignal(false);
  const weight = overview.value?.greatestWeight;
  if (!weight || g === "-1" || !settings.value.layers.includes("domain")) return null;
  return (
    <>
      <p class="meaning">
        Each {cellName(basis)} is a handful of coins.{" "}
        {weight.length <= NAMED_DIGITS ? (
          <>
            The heaviest weighs <strong class="corner">{weight}</strong>. Take away one {basis[0]}.
          </>
        ) : (
          <>
            Weigh <strong class="corner">the heaviest</strong>, and take away the first coin.
          </>
        )}{" "}
        <Button class="link" aria-expanded={isOpen.value} onClick={() => (isOpen.value = !isOpen.value)}>
          Why?
        </Button>
      </p>
      {isOpen.value && <Why g={g} basis={basis} weight={weight} />}
    </>
  );
}

function Range(): JSX.Element | null {
  const range = boundsSoFar.value;
  if (!range) return null;
  return (
    <p id="proven-range">
      Proven so far: the answer is at least <Num value={range.lower.value} /> and at most{" "}
      <Num value={range.upper.value} />.
      {answer.outcome.value.status === "busy" && (
        <span class="aside"> Some coins are out of reach, so the search stops after five minutes.</span>
      )}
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
      {g && basis && !isSpare.value && <Meaning g={g} basis={basis} />}
      {basis && <Reading basis={basis} />}
      {hasCommonFactor.value && basis && <CommonFactor basis={basis} />}
      {isHidden && !hasCommonFactor.value && !staging.value.asksFirst && (
        <Button class="primary" onClick={() => (state.reveal.value = true)}>
          Show the answer
        </Button>
      )}
      {g && g !== "-1" && !isSpare.value && <Tidying />}
      {!isSpare.value && <BriefVerdict />}
      {!answer.result && !isHidden && <Range />}
      {pending && <Working job={pending} />}
    </section>
  );
}
