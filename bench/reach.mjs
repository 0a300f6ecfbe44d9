// The reference cases of published sizes, and how the routes for them scale.
import { frobeniusNumber, gapCount, representationCount } from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { holds, primesBetween, readReach } from "../tests/cases/read.mjs";
import { measure, table, time } from "./timing.mjs";

const [TARGET_MS, TARGET_MB] = [10_000, 512];
const SMALL_COINS = "2, 2, 4, 5, 7, 8, 9, 9, 10, 10, 12, 13, 15, 19, 20";

/** The most memory that this process has had, which bounds that of any call so far. */
function peakMegabytes() {
  return Math.round(process.resourceUsage().maxRSS / 1024);
}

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

/** @type {[question: string, size: number, prepare: (size: number) => () => unknown][]} */
const SCALING = [
  [
    "`frobeniusNumber`, the primes from x to 1.5x; x",
    500_000,
    (x) => frobeniusNumber.bind(null, primesBetween(x, 1.5 * x)),
  ],
  ["`gapCount`, the same", 500_000, (x) => gapCount.bind(null, primesBetween(x, 1.5 * x))],
  [
    "ways, 15 small coins; digits of the amount",
    1000,
    (digits) => () => representationCount(SMALL_COINS, `10^${digits}`),
  ],
  [
    "ways, the powers of ten up to the amount; its digits",
    5,
    (digits) => () =>
      representationCount(
        Array.from({ length: digits + 1 }, (_, i) => 10n ** BigInt(i)),
        `10^${digits}`,
      ),
  ],
  [
    "ways, 1, 5, 10, 25 and a long coin, for its square; its digits",
    100,
    (digits) => () => representationCount(`1, 5, 10, 25, 10^${digits} + 7`, `10^${2 * digits}`),
  ],
];

export function benchReach() {
  benchRows();
  const print = table("question; its size", "size", "time", "at 10× the size", "peak memory of the process");
  for (const [question, size, prepare] of SCALING) {
    const times = [size, 10 * size].map((each) => time(measure(prepare(each)).milliseconds));
    print(question, size, ...times, `${peakMegabytes()} MB`);
  }
}
