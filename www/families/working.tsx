// The working of one certificate, laid out like the paper's Table 4.
import { Fragment, type ComponentChildren, type JSX } from "preact";
import type { Item, Working } from "../generated/core.js";
import { Scroller } from "../parts/controls";
import { Term } from "../parts/terms";
import { pointAt, pointed, pointingAt } from "../state/solution";
import { Formula, Formulas } from "./typeset";

/** A table has at most so many rows. The saved proof has them all. */
const MOST_ROWS = 60;

interface Row {
  cells: [ComponentChildren, ComponentChildren];
  /** What it is in the picture, if it is there. */
  item?: Item | false;
}

function Table({ headings, rows }: { headings: [string, string]; rows: Row[] }): JSX.Element {
  const pointedItem = JSON.stringify(pointed.value?.item);
  return (
    <>
      <Scroller label={headings.join(" and ")}>
        <table class="formulas proof" onMouseLeave={() => pointAt(undefined)}>
          <thead>
            <tr>
              <th>{headings[0]}</th>
              <th>{headings[1]}</th>
            </tr>
          </thead>
          <tbody class="math">
            {rows.slice(0, MOST_ROWS).map(({ cells, item }, i) => (
              <tr
                key={i}
                tabIndex={item ? 0 : undefined}
                class={item && JSON.stringify(item) === pointedItem ? "selected" : undefined}
                {...pointingAt(item || undefined)}
              >
                <td>{cells[0]}</td>
                <td>{cells[1]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.length > MOST_ROWS && <p class="aside">The saved proof has all {rows.length} rows.</p>}
    </>
  );
}

/** `isOnShow` says that the picture has just these elbows and corners, and in this order, so that a row can light its own. */
export function Steps({ of: proof, isOnShow = false }: { of: Working; isOnShow?: boolean }): JSX.Element {
  const poly = (of: string): JSX.Element => <Formula of={of} />;
  const vector = (of: string[]): JSX.Element => (
    <>
      (<Formulas of={of} between=", " />)
    </>
  );
  const firstCoin = <span class="math">{poly(proof.coins[0] ?? "")}</span>;
  const elbows = proof.elbows.map(([elbow, relation], i): Row => ({
    cells: [vector(elbow), vector(relation)],
    item: isOnShow && { elbow: i },
  }));
  const corners = proof.corners.map(([corner, weight], i): Row => {
    const marked = <span class={i === proof.heaviestCorner ? "corner" : undefined}>{poly(weight)}</span>;
    return { cells: [vector(corner), marked], item: isOnShow && { corner: i } };
  });
  const boxes = proof.boxes.map(([sides, volume]): Row => {
    const product = sides.map(([low, high], axis) => (
      <Fragment key={axis}>
        {axis > 0 && " × "}[{poly(low)}, {poly(high)})
      </Fragment>
    ));
    return { cells: [product, poly(volume)] };
  });
  return (
    <ol class="proof-steps">
      <li>
        Each relation counts coins that add up to 0. It trades its <Term is="elbows">elbow</Term> for a point with the
        same remainder that is lighter, or wins the tie. So the <Term is="domain">domain</Term> has nothing at or past
        an elbow.
        <Table headings={["Elbow", "Relation"]} rows={elbows} />
      </li>
      <li>
        What the elbows leave splits into these boxes. Their volumes add up to {firstCoin}, the first coin. The domain
        has just that many cells, so it fills them.
        <Table headings={["Box", "Volume"]} rows={boxes} />
      </li>
      <li>
        The heaviest cell is a <Term is="corners">corner</Term>, and the weight in blue is the greatest.
        <Table headings={["Corner", "Weight"]} rows={corners} />
      </li>
      <li>
        Take the first coin away from that:{" "}
        <span class="math">
          <var>g</var>&nbsp;=&nbsp;{poly(proof.frobeniusNumber)}
        </span>
      </li>
    </ol>
  );
}
