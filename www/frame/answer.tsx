// The answer as a sentence, the sum that gives it, and the state of the work.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button, Scroller } from "../parts/controls";
import { cellText, count, duration, elided, listText, vectorText } from "../parts/format";
import { methodOf } from "../parts/glossary";
import { Working } from "../parts/jobs";
import { Digits, Formula, Grouped, Num } from "../parts/numbers";
import { Term } from "../parts/terms";
import { answer, bounds, boundsSoFar, entries, hasCommonFactor, mainJobs, overview } from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden, state } from "../state/store";
import { CommonFactor } from "./factor";
import { Reading } from "./reading";
import { Redundant } from "./redundant";

const SHOWN_DIGITS = 24;
/** As many as the sentence gives of a coin. */
const COIN_DIGITS = 14;
const ENTRY_DIGITS = 120;

/** The sum that gives the answer, and what it has to do with the picture. */
function Sum({ g, basis }: { g: string; basis: string[] }): JSX.Element | null {
  const corner = overview.value?.frobeniusCorner;
  if (!corner?.length || g === "-1") return null;
  const a = elided(basis[0] ?? "", COIN_DIGITS);
  const isShort = g.length <= 12 && a.length <= 12;
  const weight = overview.value?.greatestWeight;
  return (
    <>
      <Formula>
        <span class="corner">{cellText(corner, basis)}</span> −&nbsp;{a} =&nbsp;
        <Grouped digits={g} most={SHOWN_DIGITS} />
      </Formula>
      <p class="meaning">
        {isShort
          ? `Count up in ${a}s, from each start below ${a}. When a list reaches an amount that you can make, adding ${a}s makes all later ones. The slowest list gets there at ${weight} (dark blue), so ${weight} − ${a} is the last to fail.`
          : "Count up by the first coin, from each start below it. When a list reaches an amount that you can make, that coin makes all later ones. The slowest gets there at the dark blue sum, so one coin less is the last to fail."}
      </p>
    </>
  );
}

/** The same sum as the paper writes it. Of a long basis, only the coins that the corner uses. */
function DotProduct({ g, basis }: { g: string; basis: string[] }): JSX.Element | null {
  const corner = overview.value?.frobeniusCorner;
  if (!corner?.length) return null;
  const used = corner.flatMap((x, i) => (corner.length > 6 && x === "0" && g !== "-1" ? [] : [i]));
  const pick = (vector: string[]): string[] => used.map((i) => vector[i] ?? "");
  return (
    <Formula>
      <span class="corner">{vectorText(pick(corner), COIN_DIGITS)}</span>·
      {vectorText(pick(basis.slice(1)), COIN_DIGITS)} − {elided(basis[0] ?? "", COIN_DIGITS)} ={" "}
      <Grouped digits={g} most={SHOWN_DIGITS} />
    </Formula>
  );
}

/** The whole basis as it was read, where the sentence had to shorten it. */
function Entries({ basis }: { basis: string[] }): JSX.Element | null {
  const isOpen = useSignal(false);
  if (!listText(basis).includes("…")) return null;
  const entry = (digits: string): string =>
    digits.length > ENTRY_DIGITS ? `${elided(digits, ENTRY_DIGITS)} (${count(digits.length)} digits)` : digits;
  return (
    <details class="entries" onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>The {count(basis.length)} entries, as read</summary>
      {isOpen.value && <Scroller label="Entries">{basis.map(entry).join(", ")}</Scroller>}
    </details>
  );
}

function Range(): JSX.Element | null {
  const range = boundsSoFar.value;
  if (!range) return null;
  return (
    <p id="proven-range">
      Proven so far: the <Term is="number">Frobenius number</Term> is at least <Num value={range.lower.value} /> and at
      most <Num value={range.upper.value} />.
      {answer.outcome.value.status === "busy" && (
        <span class="aside"> Some bases are out of reach, so the search stops after five minutes.</span>
      )}
    </p>
  );
}

export function Answer(): JSX.Element {
  const [basis, isHidden] = [entries.result, isAnswerHidden.value];
  const found = isHidden ? undefined : answer.result;
  const coins = basis && listText(basis);
  const pending = mainJobs.find(({ outcome }) => ["busy", "cancelled"].includes(outcome.value.status));
  return (
    <section class="answer" aria-label="Answer" inert={staging.value.ownsControls}>
      <p class="sentence" aria-live="polite" aria-atomic="true">
        <strong
          id="frobenius-number"
          class={found && found.g.length > 12 ? "long" : undefined}
          data-value={found?.g ?? ""}
        >
          {found && (found.g === "-1" ? found.g : <Grouped digits={found.g} most={SHOWN_DIGITS} />)}
        </strong>
        {found && <Digits value={found.g} most={SHOWN_DIGITS} />}{" "}
        {found?.g === "-1" && (
          <span>is the Frobenius number of {coins}: with a coin of 1, every amount can be made.</span>
        )}
        {found && found.g !== "-1" && <span>is the largest amount that coins of {coins} cannot make.</span>}
        {!found && basis && !hasCommonFactor.value && (
          <span class={isHidden ? "question" : "reading"}>
            {isHidden ? `Which is the largest amount that coins of ${coins} cannot make?` : `Read as ${coins}.`}
          </span>
        )}
      </p>
      {basis && <Reading basis={basis} />}
      {hasCommonFactor.value && basis && <CommonFactor basis={basis} />}
      {isHidden && !hasCommonFactor.value && !staging.value.asksFirst && (
        <Button class="primary" onClick={() => (state.reveal.value = true)}>
          Show the answer
        </Button>
      )}
      {found && basis && <Sum g={found.g} basis={basis} />}
      {!staging.value.ownsControls && !isHidden && <Redundant />}
      {found && basis && (
        <details class="method">
          <summary>How it was found</summary>
          <p>
            Exact, by {methodOf(found)}, in {duration(found.milliseconds)}. As a dot product:
          </p>
          <DotProduct g={found.g} basis={basis} />
        </details>
      )}
      {basis && <Entries basis={basis} />}
      {!answer.result && !isHidden && <Range />}
      {pending && <Working job={pending} alongside={bounds} />}
    </section>
  );
}
