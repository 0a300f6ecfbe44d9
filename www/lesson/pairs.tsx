// The table of the pairs of coins that the class has solved.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { setBasis } from "../state/store";
import type { PairRow, Script } from "./step";

function Row({ row, isExample }: { row: PairRow; isExample?: boolean }): JSX.Element {
  return (
    <tr class={isExample ? "example" : undefined}>
      {row.map((value, column) => (
        <td key={column}>{value}</td>
      ))}
    </tr>
  );
}

export function Pairs({ rows, examples = [], another }: NonNullable<Script["pairs"]>): JSX.Element {
  return (
    <div class="pairs">
      <table aria-label="Pairs of coins and their last gaps">
        <thead>
          <tr>
            <th scope="col">
              coin <var>a</var>
            </th>
            <th scope="col">
              coin <var>b</var>
            </th>
            <th scope="col">
              last gap <var>g</var>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.join()} row={row} />
          ))}
          {examples.map((row) => (
            <Row key={row.join()} row={row} isExample />
          ))}
          {rows.length === 0 && (
            <tr class="example">
              <td colSpan={3}>None found yet</td>
            </tr>
          )}
        </tbody>
      </table>
      {examples.length > 0 && <p class="aside">The rows in grey were added for you.</p>}
      {another && <Button onClick={() => setBasis(another)}>Try {another.replace(",", " and")}</Button>}
    </div>
  );
}
