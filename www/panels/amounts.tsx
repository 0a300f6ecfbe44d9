// The number grid, the cell of the amount that was asked about, and the tools for a class.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { AmountPanel } from "../generated/core.js";
import { Button } from "../parts/controls";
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
  const job = useJob(() => answer.latestResult && workers.amount.call("cell", plainProblem.value, state.amount.value));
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
      <Button onClick={toggleConstruction}>
        {state.build.value === undefined ? "Build the domain" : "Stop building"}
      </Button>
      <WorksheetButton kind="all-round" pages="both" />
    </div>
  );
}

/** The largest grid that a projector can show whole, beside the picture. */
const [MOST_PROJECTED_COLUMNS, MOST_PROJECTED_ROWS] = [10, 12];

const isGridProjected = computed(() => {
  const [a, g] = [Number(entries.result?.[0]), Number(answer.result?.g)];
  return state.projector.value && a <= MOST_PROJECTED_COLUMNS && g < a * (MOST_PROJECTED_ROWS - 2);
});

export function Amounts(): JSX.Element {
  return (
    <>
      {!isGridProjected.value && <ClassTools />}
      <Explanation />
      {!isGridProjected.value && <AmountGrid />}
    </>
  );
}

/** On a projector, a grid that fits moves out of its tab to a column of its own. */
export function ProjectedGrid(): JSX.Element | null {
  if (!isGridProjected.value) return null;
  return (
    <section class="large-grid" aria-label="Amounts">
      <AmountGrid />
      <ClassTools />
    </section>
  );
}
