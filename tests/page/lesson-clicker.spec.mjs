// Each lesson by a clicker alone, with axe at every step.
import { expect, inPicture } from "./fixtures.mjs";
import { EXTRAS, LESSONS, test } from "./lesson.mjs";

/** The construction takes two presses for each cell, and one for its end. */
const PRESSES = { "Lightest first": 2 * 12 + 1, "Lightest first, in 3-D": 2 * 9 + 1 };

async function clickThrough({ site, page, lesson }, steps) {
  for (const [place, [link, title, g]] of steps.entries()) {
    const forwards = place % 2 ? "ArrowRight" : "PageDown";
    await lesson.at(title);
    await expect(page.locator(".revealed, td.last, td.heaviest"), title).toHaveCount(link === 17 ? 1 : 0);
    await site.solved("");
    // The corner's blue would give the answer away. The algorithm draws its vectors in blue too.
    if (link < 31 && (await site.canvas.isVisible())) expect(await inPicture(site, "blue"), title).toBe(0);
    await site.audit(title);
    for (let press = 0; press < (PRESSES[title] ?? 1); press++) {
      await expect(lesson.revealed).toHaveCount(0);
      await page.keyboard.press(forwards);
    }
    await expect(lesson.revealed).toBeInViewport({ ratio: 0.99 });
    await site.solved(g);
    await site.audit(`${title}, revealed`);
    await page.keyboard.press(forwards);
  }
  await expect(lesson.title).toHaveText("What you found");
  await site.audit("the summary");
}

for (const [name, steps] of Object.entries(LESSONS)) {
  test(`${name}, by a clicker alone, with no answer given away`, async ({ site, page, lesson }) => {
    await site.open({ projector: 1 });
    await lesson.begin(name);
    await expect(lesson.panel).toContainText(`Step 1 of ${steps.length}`);
    await clickThrough({ site, page, lesson }, steps);
    for (const key of ["PageUp", "PageUp", "ArrowLeft"]) await page.keyboard.press(key);
    await lesson.at(steps.at(-2)[1]);
  });
}

test("the extra steps follow the summary of The staircase", async ({ site, page, lesson }) => {
  await site.open({ projector: 1, lesson: 15, reveal: 1 });
  await site.button("Next").click();
  await site.button("Go further").click();
  await clickThrough({ site, page, lesson }, EXTRAS);
});
