// The number grid, tied to the picture. A column is a remainder, and so a cell of the domain.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Construction, Grid } from "../generated/core.js";
import { Button } from "../parts/controls";
import {
  NumberGrid,
  cellOfAmount,
  columnsFrom,
  firstInColumn,
  onlyTried,
  wholeTruth,
  type Marking,
} from "../parts/grid";
import { Result } from "../parts/jobs";
import { fly } from "../parts/motion";
import { targetOfCell } from "../picture/targets";
import { askedAmounts } from "../state/amount";
import { construction, isBuilding, isFinished, isNextMarked, taken, toggleConstruction } from "../state/construction";
import { amountOf, answer, detail, explainedSum, plainProblem, pointAt, pointed } from "../state/solution";
import { isAnswerHidden, state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { WorksheetButton } from "../worksheet/worksheet";

interface Props {
  grid: Grid;
  onChoose: (amount: number) => void;
}

/** What the first moves of the construction have shown: some columns' first amounts, and all further down. */
function foundSoFar(grid: Grid, { sums }: Construction, moves: number): Marking {
  const found = new Set(sums.slice(0, moves).flatMap((sum) => (sum.beatenBy === undefined ? [sum.weight] : [])));
  return columnsFrom(grid, found);
}

/** The grid beside the construction. The number of each cell that stays flies to its place. */
function ConstructionGrid({ grid, onChoose }: Props): JSX.Element {
  const [table, moves] = [construction.result, taken.value];
  const sum = table?.sums[explainedSum.value ?? Math.min(moves, table.turns) - 1];
  const movesBefore = useRef(moves);
  useLayoutEffect(() => {
    const isOneOn = moves === movesBefore.current + 1;
    movesBefore.current = moves;
    if (!isOneOn || isFinished.value || !sum || sum.beatenBy !== undefined) return;
    const [from, to] = [targetOfCell(sum.cell), cellOfAmount(sum.weight)];
    if (from && to) fly(String(sum.weight), from, to);
  }, [moves]);

  const isAllTold = isFinished.value && !isAnswerHidden.value;
  const marking = isAllTold ? wholeTruth(grid, true) : table ? foundSoFar(grid, table, moves) : () => undefined;
  const ringed = sum && (isNextMarked.value ? sum.weight : firstInColumn(grid, sum.weight));
  return <NumberGrid grid={grid} marking={marking} headed ringed={ringed} follows onChoose={onChoose} />;
}

/** Pointing at an amount finds its cell in the picture, and pointing at a cell finds its weight here. */
function LinkedGrid({ grid, onChoose }: Props): JSX.Element {
  const found = detail.result;
  const amount = amountOf(pointed.value?.item) ?? found?.row.weight;
  return (
    <NumberGrid
      grid={grid}
      marking={isAnswerHidden.value ? onlyTried(grid, askedAmounts.value) : wholeTruth(grid, true)}
      ringed={amount === undefined ? undefined : Number(amount)}
      follows={pointed.value?.inPicture ?? false}
      column={found && Number(found.residue)}
      onPoint={(at) => pointAt(at === undefined ? undefined : { amount: String(at) })}
      onChoose={onChoose}
    />
  );
}

function AmountGrid(): JSX.Element {
  const job = useJob(() => answer.latestResult && workers.panel.call("grid", plainProblem.value));
  const Shown = construction.result ? ConstructionGrid : LinkedGrid;
  return (
    <Result of={job}>
      {({ grid }) =>
        grid ? (
          <Shown grid={grid} onChoose={(amount) => (state.amount.value = String(amount))} />
        ) : (
          <p class="aside">The number grid of these coins would be too large to read.</p>
        )
      }
    </Result>
  );
}

/** The tools for a class. The Columns face has the grid, except beside the construction and on a projector. */
export function GridAndTools(): JSX.Element {
  return (
    <>
      <p class="aside">Take the sums of the coins lightest first, and keep each one whose remainder is new.</p>
      {(isBuilding.value || state.projector.value) && <AmountGrid />}
      <div class="row">
        <Button onClick={toggleConstruction}>{isBuilding.value ? "Stop building" : "Build the domain"}</Button>
        <WorksheetButton kind="all-round" pages="both" />
      </div>
    </>
  );
}
