// A letter in the field: the slider, the formulas and the proof.
import { frobeniusNumber } from "frobenius-staircase";
import { expect, test } from "./fixtures.mjs";

const SQUARE_OFFSETS = "n, n+1, n+4, n+9";

const slider = (page, letter = "n") => page.getByRole("slider", { name: letter, exact: true });
const box = (page, letter = "n") => page.getByRole("textbox", { name: `Value of ${letter}` });
const formulas = (page, symbol = "g") => page.getByRole("group", { name: `Formulas for ${symbol}` });

test("a letter gets a slider, a box for any value, and a link", async ({ site, page }) => {
  await site.open();
  await expect(slider(page, "k")).toHaveCount(0);
  await site.solves("6, 9, k", 23);
  await slider(page, "k").fill("20");
  await site.solved(43);
  await expect(box(page, "k")).toHaveValue("20");
  await box(page, "k").fill("10^40");
  await site.solved(2n * 10n ** 40n + 3n);
  await slider(page, "k").press("ArrowLeft");
  await expect(page.locator(".factor")).toContainText("only multiples of 3");
  await expect(site.button("Divide by 3")).toHaveCount(0);
  await expect(page.locator(".complaint")).toHaveCount(0);
  await slider(page, "k").press("ArrowLeft");
  await expect.poll(() => site.parameter("n")).toBe(String(10n ** 40n - 2n));
  await page.reload();
  await site.solved(2n * 10n ** 40n - 1n);

  await box(page, "k").fill("two");
  await expect(site.alert).toContainText("The value of k");
  await site.example("6, 9, 20");
  await expect(slider(page, "k")).toHaveCount(0);
  await expect.poll(() => site.parameter("n")).toBeNull();
});

test("sliding holds the view, and no frame lacks the answer or has that of other coins", async ({ site, page }) => {
  // The page holds a member back only for so long, which a busy machine could pass.
  await page.addInitScript(() => (performance.now = () => 0));
  await site.open({ basis: SQUARE_OFFSETS, n: 20, view: "80,40,1.5,0.1,0" });
  const sentences = await slider(page).evaluate(async (input) => {
    const seen = new Set();
    const note = () => seen.add(document.querySelector(".sentence").textContent);
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
    for (let n = 21; n <= 50; n++) {
      input.value = n;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
    while (![...seen].at(-1)?.includes("coins of 50")) await new Promise(requestAnimationFrame);
    return [...seen];
  });
  expect(sentences.length).toBeGreaterThan(1);
  for (const sentence of sentences) {
    const [g, ...coins] = sentence.match(/\d+/g);
    expect(sentence).toContain("is the largest amount");
    expect(BigInt(g), sentence).toBe(frobeniusNumber(coins));
  }
  expect(site.parameter("view")).toBe("80,40,1.5,0.1,0");
});

test("it plays, and steps by the period", async ({ site, page }) => {
  await site.open({ basis: SQUARE_OFFSETS, n: 18, tab: "families" });
  await page.getByLabel("Move the slider by the period, 9").check();
  await slider(page).press("ArrowRight");
  await expect(box(page)).toHaveValue("27");
  await site.button("Play").click();
  await expect.poll(async () => Number(await box(page).inputValue())).toBeGreaterThan(36);
  await site.button("Pause").click();
  expect(Number(await box(page).inputValue()) % 9).toBe(0);
});

test("the tab gives merged formulas, exceptions, copies and a plot to choose from", async ({ site, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await site.open({ basis: SQUARE_OFFSETS, n: 18 });
  await site.button("Formula").click();
  await expect(site.panel).toContainText("Proven for every n ≥ 16");
  await expect(formulas(page).locator("tr.selected")).toHaveText("n ≡ 0 (mod 9)g = n2 + 18n − 18 over 9");
  await page.locator(".exceptions summary").first().click();
  await expect(page.getByRole("group", { name: "Exceptions for g" })).toContainText(
    `For n = 15, g = ${frobeniusNumber([15, 16, 19, 24])}.`,
  );
  const colours = await page
    .locator(".plot circle[stroke]")
    .evaluateAll((dots) => dots.map((dot) => dot.getAttribute("stroke")));
  expect([colours.length, new Set(colours).size, colours[50]]).toEqual([100, 9, colours[59]]);
  await page.locator(".plot circle[stroke]").nth(59).click({ force: true });
  await expect(box(page)).toHaveValue("60");
  await site.unfold("The number of gaps");
  await expect(formulas(page, "N")).toBeVisible();
  await site.audit("families");

  await site.field.fill("6, 9, n");
  await expect(formulas(page).locator("tr")).toHaveText([
    "n ≡ 0 (mod 3)the coins share a factor",
    "n ≡ 1, 2 (mod 3)g = 2n + 3",
  ]);
  const copied = async (name) => {
    await site.button(`${name} the formula for g`).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied("Copy as text")).toContain("n = 1, 2 (mod 3): g = 2n + 3");
  expect(await copied("Copy as LaTeX")).toContain("2n + 3 & \\text{if } n \\equiv 1, 2 \\pmod{3}");
});

test("a row of the proof lights its own vector, and the proof can be saved", async ({ site, page }) => {
  await site.open({ basis: "n, n+1, n+4", n: 2, tab: "families" });
  await site.unfold("The proof");
  await page.getByRole("button", { name: /^Show n = / }).click();
  await expect(page.getByRole("button", { name: /^Show n = / })).toHaveCount(0);
  await box(page).fill("42");
  const rows = (name) => page.getByRole("group", { name }).locator("tbody tr");
  for (const [table, place, vector, text] of [
    ["Elbow and Relation", 0, "(0, n + 2 over 4)", "(0, 11)"],
    ["Elbow and Relation", 2, "(4, 0)", "(4, 0)"],
    ["Corner and Weight", 1, "(3, n − 6 over 4)", "(3, 9)"],
  ]) {
    await expect(rows(table).nth(place).locator("td").first()).toHaveText(vector);
    await rows(table).nth(place).hover();
    await expect(site.tip).toContainText(text);
  }
  const saved = String(await site.download("Save the whole proof as LaTeX"));
  expect(saved.match(/\\section\{The proof for \$n \\equiv \d \\pmod\{4\}/g)).toHaveLength(4);
});

test("what has no proof, or no formula, says why", async ({ site, page }) => {
  await site.open({ basis: "n^2, n^2+1, n^2+n, n^2+n+1", tab: "families" });
  await expect(site.panel).toContainText(/Checked, not proven.*agrees with every one up to n = \d+/);
  await expect(site.panel).not.toContainText("The proof");
  await site.field.fill("2^k-1, 2^(k+1)-1, 2^(k+2)-1");
  await expect(formulas(page)).toContainText("k ≡ 1 (mod 2)");
  await expect(page.locator(".plot")).toContainText("log scale");
  await site.field.fill("n..2n");
  await expect(site.panel).toContainText("No case was proven");
  await site.field.fill("n, n+1, n+1000003");
  await expect(site.panel.getByRole("alert")).toContainText("period of about 1000003");
});

test("with no letter, the tab offers families, and shows that of the link's offsets", async ({ site, page }) => {
  await site.open({ basis: "9, 6, 20", tab: "families", offsets: "0, 1, 5" });
  await expect(site.panel).toContainText("An example: n, n+1, n+5");
  await expect(formulas(page)).toContainText("(mod 5)");
  await site.button("Your coins' family: n, n+3, n+14").click();
  await expect(site.field).toHaveValue("n, n+3, n+14");
  await site.solved(43);
  await expect(site.panel).toContainText("Proven for every n ≥ 116");
});

test("a formula that takes long waits until it is asked for, and can then be cancelled", async ({ site, page }) => {
  await site.open({ basis: "n, n+1, n+149, n+150", n: 301, tab: "families" });
  await site.button("Find the formula").click();
  await site.panel.getByRole("button", { name: "Cancel" }).click();
  await expect(site.panel).toContainText("Cancelled.");
  await site.field.fill("6, 9, n");
  await expect(formulas(page)).toContainText("2n + 3");
});

test("several letters get a slider each, their cases, a map and a proof", async ({ site, page }) => {
  await site.open({ basis: "a, a+d, a+3d", n: "10,7", tab: "families" });
  await site.solved(frobeniusNumber([10, 17, 31]));
  const marked = formulas(page).locator("[aria-current=true]");
  await expect(marked).toContainText("a ≡ 1 (mod 3), a ≥ 4, a ≥ d");
  await slider(page, "d").fill("13");
  await expect(marked).toContainText("a ≡ 1 (mod 3), d ≥ a");
  await box(page, "a").fill("3^2");
  await site.solved(frobeniusNumber([9, 22, 48]));
  await expect(marked).toContainText("a ≡ 0 (mod 3)");
  await site.audit("several letters");

  // The first row has d = 1, where every member has an answer.
  await page.locator(".plot rect").nth(4).click({ force: true });
  await expect(page).toHaveURL(/n=5,1/);
  await site.unfold("The proof");
  await expect(site.panel).toContainText("This is the proof for a ≡ 2 (mod 3)");
  const saved = String(await site.download("Save the whole proof as LaTeX"));
  expect(saved.match(/\\section\{The proof of case \d\}/g)).toHaveLength(4);

  await site.unfold("A table");
  await page.getByRole("textbox", { name: "to", exact: true }).fill("3");
  await expect(page.getByRole("group", { name: "The table", exact: true }).locator("tbody tr")).toHaveCount(3);
  expect(String(await site.download("Save as CSV"))).toBe("a,g,gaps\n1,-1,0\n2,1,1\n3,5,3\n");
  expect(String(await site.download("OEIS b-file of N"))).toMatch(/^#.*with d = 1\n1 0\n2 1\n3 3\n$/);
});

test("the formulas' own download can fail, and be tried again", async ({ site, page }) => {
  await page.route("**/on-demand-formulas*.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await site.open({ basis: "a, b", tab: "families" });
  await expect(site.panel.getByRole("alert")).toContainText("could not be downloaded");
  await site.field.fill("a, b, a+b");
  await expect(formulas(page)).toHaveText("g = ab − a − b");
});
