// The number grid, the cell of the amount that was asked about, and the tools for a class.
import type { JSX } from "preact";
import type { AmountPanel } from "../generated/core.js";
import { elided, vectorText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { Term } from "../parts/terms";
import { verdict } from "../state/amount";
import { toggleConstruction } from "../state/construction";
import { answer, entries, plainProblem } from "../state/solution";
import { state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { WorksheetButton } from "../worksheet/worksheet";
import { AmountGrid } from "./grid";

function Cell({ amount, counts }: AmountPanel): JSX.Element {
  const job = useJob(() => answer.result && workers.amount.call("cell", plainProblem.value, state.amount.value));
  return (
    <Result of={job}>
      {({ cell, weight, residue }) => (
        <p>
          <strong>{counts ? "Yes:" : "No:"}</strong> {elided(amount)} leaves the <Term is="residue">remainder</Term>{" "}
          <Num value={residue} />. So does the <span class="lit">lit cell</span>{" "}
          <span class="math">{vectorText(cell, 12)}</span>, which weighs <Num value={weight} />
          {counts
            ? `, and coins of ${elided(entries.result?.[0] ?? "")} make up the rest.`
            : ". That is too much, and no handful with that remainder is lighter."}
        </p>
      )}
    </Result>
  );
}

function Explanation(): JSX.Element {
  return (
    <div class="explanation">
      {verdict.result && state.build.value === undefined ? (
        <Cell {...verdict.result} />
      ) : (
        <p class="aside">
          Each column of the grid is one remainder, and so one cell of the picture. Choose an amount to see why it can
          or cannot be made.
        </p>
      )}
    </div>
  );
}

function ClassTools(): JSX.Element {
  return (
    <div class="row">
      <button type="button" onClick={toggleConstruction}>
        {state.build.value === undefined ? "Build the domain" : "Stop building"}
      </button>
      <WorksheetButton />
    </div>
  );
}

export function Amounts(): JSX.Element {
  return (
    <>
      <ClassTools />
      <Explanation />
      <AmountGrid />
    </>
  );
}

const MOST_COLUMNS_IN_SIGHT = 20;

/** The same things on a projector, which has no tabs, and gives the grid a column of its own. */
export function Board(): JSX.Element {
  const isWide = Number(entries.result?.[0]) > MOST_COLUMNS_IN_SIGHT;
  return (
    <>
      <section class={isWide ? "large-grid wide" : "large-grid"} aria-label="Amounts">
        <AmountGrid />
      </section>
      <section class="board" aria-label="Tools for a class" tabIndex={0}>
        <ClassTools />
        <Explanation />
      </section>
    </>
  );
}
