// What the stages of the algorithm have in common.
import type { ComponentChildren, JSX } from "preact";
import type { DecimalTrade, Layer, Workings } from "../../generated/core.js";
import { elided, vectorText } from "../../parts/format";
import { Subscripted } from "../../parts/numbers";
import type { State } from "../../state/model";
import { showing } from "../../state/presets";
import { Unsuited, choiceTask, type Known, type Option, type Step, type Task } from "../step";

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

export const isNegative = (x: string): boolean => x.startsWith("-");
export const negated = (vector: string[]): string[] => vector.map((x) => String(-BigInt(x)));

/** The layers of a stage before its reveal and after it, and any other settings of its picture. */
interface StagePicture extends Partial<Pick<State, "scale">> {
  before: Layer[];
  after: Layer[];
}

/** The stage with this number, from 1. */
export function stage(
  number: number,
  { before, after, ...settings }: StagePicture,
  rest: Omit<Step, "link" | "coins" | "picture">,
): Step {
  return {
    link: FIRST_LINK + number - 1,
    coins: "33, 89, 147",
    picture: showing(before, settings),
    revealed: { layers: [...after, "axes"] },
    isStage: true,
    ...rest,
  };
}

/** A choice among points, in the order of their labels, which says nothing of which is right. Of equal points the first stays. */
export function pointsTask(options: Option[]): Task {
  const distinct = options.filter(([, , at], i) => options.findIndex((other) => other[2]?.join() === at?.join()) === i);
  return choiceTask(distinct.toSorted(([x], [y]) => x.localeCompare(y, "en", { numeric: true })));
}

/** The options' labels, as tags for their points. */
export function tagsOf(options: Option[]): Record<string, string> {
  return Object.fromEntries(options.toReversed().flatMap(([label, , at]) => (at ? [[at.join(), label]] : [])));
}

/** The protoelbow that the questions are about. It prefers one with a positive weight and a negative count. */
export function exampleCut(known: Known): DecimalTrade {
  const { cuts } = workingsOf(known);
  const positive = cuts.filter(({ taken }) => taken[0] !== "0");
  const example = positive.find(({ protoelbow }) => protoelbow.some(isNegative)) ?? positive[0] ?? cuts[0];
  if (!example) throw new Error("Every lattice has a protoelbow.");
  return example;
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
export function working(content: JSX.Element, source: string, code: string[]): JSX.Element {
  return (
    <div class="board" role="group" aria-label="Working" tabIndex={0}>
      {content}
      <pre class="pseudocode">
        <Subscripted text={code.join("\n")} />
      </pre>
      <p class="aside">In the paper: {source}.</p>
    </div>
  );
}
