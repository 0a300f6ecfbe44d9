// Each lesson by keyboard, on other coins than its usual ones.
import { frobeniusNumber } from "frobenius-staircase";
import { expect } from "./fixtures.mjs";
import { LESSONS, test as base } from "./lesson.mjs";

function byKeyboard(site, page, lesson) {
  const { keyboard } = page;
  /** Presses Tab until the focus is in a part, and then any further keys. */
  const tabTo = async (locator, ...keys) => {
    await expect(locator).toBeVisible();
    for (let presses = 0; !(await locator.evaluate((node) => node.contains(document.activeElement))); presses++) {
      expect(presses, "presses of Tab").toBeLessThan(60);
      await keyboard.press("Tab");
    }
    for (const key of keys) await keyboard.press(key);
  };
  const press = (name) => tabTo(site.button(name), "Enter");
  const useCoins = async (coins) => {
    await tabTo(site.field, "ControlOrMeta+a");
    await keyboard.type(coins);
    await expect(lesson.panel).toContainText("your own coins");
    await site.drawn();
  };
  const answer = (number) => tabTo(lesson.field).then(() => keyboard.type(`${number}\n`));
  /** Walks over the picture's cells with the arrows, always towards the one that is wanted. */
  const pick = async (...counts) => {
    await site.drawn();
    await tabTo(page.locator(".targets [tabindex='0']").first());
    const focused = page.locator(":focus");
    const centre = (box) => [box.x + box.width / 2, box.y + box.height / 2];
    for (let presses = 0; (await focused.getAttribute("data-cell")) !== String(counts); presses++) {
      expect(presses, "presses of an arrow").toBeLessThan(30);
      const [x, y] = centre(await focused.boundingBox());
      const [u, v] = centre(await site.cell(counts).boundingBox());
      const [across, down] = [u > x ? "ArrowRight" : "ArrowLeft", v > y ? "ArrowDown" : "ArrowUp"];
      await keyboard.press(Math.abs(u - x) > Math.abs(v - y) ? across : down);
    }
    await keyboard.press("Enter");
  };
  const next = (title) => keyboard.press("PageDown").then(() => lesson.at(title));

  const begin = async (name, coins) => {
    await site.open();
    await press("Lessons");
    await tabTo(lesson.choice(name));
    await site.audit("the choice of lessons");
    await keyboard.press("Enter");
    await lesson.at(LESSONS[name][0][1]);
    await useCoins(coins);
  };
  return { begin, tabTo, press, useCoins, answer, pick, next };
}

const test = base.extend({ keys: ({ site, page, lesson }, use) => use(byKeyboard(site, page, lesson)) });

test("The last gap, by keyboard", async ({ site, page, lesson, keys }) => {
  const { begin, tabTo, press, answer, next } = keys;
  await begin("The last gap", "5, 8, 9");
  await expect(lesson.panel).toContainText("coins of 5, 8 and 9");
  for (const coin of [5, 8]) await press(`Add ${coin}`);
  await lesson.isRight("13 = 8 + 5");

  await next("Do the gaps ever stop?");
  await expect(site.field).toHaveValue("5, 8, 9");
  await tabTo(page.locator(".grid"), "ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight", "Enter");
  await expect(page.locator(".receipt")).toContainText("11 cannot be made");
  await answer(12);
  await lesson.isRight("12 is the last gap");

  await next("Columns of remainders");
  await expect(lesson.question).toContainText("8 can be made");
  await press("Further down its column");
  await lesson.isRight("13, 18, 23");
  await next("The first in each column");
  await answer(11);
  await lesson.isRight("17 − 5 = 12");
  await next("A few amounts do it all");
  await answer(15);
  await lesson.isRight("100 = 15 + 17 × 5");
  await next("A proof for ever");
  await press("n − 5");
  await expect(lesson.board).toContainText(/5, 8 and 9 make every amount from 13 on.*12 is the last gap/);
  for (const name of ["Next", "Finish"]) await press(name);
  await expect(site.panel).toBeVisible();
});

test("Two coins, by keyboard", async ({ site, page, lesson, keys }) => {
  const { begin, tabTo, press, answer, next } = keys;
  await begin("Two coins", "4, 9");
  await answer(23);
  await lesson.isRight("23");
  await next("Guess the formula");
  await press("a × b − a − b");
  await lesson.isRight("36 − 4 − 9 = 23");
  await next("Drop the multiples");
  await press("Drop 9");
  await expect(lesson.board).toContainText("1 × 9 = 9, column 1");
  await answer(27);
  await lesson.isRight("3 × 9 = 27");
  await next("Why no two share a column");
  await press("Their difference");
  await lesson.isRight("27 − 4 = 23");
  await next("Slide the line");
  await tabTo(site.slider("M"), "ArrowRight");
  await expect(lesson.board).toContainText("14 is a gap");
  await answer(8);
  await lesson.isRight("9 across and 4 down");
  await next("Fold it in half");
  await press("Fold it");
  await answer(12);
  await lesson.isRight("23 + 1 = 3 × 8");
  await page.keyboard.press("PageDown");
  await tabTo(page.getByRole("button", { name: /^Add a coin of/ }), "Enter");
  await expect(site.field).toHaveValue(/^4, 9, \d+$/);
  await lesson.at("Fold three coins");
  await press("Reveal");
  await next("The two proofs");
  await expect(site.field).toHaveValue("4, 9");
  await press("Line 1");
  await expect(lesson.board).toContainText("3 × 8 ÷ 2 = 12");
});

test("The staircase, by keyboard", async ({ site, page, lesson, keys }) => {
  const { begin, tabTo, press, useCoins, answer, pick, next } = keys;
  await begin("The staircase", "5, 8, 9");
  await answer(8);
  await lesson.isRight("uses no 5s");

  await next("Lightest first");
  for (const [weight, ...cell] of [
    [0, 0, 0],
    [8, 1, 0],
    [9, 0, 1],
  ]) {
    await pick(...cell);
    await press("It stays");
    await expect(site.narration).toContainText(`so ${weight} stays`);
  }
  await tabTo(site.slider("Moves"), "ArrowRight");
  await expect(site.narration).toContainText("16 stays");
  await page.keyboard.press("End");
  await expect(lesson.revealed).toContainText("17 − 5 = 12");

  await next("The L shape");
  await useCoins("8, 11, 14");
  await pick(1, 3);
  await lesson.isRight("completes a rectangle");
  await next("Elbows");
  await pick(2, 0);
  await lesson.isRight(/22 is such a cell.*loses to 14/);
  await next("An elbow is a trade");
  await pick(0, 1);
  await lesson.isRight("22 loses to 14");
  await next("Never more than an L");
  await pick(0, 3);
  await lesson.isRight("at most one elbow");
  await next("Corners");
  await useCoins("11, 17, 24");
  await pick(2, 2);
  await lesson.isRight("82 − 11 = 71");
  await next("It tiles the plane");
  await pick(0, 4);
  await lesson.isRight("no holes");
  await page.keyboard.press("PageDown");
  await press("Add a coin of 15");
  await expect(site.field).toHaveValue("8, 11, 14, 15");
  await pick(1, 2);
  await lesson.isRight("15 beats 39");

  for (const name of ["Next", "Go further", "Reveal"]) await press(name);
  await expect(lesson.revealed).toContainText(`= ${frobeniusNumber([8, 11, 14, 15])}`);
  await next("Four coins: a staircase");
  await useCoins("50, 69, 89, 103");
  await answer(540);
  await lesson.isRight("590 − 50 = 540");
  await next("A hundred digits");
  await useCoins("10^20 + 39, 3^45, 7^25");
  await press("The corners");
  await lesson.isRight(String(frobeniusNumber("10^20 + 39, 3^45, 7^25")));
});

test("The algorithm, by keyboard", async ({ page, lesson, keys }) => {
  const { begin, tabTo, next } = keys;
  await begin("The algorithm", "50, 69, 89, 103");
  for (const [place, [, title]] of LESSONS["The algorithm"].entries()) {
    if (place > 0) await next(title);
    // Each option is refused with its reason, until the right one is reached.
    for (let option = 0; (await lesson.revealed.count()) === 0; option++) {
      await tabTo(page.locator(".targets button, .options button").nth(option), "Enter");
      await expect(lesson.wrong.or(lesson.revealed)).toBeVisible();
    }
    await lesson.isRight("");
  }
  await expect(lesson.revealed).toContainText("− 50 = 540");
});
