// Every step on a projector and on a phone, with its usual coins and with seeded ones.
import fc from "fast-check";
import { minimalGenerators } from "frobenius-staircase";
import { expect } from "./fixtures.mjs";
import { EXTRAS, LESSONS, test } from "./lesson.mjs";
import { findOverlaps } from "./overlaps.mjs";

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

/** Coins such as a teacher might type: small, coprime, the least first, and none redundant. */
function seededCoins(count, seed) {
  const coins = fc
    .uniqueArray(fc.integer({ min: 4, max: count === 2 ? 13 : 24 }), { minLength: count, maxLength: count })
    .map((list) => list.toSorted((x, y) => x - y))
    .filter((list) => list[0] <= 12 && list.reduce(gcd) === 1 && minimalGenerators(list).length === count);
  return fc.sample(coins, { seed, numRuns: 1, unbiased: true })[0].join(", ");
}

async function inspect({ site, page, lesson }, where, mustBeSeen) {
  await site.drawn();
  for (const part of await lesson.panel.locator(mustBeSeen).all()) {
    await expect.soft(part, where).toBeInViewport({ ratio: 0.99, timeout: 2000 });
  }
  expect.soft(await page.evaluate(findOverlaps), where).toEqual([]);
}

for (const [width, height, parameters] of [
  [1280, 720, { projector: 1 }],
  [390, 844, { theme: "dark" }],
]) {
  for (const [name, steps] of Object.entries({ ...LESSONS, "The extra steps": EXTRAS })) {
    test(`${name}: nothing is overlapped or cut off at ${width} × ${height}`, async ({ site, page, lesson }) => {
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ reducedMotion: "reduce" });
      for (const [link, title] of steps) {
        await site.visit({ lesson: link, ...parameters });
        const usual = await site.field.inputValue();
        const count = usual.split(",").length;
        for (const coins of [usual, seededCoins(count, link), seededCoins(count, link + width)]) {
          if (coins !== usual) await site.visit({ lesson: link, basis: coins, ...parameters });
          await lesson.at(title);
          await inspect({ site, page, lesson }, `${title}, ${coins}`, "h2, .telling, .question, .words .row, .paging");
          await site.button("Reveal").click();
          await inspect({ site, page, lesson }, `${title}, ${coins}, revealed`, "h2, .revealed, .paging");
          if (coins === usual && width < height) await site.audit(title);
        }
      }
    });
  }
}

test("on a short phone, the task and its buttons stay in sight, after a wrong answer too", async ({
  site,
  page,
  lesson,
}) => {
  await page.setViewportSize({ width: 390, height: 660 });
  for (const [link, title] of [...Object.values(LESSONS).flat(), ...EXTRAS]) {
    await site.visit({ lesson: link });
    await lesson.at(title);
    if (await lesson.field.isVisible()) {
      await lesson.answer(1);
      await expect(lesson.wrong).toBeVisible();
    }
    for (const part of await page.locator(".task .question, .task .row, .paging, .ringed button").all()) {
      await expect.soft(part, title).toBeInViewport({ ratio: 0.99, timeout: 2000 });
    }
  }
});

test("on a phone on its side, each question and its answer are in sight", async ({ site, page, lesson }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const steps of Object.values(LESSONS)) {
    await site.open({ lesson: steps[0][0] });
    for (const [, title] of steps) {
      await lesson.at(title);
      for (const part of await lesson.panel.locator(".telling, .question, .words .row, .paging").all()) {
        await expect.soft(part, title).toBeInViewport({ ratio: 0.99, timeout: 2000 });
      }
      await site.button("Reveal").click();
      await expect.soft(lesson.revealed, title).toBeInViewport({ ratio: 0.99, timeout: 2000 });
      await page.keyboard.press("PageDown");
    }
  }
});

test("the projector's first screens have nothing overlapped or cut off", async ({ site, page }) => {
  for (const parameters of [{}, { basis: "6, 9, 20" }, { basis: "20, 50, 13", lesson: 1 }]) {
    await site.open({ projector: 1, ...parameters });
    await expect(site.working).toHaveCount(0);
    await site.drawn();
    expect.soft(await page.evaluate(findOverlaps), JSON.stringify(parameters)).toEqual([]);
  }
});

test("the check finds an overlap and a cut", async ({ page }) => {
  await page.setContent(`<main>
    <p style="position: absolute; top: 0">One</p><p style="position: absolute; top: 4px">Two</p>
    <p style="margin-top: 80px; width: 10px; overflow: hidden">Three</p>`);
  expect(await page.evaluate(findOverlaps)).toEqual(["“Three” is cut off", "“Two” lies on “One”"]);
});
