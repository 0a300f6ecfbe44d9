// The shipped wasm beside the native peer.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { bounds, frobeniusNumber, gapCount, represent } from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { readCases } from "../tests/cases/read.mjs";
import { randomBasis } from "./bases.mjs";
import { installPeer, runPeer } from "./peer.mjs";
import { measure, median, middle, ratioCells, table, time } from "./timing.mjs";

/** @typedef {import("../tests/cases/read.mjs").Row & { kind: "random" | "structured" | "pattern" }} Row */
/** @typedef {import("./solve.mjs").Timing} Timing */

/** The peer stalls on most patterned bases, whatever its cap. */
const PATTERNED_CAP_MS = 10_000;
/** The patterns with the most entries and with the most elbows. */
const LARGEST_PATTERNS = ["full mersenne semigroup 64", "10^12+cubes n=16"];

/** @param {number} n
 * @param {number} digits
 * @returns {Row} */
function generated(n, digits, seed = "benchmark") {
  return {
    kind: "random",
    name: `n=${n}, ${digits} digits, ${seed === "benchmark" ? "generated" : `seed ${seed}`}`,
    basis: randomBasis(n, digits, seed).map(String),
  };
}

/** @param {string} file
 * @param {Row["kind"]} kind
 * @returns {Row[]} */
function casesOf(file, kind) {
  return readCases(file).map((row) => ({ ...row, kind }));
}

/** @param {boolean} isFull
 * @param {string[]} seeds */
export function solverRows(isFull, seeds) {
  const slowRows = () => [
    ...[9, 10].flatMap((n) => seeds.map((seed) => generated(n, 11, seed))),
    generated(15, 11),
    generated(10, 101),
    generated(3, 100_001),
    generated(3, 1_000_000),
  ];
  return [
    ...casesOf("random", "random").filter(({ basis }) => isFull || basis.length <= 8),
    ...(isFull ? slowRows() : []),
    ...casesOf("structured", "structured"),
    ...casesOf("patterns", "pattern"),
  ];
}

/** The targets that a row misses.
 * @param {Row} row
 * @param {Timing} ours
 * @param {number | undefined} peerMs */
function misses({ kind, basis }, { gMs, domainMs = Infinity, bytes }, peerMs) {
  const [n, digits, isRandom] = [basis.length, basis[0]?.length ?? 0, kind === "random"];
  const ratio = (peerMs ?? Infinity) / gMs;
  /** @type {[applies: boolean, isMet: boolean, name: string][]} */
  const targets = [
    [true, ratio >= 3, "3×"],
    [isRandom && n >= 8 && (peerMs ?? 0) > 1000, ratio >= 25, "25×"],
    [isRandom && n >= 9, ratio >= 100, "100×"],
    [isRandom && n === 10 && digits === 101, gMs < 5000, "5 s"],
    [isRandom && n === 13, gMs < 60_000 && bytes < 1e9, "60 s and 1 GB"],
    [isRandom && n === 15, gMs < 60_000, "60 s"],
    [digits === 100_001, ratio >= 5, "5×"],
    [digits === 1_000_000, gMs < 60_000, "60 s"],
    [kind === "structured", gMs < 1000, "1 s"],
    [kind === "pattern", Math.max(gMs, domainMs) < 2000 && bytes < 256e6, "2 s and 256 MB"],
    [isRandom && n <= 6 && digits <= 101, gMs < 16, "16 ms"],
  ];
  return targets.filter(([applies, isMet]) => applies && !isMet).map(([, , name]) => name);
}

/** @param {{ isFull: boolean, capMs: number, seeds: string[], only: RegExp }} options */
export async function benchSolver({ isFull, capMs, seeds, only }) {
  installPeer();
  const rows = solverRows(isFull, seeds).filter(({ name }) => only.test(name));
  /** The slower of g and the domain, for each pattern.
   * @type {number[]} */
  const patternMs = [];
  const print = table("basis", "elbows", "g", "with elbows", "peer", "peer ÷ g", "wasm memory");
  /** @type {string[]} */
  const shortfalls = [];
  for (const row of rows) {
    const { name, basis, kind } = row;
    const [ours] = /** @type {[Timing]} */ (
      await once(new Worker(new URL("solve.mjs", import.meta.url), { workerData: basis.join(", ") }), "message")
    );
    if (ours.g !== (row.g ?? ours.g) || ours.elbows !== (row.elbowCount ?? ours.elbows))
      fail(`${name}: the answer is not that of the case file.`);

    if (kind === "pattern") patternMs.push(Math.max(ours.gMs, ours.domainMs ?? Infinity));

    // These lie far past the largest rows that the peer finishes, and would only add its cap to the run.
    const [n, digits] = [basis.length, basis[0]?.length ?? 0];
    const isBeyondPeer = kind === "random" ? n > 11 || (n === 10 && digits > 100) || digits > 200_000 : n > 100;
    const cap = kind === "random" ? capMs : Math.min(capMs, PATTERNED_CAP_MS);
    const runOnce = () => {
      const peer = runPeer(basis, cap);
      if (peer && peer.g !== ours.g) fail(`${name}: the peer gives another answer.`);
      return peer?.milliseconds ?? Infinity;
    };
    const peerMs = isBeyondPeer ? undefined : median(runOnce);
    const peerCells = peerMs === undefined ? ["not run", ""] : ratioCells(peerMs, ours.gMs, cap);
    const missed = misses(row, ours, peerMs === Infinity && kind === "random" ? cap : peerMs);
    if (missed.length > 0)
      shortfalls.push(`${name}: ${peerMs === Infinity ? "the cap is too low to show" : "MISSED"} ${missed.join(", ")}`);
    print(
      name,
      ours.elbows ?? "too many",
      time(ours.gMs),
      ours.domainMs === undefined ? "" : time(ours.domainMs),
      ...peerCells,
      `${Math.round(ours.bytes / 1e6)} MB`,
    );
  }
  if (patternMs.length > 0) {
    console.log(`\nThe median pattern takes ${time(middle(patternMs))}.`);
    if (middle(patternMs) >= 100) shortfalls.push("The median pattern: MISSED 100 ms");
  }
  console.log(`\n${shortfalls.join("\n") || "Every target is met."}`);
}

export function benchOtherCalls() {
  const print = table("call", "time", "result");
  for (const { basis, target = "" } of readCases("representations").filter((row) => row.basis.length === 20)) {
    const { value, milliseconds } = measure(() => represent(basis, target));
    print("`represent`, the paper's 20 numbers", time(milliseconds), value ? "found" : "none");
  }
  for (const { name, basis, g = "" } of readCases("patterns").filter(({ name }) => LARGEST_PATTERNS.includes(name))) {
    const gaps = measure(() => gapCount(basis));
    print(`\`gapCount\`, ${name}`, time(gaps.milliseconds), `${String(gaps.value).length} digits`);
    const made = measure(() => represent(basis, g));
    if (made.value) fail(`${name}: g was made.`);
    print(`\`represent\`, g of ${name}`, time(made.milliseconds), "none");
  }
  const randomGaps = measure(() => gapCount(generated(8, 11).basis));
  print("`gapCount`, n=8, 11 digits, generated", time(randomGaps.milliseconds), String(randomGaps.value));
  for (const k of [40n, 5000n]) {
    const { value, milliseconds } = measure(() => frobeniusNumber(`10^30..10^30 + ${k}`));
    if (value !== ((10n ** 30n - 2n) / k + 1n) * 10n ** 30n - 1n) fail("A range's g is not that of Roberts's formula.");
    print(`\`frobeniusNumber\`, 10^30..10^30 + ${k}`, time(milliseconds), "as by Roberts's formula");
  }
  const { value, milliseconds } = measure(() => bounds(generated(100, 101).basis, { timeLimitMs: 5000 }));
  const log = (/** @type {bigint} */ x) => Math.log10(Number(x)).toFixed(1);
  print("`bounds`, n=100, 101 digits", time(milliseconds), `${log(value.lower)} ≤ log₁₀ g ≤ ${log(value.upper)}`);
}
