// "Can I make M?" (§12).
import type { JSX } from "preact";
import type { AmountPanel, Price } from "../generated/core.js";
import { SmallButton } from "../parts/controls";
import { elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { NumberField } from "../parts/typing";
import { verdict } from "../state/amount";
import { isAnswerHidden, state } from "../state/store";
import { BothFieldsOffer } from "./both-fields";
import { Nearest } from "./nearest";
import { Ways } from "./ways";

function Verdict(found: AmountPanel): JSX.Element {
  const { amount, counts, gcd } = found;
  if (counts) return <Ways key={found} {...found} />;
  return (
    <>
      <p>
        <strong>No:</strong> <Num value={amount} /> cannot be made.
        {gcd && ` Every coin is a multiple of ${elided(gcd)}, and it is not.`}
      </p>
      {!isAnswerHidden.value && <Nearest key={found} />}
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
        <NumberField text={state.amount} placeholder="any amount?" onText={(text) => (state.amount.value = text)} />
      </label>
      <div class="verdict" aria-live="polite">
        {verdict.result?.price && <PriceReading {...verdict.result.price} />}
        <Result of={verdict} field={state.amount}>
          {(found) => <Verdict {...found} />}
        </Result>
        {failure && <BothFieldsOffer text={state.amount.value} failure={failure} />}
      </div>
    </section>
  );
}
