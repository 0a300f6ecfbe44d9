// What the stage shows while there is no picture of the text in the field.
import type { JSX } from "preact";
import type { Framing, Grid } from "../generated/core.js";
import { firstInColumn } from "../parts/grid";
import { answer, entries, hasCommonFactor, mainJobs, overview, commonFactorGrid } from "../state/solution";
import { core, coreFailure } from "../worker/module";
import { placedIn, roomFor } from "./covers";
import { summary } from "./stage";

const FRAMING: Framing = { aspect: 1.5, margins: [16, 16, 16, 16], emptyCorner: 0 };
/** The numbers of a larger grid could not be read. */
const [MOST_COLUMNS, MOST_ROWS] = [30, 24];
const CELL = 40;

/** The amounts in rows of the first coin. With a common factor, whole columns are never reached. */
function Stripes({ grid }: { grid: Grid }): JSX.Element {
  const a = grid.firsts.length;
  return (
    <svg class="amounts" viewBox={`0 0 ${a * CELL} ${grid.rows * CELL}`} aria-hidden="true">
      {Array.from({ length: a * grid.rows }, (_, amount) => (
        <g
          key={amount}
          class={amount < firstInColumn(grid, amount) ? "is-gap" : "is-made"}
          transform={`translate(${(amount % a) * CELL} ${Math.floor(amount / a) * CELL})`}
        >
          <rect x={2} y={2} width={CELL - 4} height={CELL - 4} rx={6} />
          <text x={CELL / 2} y={CELL / 2} dy="0.35em">
            {amount}
          </text>
        </g>
      ))}
    </svg>
  );
}

function reason(): string | undefined {
  if (!core.value) return coreFailure.value || summary.value ? undefined : "Loading the solver…";
  if (overview.value) return summary.value?.refusal;
  const { status, progress } = mainJobs.find((job) => !job.result)?.outcome.value ?? {};
  // The last picture lingers while the coins are typed, or for the moment that a quick search takes.
  if (summary.value && !progress) return undefined;
  if (status === "cancelled") return "The search was cancelled before it had the picture.";
  if (status === "busy") {
    return answer.result
      ? "The answer is found. The picture takes longer, because it needs every step of the staircase."
      : "The picture is a staircase with one cell for each remainder. The search for its steps is under way.";
  }
  if (hasCommonFactor.value) return "Coins that share a factor have no staircase, because their gaps never stop.";
  return entries.result ? "These coins have no picture." : "The picture appears once the coins can be read.";
}

export function Waiting(): JSX.Element | null {
  const [words, grid] = [reason(), commonFactorGrid.result?.grid];
  if (!words) return null;
  const isLegible = grid && grid.firsts.length <= MOST_COLUMNS && grid.rows <= MOST_ROWS;
  return (
    <div class="waiting" style={placedIn(roomFor(FRAMING))}>
      {isLegible && <Stripes grid={grid} />}
      <p>
        {isLegible
          ? "Green amounts can be made. Columns with no green are never reached, so the gaps never stop."
          : words}
      </p>
    </div>
  );
}
