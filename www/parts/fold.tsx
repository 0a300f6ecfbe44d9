// The amounts from 0 to g, folded in half so that each n lies against g − n.
import type { JSX } from "preact";

/** Past this last gap, the fold's numbers are too small to read. */
export const LARGEST_FOLD = 330;

/** In the figure's units: a cell, and the height of one line of pairs with the space under it. */
const [WIDTH, HEIGHT, LINE] = [40, 30, 76];

export function Fold({
  g,
  isGap,
  isFolded,
}: {
  g: number;
  isGap: (n: number) => boolean;
  isFolded: boolean;
}): JSX.Element {
  const pairs = Math.ceil((g + 1) / 2);
  const lines = Math.ceil(Math.sqrt(pairs / 12));
  const columns = Math.ceil(pairs / lines);
  const place = (n: number): [x: number, y: number] => {
    if (!isFolded) return [n % columns, (Math.floor(n / columns) * LINE) / 2];
    const smaller = Math.min(n, g - n);
    return [smaller % columns, Math.floor(smaller / columns) * LINE + (n > smaller ? HEIGHT : 0)];
  };
  const amounts = Array.from({ length: g + 1 }, (_, n) => n);
  const gaps = amounts.filter(isGap).join(", ");
  const layout = isFolded ? `each amount n against ${g} − n` : "in order";
  return (
    <>
      <svg
        class="fold"
        role="img"
        aria-label={`The amounts from 0 to ${g}, ${layout}. The gaps are ${gaps}.`}
        viewBox={`-2 -2 ${columns * WIDTH + 4} ${lines * LINE}`}
        style={{ maxWidth: `${columns * 3}em` }}
      >
        {amounts.map((n) => {
          const [x, y] = place(n);
          const isUnmatched = isFolded && isGap(n) && isGap(g - n);
          return (
            <g
              key={n}
              class={`${isGap(n) ? "is-gap" : "is-made"}${isUnmatched ? " unmatched" : ""}`}
              style={{ transform: `translate(${x * WIDTH}px, ${y}px)` }}
            >
              <rect x={2} width={WIDTH - 4} height={HEIGHT} rx={3} />
              <text x={WIDTH / 2} y={HEIGHT / 2} dy="0.35em">
                {n}
              </text>
            </g>
          );
        })}
      </svg>
      <p class="fold-key aside">Green can be made, and white is a gap.{isFolded && ` Each pair adds up to ${g}.`}</p>
    </>
  );
}
