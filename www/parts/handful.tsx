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
          {!isLoose && `${place > 0 ? "+ " : ""}${elided(count, 12)} × `}
          <span class={isLit ? "coin lit-coin" : "coin"}>{elided(value, 9)}</span>
        </span>
      ))}
      {shown.length > MOST_KINDS && "…"}
    </div>
  );
}

/** Longer coins do not fit on a drawn coin. */
const MOST_DIGITS = 6;
/** More coins than two rows would push the words out of a card. */
const MOST_LOOSE = 6;

function pilesOf(counts: string[], coins: string[], isLit: boolean): Pile[] {
  return counts.map((count, i) => ({ count, value: coins[i] ?? "", isLit }));
}

/** A handful of all coins but the first, and what it is traded for, if anything. The words beside it must say the same. */
export function TradeCoins(props: { given: string[]; taken?: string[]; coins: string[] }): JSX.Element | null {
  const { given, taken, coins } = props;
  if (coins.some((coin) => coin.length > MOST_DIGITS)) return null;
  return (
    <div class="trade" aria-hidden="true">
      <Handful mostLoose={MOST_LOOSE} piles={pilesOf(given, coins.slice(1), true)} />
      {taken && <strong>=</strong>}
      {taken && <Handful mostLoose={MOST_LOOSE} piles={pilesOf(taken, coins, false)} />}
    </div>
  );
}
