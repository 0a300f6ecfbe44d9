// Reads the reference cases, for the tests and the benchmark.
import { readFileSync } from "node:fs";

/** @typedef {{ name: string, basis: string[], g?: string, elbowCount?: number, target?: string }} Row */
/** @typedef {{ call: string, basis: string[], target?: string, answer: unknown }} Question */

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

/** The library's answer to a question, in the form that the case file has.
 * @param {Question} question
 * @param {Record<string, Function>} library
 * @returns {unknown} */
export function answerTo({ call, basis, target }, library) {
  const found = library[call]?.(basis, target);
  const sum = (/** @type {bigint[]} */ counts) => counts.reduce((x, y) => x + y);
  const answer = call === "fewestCoins" && found ? sum(found) : found;
  return JSON.parse(JSON.stringify(answer, (_, value) => (typeof value === "bigint" ? String(value) : value)));
}
