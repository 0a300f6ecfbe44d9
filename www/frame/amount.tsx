// "Can I make M?" (§12).
import type { JSX } from "preact";
import type { AmountPanel } from "../generated/core.js";
import { Copy, TextField } from "../parts/controls";
import { elided, sumText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { verdict } from "../state/amount";
import { entries } from "../state/solution";
import { state } from "../state/store";

function Verdict({ amount, counts, gcd }: AmountPanel): JSX.Element {
  if (!counts) {
    return (
      <p>
        <strong>No:</strong> <Num value={amount} /> cannot be made.
        {gcd && ` Every coin is a multiple of ${elided(gcd)}, and it is not.`}
      </p>
    );
  }
  return (
    <p class="formula">
      <strong>Yes:</strong>{" "}
      <span class="math">
        {elided(amount)} = {sumText(counts, entries.result ?? [])}
      </span>{" "}
      {(counts.length > 24 || counts.some((x) => x.length > 14)) && (
        <Copy text={counts.join(", ")} what="the coefficients" />
      )}
    </p>
  );
}

export function CanIMake(): JSX.Element {
  return (
    <section class="can-i-make" aria-label="An amount">
      <TextField label="Can I make" text={state.amount} placeholder="any amount?" />
      <div class="verdict" aria-live="polite">
        <Result of={verdict} field={state.amount}>
          {(found) => <Verdict {...found} />}
        </Result>
      </div>
    </section>
  );
}
