// Formulas as LaTeX, and the lines of a stream.
import { expect, test } from "vitest";
import { linesOf } from "../../www/decode";
import { fractionOf, latexOf } from "../../www/notation";

test("formulas and conditions as LaTeX", () => {
  for (const [text, latex] of [
    ["2*a*b - a^12", "2ab - a^{12}"],
    ["(a - 1)*(b - 1)/2", "\\frac{(a - 1)(b - 1)}{2}"],
    ["(8*4^n - 1)/7", "\\frac{1}{7}(8\\cdot 4^{n} - 1)"],
    ["fibonacci(n + 1)^2*fibonacci(n)", "{F_{n + 1}}^{2}{F_{n}}"],
    ["(a + 2*b) % 3 == 0", "a + 2b \\equiv 0 \\pmod{3}"],
    ["2*d >= a'^2", "2d \\ge a'{}^{2}"],
  ]) {
    expect(latexOf(text)).toBe(latex);
  }
  expect(fractionOf("(a)*(b) + c/2")).toBeUndefined();
});

test("a stream has the same lines wherever it is cut", async () => {
  for (const bytes of [Buffer.from("6, 9\r\n\r\n5×7\r3\n8"), Buffer.from("\ufeff6, 9\r\n\r\n5×7\r3\n8", "utf16le")]) {
    for (let cut = 2; cut < bytes.length; cut++) {
      const lines = [];
      for await (const line of linesOf([bytes.subarray(0, cut), bytes.subarray(cut)])) lines.push(line);
      expect(lines, `cut at ${cut}`).toEqual(["6, 9", "", "5×7", "3", "8"]);
    }
  }
});
