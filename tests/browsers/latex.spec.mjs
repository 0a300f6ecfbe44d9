// The TikZ export and a family's saved proof, through pdflatex.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "../page/fixtures.mjs";

const TILING = "domain,fills,elbows,corners,frobenius,axes,tiling";

/** Checks that a document compiles and fits its pages, and gives what pdflatex printed. */
function compiles(name, source) {
  writeFileSync(test.info().outputPath(`${name}.tex`), source);
  const args = ["-interaction=nonstopmode", "-halt-on-error", `${name}.tex`];
  const { status, stdout } = spawnSync("pdflatex", args, { cwd: test.info().outputDir, encoding: "utf8" });
  expect(status, stdout.slice(-600)).toBe(0);
  expect(stdout, name).not.toContain("Overfull");
  return stdout;
}

async function figureCompiles(site, name) {
  expect(compiles(name, await site.save("TikZ")), name).toContain("(1 page");
}

test("every example of the gallery compiles", async ({ site, page }) => {
  await site.open();
  await site.button("Examples").click();
  const examples = await page.locator(".cards section button").all();
  expect(examples.length).toBeGreaterThan(10);
  for (const [i, example] of examples.entries()) {
    await example.click();
    await site.drawn();
    await figureCompiles(site, `example-${i}`);
    await site.button("Examples").click();
  }
});

for (const [name, parameters, viewport] of [
  ["many cells", { basis: "200003, 239017, 343061, 409101" }, { width: 2560, height: 1440 }],
  ["a tiling of walls", { basis: "2500, 2501, 2550, 2551", layers: TILING }, { width: 2560, height: 1440 }],
  ["a tall canvas", { basis: "33, 89, 147" }, { width: 1000, height: 1900 }],
]) {
  test(`${name} compiles, and fits its page`, async ({ site, page }) => {
    await page.setViewportSize(viewport);
    await site.open(parameters);
    await figureCompiles(site, "figure");
  });
}

for (const basis of [
  "6, 9, t",
  "n+4, n, n+1",
  "n^5, (n+1)^5, (n+2)^5",
  "n..n+5",
  "1, n",
  "a, a+d, a+3d",
  "3, a, b",
  "F_n, F_{n+2}, F_{n+4}",
  "2^n - 1, 2^(n+1) - 1, 2^(n+2) - 1",
]) {
  test(`the proof for ${basis} compiles, and fits its pages`, async ({ site, page }) => {
    await page.goto(`/?${new URLSearchParams({ basis, tab: "families" })}`);
    await site.unfold("The proof");
    compiles("proof", await site.download("Save the whole proof as LaTeX"));
  });
}
