// The long runs of a list of vectors, one to a row.
import type { JSX } from "preact";
import type { Item, List, ListState } from "../generated/core.js";
import { count, vectorText } from "../parts/format";
import { markItem } from "../state/mark";
import { pointAt, pointed, pointingAt } from "../state/solution";

const VECTOR_DIGITS = 9;

function middleOf(list: List, index: number): Item {
  return list === "elbows" ? { elbowrun: [index, 0.5] } : { cornerrun: [index, 0.5] };
}

function indexIn(list: List, item: Item | undefined): number | undefined {
  if (typeof item !== "object") return undefined;
  if (list === "elbows") return "elbowrun" in item ? item.elbowrun[0] : undefined;
  return "cornerrun" in item ? item.cornerrun[0] : undefined;
}

function Vector({ of }: { of: string[] }): JSX.Element {
  return (
    <span class="math" title={of.join(", ").slice(0, 1000)}>
      {vectorText(of, VECTOR_DIGITS)}
    </span>
  );
}

export function RunTable({ list, found }: { list: List; found: ListState }): JSX.Element | null {
  if (found.runs.length === 0) return null;
  const selected = indexIn(list, pointed.value?.item);
  return (
    <>
      <table class="long-runs" aria-label={`Runs of ${list}`} onMouseLeave={() => pointAt(undefined)}>
        <thead>
          <tr>
            <th>Evenly spaced in a row</th>
            <th class="number">How many</th>
          </tr>
        </thead>
        <tbody>
          {found.runs.map((run, index) => (
            <tr
              key={index}
              tabIndex={0}
              class={index === selected ? "selected" : undefined}
              {...pointingAt(middleOf(list, index))}
              onClick={() => void markItem(middleOf(list, index))}
              onKeyDown={({ key }) => key === "Enter" && void markItem(middleOf(list, index))}
            >
              <td>
                <span>
                  from <Vector of={run.first} />
                </span>{" "}
                <span>
                  to <Vector of={run.last} />
                </span>{" "}
                <span>
                  in steps of <Vector of={run.step} />
                </span>
              </td>
              <td class="math number">{count(run.count)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {found.runCount > found.runs.length && (
        <p class="aside">
          These are the first {found.runs.length} of {count(found.runCount)} runs. The JSON and CSV files have them all.
        </p>
      )}
    </>
  );
}
