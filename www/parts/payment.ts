// How an amount on the number grid is paid, or why it cannot be.
import type { Grid, Hunt } from "../generated/core.js";
import { kindsText, listText, sumText } from "./format";
import { firstInColumn } from "./grid";

/** A sum of more coins than this is not written out one by one. */
const MOST_WRITTEN_OUT = 9;

export function canMake(grid: Grid, amount: number): boolean {
  return amount >= firstInColumn(grid, amount);
}

/** The least gap that is larger than `amount`. */
export function gapAfter({ grid, lastGap }: Hunt, amount: number): number | undefined {
  for (let later = amount + 1; later <= lastGap; later++) if (!canMake(grid, later)) return later;
  return undefined;
}

/** A count of each coin: the cell of the amount's column, and the rest in the first coin. None for a gap. */
export function countsFor({ grid, cells }: Hunt, amount: number): number[] | undefined {
  const a = grid.firsts.length;
  if (!canMake(grid, amount)) return undefined;
  return [(amount - firstInColumn(grid, amount)) / a, ...(cells[amount % a] ?? [])];
}

/** "44 = 20 + 6 + 6 + 6 + 6.", or the reason that there is no such sum. */
export function paymentText(hunt: Hunt, coins: readonly string[], amount: number, equals = " = "): string {
  const counts = countsFor(hunt, amount);
  if (!counts) return whyNot(coins, amount);
  const total = counts.reduce((sum, count) => sum + count);
  if (total === 0) return "0 needs no coins at all.";
  if (total === 1) return `${amount} is a coin by itself.`;
  if (total > MOST_WRITTEN_OUT) return `${amount}${equals}${sumText(counts.map(String), coins)}.`;
  const terms = counts.flatMap((count, i) => Array<number>(count).fill(Number(coins[i])));
  return `${amount}${equals}${terms.toSorted((x, y) => y - x).join(" + ")}.`;
}

/** Whatever is paid in the first coin, what is left is in the same column, and is no sum of the other coins. */
function whyNot(coins: readonly string[], amount: number): string {
  if (coins.every((coin) => Number(coin) > amount)) return `${amount} cannot be made: it is less than any coin.`;
  const [a, others] = [Number(coins[0]), kindsText(coins.slice(1))];
  if (amount < a) return `${amount} cannot be made. It is less than ${a}, and ${others} cannot pay it.`;
  const owed = Array.from({ length: Math.floor(amount / a) + 1 }, (_, count) => amount - count * a);
  return `${amount} cannot be made. Pay part of it in ${a}s, and you still owe ${listText(owed, "or")}. None of those can be paid in ${others}.`;
}
