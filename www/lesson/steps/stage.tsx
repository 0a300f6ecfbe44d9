// What the stages of the algorithm have in common.
import type { ComponentChildren, JSX } from "preact";
import type { Layer, Workings } from "../../generated/core.js";
import { elided, vectorText } from "../../parts/format";
import { Subscripted } from "../../parts/numbers";
import { PLAIN_PICTURE } from "../../state/model";
import { ALGORITHM_STEPS } from "../../state/presets";
import { Unsuited, type Known, type Script, type Step } from "../step";

/** The value of `lesson` in a link to the first stage. */
const FIRST_LINK = 31;
/** Longer numbers than this are elided in a table of working. */
const MOST_DIGITS = 9;
/** A vector of up to this many characters stays on one line. */
const LONGEST_UNBROKEN = 16;

export const short = (digits: string): string => elided(digits, MOST_DIGITS);

export function point(vector: readonly string[]): string {
  const text = vectorText(vector, MOST_DIGITS);
  return text.length > LONGEST_UNBROKEN ? text : text.replaceAll(" ", "\u00a0");
}

/** The stage with this number, from 1. Its picture is that of `step=` in a link, less the layers that would tell. */
export function stage(number: number, heldBack: Layer[], rest: Omit<Step, "link" | "coins" | "picture">): Step {
  const layers = (ALGORITHM_STEPS[number - 1]?.layers ?? []).filter((layer) => !heldBack.includes(layer));
  return {
    link: FIRST_LINK + number - 1,
    coins: "33, 89, 147",
    picture: { ...PLAIN_PICTURE, layers },
    isStage: true,
    ...rest,
  };
}

export function workingsOf({ workings }: Known): Workings {
  if (!workings) throw new Unsuited("A single coin has no lattice. Give at least two.");
  return workings;
}

export function Table({ headings, rows }: { headings: string[]; rows: ComponentChildren[][] }): JSX.Element {
  return (
    <table class="working-table">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody class="math">
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A stage's working, over its pseudocode and its place in the paper. */
export function working(content: JSX.Element, source: string, code: string[]): NonNullable<Script["board"]> {
  return {
    label: "Working",
    content: (
      <>
        {content}
        <pre class="pseudocode">
          <Subscripted text={code.join("\n")} />
        </pre>
        <p class="aside">In the paper: {source}.</p>
      </>
    ),
  };
}
