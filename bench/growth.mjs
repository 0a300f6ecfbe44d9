// How the time of g grows with the length of the coins.
import { frobeniusNumber } from "../lib/library/index.js";
import { randomBasis } from "./bases.mjs";
import { measure, table, time } from "./timing.mjs";

const ROWS = [
  { coins: 3, digits: 100_000, mostRatio: 20 },
  { coins: 4, digits: 10_000, mostRatio: 35 },
];

export function benchGrowth() {
  const print = table("coins", "digits", "g", "at 10× the digits", "ratio");
  for (const { coins, digits, mostRatio } of ROWS) {
    const [short = NaN, long = NaN] = [digits, 10 * digits].map((length) => {
      const text = randomBasis(coins, length, "benchmark").join(", ");
      return measure(() => frobeniusNumber(text)).milliseconds;
    });
    print(coins, digits, time(short), time(long), (long / short).toFixed(1));
    if (long > mostRatio * short) console.log(`${coins} coins: MISSED ${mostRatio}×`);
  }
}
