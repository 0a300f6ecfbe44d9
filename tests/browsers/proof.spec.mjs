// A family's saved proof, through pdflatex.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "../page/fixtures.mjs";

for (const basis of ["6, 9, t", "n+4, n, n+1", "n^5, (n+1)^5, (n+2)^5", "n..n+5", "1, n"]) {
  test(`the proof for ${basis} compiles, and fits its pages`, async ({ site, page }) => {
    await page.goto(`/?${new URLSearchParams({ basis, tab: "families" })}`);
    writeFileSync(test.info().outputPath("proof.tex"), await site.download("Save the whole proof as LaTeX"));
    const options = { cwd: test.info().outputDir, encoding: "utf8" };
    const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "proof"], options);
    expect(status, stdout.slice(-600)).toBe(0);
    expect(stdout).not.toContain("Overfull");
  });
}
