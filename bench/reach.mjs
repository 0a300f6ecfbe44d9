// The reference cases of published sizes, and how the routes for them scale.
import { frobeniusNumber, gapCount, representationCount } from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { holds, primesBetween, readReach } from "../tests/cases/read.mjs";
import { measure, peakMegabytes, printScaling, table, time } from "./timing.mjs";

const [TARGET_MS, TARGET_MB] = [10_000, 512];
const SMALL_COINS = "2, 2, 4, 5, 7, 8, 9, 9, 10, 10, 12, 13, 15, 19, 20";

function benchRows() {
  const print = table("case", "time", "peak memory of the process");
  for (const row of readReach()) {
    const { name, basis, target } = row;
    const { value, milliseconds } = measure(() =>
      target === undefined ? frobeniusNumber(basis) : representationCount(basis, target),
    );
    if (!holds(row, value)) fail(`${name}: the answer is not that of the case file.`);
    print(name, time(milliseconds), `${peakMegabytes()} MB`);
    if (milliseconds >= TARGET_MS || peakMegabytes() >= TARGET_MB) console.log(`${name}: MISSED its target`);
  }
}

/** @type {(digits: number) => bigint[]} */
const powersOfTen = (digits) => Array.from({ length: digits + 1 }, (_, i) => 10n ** BigInt(i));
/** @type {(basis: import("../lib/library/index.js").Basis, digits: number) => () => bigint} */
const counting = (basis, digits) => () => representationCount(basis, `10^${digits}`);

/** @type {import("./timing.mjs").Scaling[]} */
const SCALING = [
  ["g, the primes from x to 1.5x; x", 500_000, (x) => frobeniusNumber.bind(null, primesBetween(x, 1.5 * x))],
  ["`gapCount`, the same", 500_000, (x) => gapCount.bind(null, primesBetween(x, 1.5 * x))],
  ["count, 15 small coins; digits of the amount", 1000, (d) => counting(SMALL_COINS, d)],
  ["count, the powers of ten up to the amount; its digits", 5, (d) => counting(powersOfTen(d), d)],
  ["count, 1, 5, 10, 25 and a long coin; its digits", 100, (d) => counting(`1, 5, 10, 25, 10^${d} + 7`, 2 * d)],
];

export function benchReach() {
  benchRows();
  printScaling(SCALING);
}
