// Every step of every lesson over seeded coins, with ties and redundant ones among them, against the oracle.
import fc from "fast-check";
import { expect, test } from "vitest";
import { answerIn, newWorkerApi } from "../../scripts/worker.mjs";
import { LESSONS, allStepsOf } from "../../www/lesson/lessons";
import { Unsuited } from "../../www/lesson/step";
import { Term } from "../../www/parts/terms";
import { judgeFate, judgeNext } from "../../www/state/verdict";
import { oracleOf } from "./oracle.mjs";

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const range = (count) => Array.from({ length: count }, (_, i) => i);
const same = (x, y) => String(x) === String(y);
const numbersIn = (text) => text.match(/\d+/g).map(Number);
const positivePart = (point) => point.map((x) => Math.max(x, 0));
const squared = (point) => point.reduce((total, x) => total + x * x, 0);

const AWKWARD = [
  "5,7,9,11",
  "7,11,17,10",
  "7,11,17,22",
  "3,4,29",
  "5,7,14",
  "4,6,6,9",
  "9,4,7",
  "2,3",
  "6,12,7",
  "5,7,7",
  "100,101,199",
];
const seeded = (count) =>
  fc.sample(
    fc
      .tuple(fc.integer({ min: 2, max: 14 }), ...Array(count - 1).fill(fc.integer({ min: 2, max: 32 })))
      .filter((coins) => coins.reduce(gcd) === 1),
    { seed: 34, numRuns: 60, unbiased: true },
  );
const CASES = [...AWKWARD.map(numbersIn), ...[2, 3, 4, 5].flatMap(seeded)].map(solved);

/** The oracle of some coins, and what a step knows of them before its reveal. */
function solved(numbers) {
  const [api, problem] = [newWorkerApi(), { text: numbers.join(", ") }];
  const coins = answerIn(api.read([problem]));
  const known = {
    ...answerIn(api.facts([problem])),
    ...{ coins, a: coins[0], g: answerIn(api.answer([problem])).g, workings: answerIn(api.workings([problem])) },
    elbowCount: answerIn(api.overview([problem, []])).elbows.count,
    ...{ isRevealed: false, progress: 0, tried: new Set(), picked: [], pairs: [], taken: 0, isNextMarked: false },
  };
  api.free();
  return { known, oracle: oracleOf(coins.map(Number)) };
}

function textOf(node) {
  if (Array.isArray(node)) return node.map(textOf).join("");
  if (node === null || typeof node !== "object") return typeof node === "boolean" ? "" : String(node ?? "");
  if (typeof node.type === "function" && node.type !== Term) return textOf(node.type(node.props));
  return textOf(node.props.children) + (/^(li|p|td|span|h2)$/.test(node.type) ? ";" : "");
}

/** Checks that a text has no gap in it, and that each of its equations between plain numbers holds. */
function checkText(text, where) {
  expect(text, where).not.toMatch(/undefined|NaN|\[object/);
  const plain = text.replace(/\s/g, " ").replace(/;(?= [−=])/g, "");
  const equations = [
    ...plain.matchAll(/(?<![\w)] [×+−÷=] |[\w(−])(\d+(?: [×+−] \d+)*) = (\d+(?: [×+−] \d+)*)(?![\w]| [×+−÷])/g),
  ];
  const value = (side) =>
    side
      .replaceAll("− ", "+ -")
      .split(" + ")
      .reduce((total, term) => total + term.split(" × ").reduce((x, y) => x * y, 1), 0);
  for (const [equation, left, right] of equations) expect(value(left), `${where}: ${equation}`).toBe(value(right));
  return equations.length;
}

const foldWorks = ({ g, canMake }) => range(g + 1).every((n) => canMake(n) !== canMake(g - n));
const isProtoelbow = (point, { weight }) => weight(point) > 0 || (weight(point) === 0 && point.find(Boolean) < 0);
const isLastGap = (guess, { g }) => guess === g;
const isHeaviest = (point, { heaviest }) => same(point, heaviest);

/** For each value of `lesson`, whether an answer is right: a number, a point, or the label of an option. */
const IS_RIGHT = {
  1: (label, { canMake }) => canMake(Number(label)),
  11: isLastGap,
  3: (label, { a, g, canMake }, { question }) => {
    const [start] = numbersIn(question);
    const isMeant = (n) =>
      label.startsWith("All") ? n > start : (n - start) % a === 0 && n > start === /down/.test(label);
    return range(g + 1)
      .filter(isMeant)
      .every(canMake);
  },
  4: (guess, { a, first }, { question }) => guess === first(numbersIn(question)[0]) - a,
  17: (guess, { a, g }, { question }) => guess > g && guess <= g + a && (numbersIn(question)[0] - guess) % a === 0,
  18: (label, { a }) => label === `n − ${a}`,
  2: isLastGap,
  12: (label) => label === "a × b − a − b",
  19: (guess, { g, a }) => guess === g + a,
  20: (label) => label === "Their difference",
  21: (x, { coins: [a, b], g }) => a * x - b === g,
  22: (guess, { gapCount }) => guess === gapCount,
  23: (label, oracle) => (label === "Yes") === foldWorks(oracle),
  24: (label) => label === "Line 1",
  13: (guess, { a, canMake }) => guess > 0 && canMake(guess) && !(guess >= a && canMake(guess - a)),
  5: isHeaviest,
  7: (point, { isElbow }) => isElbow(point),
  26: (point, { a, isCell, remainder }, { question }) =>
    isCell(point) && remainder(point) === numbersIn(question)[0] % a,
  25: (point, _, { picture }) => {
    const [p, q] = picture.sketch.dots.map(([dot]) => dot.map(Number));
    return same(point, positivePart([p[0] - q[0], p[1] - q[1]]));
  },
  8: isHeaviest,
  6: (point, { weight, remainder }) => weight(point) > 0 && remainder(point) === 0,
  15: (point, { remainder }) => remainder(point) === remainder([0, 0, 1]),
  9: isLastGap,
  10: (label) => label === "The corners",
  31: (point, { remainder }) => remainder(point) === 0,
  32: (point, _, { task }) => {
    if (typeof point === "string") return point === "No";
    return task.options.every(([, , other]) => squared(point) <= squared(other.map(Number)));
  },
  33: (point, { remainder, weight }) =>
    remainder(point) === 0 && weight(point) > 0 && point.every((x, axis) => x > 0 === (axis === 0)),
  34: (point, oracle) => oracle.remainder(point) === 0 && isProtoelbow(point, oracle),
  35: (point, _, { picture }) => same(point, positivePart(picture.sketch.dots[0][0].map(Number))),
  36: (point, { isElbow }, { task }) =>
    typeof point === "string" ? task.options.every(([, , at]) => !at || isElbow(at.map(Number))) : !isElbow(point),
  37: (point, { isCorner }) => isCorner(point),
  38: isHeaviest,
};

function shapeOf({ cells }) {
  const extents = cells[0].map((_, axis) => new Set(cells.map((cell) => cell[axis])).size).filter((size) => size > 1);
  if (extents.length === 2) return extents[0] * extents[1] === cells.length ? "a rectangle" : "an L";
  return extents.length === 1 ? "a strip" : "a solid";
}

/** What the answers of some steps must say, or leave unsaid. */
const CLAIMS = {
  5: (text, oracle) => expect(text).toContain(`completes ${shapeOf(oracle)}.`),
  15(text, { coins, g, a, first }) {
    const before = oracleOf(coins.slice(0, 3));
    expect(text).toContain(`of which ${range(a).filter((n) => first(n) < before.first(n)).length} got lighter`);
    expect(text).toContain(before.g === g ? `stays ${g}` : `falls from ${before.g} to ${g}`);
  },
  33(text, { cells }) {
    const bound = Number(text.match(/so (\d+) or more/)[1]);
    expect(cells.every(([count]) => count < bound)).toBe(true);
  },
  36(text, { cells, isElbow }) {
    const neighbours = cells.flatMap((cell) => cell.map((count, axis) => cell.with(axis, count + 1)));
    const elbows = [...new Set(neighbours.filter(isElbow).map((elbow) => `(${elbow.join(", ")});an elbow`))];
    if (elbows.length <= 24) for (const row of elbows) expect(text.replace(/\s/g, " ")).toContain(row);
  },
  34(text, { cells }, { workings }) {
    const isLoose = ({ stop }, axis) => cells.every((cell) => cell[axis] + 1 < Number(stop.preelbow[axis]));
    expect(text.includes("has shrunk")).toBe(workings.walks.some(isLoose));
  },
};

/** Every answer that a task can be given, with its verdict. */
function answersTo(task, link, { known, oracle }) {
  if (task.kind === "choice") return task.options.map(([label, verdict, at]) => [at?.map(Number) ?? label, verdict]);
  if (task.kind === "number") return range(oracle.g + 3 * oracle.a + 40).map((guess) => [guess, task.check(guess)]);
  let cells = known.construction.Ok?.sums.map(({ cell }) => cell);
  if (link === 8) cells = oracle.cells;
  if (link === 15) cells = known.moves.Ok.map(({ from }) => from.cell);
  return cells.map((cell) => [cell, task.check(cell)]);
}

function checkConstruction({ known, oracle }) {
  const table = known.construction.Ok;
  for (const [place, { cell }] of table.sums.slice(0, 25).entries()) {
    for (const isSaidToStay of [true, false]) {
      expect(judgeFate(table, known.a, place, isSaidToStay).isRight).toBe(oracle.isCell(cell) === isSaidToStay);
    }
    const taken = Math.floor(0.8 * place);
    const isLightest = table.sums.slice(taken).every((other) => oracle.weight(other.cell) >= oracle.weight(cell));
    expect(judgeNext(table, taken, place).isRight).toBe(isLightest);
  }
}

function scriptOf(step, known) {
  try {
    return step.script(known);
  } catch (error) {
    if (error instanceof Unsuited) return undefined;
    throw error;
  }
}

for (const step of LESSONS.flatMap(allStepsOf)) {
  test(`lesson=${step.link}, ${step.title}`, () => {
    let [suited, refused] = [0, 0];
    for (const each of CASES) {
      const [{ known, oracle }, script] = [each, scriptOf(step, each.known)];
      if (!script) continue;
      suited++;
      const revealed = step.script({ ...known, isRevealed: true, progress: 1 });
      const parts = [script.words, script.question, revealed.answer, revealed.board?.content, revealed.working];
      const text = parts.map(textOf).join(" ");
      checkText(text, known.coins.join());
      CLAIMS[step.link]?.(text, oracle, known);
      if (script.task.kind === "construction") {
        checkConstruction(each);
        refused++;
        continue;
      }
      const answers = answersTo(script.task, step.link, each);
      const misjudged = answers.filter(
        ([answer, { isRight }]) => isRight !== IS_RIGHT[step.link](answer, oracle, script),
      );
      expect(misjudged, known.coins.join()).toEqual([]);
      const evidence = answers.filter(([, { isRight }]) => !isRight).map(([, verdict]) => verdict.evidence);
      expect(evidence.length, `${known.coins} has a right answer`).toBeLessThan(answers.length);
      expect(evidence).not.toContain("");
      checkText(evidence.join(" "), known.coins.join());
      refused += evidence.length;
    }
    expect(Math.min(suited, refused)).toBeGreaterThanOrEqual(15);
  });
}

test("the check of a text finds a false equation", () => {
  expect(checkText("So 2 × 9 + 20 = 38, and 49 − 6 = 43.", "true")).toBe(2);
  expect(() => checkText("So 2 × 9 + 20 = 39.", "false")).toThrow();
});
