// Pieces of wording that several steps use.
import type { ComponentChildren, JSX } from "preact";

/** A sum that is not broken across lines. */
export function Maths({ children }: { children: ComponentChildren }): JSX.Element {
  return <span class="math unbroken">{children}</span>;
}

/** "49 − 6 = 43", in the colours of the grid and the picture. */
export function LastGapSum({ heaviest, a, g }: { heaviest: number; a: string; g: string }): JSX.Element {
  return (
    <Maths>
      <span class="corner">{heaviest}</span> − {a} = <strong>{g}</strong>
    </Maths>
  );
}

/** A sentence in which the parts between dollars are algebra, with their letters in italics. */
export function Algebra({ text }: { text: string }): JSX.Element {
  const italicised = (formula: string): ComponentChildren =>
    formula.split(/([a-z]+)/i).map((piece, i) => (i % 2 === 1 ? <var key={i}>{piece}</var> : piece));
  return <>{text.split("$").map((part, i) => (i % 2 === 1 ? <Maths key={i}>{italicised(part)}</Maths> : part))}</>;
}
