// A table of vectors of any length. Only the rows in sight exist, and they are fetched by the block.
import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Item, List, Row } from "../generated/core.js";
import { elided, vectorText } from "../parts/format";
import { fateText } from "../parts/trades";
import { markItem } from "../state/mark";
import { detail, latestOverview, mark, pointAt, pointed, problem } from "../state/solution";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";

const VISIBLE = 10;
/** The height of a row of one line, and of two. */
const [ROW_REM, CROWDED_ROW_REM] = [1.625, 2.5];
const BLOCK = 60;
const VECTOR_DIGITS = 9;
/** With a vector longer than this, each row takes two lines. */
const ROOMY_LENGTH = 18;
/** Browsers cap the height of an element, so a longer table scrolls faster instead. */
const MOST_ROWS_OF_HEIGHT = 250_000;

function itemOf(list: List, index: number): Item {
  return { elbows: { elbow: index }, corners: { corner: index }, protoelbows: { protoelbow: index } }[list];
}

function indexIn(list: List, item: Item | undefined): number | undefined {
  return typeof item === "object" ? (item as Record<string, number>)[list.slice(0, -1)] : undefined;
}

/** With `only`, it has just the rows of those indices. Neither that nor `list` may change. */
export function VectorTable({ list, count, only }: { list: List; count: number; only?: number[] }): JSX.Element {
  const total = only?.length ?? count;
  const indexAt = (place: number): number => (only ? (only[place] ?? count) : place);
  const scroller = useRef<HTMLDivElement>(null);
  const first = useSignal(0);
  const start = useComputed(() => Math.max(0, Math.floor(first.value / BLOCK) - 1) * BLOCK);
  const job = useJob(() => {
    const indices = Array.from({ length: 3 * BLOCK }, (_, i) => indexAt(start.value + i));
    return latestOverview.value && workers.domain.call("rows", problem.value, list, indices);
  });
  // The last block stays while the next one comes, and overlaps it.
  const held = useRef<{ start: number; rows: Row[] }>({ start: 0, rows: [] });
  if (job.result) held.current = { start: start.value, rows: job.result };

  const isCrowded = held.current.rows.some(
    (row) => row.trade ?? vectorText(row.vector, VECTOR_DIGITS).length > ROOMY_LENGTH,
  );
  const rowRem = isCrowded ? CROWDED_ROW_REM : ROW_REM;
  const [visible, last] = [Math.min(VISIBLE, total), Math.max(1, total - VISIBLE)];
  const selected = useComputed(() => {
    const index = indexIn(list, detail.result?.item ?? pointed.value?.item);
    const place = only && index !== undefined ? only.indexOf(index) : index;
    return place === -1 ? undefined : place;
  });
  const scrollTo = (top: number): void => {
    const box = scroller.current;
    first.value = top;
    if (box) box.scrollTop = (top / last) * (box.scrollHeight - box.clientHeight);
  };
  const reveal = (index: number): void => {
    const top = Math.max(index - VISIBLE + 1, Math.min(first.peek(), index));
    if (top !== first.peek()) scrollTo(top);
  };
  // The rows in sight stay when their height changes.
  useLayoutEffect(() => scrollTo(first.peek()), [rowRem]);
  useSignalEffect(() => {
    if (selected.value !== undefined) reveal(selected.value);
  });
  const step = (event: KeyboardEvent): void => {
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: VISIBLE, PageUp: -VISIBLE, End: total, Home: -total }[event.key];
    if (event.key === "Enter" && selected.value !== undefined) void markItem(itemOf(list, indexAt(selected.value)));
    if (by === undefined) return;
    event.preventDefault();
    pointAt(itemOf(list, indexAt(Math.max(0, Math.min(total - 1, (selected.value ?? first.value - 1) + by)))));
  };

  return (
    <div
      ref={scroller}
      class="vectors"
      role="group"
      aria-label={`Scrolling table of ${list}`}
      tabIndex={0}
      style={{ height: `${(visible + 1) * rowRem}rem`, "--row": `${rowRem}rem` }}
      onScroll={({ currentTarget: box }) =>
        (first.value = Math.min(
          total - visible,
          Math.round((last * box.scrollTop) / Math.max(1, box.scrollHeight - box.clientHeight)),
        ))
      }
      onKeyDown={step}
      onBlur={() => pointAt(undefined)}
      onMouseLeave={() => pointAt(undefined)}
    >
      <div style={{ height: `${(Math.min(total, MOST_ROWS_OF_HEIGHT) + 1) * rowRem}rem` }}>
        <table class={isCrowded ? "crowded" : undefined} aria-label={list} aria-rowcount={total + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th>Counts of coins</th>
              <th class="number">Weight</th>
            </tr>
          </thead>
          <tbody>
            {Array.from({ length: visible }, (_, i) => {
              const index = first.value + i;
              const row = held.current.rows[index - held.current.start];
              const item = itemOf(list, indexAt(index));
              return (
                <tr
                  key={i}
                  aria-rowindex={index + 2}
                  class={index === selected.value ? "selected" : undefined}
                  aria-current={row?.vector.join() === mark.value && mark.value !== undefined}
                  onPointerMove={({ pointerType }) => pointerType === "mouse" && pointAt(item)}
                  onClick={() => void markItem(item)}
                >
                  <td class="math" title={row?.vector.join(", ").slice(0, 1000)}>
                    <div>{row && vectorText(row.vector, VECTOR_DIGITS)}</div>
                    {row?.trade && <div class={row.trade.beyond ? "fate" : "fate yields"}>{fateText(row.trade)}</div>}
                  </td>
                  <td class="number">
                    <span class="kind">{row?.tags.join(", ")}</span>{" "}
                    <span class="math">{row && elided(row.weight, 13)}</span>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
