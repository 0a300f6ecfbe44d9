// The formulas of the reference families, and the time from a new value of the slider to its scene.
import { isDeepStrictEqual } from "node:util";
import { familyFormulas, frobeniusFormula } from "../lib/library/index.js";
import { fail } from "../scripts/shell.mjs";
import { inDecimal, readFamilies, readLetters } from "../tests/cases/read.mjs";
import { SETTINGS } from "./scene.mjs";
import { measure, middle, table, time } from "./timing.mjs";
import { answerIn, newWorkerApi } from "../scripts/worker.mjs";

const [MEDIAN_TARGET_MS, SLOWEST_TARGET_MS, SLIDE_TARGET_MS] = [200, 10_000, 16];

function benchFormulas() {
  const rows = readFamilies().filter(({ error }) => !error);
  const timed = rows.map(({ family, from, formulas }) => {
    const { value, milliseconds } = measure(() => frobeniusFormula(family));
    if (formulas && !isDeepStrictEqual(inDecimal(value), { formulas, from, proven: true }))
      fail(`${family}: the formula is not that of the case file.`);
    return { family, milliseconds, ...value };
  });
  timed.sort((x, y) => y.milliseconds - x.milliseconds);
  const [proven, fitted] = [timed.filter((row) => row.proven), timed.filter((row) => !row.proven)];

  const print = table("family", "period", "from", "proven", "time");
  for (const row of [...proven.slice(0, 3), ...fitted])
    print(row.family, row.formulas.length, String(row.from), row.proven ? "yes" : "no", time(row.milliseconds));
  const times = proven.map((row) => row.milliseconds);
  console.log(`\nThe ${proven.length} proven families hold, and the median takes ${time(middle(times))}.`);
  if (middle(times) >= MEDIAN_TARGET_MS) console.log(`MISSED a median of ${time(MEDIAN_TARGET_MS)}`);
  if (Math.max(...times) >= SLOWEST_TARGET_MS) console.log(`MISSED ${time(SLOWEST_TARGET_MS)}`);
}

function benchLetters() {
  const print = table("family", "cases", "time");
  for (const { family } of readLetters()) {
    const { value, milliseconds } = measure(() => familyFormulas(family));
    print(family, value.cases.length, time(milliseconds));
    if (milliseconds >= SLOWEST_TARGET_MS) console.log(`${family}: MISSED ${time(SLOWEST_TARGET_MS)}`);
  }
}

/** The calls that the page makes for one member, in its order. */
function benchSlider() {
  const print = table("slider from 1 to 100", "median", "slowest");
  const api = newWorkerApi();
  for (const text of ["n, n+1, n+4", "n^2, (n+1)^2, (n+2)^2", "n, n+1, n+4, n+9", "100, 239, 543, n"]) {
    const timeMember = (/** @type {number} */ i) => {
      const problem = { text, n: String(i + 1) };
      const started = performance.now();
      answerIn(api.read([problem]));
      answerIn(api.redundancy([problem]));
      answerIn(api.answer([problem]));
      answerIn(api.overview([problem, []]));
      answerIn(api.picture([problem, SETTINGS]));
      return performance.now() - started;
    };
    // The engine compiles each function at its first call, so the first sweep is not counted.
    const times = Array.from({ length: 200 }, (_, i) => timeMember(i % 100)).slice(100);
    print(text, time(middle(times)), time(Math.max(...times)));
    if (Math.max(...times) >= SLIDE_TARGET_MS) console.log(`${text}: MISSED ${time(SLIDE_TARGET_MS)}`);
  }
}

export function benchFamilies() {
  benchFormulas();
  benchLetters();
  benchSlider();
}
