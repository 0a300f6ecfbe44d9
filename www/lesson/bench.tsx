// The things that a step gives the class to work with, where it has no picture.
import type { JSX } from "preact";
import type { Grid } from "../generated/core.js";
import { Button, Slider } from "../parts/controls";
import { NumberGrid, firstInColumn, onlyTried, type Marking } from "../parts/grid";
import { commonFactorGrid } from "../state/solution";
import { chooseAmount, chosen, evidence, purse, total } from "./answering";
import { known, position, script } from "./current";
import { Pairs } from "./pairs";
import type { Script } from "./step";
import { Tray } from "./tray";

function StepGrid({ grid, marking, headed = false, ringed: example }: NonNullable<Script["grid"]>): JSX.Element {
  const spokenOf = onlyTried(grid, new Set(evidence.value));
  const ringed = chosen.value?.amount ?? (purse.value.length > 0 ? total.value : (evidence.value.at(-1) ?? example));
  return (
    <NumberGrid
      grid={grid}
      marking={(amount) => marking(amount) ?? spokenOf(amount)}
      headed={headed}
      ringed={ringed}
      follows
      onChoose={chooseAmount}
    />
  );
}

/** A step's board, under its control. */
export function Board({ board, slider, toggle }: Pick<Script, "board" | "slider" | "toggle">): JSX.Element {
  const moveTo = (value: number): void => void (position.value = Math.min(value, slider?.max ?? 0));
  return (
    <>
      {slider && (
        <div class="row control">
          {slider.next && <Button onClick={() => moveTo(slider.value + 1)}>{slider.next}</Button>}
          <Slider {...slider} onInput={moveTo} />
        </div>
      )}
      {toggle && (
        <div class="row control">
          <Button onClick={() => (position.value = Number(!toggle.isOn))}>{toggle.names[Number(toggle.isOn)]}</Button>
        </div>
      )}
      {board && (
        <div class="board" role="group" aria-label={board.label} tabIndex={0}>
          {board.content}
        </div>
      )}
    </>
  );
}

function Stripes({ grid }: { grid: Grid }): JSX.Element {
  const marking: Marking = (amount) => (amount < firstInColumn(grid, amount) ? "gap" : "made");
  return (
    <section class="large-grid" aria-label="Amounts">
      <NumberGrid grid={grid} marking={marking} headed onChoose={() => undefined} />
    </section>
  );
}

export function Bench(): JSX.Element | null {
  const [shown, coins, striped] = [script.value, known.value?.coins, commonFactorGrid.result?.grid];
  if (!shown || !coins) return striped ? <Stripes grid={striped} /> : null;
  const { grid, tray, pairs, board } = shown;
  return (
    <>
      {(tray ?? pairs ?? board) && (
        <section class="bench" aria-label="Things to try">
          {tray && <Tray coins={coins} note={tray.note} />}
          {pairs && <Pairs {...pairs} />}
          <Board {...shown} />
        </section>
      )}
      {grid && (
        <section class="large-grid" aria-label="Amounts">
          <StepGrid {...grid} />
        </section>
      )}
    </>
  );
}
