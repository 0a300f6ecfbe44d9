// The construction outside the lesson, and the worksheet.
import { expect, inPicture, test } from "./fixtures.mjs";

test("the construction is stepped, picked, scrubbed, played and paused", async ({ site, page }) => {
  await site.open({ basis: "7, 11, 17", tab: "amounts" });
  await site.unfold("Build it");
  await site.button("Build the domain").click();
  await expect(site.labels("cell")).toHaveCount(24);
  await site.button("Next cell").click();
  await site.cell(1, 0).click();
  await expect(page.locator("td.first")).toHaveText(["0", "11"]);

  await site.slider("Moves").fill("5");
  await expect(site.narration).toContainText(/which 0 took first. So 28 is crossed out.*elbow/);
  await expect(site.labels("crossed")).toHaveText(["28"]);
  await site.drawn();
  const [arrow, winner] = [await page.locator(".arrow").boundingBox(), await site.cell(0, 0).boundingBox()];
  expect(arrow.x).toBeLessThan(winner.x + winner.width);
  await site.button("Previous cell").click();
  await expect(page.locator(".arrow")).toHaveCount(0);

  await site.button("Play").click();
  await site.button("Pause").click();
  await expect(site.button("Play")).toBeVisible();
  await site.button("Play").click();
  await expect(site.narration).toContainText("44 − 7 = 37");
  expect(await inPicture(site, "yellow")).toBeGreaterThan(1000);
  await site.cell(2, 1).click();
  await expect(site.narration).toContainText("which 11 took first. So 39");
  await site.button("Done").click();
  await expect(page.locator(".targets, .player")).toHaveCount(0);
});

test("it builds a solid, starts again for new coins, and says when they are too large", async ({ site }) => {
  await site.open({ basis: "7, 11, 17, 19", build: 3 });
  await site.cell(0, 0, 1).click();
  await expect(site.narration).toContainText("19 stays");
  await expect(site.labels("kept")).toContainText(["19"]);
  await expect.poll(() => site.parameter("build")).toBe("4");
  await site.field.fill("4, 6, 9");
  await expect(site.narration).toContainText("Tap the lightest");
  await site.field.fill("10^20, 10^20 + 1");
  await expect(site.narration).toContainText("too many cells to read");
  await site.solved(10n ** 40n - 10n ** 20n - 1n);
});

test("of two equal sums, either may be picked", async ({ site }) => {
  await site.open({ basis: "5, 6, 12", build: 2 });
  await site.cell(0, 1).click();
  await expect(site.narration).toContainText(/In a tie at 12.*12 stays/);
});

test("the worksheet is two pages of A4 or of Letter, blank and then answered", async ({ site, page }) => {
  await site.countPrints();
  for (const basis of ["2, 3", "13, 17", "33, 89, 147", "7, 11, 17, 19", "11, 17, 24", "6, 9, 20"]) {
    await site.open({ basis, tab: "amounts", theme: "dark" });
    await site.unfold("Build it");
    await site.button("Worksheet").click();
    await expect.poll(() => page.evaluate(() => window.prints), basis).toBe(1);
    expect(await site.pageCounts(), basis).toEqual([2, 2]);
  }
  await page.emulateMedia({ media: "print" });
  const [blank, answers] = await site.sheets.all();
  await expect(blank.locator(".blank")).toHaveText(Array(6).fill(""));
  await expect(blank.locator(".storeys td", { hasText: /\d/ })).toHaveText(["0"]);
  await expect(answers.locator(".blank")).toHaveText(["44 = 20 + 6 + 6 + 6 + 6.", "22", "18, 60", "49", "49 − 6 = 43"]);
  await expect(answers.locator(".stays")).toHaveText(["40", "49", "20", "29", "0", "9"]);
  const colours = await page
    .locator(".sheet *")
    .evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).color));
  expect(new Set(colours)).toEqual(new Set(["rgb(0, 0, 0)"]));
  await expect(site.field).toBeHidden();
});

test("coins too large for a worksheet get the reason", async ({ site, page }) => {
  await site.open({ tab: "amounts" });
  await site.unfold("Build it");
  await site.button("Worksheet").click();
  await expect(site.refusal).toContainText("would not fit on one page");
  await page.evaluate(() => (window.print = () => (document.title = "printed")));
  await site.button("Print one for 6, 9, 20").click();
  await expect(page).toHaveTitle("printed");
  await expect(page.locator(".sheet h2")).toHaveText(Array(2).fill("Coins of 6, 9 and 20"));
  await expect(site.refusal).toHaveCount(0);
});
