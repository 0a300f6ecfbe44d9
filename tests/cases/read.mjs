// Reads the reference cases, for the tests and the benchmark.
import { readFileSync } from "node:fs";

/** @typedef {{ name: string, basis: string[], g?: string, elbowCount?: number, target?: string }} Row */
/** @typedef {{ call: string, basis: string[], target?: string, answer: unknown }} Question */

/** @typedef {{ family: string, from?: string, formulas?: unknown, walls?: true, error?: string }} FamilyRow */

/** @param {string} name */
function readRows(name) {
  const text = readFileSync(new URL(`${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** @type {(name: string) => Row[]} */
export const readCases = readRows;

/** @type {() => Question[]} */
export const readQuestions = () => readRows("questions");

/** @type {() => FamilyRow[]} */
export const readFamilies = () => readRows("families");

/** @type {() => { family: string, partial?: true, cases?: unknown[] }[]} */
export const readLetters = () => readRows("letters");

/** A result with its bigints in decimal, as the case files have them.
 * @param {unknown} result
 * @returns {unknown} */
export function inDecimal(result) {
  return JSON.parse(JSON.stringify(result, (_, value) => (typeof value === "bigint" ? String(value) : value)));
}

/** The library's answer to a question, in the form that the case file has.
 * @param {Question} question
 * @param {Record<string, Function>} library
 * @returns {unknown} */
export function answerTo({ call, basis, target }, library) {
  const found = library[call]?.(basis, target);
  const sum = (/** @type {bigint[]} */ counts) => counts.reduce((x, y) => x + y);
  return inDecimal(call === "fewestCoins" && found ? sum(found) : found);
}

/** @typedef {{ name: string, basis: string | number[], target?: string, primes?: [number, number], want?: string,
 *   digits?: number, startsWith?: string, endsWith?: string }} ReachRow */

/** @param {number} low
 * @param {number} high */
export function primesBetween(low, high) {
  const isComposite = new Uint8Array(high + 1);
  /** @type {number[]} */
  const primes = [];
  for (let n = 2; n <= high; n++) {
    if (isComposite[n]) continue;
    if (n >= low) primes.push(n);
    for (let multiple = n * n; multiple <= high; multiple += n) isComposite[multiple] = 1;
  }
  return primes;
}

/** The rows of `reach.jsonl`, each with its basis.
 * @returns {ReachRow[]} */
export function readReach() {
  const rows = /** @type {ReachRow[]} */ (readRows("reach"));
  return rows.map((row) => (row.primes ? { ...row, basis: primesBetween(...row.primes) } : row));
}

/** Whether an answer is that of a row, which may give only its length and its ends.
 * @param {ReachRow} row
 * @param {bigint} answer */
export function holds({ want, digits, startsWith = "", endsWith = "" }, answer) {
  const text = String(answer);
  return want ? text === want : text.length === digits && text.startsWith(startsWith) && text.endsWith(endsWith);
}
