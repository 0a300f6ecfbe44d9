// Reads the reference cases, for the tests and the benchmark.
import { readFileSync } from "node:fs";

/** @typedef {{ name: string, basis: string[], g?: string, elbowCount?: number, target?: string }} Row */

/** @param {string} name
 * @returns {Row[]} */
export function readCases(name) {
  const text = readFileSync(new URL(`${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
