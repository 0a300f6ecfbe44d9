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
          Put the {a}s aside. Each {cell} is a handful of {kindsText(others)}, and weighs their total.
        </>
      ),
    },
    {
      face: "columns",
      fill: [0, 0],
      words: (
        <>
          Write all the amounts in rows of {a}. Each {cell} flies to its weight, one to a column.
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
          Each {cell} is its column's lightest handful, and {a}s only lead down. So nothing above it can be made.
        </>
      ),
    },
    {
      face: "columns",
      words: (
        <>
          The heaviest {cell}, {blue}, starts its column last. Just above it is the last gap:{" "}
          <span class="unbroken">
            {heaviest} − {a} = <strong>{g}</strong>.
          </span>
        </>
      ),
    },
  ];
}
