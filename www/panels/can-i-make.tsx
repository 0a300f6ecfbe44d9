// "Can I make M?" (§12).
import type { JSX } from "preact";
import type { AmountPanel, CellPanel, Price } from "../generated/core.js";
import { Button, SmallButton } from "../parts/controls";
import { cellName, elided, sumText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { NumberField } from "../parts/typing";
import { verdict } from "../state/amount";
import { entries, latestOverview, overview, plainProblem } from "../state/solution";
import { isAnswerHidden, openSection, section, state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { BothFieldsOffer } from "./both-fields";
import { Nearest } from "./nearest";
import { currentTab } from "./sections";
import { Ways } from "./ways";

/** Why the cell of the amount's remainder settles it. */
function Argument({ amount, counts, weight, residue }: AmountPanel & CellPanel): JSX.Element {
  const basis = entries.result ?? [];
  const a = elided(basis[0] ?? "", 12);
  return (
    <p class="aside">
      The <span class="lit">orange {cellName(basis)}</span> weighs {elided(weight)}. Like {elided(amount)}, that leaves{" "}
      {elided(residue)} when divided by {a}
      {!counts && ", and no lighter handful does."}
      {counts && (weight === amount ? "." : `, so ${a}s make up the rest.`)}
    </p>
  );
}

function Verdict(found: AmountPanel): JSX.Element {
  const { amount, counts, gcd } = found;
  const job = useJob(() => latestOverview.value && workers.amount.call("cell", plainProblem.value, state.amount.value));
  const cell = overview.value?.boundingVector.length && state.build.value === undefined ? job.result : undefined;
  return (
    <>
      {counts && <Ways quick={found} litCell={cell?.cell} />}
      {!counts && (
        <p>
          <strong>No:</strong> <Num value={amount} /> cannot be made.
          {gcd && ` Every coin is a multiple of ${elided(gcd)}, and it is not.`}
        </p>
      )}
      {cell && cell.weight !== "0" && !isAnswerHidden.value && <Argument {...found} {...cell} />}
      {!counts && !isAnswerHidden.value && <Nearest />}
    </>
  );
}

function PriceReading({ remark, cents }: Price): JSX.Element {
  return (
    <p class="price">
      {remark} If they are cents, ask for{" "}
      <SmallButton onClick={() => (state.amount.value = cents)}>{elided(cents)}</SmallButton>
    </p>
  );
}

export function CanIMake(): JSX.Element {
  const { failure } = verdict.outcome.value;
  return (
    <section class="can-i-make" aria-label="An amount">
      <label class="text-field">
        <span>Can I make</span>
        <NumberField text={state.amount} placeholder="an amount" onText={(text) => (state.amount.value = text)} />
        <span aria-hidden="true">?</span>
      </label>
      <div class="verdict" aria-live="polite">
        {verdict.result?.price && <PriceReading {...verdict.result.price} />}
        <Result of={verdict} field={state.amount}>
          {(found) => <Verdict key={found} {...found} />}
        </Result>
        {failure && <BothFieldsOffer text={state.amount.value} failure={failure} />}
      </div>
    </section>
  );
}

/** While the Amounts tab is out of sight, its verdict stands on the stage in one line, since its cell is still lit. */
export function BriefVerdict(): JSX.Element | null {
  if (state.amount.value.trim() === "" || (section.value && currentTab.value === "Amounts")) return null;
  return (
    <div class="verdict" aria-live="polite">
      <Result of={verdict} field={state.amount}>
        {({ amount, counts, price }) => (
          <span>
            {price?.remark} <strong>{counts ? "Yes:" : "No:"}</strong> <Num value={amount} />{" "}
            {counts ? <span class="math">= {sumText(counts, entries.result ?? [])}</span> : "cannot be made."}{" "}
          </span>
        )}
      </Result>
      <Button class="link" onClick={() => openSection("amounts")}>
        Change
      </Button>
    </div>
  );
}
