// This build of the library beside that of an earlier commit, by turns in one process.
import { isDeepStrictEqual } from "node:util";
import * as present from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { readCases, readFamilies, readReach } from "../tests/cases/read.mjs";
import { ifWithinLimits } from "./bases.mjs";
import { importFrom } from "./earlier.mjs";
import { solverRows } from "./solver.mjs";
import { table, time } from "./timing.mjs";

/** @typedef {typeof present} Library */
/** @typedef {[name: string, (library: Library) => unknown]} Task */

/** The builds take turns for this long on each task, and each runs at least twice. */
const TASK_MS = 1000;
/** Families with long periods and high thresholds. */
const WIDE_FAMILIES = [
  "n, n+1, n+149, n+150",
  "n, n+139, n+443, n+509",
  Array.from({ length: 13 }, (_, i) => `n+${i * i}`).join(", "),
];

/** @param {boolean} isFull
 * @param {string[]} seeds */
function tasks(isFull, seeds) {
  /** @type {Task[]} */
  const all = [];
  for (const { name, basis } of solverRows(isFull, seeds)) {
    all.push([`g, ${name}`, (library) => library.frobeniusNumber(basis)]);
    all.push([`elbows, ${name}`, (library) => ifWithinLimits(() => library.domain(basis))]);
  }
  for (const { name, basis } of readCases("walls").filter((row) => isFull || row.basis.length === 4))
    all.push([`g, ${name}`, (library) => library.frobeniusNumber(basis)]);
  for (const { name, basis, target } of readReach())
    all.push([
      name,
      (library) => (target ? library.representationCount(basis, target) : library.frobeniusNumber(basis)),
    ]);
  const families = readFamilies().filter(({ error }) => !error);
  for (const family of [...families.map((row) => row.family), ...(isFull ? WIDE_FAMILIES : [])])
    all.push([`formula, ${family}`, (library) => library.frobeniusFormula(family, { timeLimitMs: 300_000 })]);
  return all;
}

/** Each build's least time. Other load on the machine only ever adds time, and taking turns shares it out.
 * @param {Task} task
 * @param {Library[]} libraries */
function leastTimes([name, task], libraries) {
  const [first, ...others] = libraries.map(task);
  if (!others.every((result) => isDeepStrictEqual(result, first))) fail(`${name}: the two builds disagree.`);
  const [least, end] = [libraries.map(() => Infinity), performance.now() + TASK_MS];
  for (let round = 0; round < 2 || performance.now() < end; round++) {
    for (const [i, library] of libraries.entries()) {
      const started = performance.now();
      task(library);
      least[i] = Math.min(least[i] ?? Infinity, performance.now() - started);
    }
  }
  return least;
}

/** @param {string} revision
 * @param {{ isFull: boolean, seeds: string[], only: RegExp }} options */
export async function benchAgainst(revision, { isFull, seeds, only }) {
  /** @type {Library} */
  const earlier = await importFrom(revision, "lib/library/index.js");
  const print = table("task", revision, "now", `now ÷ ${revision}`);
  const ratios = [];
  for (const task of tasks(isFull, seeds).filter(([name]) => only.test(name))) {
    const [before = NaN, now = NaN] = leastTimes(task, [earlier, present]);
    print(task[0], time(before), time(now), (now / before).toFixed(2));
    ratios.push(now / before);
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  console.log(`\nThe ${ratios.length} ratios range from ${range}, and their geometric mean is ${mean.toFixed(3)}.`);
}
