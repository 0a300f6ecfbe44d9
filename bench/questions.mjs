// The calls beyond g: on the reference questions, at two sizes each, and beside 4ti2's zsolve.
import { isDeepStrictEqual } from "node:util";
import * as library from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { answerTo, readQuestions } from "../tests/cases/read.mjs";
import { randomBasis } from "./bases.mjs";
import { installPeer, runZsolve } from "./peer.mjs";
import { measure, median, middle, printScaling, ratioCells, table, time } from "./timing.mjs";

const BRITISH = [1n, 2n, 5n, 10n, 20n, 50n, 100n, 200n];
const AMERICAN = [1n, 5n, 10n, 25n];

/** @type {(n: number, digits: number) => bigint[]} */
const coins = (n, digits) => randomBasis(n, digits, "questions");

/** An amount that random coins make in about so many ways, by the volume of its simplex.
 * @param {bigint[]} basis
 * @param {number} ways */
function amountWith(basis, ways) {
  const rank = BigInt(basis.length - 1);
  const power = basis.reduce((product, coin, i) => product * coin * BigInt(Math.max(i, 1)), BigInt(ways));
  let root = 1n << BigInt(Math.ceil(power.toString(2).length / Number(rank)));
  while (root ** rank > power) root = ((rank - 1n) * root + power / root ** (rank - 1n)) / rank;
  return root;
}

const { fewestCoins, representationCount, representations } = library;

/** @type {import("./timing.mjs").Scaling[]} */
const SCALING = [
  ["`fewestCoins`, British coins; digits of the amount", 40, (d) => () => fewestCoins(BRITISH, `10^${d} - 1`)],
  ["`fewestCoins`, 5 coins, an amount near g; digits", 100, (d) => aboutLongCoins(fewestCoins, d, 10)],
  ["count, British coins; digits of the amount", 40, (d) => () => representationCount(BRITISH, `10^${d} - 1`)],
  ["count, 5 coins of 100 digits; ways", 10_000, (ways) => aboutLongCoins(representationCount, 100, ways)],
  ["list, 5 coins of 100 digits; ways", 1000, (ways) => aboutLongCoins(representations, 100, ways)],
  ["list, countless ways; `maxResults`", 100, (n) => () => representations(coins(5, 100), "10^200", { maxResults: n })],
  ["`gaps`, a, a + 1, a + 7; a", 300, (a) => () => library.gaps([a, a + 1, a + 7])],
  ["`aperySet`, a and 4 coins of 11 digits; a", 10_000, (a) => () => library.aperySet([a, ...coins(4, 11)])],
  ["generators, 5 coins and 5 sums; digits", 100, (d) => () => library.minimalGenerators(withSums(coins(5, d)))],
  ["`pseudoFrobeniusNumbers`, 6 coins; digits", 100, (d) => () => library.pseudoFrobeniusNumbers(coins(6, d))],
];

/** @template T
 * @param {(basis: bigint[], target: bigint) => T} call
 * @param {number} digits
 * @param {number} ways */
function aboutLongCoins(call, digits, ways) {
  const basis = coins(5, digits);
  const target = amountWith(basis, ways);
  return () => call(basis, target);
}

/** @param {bigint[]} basis */
function withSums(basis) {
  return [...basis, ...basis.map((coin, i) => 1000n * coin + 77n * (basis.at(i - 1) ?? 0n))];
}

function benchReferenceQuestions() {
  const times = readQuestions().map((question) => {
    const { value, milliseconds } = measure(() => answerTo(question, library));
    if (!isDeepStrictEqual(value, question.answer)) fail(`${question.call}: the answer is not that of the case file.`);
    return milliseconds;
  });
  const slowest = Math.max(...times);
  console.log(
    `\nThe ${times.length} reference questions hold. The median takes ${time(middle(times))}, and the slowest ${time(slowest)}.`,
  );
  if (slowest >= 1000) console.log("MISSED 1 s");
}

/** @param {number} capMs */
function benchBesideZsolve(capMs) {
  /** @type {[string, bigint[], bigint][]} */
  const rows = [
    ["6, 9, 20 for 1,000", [6n, 9n, 20n], 1000n],
    ["1, 5, 10, 25 for 100", AMERICAN, 100n],
    ["1, 5, 10, 25 for 1,000", AMERICAN, 1000n],
    ["British coins for 50", BRITISH, 50n],
    ["British coins for 200", BRITISH, 200n],
    ["4 coins of 3 digits", coins(4, 3), amountWith(coins(4, 3), 100)],
    ["5 coins of 11 digits", coins(5, 11), amountWith(coins(5, 11), 100)],
    ["5 coins of 100 digits", coins(5, 100), amountWith(coins(5, 100), 100)],
  ];
  const print = table("all the ways", "ways", "`representations`", "zsolve", "zsolve ÷ ours");
  for (const [name, basis, target] of rows) {
    const ours = measure(() => representations(basis, target).map((way) => way.join(" ")));
    const peerMs = median(() => {
      const peer = runZsolve(basis, target, capMs);
      if (peer && !isDeepStrictEqual(new Set(peer.ways), new Set(ours.value)))
        fail(`${name}: zsolve gives other ways.`);
      return peer?.milliseconds ?? Infinity;
    });
    print(name, ours.value.length, time(ours.milliseconds), ...ratioCells(peerMs, ours.milliseconds, capMs));
    if (peerMs < ours.milliseconds) console.log(`${name}: MISSED 1×`);
  }
}

/** @param {number} capMs the most time that zsolve gets for one row */
export function benchQuestions(capMs) {
  installPeer();
  benchReferenceQuestions();
  printScaling(SCALING);
  benchBesideZsolve(capMs);
}
