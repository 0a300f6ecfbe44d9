// The coin tray, and the purse that the coins go into.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { Handful } from "../parts/handful";
import { chosen, fillPurse, purse, total } from "./answering";

/** The tray has room for this many kinds of coin. */
const MOST_KINDS = 12;

function Purse({ coins }: { coins: string[] }): JSX.Element {
  const held = purse.value;
  if (held.length === 0) return <span class="aside">The purse is empty.</span>;
  const countOf = (coin: number): string => String(held.filter((other) => other === coin).length);
  return <Handful piles={[...new Set(held)].map((coin) => ({ value: coins[coin] ?? "", count: countOf(coin) }))} />;
}

export function Tray({ coins, note }: { coins: string[]; note: string | undefined }): JSX.Element {
  const held = purse.value;
  return (
    <div class="tray" role="group" aria-label="Coin tray">
      <div class="coins">
        {coins.slice(0, MOST_KINDS).map((value, coin) => (
          <Button key={coin} class="coin" aria-label={`Add ${value}`} onClick={() => fillPurse([...held, coin])}>
            {value}
          </Button>
        ))}
      </div>
      <div class="emptying">
        <Button onClick={() => fillPurse(held.slice(0, -1))}>Undo</Button>
        <Button onClick={() => fillPurse([])}>Empty</Button>
      </div>
      <div class="purse">
        <Purse coins={coins} />
        <output aria-label="Total">{total.value}</output>
      </div>
      <div class="receipt" aria-live="polite">
        {chosen.value && <p>{chosen.value.explanation}</p>}
        {note && <p class="run-note">{note}</p>}
        {!chosen.value && !note && (
          <p class="aside">Tap a number on the grid to see how it is made, or why it cannot be.</p>
        )}
      </div>
    </div>
  );
}
