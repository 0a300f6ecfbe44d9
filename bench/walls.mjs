// Four and five coins whose elbows are too many to list.
import { peakBytes } from "../lib/library/load.js";
import { frobeniusNumber } from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { readCases } from "../tests/cases/read.mjs";
import { ifWithinLimits, withShortRelations } from "./bases.mjs";
import { SETTINGS } from "./scene.mjs";
import { measure, middle, table, time } from "./timing.mjs";
import { answerIn, newWorkerApi } from "../scripts/worker.mjs";

/** @type {(values: number[]) => number} */
const total = (values) => values.reduce((sum, each) => sum + each, 0);

/** What the page asks for, from the text to the scene.
 * @param {string} text */
function draw(text) {
  const [api, problem] = [newWorkerApi(), { text }];
  answerIn(api.answer([problem]));
  const { elbows } = answerIn(api.overview([problem, []]));
  answerIn(api.picture([problem, SETTINGS]));
  api.free();
  return elbows.count ?? "";
}

/** @param {boolean} isFull
 * @returns {string[]} the targets that were missed */
function benchRows(isFull) {
  const print = table("walls", "elbows", "g", "picture");
  const missed = [];
  for (const { name, basis, g } of readCases("walls")) {
    const isFour = basis.length === 4;
    if (!isFour && !isFull && (basis[0]?.length ?? 0) > 20) continue;
    const found = measure(() => String(frobeniusNumber(basis)));
    if (found.value !== g) fail(`${name}: the answer is not that of the case file.`);
    const drawn = isFour ? measure(() => draw(basis.join(", "))) : undefined;
    const [elbows, picture] = drawn ? [Number(drawn.value).toPrecision(2), time(drawn.milliseconds)] : ["", ""];
    print(name, elbows, time(found.milliseconds), picture);
    if (found.milliseconds >= (isFour ? 250 : 10_000))
      missed.push(`${name}: MISSED g in ${isFour ? "250 ms" : "10 s"}`);
    if (drawn && drawn.milliseconds >= 1000) missed.push(`${name}: MISSED the picture in 1 s`);
  }
  return missed;
}

/** The time of g for each of some seeded bases. One that passes the limit gets infinity.
 * @param {number} count
 * @param {{ digits: number, isRagged: boolean, timeLimitMs: number }} family */
function timeFamily(count, { digits, isRagged, timeLimitMs }) {
  return Array.from({ length: count }, (_, seed) => {
    const basis = withShortRelations(digits, isRagged, String(seed));
    const started = performance.now();
    const g = ifWithinLimits(() => frobeniusNumber(basis, { timeLimitMs }));
    return g === undefined ? Infinity : performance.now() - started;
  });
}

/** @param {boolean} isFull
 * @returns {string[]} the targets that were missed */
function benchSeeded(isFull) {
  const print = table("seeded four coins", "bases", "median", "mean", "slowest", "past the limit", "wasm memory");
  const share = isFull ? 1 : 0.05;
  /** @param {string} name
   * @param {number} count
   * @param {Parameters<typeof timeFamily>[1]} family */
  const row = (name, count, family) => {
    const times = timeFamily(share * count, family);
    const finished = times.filter(Number.isFinite);
    const mean = total(finished) / finished.length;
    const [late, bytes] = [times.length - finished.length, peakBytes];
    const spread = [middle(times), mean, Math.max(...finished)].map(time);
    print(name, times.length, ...spread, `${late} past ${time(family.timeLimitMs)}`, `${Math.round(bytes / 1e6)} MB`);
    return { times, late, bytes };
  };
  const usual = row("up to 100 digits", 10_000, { digits: 100, isRagged: false, timeLimitMs: 1000 });
  const longer = row("the same at ten times the digits", 200, { digits: 1000, isRagged: false, timeLimitMs: 100_000 });
  row("up to 100 digits, ragged", 2000, { digits: 100, isRagged: true, timeLimitMs: 1000 });
  const missed = [];
  if (usual.late > 0 || usual.bytes > 64e6) missed.push("Up to 100 digits: MISSED 1 s and 64 MB");
  const ratio = total(longer.times) / total(usual.times.slice(0, longer.times.length));
  console.log(`\nTen times the digits take ${Math.round(ratio)}× the time, over the same seeds.`);
  if (!(ratio <= 100)) missed.push("Ten times the digits: MISSED 100× the time");
  return missed;
}

/** It must run before anything else on this thread, since wasm memory never shrinks.
 * @param {boolean} isFull */
export function benchWalls(isFull) {
  const missed = [...benchSeeded(isFull), ...benchRows(isFull)];
  console.log(`\n${missed.join("\n") || "Every target for walls is met."}`);
}
