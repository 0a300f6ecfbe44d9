// "Can I make M?" (§12), and the number grid.
import type { JSX } from "preact";
import type { AmountPanel } from "../generated/core.js";
import { TextField, Copy } from "../parts/controls";
import { elided, sumText, vectorText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Formula, Num } from "../parts/numbers";
import { Term } from "../parts/terms";
import { toggleConstruction } from "../state/construction";
import { answer, entries, plainProblem } from "../state/solution";
import { state } from "../state/store";
import { useJob } from "../worker/job";
import { lanes } from "../worker/lane";
import { WorksheetButton } from "../worksheet/worksheet";
import { AmountGrid } from "./grid";

function Cell({ isMade }: { isMade: boolean }): JSX.Element {
  const job = useJob(() => answer.result && lanes.panel.call("cell", plainProblem.value, state.amount.value));
  return (
    <Result of={job}>
      {({ cell, weight, residue }) => (
        <p>
          Its <Term is="residue">residue</Term> is <Num value={residue} />. The lightest way to reach that residue is
          the <span class="lit">lit cell</span> <span class="math">{vectorText(cell, 12)}</span>, which weighs{" "}
          <Num value={weight} />
          {isMade
            ? ". That is no more than the amount, and coins of the first value make up the rest."
            : ". That is already more than the amount."}
        </p>
      )}
    </Result>
  );
}

function Verdict({ amount, counts, gcd }: AmountPanel): JSX.Element {
  if (counts) {
    return (
      <>
        <Formula>
          <strong>Yes:</strong> {elided(amount)} = {sumText(counts, entries.result ?? [])}{" "}
          {(counts.length > 24 || counts.some((x) => x.length > 14)) && (
            <Copy text={counts.join(", ")} what="the coefficients" />
          )}
        </Formula>
        <Cell isMade />
      </>
    );
  }
  return (
    <>
      <p>
        <strong>No:</strong> <Num value={amount} /> cannot be made.
        {gcd && ` Every entry is a multiple of ${elided(gcd)}, and it is not.`}
      </p>
      <Cell isMade={false} />
    </>
  );
}

export function Amounts(): JSX.Element {
  const job = useJob(
    () =>
      entries.result &&
      state.amount.value.trim() !== "" &&
      lanes.panel.call("amount", plainProblem.value, state.amount.value),
  );
  return (
    <>
      <TextField label="Can I make" text={state.amount} placeholder="an amount, such as 44" />
      <div aria-live="polite">
        <Result of={job} onReading={(text) => (state.amount.value = text)}>
          {(verdict) => <Verdict {...verdict} />}
        </Result>
      </div>
      <h2>Number grid</h2>
      <p class="aside">Each column is one cell of the domain. Point at either to find the other.</p>
      <div class="row">
        <button type="button" onClick={toggleConstruction}>
          {state.build.value === undefined ? "Build the domain" : "Stop building"}
        </button>
        <WorksheetButton />
      </div>
      <AmountGrid />
    </>
  );
}
