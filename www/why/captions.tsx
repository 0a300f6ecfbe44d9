// The argument that g is the heaviest weight less a, as five captions, each with the picture that it speaks of.
import type { JSX } from "preact";
import type { PictureFace } from "../generated/core.js";
import { cellName, kindsText } from "../parts/format";

export interface Caption {
  words: JSX.Element;
  face: PictureFace;
  /** How far the columns have filled, at the start of the step and at its end. Without it, the picture is the usual. */
  fill?: [from: number, to: number];
}

export function captionsFor(basis: string[], heaviest: string, g: string): Caption[] {
  const [a = "", ...others] = basis;
  const cell = cellName(basis);
  const blue = <strong class="corner">{heaviest}</strong>;
  return [
    {
      face: "staircase",
      words: (
        <>
          Each {cell} is a handful of {kindsText(others)}, and weighs their total. Each remainder after ÷ {a} keeps only
          its lightest.
        </>
      ),
    },
    {
      face: "columns",
      fill: [0, 0],
      words: (
        <>
          Write the amounts in rows of {a}, with a column for each remainder. Each {cell} lands on its weight.
        </>
      ),
    },
    {
      face: "columns",
      fill: [0, 1],
      words: (
        <>
          Adding one {a} moves down one row. So below each {cell}, the whole column can be made.
        </>
      ),
    },
    {
      face: "columns",
      fill: [1, 1],
      words: (
        <>
          Take the {a}s out of any payment, and a handful of the same column is left. So nothing above a {cell} can be
          made.
        </>
      ),
    },
    {
      face: "columns",
      words: (
        <>
          The heaviest {cell}, {blue}, sits lowest. One row up is the last amount that cannot be made:{" "}
          <span class="unbroken">
            {heaviest} − {a} = <strong>{g}</strong>.
          </span>
        </>
      ),
    },
  ];
}
