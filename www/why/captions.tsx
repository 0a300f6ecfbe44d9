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
          Each {cell} is a handful of {kindsText(others)}: the lightest for its remainder after dividing by {a}.
        </>
      ),
    },
    {
      face: "columns",
      fill: [0, 0],
      words: (
        <>
          In rows of {a}, each remainder has a column of amounts, and so one {cell}, which flies to its weight.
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
          Every payment is a handful plus some {a}s. None is lighter than its column's {cell}, so all above are gaps.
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
