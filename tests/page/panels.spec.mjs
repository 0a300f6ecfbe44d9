import { frobeniusNumber, gapCount } from "frobenius-staircase";
import { primesBetween } from "../cases/read.mjs";
import { HOPELESS, colourName, expect, inPicture, test } from "./fixtures.mjs";

test("an amount gets its sum, or the reason that it has none", async ({ site }) => {
  await site.open({ basis: "6, 9, 20", tab: "amounts" });
  const amount = site.amountField;
  await amount.fill("29");
  await expect(site.verdict).toContainText(/^Yes: 29 = 1.×.9 \+ 1.×.20.*That is the only way/);
  await expect(site.verdict.locator(".lit-coin")).toHaveText(["20", "9"]);
  await amount.fill("2 × 17");
  await expect(site.verdict.locator("p").first()).toHaveText("No: 34 cannot be made.");
  await expect(site.panel).toContainText("The orange square weighs 40. Like 34, that leaves 4");
  expect(await inPicture(site, "orange")).toBeGreaterThan(500);
  const [[x, y], [next]] = [await site.place(0, 2), await site.place(1, 2)];
  expect(colourName(await site.pixels(), Math.round(x - 0.44 * (next - x)), y)).toBe("orange");

  await amount.fill("1.000");
  await site.verdict.getByRole("button", { name: "1000", exact: true }).click();
  await expect(site.verdict).toContainText("Yes: 1000 =");
  await site.field.fill("21, 45");
  await expect(site.verdict).toContainText("Every coin is a multiple of 3, and it is not.");
});

test("the chart has the gaps' count, and the verdict stays in sight in another tab", async ({ site, page }) => {
  await site.open({ basis: "6, 9, 20", tab: "amounts", amount: "44" });
  await expect(page.locator(".census")).toContainText(/22 amounts cannot be made.*43Green amounts can be made/);
  await site.field.fill("10^99 + 9, 3^209, 7^118, 11^96");
  await expect(page.locator(".census")).toContainText(/13\d digits.*estimated from a sample/);
  await site.tab("Shape").click();
  await expect(site.answer).toContainText("No: 44 cannot be made.");
});

test("an amount can be pasted with its heading, or at great length", async ({ site, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await site.open({ basis: "6, 9, 20", tab: "amounts" });
  await page.evaluate(() => navigator.clipboard.writeText("amount\r\n44\r\n"));
  await site.amountField.press("ControlOrMeta+v");
  await expect(site.verdict).toContainText("Yes: 44");
  await page.evaluate(() => navigator.clipboard.writeText("7".repeat(200_000)));
  await site.amountField.press("ControlOrMeta+v");
  await expect(site.amountField).toHaveAttribute("placeholder", /too long to show/);
});

test("the number grid and the picture follow each other", async ({ site, page }) => {
  await site.open({ basis: "6, 9, 20", projector: 1 });
  await expect(page.locator("td.gap")).toHaveCount(22);
  await expect(page.locator("td.last")).toHaveText("43");
  await expect(page.locator("td.first")).toHaveText(["0", "9", "20", "29", "40", "49"]);
  await page.getByRole("cell", { name: "11, gap" }).hover();
  await expect(site.tip).toContainText(/\(1, 1\).*= 29/);
  await page.mouse.move(...(await site.place(0, 2)));
  await expect(page.locator("td[data-pointed]")).toHaveText("40");
  await expect(page.locator("td[data-lit]").first()).toHaveText("4");
  await page.mouse.move(0, 0);
  for (const key of ["ArrowRight", "ArrowDown", "ArrowRight", "Enter"]) await page.locator(".grid").press(key);
  await expect(site.verdict).toContainText("No: 7 cannot be made");
});

test("the gaps, symmetry and the generating function", async ({ site }) => {
  await site.open({ basis: "6, 7, 8", tab: "gaps" });
  await expect(site.panel).toContainText(/is 9\..*larger than 29.*exactly half.*So these coins are symmetric/);
  await expect(site.panel).toContainText(/1, 2, 3, 4, 5, 9, 10, 11, 17.*0, 7, 8, 15, 16, 23/);
  await expect(site.panel.getByRole("listitem").nth(4)).toHaveText(/^Yes.*: \(6, 8, 7\)$/);
  await expect(site.panel).toContainText("p(x) = 1 − x14 − x24 + x38");
  await site.field.fill("33, 89, 147");
  await expect(site.panel).toContainText(/526.*not symmetric/);
  await expect(site.panel.getByRole("listitem")).toHaveText(Array(6).fill(/^No/));
});

test("two coins get both formulas with their numbers, and the fold", async ({ site, page }) => {
  await site.open({ basis: "5, 7", tab: "gaps" });
  await expect(site.panel).toContainText(/5.×.7 − 5 − 7 = 23.*\(5 − 1\)\(7 − 1\)\/2 = 12/);
  await expect(page.locator(".fold .is-gap")).toHaveCount(12);
  await site.field.fill("10^20, 10^20 + 1");
  await expect(site.panel).toContainText("(a − 1)(b − 1)/2");
  await expect(page.locator(".fold")).toHaveCount(0);
});

test("the bounds are charted, with L(A) as an estimate", async ({ site, page }) => {
  await site.open({ basis: "10000000000, 18543816066, 27129592681, 43226644830, 78522678316", tab: "bounds" });
  const group = (name) => page.locator("tbody", { hasText: name });
  await expect(group("Lower bounds").locator(".bound-formula")).toHaveCount(7);
  await expect(group("Upper bounds").locator(".bound-formula")).toHaveCount(6);
  await expect(page.locator(".bound-formula")).toHaveCount((await page.locator(".track").count()) - 1);
  await expect(group("An estimate, not a bound")).toContainText("L(A)");
  const values = async (name) => (await group(name).locator("td.number").allTextContents()).map(Number);
  const g = Number(await site.number.getAttribute("data-value"));
  expect(await values("The Frobenius number")).toEqual([g]);
  expect(Math.max(...(await values("Lower bounds")))).toBeLessThanOrEqual(g);
  expect(Math.min(...(await values("Upper bounds")).filter(Boolean))).toBeGreaterThanOrEqual(g);
  await site.field.fill("6, 9, 20");
  await expect(page.getByRole("row", { name: "Exact" })).toHaveText("Exact43");
  await expect(group("Upper bounds")).toContainText("Schur94(a − 1) × (bm − 1) − 1");
});

test("each method shows its counts and time", async ({ site, page }) => {
  await site.open({ basis: "50, 69, 89, 103", tab: "methods" });
  const counts = {
    vanilla: /protoelbows in the centre-line box: \d+/,
    light: /failed certificates: \d/,
    groebner: /pairs of rules compared: \d+/,
    "residue-table": /residues: 50/,
  };
  for (const [method, text] of Object.entries(counts)) {
    await page.getByLabel("Method", { exact: true }).selectOption(method);
    await expect(page.getByRole("list", { name: "Runs" })).toContainText(text);
  }
  await expect(page.getByRole("list", { name: "Runs" }).getByRole("listitem")).toHaveText(Array(5).fill(/540 in .*ms/));
  await expect(page.getByRole("group", { name: "Binomials" }).locator("div")).toHaveCount(6);
  await expect(page.getByRole("group", { name: "Binomials" })).toContainText("x2x32x4 − x17");
  await expect(site.panel).toContainText(/By integer programming: \(5, 4, 5\).*By bisection: \(5, 4, 5\)/);
});

test("a panel's long work can be cancelled", async ({ site, page }) => {
  await page.goto(`/?${new URLSearchParams({ basis: HOPELESS, tab: "amounts", amount: "22 * 10^30 + 1" })}`);
  await site.verdict.getByRole("button", { name: "Cancel" }).click();
  await expect(site.verdict).toContainText("Cancelled.");
  await site.amountField.fill("10^40");
  await expect(site.verdict).toContainText("Yes:");
});

test("a long list waits until it is asked for", async ({ site, page }) => {
  await site.open({
    basis: "10000000000, 10540674296, 18543816066, 27129592681, 27275963647, 29754323979, 31437595145, 34219677075",
  });
  await site.unfold("Protoelbows");
  await site.button("List the protoelbows").click();
  await expect(page.getByRole("table", { name: "protoelbows" })).toHaveAttribute("aria-rowcount", /^\d{5,}$/);
});

test("the step-through shows each step's data", async ({ site }) => {
  await site.open({ basis: "33, 89, 147", tab: "steps" });
  const steps = [
    /Lattice basis.*\(33,\s0\)/,
    /Reduced basis.*\(6,\s−7\)/,
    /Centre-line bounds.*\(12,\s7\)/,
    /Protoelbows.*\(−6,\s7\)/,
    /Preelbows/,
    /Elbows.*\(0,\s7\)/,
    /Corners.*\(8,\s1\)/,
    /2.×.89 \+ 6.×.147 − 33 = 1027/,
  ];
  const pictures = new Set();
  for (const [i, text] of steps.entries()) {
    await site.button(i === 0 ? "Step through the algorithm" : "Next").click();
    await expect(site.panel).toContainText(text);
    pictures.add(await site.picture());
  }
  expect(pictures.size).toBe(8);
  await site.button("Finish").click();
  await expect((await site.menu("Layers")).getByRole("button", { name: "Domain" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
});

test("an amount that cannot be made gets the nearest that can, unless the answer is hidden", async ({ site }) => {
  await site.open({ basis: "6, 9, 20", amount: "22", tab: "amounts" });
  await expect(site.verdict).toContainText(/Nearest below: 21 = 2.×.6 \+ 1.×.9.*Nearest above: 24 = /);
  await site.open({ basis: "10^40 + 1, 3^84, 7^48, 11^39", amount: "10^40", tab: "amounts" });
  await expect(site.verdict).toContainText(
    /Nearest below: 0 = 0.*Nearest above: 100000.….000001 41 digits Copy.* = 1.×/,
  );
  await site.open({ basis: "6, 9, 20", amount: "22", hide: "1", tab: "amounts" });
  await expect(site.verdict).toHaveText("No: 22 cannot be made.");
});

test("tens of thousands of coins get g and the number of gaps", async ({ site }) => {
  const primes = primesBetween(400_000, 600_000);
  await site.open({ tab: "gaps" });
  await site.solves(primes.join(", "), frobeniusNumber(primes));
  await expect(site.panel).toContainText(`is ${gapCount(primes)}.`);
});
