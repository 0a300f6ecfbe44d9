// The TikZ export, through pdflatex.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "../page/fixtures.mjs";

const TILING = "domain,fills,elbows,corners,frobenius,axes,tiling";

async function compiles(site, name) {
  writeFileSync(test.info().outputPath(`${name}.tex`), await site.download("TikZ"));
  const options = { cwd: test.info().outputDir, encoding: "utf8" };
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-halt-on-error", `${name}.tex`],
    options,
  );
  expect(status, stdout.slice(-600)).toBe(0);
  expect(stdout, name).toContain("(1 page");
  expect(stdout, name).not.toContain("Overfull");
}

test("every example of the gallery compiles", async ({ site, page }) => {
  await site.open({ tab: "picture" });
  await site.button("More examples").click();
  const examples = await page.locator(".cards section button").all();
  expect(examples.length).toBeGreaterThan(10);
  for (const [i, example] of examples.entries()) {
    await example.click();
    await site.drawn();
    await compiles(site, `example-${i}`);
    await site.button("More examples").click();
  }
});

for (const [name, parameters, viewport] of [
  ["many cells", { basis: "200003, 239017, 343061, 409101" }, { width: 2560, height: 1440 }],
  ["a tiling of walls", { basis: "2500, 2501, 2550, 2551", layers: TILING }, { width: 2560, height: 1440 }],
  ["a tall canvas", { basis: "33, 89, 147" }, { width: 1000, height: 1900 }],
]) {
  test(`${name} compiles, and fits its page`, async ({ site, page }) => {
    await page.setViewportSize(viewport);
    await site.open({ ...parameters, tab: "picture" });
    await compiles(site, "figure");
  });
}
