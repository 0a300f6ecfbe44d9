// The amounts in rows of a, so that each column is a remainder. Whoever shows it says how each amount is marked.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Grid } from "../generated/core.js";
import { ARROWS } from "./keys";

/** The classes of each mark, and what it is called. */
const MARKS = {
  made: ["made", "can be made"],
  run: ["made run", "in a full run"],
  settled: ["made settled", "settled by the run"],
  first: ["made first", "first made in its column"],
  heaviest: ["made first heaviest", "largest of those"],
  gap: ["gap", "gap"],
  last: ["gap last", "the last gap"],
} as const;

export type Mark = keyof typeof MARKS;
/** No mark means that nothing is known of the amount yet. */
export type Marking = (amount: number) => Mark | undefined;

export function firstInColumn({ firsts }: Grid, amount: number): number {
  return firsts[amount % firsts.length] ?? 0;
}

/** Every amount as it really is. With `firsts`, the first of each column stands out. */
export function wholeTruth(grid: Grid, firsts: boolean): Marking {
  const heaviest = Math.max(...grid.firsts);
  return (amount) => {
    const first = firstInColumn(grid, amount);
    if (amount < first) return amount === heaviest - grid.firsts.length ? "last" : "gap";
    if (amount > first || !firsts) return "made";
    return amount === heaviest ? "heaviest" : "first";
  };
}

/** Each amount that was tried, as made or as a gap. */
export function onlyTried(grid: Grid, tried: ReadonlySet<number>): Marking {
  return (amount) => {
    if (!tried.has(amount)) return undefined;
    return amount < firstInColumn(grid, amount) ? "gap" : "made";
  };
}

/** The first amount of each column, and no other. */
export function onlyFirsts(grid: Grid): Marking {
  return (amount) => (amount === firstInColumn(grid, amount) ? "first" : undefined);
}

/** The columns whose first amounts have been found: each of those, and all further down. */
export function columnsFrom(grid: Grid, found: ReadonlySet<number>): Marking {
  return (amount) => {
    const first = firstInColumn(grid, amount);
    if (!found.has(first) || amount < first) return undefined;
    return amount === first ? "first" : "made";
  };
}

interface Props {
  grid: Grid;
  marking: Marking;
  /** Whether each column is headed by its remainder. */
  headed?: boolean;
  /** The amount that is ringed. */
  ringed?: number;
  /** Whether the grid scrolls to the ringed amount. */
  follows?: boolean;
  /** The remainder whose column is lit. */
  column?: number;
  onPoint?: (amount: number | undefined) => void;
  onChoose: (amount: number) => void;
}

export function cellOfAmount(amount: number): HTMLElement | null {
  return document.querySelector(`.grid [data-amount="${amount}"]`);
}

/** Scrolls the grid and not the page, which may be showing the picture. */
function scrollToAmount(amount: number): void {
  const cell = cellOfAmount(amount);
  const box = cell?.closest(".grid");
  if (!cell || !box) return;
  const heading = box.querySelector("thead")?.offsetHeight ?? 0;
  const nearest = (at: number, start: number, end: number, room: number): number =>
    Math.max(end - room, Math.min(at, start));
  box.scrollTo(
    nearest(box.scrollLeft, cell.offsetLeft, cell.offsetLeft + cell.offsetWidth, box.clientWidth),
    nearest(box.scrollTop, cell.offsetTop - heading, cell.offsetTop + cell.offsetHeight, box.clientHeight),
  );
}

function Key({ marks }: { marks: (Mark | undefined)[] }): JSX.Element {
  const shown = (["made", "first", "heaviest", "gap", "last"] as const).filter((mark) => marks.includes(mark));
  return (
    <p class="grid-key aside">
      {shown.map((mark) => (
        <span key={mark} class={MARKS[mark][0]}>
          {MARKS[mark][1]}
        </span>
      ))}
    </p>
  );
}

export function NumberGrid(props: Props): JSX.Element {
  const { grid, marking, ringed, follows, onPoint, onChoose } = props;
  const [a, total] = [grid.firsts.length, grid.firsts.length * grid.rows];
  /** Where the arrow keys have got to, while the grid has the focus. */
  const cursor = useSignal<number>();
  const lastChosen = useRef(0);
  const current = cursor.value ?? ringed;
  useLayoutEffect(() => {
    if (current !== undefined && (follows || cursor.value !== undefined)) scrollToAmount(current);
  }, [current, follows]);

  const amountAt = ({ target }: MouseEvent): number | undefined =>
    target instanceof HTMLElement && target.dataset["amount"] ? Number(target.dataset["amount"]) : undefined;
  const choose = (amount: number | undefined): void => {
    if (amount === undefined) return;
    lastChosen.current = amount;
    onPoint?.(amount);
    onChoose(amount);
  };
  const moveCursor = (amount: number | undefined): void => {
    cursor.value = amount === undefined ? undefined : Math.max(0, Math.min(total - 1, amount));
    onPoint?.(cursor.value);
  };
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (arrow) moveCursor(cursor.value === undefined ? lastChosen.current : cursor.value + arrow[0] + a * arrow[1]);
    else if (event.key === "Enter" || event.key === " ") choose(cursor.value);
    else return;
    event.preventDefault();
  };

  const marks = Array.from({ length: total }, (_, amount) => marking(amount));
  const isClaimed = (first: number): boolean => marks[first] === "first" || marks[first] === "heaviest";
  const nameOf = (amount: number): string | undefined => {
    const mark = marks[amount];
    return mark && `${amount}, ${MARKS[mark][1]}`;
  };
  const cell = (amount: number): JSX.Element => {
    const mark = marks[amount];
    return (
      <td
        key={amount}
        class={mark && MARKS[mark][0]}
        aria-label={nameOf(amount)}
        data-amount={amount}
        data-lit={amount % a === props.column ? "" : undefined}
        data-pointed={amount === current ? "" : undefined}
        style={mark === "settled" ? { "--order": Math.min(40, amount - marks.indexOf("settled")) } : undefined}
      >
        {amount}
      </td>
    );
  };
  return (
    <>
      {props.headed && <p class="grid-heading aside">Remainder after ÷ {a}</p>}
      <div
        class="grid"
        role="group"
        aria-label="Number grid. Arrow keys move through it, and Enter chooses."
        tabIndex={0}
        style={{ "--columns": a, "--cell-width": Math.max(2.15, 0.45 + 0.72 * String(total).length) }}
        onKeyDown={press}
        onBlur={() => moveCursor(undefined)}
        onMouseOver={(event) => onPoint?.(amountAt(event))}
        onMouseLeave={() => onPoint?.(undefined)}
        onClick={(event) => {
          cursor.value = undefined;
          choose(amountAt(event));
        }}
      >
        <table aria-label={`Amounts in ${a} columns`}>
          {props.headed && (
            <thead>
              <tr>
                {grid.firsts.map((first, column) => (
                  <th key={column} scope="col" class={isClaimed(first) ? "claimed" : undefined}>
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {Array.from({ length: grid.rows }, (_, row) => (
              <tr key={row}>{grid.firsts.map((_, column) => cell(row * a + column))}</tr>
            ))}
          </tbody>
        </table>
        <span class="unseen" aria-live="polite">
          {cursor.value !== undefined && (nameOf(cursor.value) ?? cursor.value)}
        </span>
      </div>
      <Key marks={marks} />
    </>
  );
}
