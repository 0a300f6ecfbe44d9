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
