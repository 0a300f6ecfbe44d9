// The things that a step gives the class to work with, apart from the picture.
import type { JSX } from "preact";
import { ConstructionGrid } from "../panels/grid";
import { NumberGrid, onlyTried } from "../parts/grid";
import { chooseAmount, chosen, evidence, purse, total } from "./answering";
import { Pairs } from "./pairs";
import type { Script } from "./step";
import { Tray } from "./tray";

function StepGrid({ grid, marking, headed = false }: NonNullable<Script["grid"]>): JSX.Element {
  const onChoose = (amount: number): void => void chooseAmount(amount);
  if (marking === "construction") return <ConstructionGrid grid={grid} onChoose={onChoose} />;
  const spokenOf = onlyTried(grid, new Set(evidence.value));
  const ringed = chosen.value?.amount ?? (purse.value.length > 0 ? total.value : evidence.value.at(-1));
  return (
    <NumberGrid
      grid={grid}
      marking={(amount) => marking(amount) ?? spokenOf(amount)}
      headed={headed}
      ringed={ringed}
      follows
      onChoose={onChoose}
    />
  );
}

export function Bench({ script, coins }: { script: Script; coins: string[] }): JSX.Element {
  const { grid, tray, pairs } = script;
  return (
    <>
      {(tray ?? pairs) && (
        <section class="bench" aria-label="Things to try">
          {tray && <Tray coins={coins} note={tray.note} />}
          {pairs && <Pairs {...pairs} />}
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
