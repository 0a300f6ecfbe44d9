// The amounts in a columns. A column is a residue, and so a cell of the domain.
import { useComputed, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { GridPanel } from "../generated/core.js";
import { Result } from "../parts/jobs";
import { ARROWS } from "../parts/keys";
import { Term } from "../parts/terms";
import { answer, detail, plainProblem, pointAt, pointed } from "../state/solution";
import { useJob } from "../worker/job";
import { lanes } from "../worker/lane";

interface Props {
  /** Whether the amounts that can be made are told from the gaps. */
  marked: boolean;
  /** Whether the first of them in each column stands out. */
  firsts: boolean;
  onChoose?: (amount: number) => void;
}

function Cells({ columns, rows, g, marked, firsts }: Props & GridPanel & { g: number }): JSX.Element {
  const kind = (row: number, first: number, amount: number): string => {
    if (!marked) return "";
    if (row < first) return amount === g ? "gap last" : "gap";
    return row === first && firsts ? "made first" : "made";
  };
  const names: Record<string, string> = {
    gap: "gap",
    "gap last": "the last gap",
    "made first": "first made in its column",
  };
  return (
    <tbody>
      {Array.from({ length: rows }, (_, row) => (
        <tr key={row}>
          {columns.map((first, column) => {
            const amount = row * columns.length + column;
            const look = kind(row, first, amount);
            return (
              <td key={column} class={look} aria-label={names[look] && `${amount}, ${names[look]}`}>
                {amount}
              </td>
            );
          })}
        </tr>
      ))}
    </tbody>
  );
}

function Columns({ a }: { a: number }): JSX.Element {
  const residue = useComputed(() => Number(detail.result?.residue ?? -1)).value;
  return (
    <colgroup>
      {Array.from({ length: a }, (_, column) => (
        <col key={column} class={column === residue ? "selected" : undefined} />
      ))}
    </colgroup>
  );
}

function Table(props: Props & GridPanel): JSX.Element {
  const { columns, rows, marked, onChoose } = props;
  const box = useRef<HTMLDivElement>(null);
  const a = columns.length;
  const current = (): number | undefined => {
    const item = pointed.peek()?.item;
    return typeof item === "object" && "amount" in item ? item.amount : undefined;
  };
  // A cell pointed at in the picture brings its weight into sight.
  useSignalEffect(() => {
    const amount = detail.result && (current() ?? Number(detail.result.row.weight));
    const cell =
      amount === undefined
        ? undefined
        : box.current?.querySelector("table")?.rows[Math.floor(amount / a)]?.cells[amount % a];
    if (!cell || !box.current) return undefined;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = box.current;
    const nearest = (at: number, start: number, length: number, room: number): number =>
      Math.max(start + length - room, Math.min(at, start));
    if (pointed.peek()?.inPicture || box.current.matches(":focus-visible")) {
      box.current.scrollTo(
        nearest(scrollLeft, cell.offsetLeft, cell.offsetWidth, clientWidth),
        nearest(scrollTop, cell.offsetTop, cell.offsetHeight, clientHeight),
      );
    }
    cell.dataset["pointed"] = "";
    return () => delete cell.dataset["pointed"];
  });

  const amountAt = (event: MouseEvent): number | undefined =>
    event.target instanceof HTMLTableCellElement ? Number(event.target.textContent) : undefined;
  const point = (amount: number | undefined): void => pointAt(amount === undefined ? undefined : { amount });
  const choose = (amount: number | undefined): void => {
    point(amount);
    if (amount !== undefined) onChoose?.(amount);
  };
  const step = (event: KeyboardEvent): void => {
    const [arrow, amount] = [ARROWS[event.key], current()];
    if (event.key === "Enter") choose(amount);
    if (!arrow) return;
    event.preventDefault();
    point(amount === undefined ? 0 : Math.max(0, Math.min(a * rows - 1, amount + arrow[0] + a * arrow[1])));
  };
  return (
    <>
      <div
        ref={box}
        class="grid"
        role="group"
        aria-label="Number grid. Arrow keys move through it."
        tabIndex={0}
        onKeyDown={step}
        onBlur={() => point(undefined)}
        onMouseOver={(event) => point(amountAt(event))}
        onMouseLeave={() => point(undefined)}
        onClick={(event) => choose(amountAt(event))}
      >
        <table aria-label={`Amounts in ${a} columns`}>
          <Columns a={a} />
          <Cells {...props} g={Number(answer.result?.g)} />
        </table>
      </div>
      {marked && (
        <p class="grid-key aside">
          <span class="made">can be made</span> {props.firsts && <span class="made first">first in its column</span>}{" "}
          <span class="gap">
            <Term is="gap">gap</Term>
          </span>{" "}
          <span class="gap last">last gap</span>
        </p>
      )}
    </>
  );
}

export function Grid(props: Props): JSX.Element {
  const job = useJob(() => answer.result && lanes.panel.call("grid", plainProblem.value));
  return (
    <Result of={job}>
      {(grid) =>
        grid.rows > 0 ? (
          <Table {...props} {...grid} />
        ) : (
          <p class="aside">The grid for this basis would be too large to read.</p>
        )
      }
    </Result>
  );
}
