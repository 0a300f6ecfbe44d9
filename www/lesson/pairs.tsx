// The table of the pairs of coins that the class has solved.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { setBasis } from "../state/store";
import type { Script } from "./step";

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
          {[...rows, ...examples].map((row, place) => (
            <tr key={row.join()} class={place < rows.length ? undefined : "example"}>
              {row.map((value, column) => (
                <td key={column}>{value}</td>
              ))}
            </tr>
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
