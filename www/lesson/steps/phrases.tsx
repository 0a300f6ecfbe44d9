// Pieces of wording that several steps use.
import type { JSX } from "preact";

/** A sum that is not broken across lines, with its letters in italics. */
export function Maths({ of }: { of: string }): JSX.Element {
  const pieces = of.split(/([a-z]+)/i).map((piece, i) => (i % 2 === 1 ? <var key={i}>{piece}</var> : piece));
  return <span class="math unbroken">{pieces}</span>;
}

/** "49 − 6 = 43", in the colours of the grid and the picture. */
export function LastGapSum({ heaviest, a, g }: { heaviest: number; a: string; g: string }): JSX.Element {
  return (
    <span class="math unbroken">
      <span class="corner">{heaviest}</span> − {a} = <strong>{g}</strong>
    </span>
  );
}

/** A sentence in which the parts between dollars are algebra. */
export function Algebra({ text }: { text: string }): JSX.Element {
  return <>{text.split("$").map((part, i) => (i % 2 === 1 ? <Maths key={i} of={part} /> : part))}</>;
}
