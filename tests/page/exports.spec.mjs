import { domain } from "frobenius-staircase";
import { PNG } from "pngjs";
import { inDecimal } from "../cases/read.mjs";
import { countColour, expect, test } from "./fixtures.mjs";

test.beforeEach(({ site }) => site.open());

test("SVG parses, and is made of shapes and text", async ({ site, page }) => {
  const source = String(await site.save("SVG"));
  const found = await page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      tags: [...new Set([...svg.querySelectorAll("*")].map((node) => node.tagName))],
      labels: svg.documentElement.textContent,
    };
  }, source);
  expect(found.tags).toEqual(["svg", "rect", "polygon", "path", "text"]);
  expect(found.labels).toMatch(/F[^]*× 239/);
});

test("PNG has the chosen width, the markers and the labels", async ({ site, page }) => {
  await site.menu("Save");
  await page.getByLabel("PNG width").selectOption("1200");
  const labelled = PNG.sync.read(await site.save("PNG"));
  expect(labelled.width).toBe(1200);
  expect(countColour(labelled, "yellow")).toBeGreaterThan(3000);
  await site.open({ layers: "domain,fills,elbows,corners,frobenius" });
  await site.menu("Save");
  await page.getByLabel("PNG width").selectOption("1200");
  // The rulers take room, so without them the markers are larger at the same width.
  expect(countColour(PNG.sync.read(await site.save("PNG")), "yellow")).toBeGreaterThan(countColour(labelled, "yellow"));
});

test("a figure stands alone, on white unless asked otherwise", async ({ site, page }) => {
  await site.open({ theme: "dark" });
  const svg = async () => String(await site.save("SVG"));
  expect(await svg()).toMatch(
    /<rect[^>]*#ffffff[^]*Coins: 100, 239, 543 and 609[^]*is 4049[^]*Elbows[^]*Heaviest cell/,
  );
  await page.getByLabel("With the coins, answer and legend").uncheck();
  await page.getByLabel("On a dark background").check();
  expect(await svg()).toMatch(/<rect[^>]*#14181f/);
  expect(await svg()).not.toMatch(/Coins|4049|Elbows/);
  await site.open({ hide: 1 });
  expect(await svg()).not.toContain("4049");
});

test("TikZ is a whole document in ASCII", async ({ site }) => {
  const text = String(await site.save("TikZ"));
  expect(text).toMatch(/^\\documentclass[\n -~]*\\end\{document\}\n$/);
  expect(text).toContain("{${\\times}\\,239$}");
  for (const [, colour] of text.matchAll(/\[(c[0-9a-f]{6})/g)) expect(text).toContain(`\\definecolor{${colour}}`);
});

test("STL encloses the domain's hundred cubes", async ({ site }) => {
  const bytes = await site.save("STL");
  let volume = 0;
  for (let at = 84 + 12; at < bytes.length; at += 50) {
    const [a, b, c, d, e, f, g, h, i] = Array.from({ length: 9 }, (_, j) => bytes.readFloatLE(at + 4 * j));
    volume += (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
  }
  expect(volume / (100 / 11) ** 3).toBeCloseTo(100, 2);
});

test("JSON and CSV keep long integers whole", async ({ site }) => {
  const basis = "10^99 + 9, 3^209, 7^118, 11^96";
  await site.field.fill(basis);
  await site.drawn();
  const expected = inDecimal(domain(basis, { corners: true, protoelbows: true }));
  const entries = [10n ** 99n + 9n, 3n ** 209n, 7n ** 118n, 11n ** 96n].map(String);
  expect(JSON.parse(await site.save("JSON"))).toEqual({
    format: "frobenius-staircase",
    version: 1,
    basis: entries,
    ...expected,
  });
  const rows = String(await site.save("CSV"))
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  expect(rows.slice(0, 2)).toEqual([
    ["kind", "weight", "x1", "x2", "x3"],
    ["basis", ...entries],
  ]);
  expect(rows.filter(([kind]) => kind === "elbow").map((row) => row.slice(2))).toEqual(expected.elbows);
});

test("nothing but the numbers of the typed text reaches a file", async ({ site }) => {
  await site.solves("evil </text><script> =cmd \\input\n6\n9\n20", 43);
  await site.drawn();
  for (const format of ["SVG", "TikZ", "STL", "JSON", "CSV"])
    expect(String(await site.save(format))).not.toMatch(/evil|script|cmd|input/);
});

test("the whole Gröbner basis is saved, with more binomials than the page shows", async ({ site }) => {
  const coins = [100003n, 152301n, 231109n, 311911n, 400103n, 512347n, 611953n];
  await site.open({ basis: coins.join(", "), tab: "methods" });
  const total = Number(/These are 60 of (\d+)/.exec(await site.panel.getByText("These are 60 of").textContent())[1]);
  const lines = String(await site.download("Save the whole Gröbner basis"))
    .trim()
    .split("\n");
  expect(new Set(lines).size).toBe(total);
  const value = (monomial) =>
    [...monomial.matchAll(/x(\d+)(?:\^(\d+))?/g)].reduce(
      (sum, [, i, power = 1]) => sum + coins[i - 1] * BigInt(power),
      0n,
    );
  for (const line of lines) {
    const [lead, tail] = line.split(" - ").map(value);
    expect(lead > 0n && lead === tail, line).toBe(true);
  }
});
