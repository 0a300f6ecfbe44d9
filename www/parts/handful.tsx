// A handful, drawn as coins.
import type { JSX } from "preact";
import { elided } from "./format";

const MOST_KINDS = 24;

export interface Pile {
  value: string;
  count: string;
  /** These coins are those of the lit cell. */
  isLit?: boolean;
}

/** A handful of more than `mostLoose` coins shows each kind once, with its count. */
export function Handful({ piles, mostLoose = 14 }: { piles: Pile[]; mostLoose?: number }): JSX.Element {
  const held = piles.filter(({ count }) => count !== "0");
  const isLoose = held.reduce((total, { count }) => total + Number(count), 0) <= mostLoose;
  const shown = isLoose ? held.flatMap((pile) => Array<Pile>(Number(pile.count)).fill(pile)) : held;
  return (
    <div class="handful">
      {shown.slice(0, MOST_KINDS).map(({ value, count, isLit }, place) => (
        <span key={place} class="unbroken">
          {!isLoose && `${elided(count, 12)} × `}
          <span class={isLit ? "coin lit-coin" : "coin"}>{elided(value, 9)}</span>
        </span>
      ))}
      {shown.length > MOST_KINDS && "…"}
    </div>
  );
}
