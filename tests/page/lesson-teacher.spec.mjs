// The teacher's notes, and each lesson's worksheets.
import { frobeniusNumber } from "frobenius-staircase";
import { expect } from "./fixtures.mjs";
import { LESSONS, test } from "./lesson.mjs";

for (const [name, steps] of Object.entries(LESSONS)) {
  test(`${name}: notes, a worksheet, its answers and a class set`, async ({ site, page, lesson }) => {
    await site.countPrints();
    const notes = page.getByRole("dialog", { name: `For the teacher: ${name}` });
    const openNotes = () => site.button("Teacher's notes").click();
    let prints = 0;
    const print = async (button) => {
      await openNotes();
      await site.button(button).click();
      await expect.poll(() => page.evaluate(() => window.prints)).toBe(++prints);
    };

    await site.open({ lesson: steps[0][0] });
    await lesson.at(steps[0][1]);
    await expect(page.locator("body")).not.toContainText("usual mistake");
    const address = page.url();
    await openNotes();
    await expect(notes).toContainText(/Aim.*Allow about \d+ minutes/);
    await expect(notes.getByRole("listitem")).toContainText(steps.map(([, title]) => title));
    await site.audit("the notes");
    expect(page.url(), "no link holds the notes").toBe(address);
    await page.keyboard.press("Escape");

    await print("Print the worksheet");
    await expect(site.sheets).toContainText(["Explain why"]);
    await expect(site.sheets.locator(".reason, .blank:not(:empty)")).toHaveCount(0);
    expect(await site.pageCounts()).toEqual([1, 1]);
    await print("Print its answers");
    await expect(site.sheets.locator(".blank", { hasText: new RegExp(`\\b${steps[0][2]}$`) }).first()).toBeAttached();
    expect(await site.pageCounts()).toEqual([1, 1]);

    await print("Print a class set");
    const coins = (await site.sheets.locator("h2").allTextContents()).map((heading) => heading.match(/\d+/g).slice(1));
    expect(new Set(coins.map(String)).size).toBe(30);
    expect(await site.pageCounts()).toEqual([30, 30]);
    await print("Print its answer key");
    const rows = await site.sheets.locator("tr").allTextContents();
    for (const [place, each] of coins.entries()) {
      expect(rows[place]).toMatch(new RegExp(`coins ${each.join(", ")}Q.*\\b${frobeniusNumber(each)}\\b`));
    }
  });
}
