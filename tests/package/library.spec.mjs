import { expect, test } from "@playwright/test";
import * as library from "frobenius-staircase";
import { readFileSync } from "node:fs";
import {
  answerTo,
  holds,
  inDecimal,
  readCases,
  readFamilies,
  readLetters,
  readQuestions,
  readReach,
} from "../cases/read.mjs";
import { checkBox } from "../cases/letters.mjs";
import { HOPELESS, NEEDS_30_MB, withLittleMemory } from "../page/fixtures.mjs";

const { bounds, domain, frobeniusNumber, gapCount, generatingFunction, parseBasis, represent } = library;
const big = (value) => (Array.isArray(value) ? value.map(big) : BigInt(value));

function failure(call) {
  try {
    call();
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
  return "no error";
}

test("the public surface is these calls", () => {
  expect(Object.keys(library).join(" ")).toBe(
    "aperySet bounds domain familyFormulas fewestCoins frobeniusFormula frobeniusNumber gapCount gapCountFormula gaps " +
      "generatingFunction minimalGenerators parseBasis pseudoFrobeniusNumbers represent representationCount representations",
  );
});

test("the reference questions get their answers", () => {
  for (const question of readQuestions()) expect(answerTo(question, library), question.call).toEqual(question.answer);
});

test("the reference families get their formulas in wasm", () => {
  for (const { family, from, formulas, error } of readFamilies().filter((row) => !row.walls)) {
    const find = () => library.frobeniusFormula(family);
    if (error) expect(failure(find), family).toMatch(new RegExp(`^${error}: .`));
    else expect(inDecimal(find()), family).toEqual({ formulas, from, proven: true });
  }
});

test("a linear family whose sums of offsets pass 32 bits is proven in wasm", () => {
  const { formulas, from, proven } = library.frobeniusFormula("n, n+9973, 91n+900000", { timeLimitMs: 60_000 });
  const n = BigInt(formulas.findIndex(Boolean)) + from * BigInt(formulas.length);
  const { coefficients, denominator } = formulas[Number(n % BigInt(formulas.length))];
  expect(proven).toBe(true);
  expect(coefficients.reduceRight((sum, coefficient) => sum * n + coefficient) / denominator).toBe(
    library.frobeniusNumber([n, n + 9973n, 91n * n + 900000n]),
  );
});

test("a family's errors name their cause", () => {
  const { frobeniusFormula, gapCountFormula } = library;
  expect(failure(() => frobeniusFormula([6, 9]))).toMatch(/^syntax: A family must be text/);
  expect(failure(() => gapCountFormula("6, 9, 20"))).toMatch(/^syntax: A family needs .* one letter/);
  expect(failure(() => frobeniusFormula("n, n+1, n+1000003"))).toMatch(/^limit: .*period of about 1000003/);
  expect(failure(() => frobeniusFormula("n, n+3, n+149, n+150", { timeLimitMs: 1 }))).toMatch(/^limit: The time/);
});

test("maxResults is a whole number, or no limit", () => {
  const lengthWith = (maxResults) => library.representations([1, 2], 10, { maxResults }).length;
  expect([0, 2, 2n, 99, Infinity, undefined, 10n ** 30n].map(lengthWith)).toEqual([0, 2, 2, 6, 6, 6, 6]);
  for (const bad of [-1, 1.5, NaN, {}]) expect(failure(() => lengthWith(bad))).toMatch(/^syntax: options.maxResults/);
});

test("each question about hopeless coins meets its time limit", () => {
  const [options, message] = [{ timeLimitMs: 200 }, "limit: The time limit of 200 ms ran out."];
  for (const call of [library.fewestCoins, library.representations, library.representationCount])
    expect(failure(() => call(HOPELESS, "22 * 10^30 + 1", options))).toBe(message);
  expect(failure(() => library.minimalGenerators(`${HOPELESS}, 22 * 10^30 + 1`, options))).toBe(message);
  expect(failure(() => library.pseudoFrobeniusNumbers(HOPELESS, options))).toBe(message);
  for (const call of [library.gaps, library.aperySet]) expect(failure(() => call(HOPELESS))).toMatch(/^limit: .* rows/);
});

test("the small domains match, vector for vector", () => {
  for (const row of readCases("domains")) {
    const found = domain(row.basis, { corners: true, protoelbows: true });
    expect(found).toMatchObject({
      frobeniusNumber: big(row.g),
      boundingVector: big(row.k),
      elbows: big(row.elbows),
      corners: big(row.corners),
      protoelbows: big(row.protoelbows),
    });
    expect([gapCount(row.basis), generatingFunction(row.basis)]).toEqual(big([row.N, row.numerator]));
  }
  expect(Object.keys(domain("6 9 20"))).toEqual(["frobeniusNumber", "frobeniusCorner", "boundingVector", "elbows"]);
});

test("the large bases up to n = 11 match in wasm", () => {
  for (const row of [...readCases("random").filter(({ basis }) => basis.length <= 11), ...readCases("structured")]) {
    expect(frobeniusNumber(row.basis), row.name).toBe(big(row.g));
    if (row.elbowCount) expect(domain(row.basis).elbows, row.name).toHaveLength(row.elbowCount);
  }
});

test("representations match", () => {
  for (const { basis, target, representable } of readCases("representations")) {
    const sum = represent(basis, target)?.reduce((total, count, i) => total + count * big(basis[i]), 0n);
    expect(sum).toBe(representable ? big(target) : undefined);
  }
  expect(represent([6, 9, 20], -6)).toBeNull();
});

test("typed text reads as the reference says", () => {
  for (const { text, basis, error } of JSON.parse(
    readFileSync(new URL("../cases/typed-input.json", import.meta.url)),
  )) {
    if (basis) expect(parseBasis(text)).toEqual(big(basis));
    else expect(failure(() => parseBasis(text))).toMatch(new RegExp(`^${error}: .`));
  }
});

test("an amount must be in the unit of its coins", () => {
  const rows = JSON.parse(readFileSync(new URL("../cases/more-input.json", import.meta.url)));
  for (const { text, target, made, error } of rows.filter((row) => row.target)) {
    for (const basis of [text, text.split(", ")]) {
      if (error) expect(failure(() => represent(basis, target))).toMatch(new RegExp(`^${error}: .`));
      else expect(represent(basis, target) !== null).toBe(made);
    }
  }
  expect(failure(() => represent("10c, 25c", "1.00"))).toMatch(/^ambiguous: .*“100”/);
  expect(represent("10, 25", "$35")).toEqual([1n, 1n]);
  expect(failure(() => frobeniusNumber(["3p", "£1"]))).toMatch(/^ambiguous: .*“100” or “1”/);
});

test("bad arguments are refused by name", () => {
  const cases = [
    [[6, 2 ** 53], /^syntax: Entry 2 is not a safe integer/],
    [[6, 9.5], /^syntax: Entry 2 is not a whole number/],
    [[6, NaN], /^syntax: Entry 2/],
    [[6, null], /^syntax: Entry 2 must be/],
    [[], /^syntax: The basis is empty/],
    [undefined, /^syntax: A basis must be/],
    [[6n, -9n], /^not-positive: Entry 2 is -9/],
    [[6, 9], /^not-coprime: .* multiple of 3/],
    [[7], /^not-coprime/],
    [Array(200_001).fill(1), /^limit: .*200,000 entries/],
    [[3, 1n << 7_000_000n], /^limit: Entry 2 .*2,000,000 digits/],
    [Array(6).fill(1n << 6_000_000n), /^limit: .*10,000,000 digits/],
  ];
  for (const [basis, message] of cases) expect(failure(() => frobeniusNumber(basis))).toMatch(message);
  expect(failure(() => frobeniusNumber("6 9 20", { timeLimitMs: -1 }))).toMatch(/^syntax: options.timeLimitMs/);
  expect(failure(() => represent("6 9 20", 2 ** 53))).toMatch(/^syntax: The target is not a safe integer/);
  expect(failure(() => represent("6 9 20", 1n << 14_000_000n))).toMatch(/^limit: .*4,000,000 digits/);
  expect(failure(() => domain("10^6, 10^6+1, 2*10^6-1, 3*10^6-2", { protoelbows: true }))).toMatch(
    /^limit: .*protoelbows, the limit on rows/,
  );
});

test("hopeless bases meet the time limit, and the library works afterwards", () => {
  for (const basis of [HOPELESS, "10^40, 10^40 + 1, 10^40 + 10^20 + 1, 10^40 + 2 * 10^30 + 10^20"]) {
    for (const call of [frobeniusNumber, domain, gapCount, generatingFunction]) {
      expect(failure(() => call(basis, { timeLimitMs: 200 }))).toBe("limit: The time limit of 200 ms ran out.");
    }
    const { lower, upper } = bounds(basis, { timeLimitMs: 200 });
    expect(lower > 0n && lower < upper).toBe(true);
    expect(frobeniusNumber([6, 9, 20], { timeLimitMs: Infinity })).toBe(43n);
  }
});

test("an error's only public field is its code", () => {
  try {
    parseBasis("20 -9 6");
  } catch (error) {
    expect({ ...error }).toEqual({ code: "ambiguous" });
  }
  expect(() => parseBasis("20 -9 6")).toThrow("could mean");
});

test.describe("in a browser, with no bundler", () => {
  const inPackage = (route) => new URL(`../..${new URL(route.request().url()).pathname}`, import.meta.url).pathname;

  test.beforeEach(async ({ page }) => {
    await page.route("**/lib/**", (route) => route.fulfill({ path: inPackage(route) }));
    await page.goto("/nothing");
  });

  test("the same module runs", async ({ page }) => {
    const g = await page.evaluate(async () => (await import("/lib/library/index.js")).frobeniusNumber("6, 9, 20"));
    expect(g).toBe(43n);
  });

  test("running out of memory throws limit, and the library works afterwards", async ({ page }) => {
    await withLittleMemory(page);
    const outcome = await page.evaluate(async (basis) => {
      const { domain, frobeniusNumber } = await import("/lib/library/index.js");
      try {
        return domain(basis);
      } catch ({ code, message }) {
        return [code, message, frobeniusNumber([6, 9, 20])];
      }
    }, NEEDS_30_MB);
    expect(outcome).toEqual(["limit", expect.stringMatching(/memory limit.*restarted/), 43n]);
  });

  test("a main thread that may not compile the module gets a clear error", async ({ page }) => {
    const outcome = await page.evaluate(async () => {
      const { frobeniusNumber } = await import("/lib/library/index.js");
      WebAssembly.Module = function () {
        throw new RangeError("WebAssembly.Compile is disallowed on the main thread");
      };
      try {
        return frobeniusNumber([6, 9, 20]);
      } catch ({ code, message }) {
        return [code, message];
      }
    });
    expect(outcome).toEqual(["limit", expect.stringMatching(/Before version 115.*from a worker/)]);
  });

  test("a broken invariant throws an internal error each time, and the library works afterwards", async ({ page }) => {
    const outcomes = await page.evaluate(async () => {
      const { frobeniusNumber } = await import("/lib/library/index.js");
      // The solver asserts that it has a clock.
      const clock = performance;
      window.performance = undefined;
      const errors = [1, 2].map(() => {
        try {
          return frobeniusNumber([6, 9, 20]);
        } catch ({ code, message }) {
          return [code, message];
        }
      });
      window.performance = clock;
      return [...errors, frobeniusNumber([6, 9, 20])];
    });
    const expected = [undefined, expect.stringMatching(/^The solver stopped on an internal error/)];
    expect(outcomes).toEqual([expected, expected, 43n]);
  });
});

test("the cases of published sizes hold", () => {
  for (const row of readReach()) {
    const answer = row.target ? library[row.call](row.basis, row.target) : library[row.call](row.basis);
    expect(holds(row, answer), row.name).toBe(true);
  }
});

test("no case of a published family is wrong, and the cases cover it", () => {
  for (const { family, partial } of readLetters()) {
    const { wrong, share } = checkBox(family, library.familyFormulas(family));
    expect(wrong, family).toEqual([]);
    expect(share, family).toBeGreaterThanOrEqual(partial ? 0.01 : 0.95);
  }
  const wrongly = { letters: ["a", "b"], cases: [{ where: ["a >= 3"], frobeniusNumber: "a*b - a", gapCount: "0" }] };
  expect(checkBox("a, b", wrongly).wrong).toContain("3,2");
  expect(library.familyFormulas("a, b")).toEqual({
    letters: ["a", "b"],
    cases: [{ where: [], frobeniusNumber: "a*b - a - b", gapCount: "(a - 1)*(b - 1)/2" }],
  });
});

test("familyFormulas takes one letter too, and refuses what is no family", () => {
  for (const family of ["n, n+1, n+4, n+9", "n, n+1, n+70", "6, 9, n"]) {
    const found = library.familyFormulas(family);
    expect(checkBox(family, found).wrong, family).toEqual([]);
    expect(found.cases.length, family).toBeGreaterThan(0);
  }
  for (const [text, code] of [
    ["6, 9", "syntax"],
    ["3x + 5y", "syntax"],
    [7, "syntax"],
    ["a, b, c, d, f", "limit"],
  ]) {
    expect(
      failure(() => library.familyFormulas(text)),
      String(text),
    ).toMatch(new RegExp(`^${code}`));
  }
  expect(failure(() => library.familyFormulas("a, b, c", { timeLimitMs: 5 }))).toMatch(/^limit/);
  expect(failure(() => library.frobeniusFormula("a, b"))).toMatch(/^syntax/);
});
