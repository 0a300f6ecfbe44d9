// g and the number of gaps over a range of a family's letter, to read or to save.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { TableRow } from "../generated/core.js";
import { Button, Scroller } from "../parts/controls";
import { count, elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { NumberField } from "../parts/typing";
import { download } from "../picture/export";
import { familyText, latestValues, letters, typedFamily } from "../state/family";
import { CSV, bFile, type TableFormat } from "../table";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";

/** The page shows so many rows. A saved file has them all. */
const MOST_SHOWN = 200;

const [from, to] = [signal("1"), signal("30")];

/** ", with b = 7", where a family has letters that the table does not vary. */
function heldLetters(): string {
  const held = letters.value.slice(1).map((name, i) => `${name} = ${latestValues.value?.[i + 1]}`);
  return held.length > 0 ? `, with ${held.join(" and ")}` : "";
}

function Rows({ letter, rows }: { letter: string; rows: TableRow[] }): JSX.Element {
  const save = (format: TableFormat, name: string, type: string): void => {
    const heading = format.heading(letter, (typedFamily.value?.spelling ?? familyText.value) + heldLetters());
    download(new Blob([[heading, ...rows.map((row) => format.line(row)), ""].join("\n")], { type }), name);
  };
  return (
    <>
      <Scroller label="The table">
        <table class="working-table">
          <thead>
            <tr>
              <th scope="col">
                <var>{letter}</var>
              </th>
              <th scope="col">last gap</th>
              <th scope="col">number of gaps</th>
            </tr>
          </thead>
          <tbody class="math">
            {rows.slice(0, MOST_SHOWN).map(([n, found]) => (
              <tr key={n}>
                {[n, ...(found ?? ["none", ""])].map((value, column) => (
                  <td key={column}>{elided(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.length > MOST_SHOWN && <p class="aside">A saved file has all {count(rows.length)} rows.</p>}
      <div class="row" role="group" aria-label="Save the table">
        <Button onClick={() => save(CSV, "frobenius-table.csv", "text/csv")}>Save as CSV</Button>
        <Button onClick={() => save(bFile(false), "b-last-gap.txt", "text/plain")}>OEIS b-file of g</Button>
        <Button onClick={() => save(bFile(true), "b-gap-count.txt", "text/plain")}>OEIS b-file of N</Button>
      </div>
    </>
  );
}

export function FamilyTable({ letter }: { letter: string }): JSX.Element {
  const job = useJob(() => {
    // The first letter's own value is left out, so that its slider does not start the table again.
    const [text, n] = [familyText.value, ["1", ...(latestValues.value?.slice(1) ?? [])].join()];
    return text !== undefined && workers.panel.call("table", { text, n }, from.value, to.value);
  });
  return (
    <>
      <div class="row range">
        <label class="text-field">
          <span>
            <var>{letter}</var> from
          </span>
          <NumberField name={`${letter} from`} text={from} placeholder="1" onText={(text) => (from.value = text)} />
        </label>
        <label class="text-field">
          <span>to</span>
          <NumberField name="to" text={to} placeholder="30" onText={(text) => (to.value = text)} />
        </label>
      </div>
      {letters.value.length > 1 && (
        <p class="aside">
          This varies {letter}
          {heldLetters()}.
        </p>
      )}
      <Result of={job}>{(rows) => <Rows letter={letter} rows={rows} />}</Result>
    </>
  );
}
