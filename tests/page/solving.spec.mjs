import { frobeniusNumber } from "frobenius-staircase";
import { HOPELESS, expect, test } from "./fixtures.mjs";

test("typing a basis gives g, its sum and its tables", async ({ site, page }) => {
  await site.open({ basis: "6, 9, 20" });
  await site.field.clear();
  await site.field.pressSequentially("33, 89, 147");
  await site.solved(1027);
  await expect(site.sentence).toHaveText("1027 is the largest amount that these coins cannot make.");
  await expect(site.labels("remark")).toHaveText("2 × 89 + 6 × 147");
  await expect(site.cellMeaning).toContainText("Each square, or cell, is a handful of 89s and 147s");
  await site.unfold("Elbows", "Protoelbows");
  const rows = (name) => page.getByRole("table", { name, exact: true }).locator("tbody tr");
  await expect(rows("elbows")).toHaveText(["(0, 7)axial 1029", "(3, 2)interior, minimal 561", "(9, 0)axial 801"]);
  await expect(rows("corners")).toHaveText(["(2, 6)Frobenius 1060", "(8, 1) 859"]);
  await expect(rows("protoelbows").first()).toHaveText("(−6, 7)yields the elbow (0, 7)light 495");
  await expect(site.panel).toContainText("0 null, 3 light and 2 heavy");
  await expect.poll(() => site.parameter("basis")).toBe("33, 89, 147");
  await site.tab("Algorithm").click();
  await expect(site.panel).toContainText(/by the half-GCD method, in .*ms.\(2, 6\)·\(89, 147\) − 33 = 1027/);
});

test("Enter parts two numbers, and otherwise changes nothing", async ({ site }) => {
  await site.open();
  await site.field.clear();
  await site.field.pressSequentially("6\n9\n20\n");
  await expect(site.field).toHaveValue("6\n9\n20");
  await site.solved(43);
});

test("a link opens its basis, and an example another", async ({ site, page }) => {
  await page.goto("/?basis=100,239,543,609");
  await site.solved(4049);
  await site.example("L shape");
  await site.solved(1027);
});

test("each card of the gallery has its picture, and opens its example", async ({ site, page }) => {
  await site.open();
  const [more, cards] = [site.button("Examples"), page.locator(".cards section button")];
  const members = { "a, b": "5, 8", "a, a+d, a+2d": "9, 13, 17", "ab, bc, ca": "20, 12, 15" };
  await more.click();
  await expect(cards.locator("img")).toHaveCount(27);
  expect(await cards.locator("img").evaluateAll((all) => new Set(all.map(({ src }) => src)).size)).toBe(27);
  for (const card of await cards.all()) {
    await expect.poll(() => card.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(100);
    const basis = await card.getAttribute("title");
    await card.click();
    await site.solved(frobeniusNumber(members[basis] ?? basis.replaceAll("n", "100")));
    await site.drawn();
    await more.click();
  }
  await page.keyboard.press("Escape");
  await expect(more).toBeFocused();
});

test("a long answer is grouped for the eye, and copied plain", async ({ site, page }) => {
  await site.open({ basis: "10000000000, 18543816066, 27129592681, 43226644830, 78522678316" });
  await expect(site.number.locator(".grouped > span")).toHaveText(["38", "563", "214", "973", "583"]);
  await site.number.selectText();
  expect(await page.evaluate(() => String(getSelection()))).toBe("38563214973583");
});

test("odd but valid bases are solved and drawn", async ({ site }) => {
  await site.open();
  for (const [basis, g] of [
    ["1", -1],
    ["7, 1, 5", -1],
    ["20, 9, 6, 6, 18", 43],
    ["1, 1, 1, 1, 1, 1", -1],
    ["2, 3", 1],
  ]) {
    await site.solves(basis, g);
    await site.drawn();
    await expect(site.alert).toBeEmpty();
  }
});

test("a long answer is elided, counted, and opened or copied whole", async ({ site, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await site.open({ basis: "10^50, 10^50 + 1" });
  const g = String(10n ** 100n - 10n ** 50n - 1n);
  await site.solved(g);
  await expect(site.sentence).toContainText("100 digits");
  await site.button("100 digits").first().click();
  await expect(page.getByRole("dialog")).toContainText(g);
  await page.keyboard.press("Escape");
  await site.sentence.getByRole("button", { name: "Copy" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(g);
});

test("bad text is named and kept, with no stale answer", async ({ site }) => {
  await site.open();
  await site.field.fill("6, nine, 20");
  await expect(site.alert).toHaveText("“nine” is not a whole number.");
  await expect(site.field).toHaveValue("6, nine, 20");
  await site.solved("");
  await expect(site.number).toBeEmpty();
  await expect(site.stage).toHaveText(/The picture appears once the coins can be read.$/);
  await expect(site.canvas).toHaveCSS("opacity", "0");
});

test("the last picture lingers only while the coins are typed", async ({ site, page }) => {
  await site.open({ basis: "101, 157, 211, 263, 347" });
  const slices = page.locator(".strip button");
  await site.field.selectText();
  await site.field.pressSequentially("20, 4");
  await site.field.press("4");
  await site.field.press("Enter");
  await expect(site.stage).toContainText("Columns with no green are never reached");
  await expect(slices).toHaveCount(0);
  await expect(site.legend).toBeEmpty();
  await expect(page.locator(".overlay text")).toHaveCount(0);
  await expect(site.canvas).toHaveCSS("opacity", "0");
});

test("a common factor is explained calmly, and can be divided out", async ({ site, page }) => {
  await site.open();
  await site.field.fill("20, 44");
  await expect(site.answer).toContainText(/only multiples of 4.*from 160 on, they make every multiple of 4/);
  await expect(page.locator(".complaint")).toHaveCount(0);
  // Scripts find every error in the alert, though this one is not shown there.
  await expect(site.alert).toContainText("Every entry is a multiple of 4");
  await site.button("Divide by 4").click();
  await expect(site.field).toHaveValue("5, 11");
  await site.solved(39);
});

test("unfinished text gets a hint, and an alert only after a pause, on Enter or on leaving", async ({ site, page }) => {
  await page.clock.install();
  await site.open();
  await page.clock.pauseAt(Date.now() + 60_000);
  const typeSlowly = async (field, text, shown) => {
    for (const key of text) {
      await field.press(key);
      for (let waits = 0; waits < 3; waits++) await page.clock.runFor(300);
      await expect(shown).not.toHaveCount(0);
      await expect(page.locator("[role=alert]:not(:empty)"), `after “${key}” of ${text}`).toHaveCount(0);
    }
  };
  const hint = page.locator(".unfinished");
  await site.field.clear();
  await typeSlowly(site.field, "6, 9, 20", page.locator(".unfinished, .meaning"));
  await site.solved(43);
  for (const finish of [() => page.clock.runFor(1500), () => site.field.press("Enter"), () => site.field.blur()]) {
    await site.field.fill("6, 9, 20");
    await typeSlowly(site.field, "^", hint);
    await finish();
    await expect(site.alert).not.toBeEmpty();
    await expect(hint).toHaveCount(0);
  }
  await site.field.fill("6, 9, 20");
  await site.amountField.fill("20");
  await typeSlowly(site.amountField, "+", hint);
});

test("each reading of ambiguous text is a button", async ({ site }) => {
  await site.open();
  await site.field.fill("100,239, 543,609");
  await expect(site.alert.getByRole("button")).toHaveText(["100239, 543609", "100, 239, 543, 609"]);
  await site.button("100, 239, 543, 609").click();
  await site.solved(4049);
});

test("no frame shows an answer beside another basis", async ({ site, page }) => {
  await site.open();
  const seen = await page.evaluate(async () => {
    const field = document.querySelector("textarea");
    const number = document.getElementById("frobenius-number");
    const pairs = [];
    for (let a = 2; a < 80; a++) {
      field.value = `${a}, ${a + 1}`;
      field.dispatchEvent(new Event("input"));
      for (let frame = 0; frame <= a % 3; frame++) {
        await new Promise(requestAnimationFrame);
        if (number.dataset.value) pairs.push([a, Number(number.dataset.value)]);
      }
    }
    return pairs;
  });
  expect(seen.length).toBeGreaterThan(0);
  expect(seen.filter(([a, g]) => g !== a * a - a - 1)).toEqual([]);
});

test("long work shows its stage and bounds, and Cancel ends it at once", async ({ site, page }) => {
  // The Shape tab has no worker of its own, which would be left idle.
  await site.open({ tab: "vectors" });
  await site.field.fill(HOPELESS);
  const stages = /^(Measuring the staircase along each axis|Combining trades into new ones)$/;
  await expect(site.answer.getByRole("progressbar")).toHaveAccessibleName(stages);
  await expect(site.stage).toContainText("The search for its steps is under way.");
  await expect(site.provenRange).toContainText("at least");
  await site.solved("");
  // The page answers before the next frame, without waiting for any worker.
  const afterCancel = await site.button("Cancel").evaluate(async (button) => {
    button.click();
    await new Promise(requestAnimationFrame);
    return document.querySelector(".answer").textContent;
  });
  expect(afterCancel).toMatch(/Proven so far.*Cancelled/);
  await expect(site.stage).toContainText("The search was cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(site.field).toHaveValue(HOPELESS);
  await site.solves("6, 9, 20", 43);
});

test("Cancel in a lesson ends the search for bounds too", async ({ site, page }) => {
  await site.open({ lesson: 5 });
  await site.field.fill(HOPELESS);
  await expect.poll(() => page.workers().length).toBe(2);
  await page.locator(".lesson").getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => page.workers().length).toBe(0);
});

test("typing over long work replaces it", async ({ site }) => {
  await site.open();
  await site.field.fill(HOPELESS);
  await expect(site.button("Cancel")).toBeVisible();
  await site.solves("6, 9, 20", 43);
});

test("a pattern gets its picture, its gaps and its amounts", async ({ site, page }) => {
  const basis = Array.from({ length: 30 }, (_, i) => `2^${30 + i} - 1`).join(", ");
  // The formulas of Rosales, Branco and Torrão.
  const [g, gapCount] = [4n ** 30n - 2n ** 30n - 1n, 2n ** 29n * (2n ** 30n + 27n)];
  await site.open({ basis, amount: String(g), tab: "gaps" });
  await site.solved(g);
  await expect(page.getByRole("img", { name: /staircase in 29 dimensions.* 435 elbows/ })).toBeVisible();
  await expect(page.locator(".waiting")).toBeHidden();
  await expect(site.panel).toContainText(String(gapCount));
  await expect(site.verdict).toContainText("cannot be made");
});

test("the empty picture says that the answer is found while the rest is sought", async ({ site }) => {
  await site.open();
  await site.field.fill("10^30..10^30 + 120");
  await expect(site.stage).toContainText("The answer is found. The picture takes longer");
  await expect(site.answer.getByRole("progressbar")).toBeVisible();
});

test("g comes even when the elbows are too many to list", async ({ site }) => {
  await site.open();
  await site.solves("20000..21000", 399_999);
  await expect(site.alert).toContainText(/The answer is exact.*these 1,001 coins is too large/);
  await expect(site.stage).toContainText("These coins have no picture");
});

test("a long range gets its g, though its domain is out of reach", async ({ site }) => {
  await site.open();
  await site.solves("10^30..10^30 + 200", 10n ** 60n / 200n - 1n);
  await site.tab("Algorithm").click();
  await expect(site.panel).toContainText("by two tables of its offsets");
});

test("a basis past a limit keeps its bounds and says why it stopped", async ({ site }) => {
  await site.open();
  await site.field.fill("10^30..10^30 + 200, 10^30 + 10^20");
  await expect(site.alert).toContainText(/stopped.*limit is 128 entries/);
  await expect(site.provenRange).toContainText("at most");
});

test("files open in each encoding, by picker or by drop", async ({ site, page }) => {
  await site.open();
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const files = [
    [Buffer.from("\ufeffMünzen\r\n6\r\n9\r\n20\r\n"), 43],
    [utf16("\ufeffcoins\t33\t89\t147"), 1027],
    [utf16("\ufeff5;7").swap16(), 23],
    [utf16("7,11"), 59],
    [Buffer.from("M\xfcnzen;6 \x80;9 \x80;20 \x80", "latin1"), 43],
  ];
  for (const [buffer, g] of files) {
    await site.fileInput.setInputFiles({ name: "coins.csv", mimeType: "text/csv", buffer });
    await site.solved(g);
  }
  const drop = async (name, parts) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, parts]) => {
        const contents = parts.map((part) => (typeof part === "number" ? new Uint8Array(part) : part));
        const transfer = new DataTransfer();
        transfer.items.add(new File(contents, name));
        return transfer;
      },
      [name, parts],
    );
    await site.canvas.dispatchEvent("drop", { dataTransfer });
  };
  await drop("book.xlsx", ["PK\x03\x04", 30]);
  await expect(site.alert).toContainText("“book.xlsx” is not text");
  await drop("huge.txt", [32_000_001]);
  await expect(site.alert).toContainText("limit of 32 MB");
  await site.solved(43);
  const text = await site.field.inputValue();
  for (const next of ["5, 7", text]) await site.field.fill(next);
  await site.solved(43);
  await expect(site.alert).toBeEmpty();
  await drop("long.txt", [`2\n${"3".repeat(200_000)}`]);
  await site.solved(`${"3".repeat(199_999)}1`);
  await expect(site.field).toHaveAttribute("placeholder", /200,002 characters/);
  await page.reload();
  await site.solved(`${"3".repeat(199_999)}1`);
});

test("a long basis can be read back whole", async ({ site, page }) => {
  await site.open({ basis: "7, 10..20" });
  await site.button("See all 12 coins").click();
  await expect(page.getByRole("dialog")).toContainText("7, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20");
});

test("a chosen method that cannot cope offers the automatic one", async ({ site, page }) => {
  await page.goto("/?basis=10^10,10^10+1&method=residue-table");
  await expect(site.alert).toContainText("limit of 640 MiB");
  await site.button("Use the automatic method").click();
  await site.solved(10n ** 20n - 10n ** 10n - 1n);
});
