import { expect, test } from "@playwright/test";
import * as library from "frobenius-staircase";
import { readFileSync } from "node:fs";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("every JavaScript example gives what it says", () => {
  const blocks = ["README.md", "docs/library.md"].flatMap((path) => [...read(path).matchAll(/```js\n([^]*?)```/g)]);
  let checks = 0;
  const check = (found, expected) => {
    expect(found).toEqual(expected);
    checks++;
  };
  for (const [, block] of blocks) {
    const code = block.replace(/^import .*$/gm, "").replace(/^(.*); \/\/ (.*)$/gm, "check($1, $2);");
    new Function("check", ...Object.keys(library), code)(check, ...Object.values(library));
  }
  expect(checks).toBeGreaterThan(15);
});

test("the answers to the teacher's exercises are right", () => {
  const rows = [...read("docs/teaching.md").matchAll(/^\|.*\| (.*) \| `([\d, ]+)` \| (.*) \|$/gm)];
  expect(rows).toHaveLength(8);
  const written = (vector) => `(${vector.join(", ")})`;
  const measures = {
    "last gap": (basis) => library.frobeniusNumber(basis),
    "number of gaps": (basis) => library.gapCount(basis),
    elbows: (basis) => library.domain(basis).elbows.map(written).join(", "),
    "Frobenius corner": (basis) => written(library.domain(basis).frobeniusCorner),
  };
  for (const [, what, basis, answer] of rows) expect(String(measures[what](basis)), `${what} of ${basis}`).toBe(answer);
});
