// The paper's counts: Table 1, and the data behind Figures 4 and 12.
import { domain } from "../lib/library/index.js";
import { ifCoprime, randomBasis } from "./bases.mjs";
import { table } from "./timing.mjs";

/** @typedef {{ elbows: number, protoelbows: number, light: number }} Counts */

/** The paper's random input: a near a power of ten, and the rest between a and 10a.
 * @param {number} n
 * @param {number} power
 * @param {number} trials */
function sample(n, power, trials) {
  /** @type {Counts[]} */
  const counts = [];
  for (let seed = 0; counts.length < trials; seed++) {
    const b = randomBasis(n - 1, power + 1, `paper ${seed}`);
    const found = ifCoprime(() => domain([10n ** BigInt(power) + BigInt(seed), ...b], { protoelbows: true }));
    if (!found?.protoelbows) continue;
    const weight = (/** @type {bigint[]} */ vector) => vector.reduce((sum, x, i) => sum + x * (b[i] ?? 0n), 0n);
    const minimal = found.protoelbows
      .filter((vector) => vector.every((x) => x >= 0n))
      .map(weight)
      .reduce((x, y) => (x < y ? x : y));
    const light = found.protoelbows.map(weight).filter((x) => x > 0n && x <= minimal).length;
    counts.push({ elbows: found.elbows.length, protoelbows: found.protoelbows.length, light });
  }
  return counts;
}

/** @param {Counts[]} counts
 * @param {keyof Counts} key */
function mean(counts, key) {
  return (counts.reduce((sum, count) => sum + count[key], 0) / counts.length).toFixed(1);
}

export function reproducePaper() {
  const first = sample(4, 10, 10_000);
  const tableOne = table("Table 1: a", "trials", "protoelbows", "elbows");
  for (const [power, counts] of /** @type {const} */ ([
    [10, first],
    [100, sample(4, 100, 10_000)],
    [1000, sample(4, 1000, 2000)],
  ])) {
    tableOne(`10^${power}`, counts.length, mean(counts, "protoelbows"), mean(counts, "elbows"));
  }

  const figureFour = table("Figure 4: trials", "mean elbows so far", "most elbows so far");
  for (const trials of [100, 300, 1000, 3000, 10_000]) {
    const soFar = first.slice(0, trials);
    figureFour(trials, mean(soFar, "elbows"), Math.max(...soFar.map(({ elbows }) => elbows)));
  }

  const figureTwelve = table("Figure 12: n", "trials", "light protoelbows, a ≈ 10^10", "a ≈ 10^100");
  for (const [n, trials] of /** @type {const} */ ([
    [3, 2000],
    [4, 2000],
    [5, 500],
    [6, 100],
    [7, 20],
    [8, 3],
  ])) {
    figureTwelve(n, trials, ...[10, 100].map((power) => mean(sample(n, power, trials), "light")));
  }
}
