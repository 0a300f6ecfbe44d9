// The whole lesson, three ways.
import { frobeniusNumber } from "frobenius-staircase";
import { expect, inPicture } from "./fixtures.mjs";
import { STEPS, test } from "./lesson.mjs";

test("by a clicker alone, with no answer given away", async ({ site, page, lesson }) => {
  await site.open({ projector: 1 });
  await site.button("Lesson").click();
  for (const [place, [, title, g]] of STEPS.entries()) {
    const forwards = place % 2 ? "ArrowRight" : "PageDown";
    await lesson.at(title);
    await expect(lesson.panel).toContainText(`Step ${place + 1} of 16`);
    await expect(page.locator(".revealed, td.last, td.heaviest")).toHaveCount(0);
    await site.solved("");
    if (await site.canvas.isVisible()) expect(await inPicture(site, "blue"), title).toBe(0);
    // The construction of 6, 9, 20 has 12 turns and then its end.
    for (let press = 0; press < (title === "Lightest first" ? 13 : 1); press++) {
      await expect(lesson.revealed).toHaveCount(0);
      await page.keyboard.press(forwards);
    }
    // A further press cuts short a construction that is playing.
    if (title === "The L shape")
      await expect(site.button("Skip"))
        .toBeVisible()
        .then(() => page.keyboard.press(forwards));
    await expect(lesson.revealed).toBeInViewport({ ratio: 1 });
    await expect(site.number).toHaveAttribute("data-value", typeof g === "number" ? String(g) : g);
    if (title === "A hundred digits") {
      await expect(lesson.revealed).toContainText(await site.number.getAttribute("data-value"));
    }
    await page.keyboard.press(forwards);
  }
  await expect(lesson.title).toHaveText("What you found");
  for (const key of ["PageUp", "PageUp", "ArrowLeft"]) await page.keyboard.press(key);
  await lesson.at("Four coins: a staircase");
});

test("by pointer, with wrong answers and right ones", async ({ site, page, lesson }) => {
  const click = (name) => site.button(name).click();
  await site.open();
  await click("Lesson");
  await lesson.at("Which amounts can you make?");
  await click("22");
  await expect(lesson.wrong).toContainText(
    "22 cannot be made. Pay part of it in 6s, and you still owe 22, 16, 10 or 4",
  );
  for (const coin of [20, 9, 9]) await click(`Add ${coin}`);
  await expect(page.getByLabel("Total")).toHaveText("38");
  await click("Add 6");
  await lesson.isRight("44 = 20 + 6 + 6 + 6 + 6");
  await click("Empty");
  await expect(page.locator("td.made")).toHaveText(["0", "20", "29", "38", "44"]);

  await lesson.next("Do the gaps ever stop?");
  await lesson.answer(38);
  await expect(lesson.wrong).toHaveText("38 can be made: 20 + 6 + 6 + 6.");
  await lesson.answer(31);
  await expect(lesson.wrong).toHaveText("31 is a gap, but not the last: 34 cannot be made either.");
  await expect(page.locator("td.gap")).toHaveText(["22", "31", "34"]);
  for (const amount of [45, 46, 47, 48, 49]) {
    await expect(page.locator("td.settled")).toHaveCount(0);
    await site.amount(amount).click();
    await expect(page.getByLabel("Total")).toHaveText(String(amount));
  }
  await expect(page.locator(".receipt")).toContainText(/49 = 20 \+ 20 \+ 9.*every amount from 50 on/);
  await expect(page.locator("td.settled")).toHaveCount(10);
  await lesson.answer(43);
  await lesson.isRight("43 is the last gap");

  await lesson.next("Two coins");
  await lesson.answer(24);
  await expect(lesson.wrong).toHaveText("24 can be made: 7 + 7 + 5 + 5.");
  await lesson.answer(23);
  await click("Try 3 and 4");
  await expect(lesson.question).toContainText("3 and 4");
  await lesson.answer(5);
  await expect(lesson.pairs).toHaveText(["5723", "345"]);

  await lesson.next("Guess the formula");
  await click("2 × (a + b) − 1");
  await expect(lesson.wrong).toHaveText("For 3 and 4 that gives 13, but their last gap is 5.");
  await click("a × b − a − b");
  await lesson.isRight("12 − 3 − 4 = 5");

  await lesson.next("Columns of remainders");
  await click("Higher up its column");
  await expect(lesson.wrong).toContainText("3 is one of those");
  await expect(site.amount(3)).toHaveClass("gap");
  await click("Further down its column");
  await lesson.isRight("15, 21, 27");

  await lesson.next("The first in each column");
  await site.amount(40).click();
  await expect(lesson.wrong).toContainText("40 can be made: 20 + 20. What about");
  await site.amount(34).click();
  await lesson.isRight("49 − 6 = 43");

  await lesson.next("A table of sums");
  await site.cell(1, 2).click();
  await expect(lesson.wrong).toHaveText("That cell is 1 × 9 + 2 × 20 = 49.");
  await site.cell(2, 1).click();
  await lesson.isRight("2 × 9 + 1 × 20 = 38");

  await lesson.next("Lightest first");
  await site.cell(0, 1).click();
  await expect(lesson.narration).toHaveText("20 must wait, because 0 is lighter.");
  await click("Cross it out");
  await expect(lesson.narration).toContainText("No cell has that yet");
  await click("It stays");
  for (const weight of [9, 18, 20, 27, 29, 36, 38, 40]) {
    await page.getByRole("button", { name: new RegExp(`^${weight}:`) }).click();
    await expect(lesson.narration).toContainText(`${weight} ÷ 6`);
  }
  await click("Play");
  await expect(lesson.revealed).toContainText("49 − 6 = 43");

  await lesson.next("The L shape");
  await lesson.answer(5);
  await expect(lesson.wrong).toContainText("2 columns of the grid would never get");
  await lesson.answer(7);
  await lesson.isRight("They make an L");

  await lesson.next("Elbows");
  await site.cell(2, 1).click();
  await expect(lesson.wrong).toContainText("take one 11 away and you land on 28");
  await site.cell(0, 3).click();
  await lesson.isRight(/51 has the same remainder as the lighter 44.*3 elbows/);
  expect(await inPicture(site, "yellow")).toBeGreaterThan(1000);

  await lesson.next("It tiles the plane");
  await site.cell(2, 1).click();
  await expect(lesson.wrong).toContainText("would start with the remainder 4");
  await site.cell(1, 1).click();
  await lesson.isRight("negative count");
  await expect(page.locator(".label-faint").first()).toBeVisible();

  await lesson.next("Corners");
  await page.mouse.click(...(await site.place(1, 3)));
  await expect(lesson.wrong).toContainText("1 × 89 + 3 × 147 = 530. Its neighbour");
  await site.cell(8, 1).click();
  await expect(lesson.wrong).toContainText("= 859. Another corner is heavier.");
  await site.cell(2, 6).click();
  await lesson.isRight("1060 − 33 = 1027");

  await lesson.next("A fourth coin");
  await site.cell(4, 0).click();
  await expect(lesson.wrong).toContainText("44 leaves the remainder 2, but 19 leaves 5");
  await site.cell(3, 0).click();
  await lesson.isRight("19 beats 33, as both leave the remainder 5. And 30, which is 1 × 11 + 1 × 19, beats 44");
  await expect(page.locator(".label-title")).toHaveText(["× 11", "× 17", "× 19"]);
  await expect(page.locator(".label-kept")).toHaveText(["0", "11", "17", "19", "22", "30", "34"]);

  await lesson.next("Lightest first, in 3-D");
  await lesson.answer(37);
  await expect(lesson.wrong).toHaveText("37 can be made: 19 + 11 + 7.");
  await lesson.answer(27);
  await lesson.isRight("34 − 7 = 27");

  await lesson.next("Four coins: a staircase");
  await site.cell(10, 3, 0).click();
  await expect(lesson.wrong).toContainText("= 4019. Another corner");
  await expect(site.cell(10, 3, 0)).toHaveText("4019");
  await site.cell(6, 5, 0).click();
  await lesson.isRight("4149 − 100 = 4049");

  await lesson.next("A hundred digits");
  await click("Over 10,000");
  await expect(lesson.wrong).toContainText("fewer");
  await click("100 at most");
  await lesson.isRight("It takes 11.");
  for (const name of ["Next", "Finish"]) await click(name);
  await expect(site.panel).toBeVisible();
  await click("Lesson");
  await lesson.at("Which amounts can you make?");
  await expect(page.locator("td.made")).toHaveCount(0);
});

test("by keyboard, on other coins", async ({ site, page, lesson }) => {
  const { keyboard } = page;
  const tabTo = async (locator) => {
    await expect(locator).toBeVisible();
    for (let presses = 0; !(await locator.evaluate((node) => node.contains(document.activeElement))); presses++) {
      expect(presses, "presses of Tab").toBeLessThan(60);
      await keyboard.press("Tab");
    }
  };
  const press = (name) => tabTo(site.button(name)).then(() => keyboard.press("Enter"));
  const useCoins = async (coins) => {
    await tabTo(site.field);
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type(coins);
    await expect(lesson.panel).toContainText("your own coins");
    await site.drawn();
  };
  const answer = (number) => tabTo(lesson.field).then(() => keyboard.type(`${number}\n`));
  /** Walks over the picture's cells with the arrows, always towards the one that is wanted. */
  const pick = async (...counts) => {
    await site.drawn();
    await tabTo(page.locator(".targets [tabindex='0']"));
    const centre = (box) => [box.x + box.width / 2, box.y + box.height / 2];
    for (let presses = 0; (await page.locator(":focus").getAttribute("data-cell")) !== String(counts); presses++) {
      expect(presses, "presses of an arrow").toBeLessThan(30);
      const [[x, y], [u, v]] = [
        centre(await page.locator(":focus").boundingBox()),
        centre(await site.cell(counts).boundingBox()),
      ];
      const [across, down] = [u > x ? "ArrowRight" : "ArrowLeft", v > y ? "ArrowDown" : "ArrowUp"];
      await keyboard.press(Math.abs(u - x) > Math.abs(v - y) ? across : down);
    }
    await keyboard.press("Enter");
  };
  const next = (title) => keyboard.press("PageDown").then(() => lesson.at(title));

  await site.open();
  await press("Lesson");
  await useCoins("5, 8, 9");
  await expect(lesson.panel).toContainText("coins of 5, 8 and 9");
  for (const coin of [5, 8]) await press(`Add ${coin}`);
  await lesson.isRight("13 = 8 + 5");

  await next("Do the gaps ever stop?");
  await expect(site.field).toHaveValue("5, 8, 9");
  await tabTo(page.locator(".grid"));
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight", "Enter"]) await keyboard.press(key);
  await expect(page.locator(".receipt")).toContainText("11 cannot be made");
  await answer(12);
  await lesson.isRight("12 is the last gap");

  await next("Two coins");
  await useCoins("4, 9");
  await answer(23);
  await lesson.isRight("23");
  await next("Guess the formula");
  await press("a × b − a − b");
  await lesson.isRight("36 − 4 − 9 = 23");

  await next("Columns of remainders");
  await expect(lesson.question).toContainText("8 can be made");
  await press("Further down its column");
  await lesson.isRight("13, 18, 23");
  await next("The first in each column");
  await answer(11);
  await lesson.isRight("17 − 5 = 12");
  await next("A table of sums");
  await pick(2, 1);
  await lesson.isRight("2 × 8 + 1 × 9 = 25");

  await next("Lightest first");
  for (const [weight, ...cell] of [
    [0, 0, 0],
    [8, 1, 0],
    [9, 0, 1],
  ]) {
    await pick(...cell);
    await expect(lesson.narration).toContainText(`so ${weight} stays`);
  }
  await tabTo(page.getByRole("slider", { name: "Moves" }));
  await keyboard.press("ArrowRight");
  await expect(lesson.narration).toContainText("16 stays");
  await keyboard.press("End");
  await expect(lesson.revealed).toContainText("17 − 5 = 12");

  await next("The L shape");
  await useCoins("8, 11, 14");
  await answer(8);
  await lesson.isRight("They make a rectangle");
  await next("Elbows");
  await pick(2, 0);
  await lesson.isRight("22 has the same remainder as the lighter 14");
  await next("It tiles the plane");
  await pick(0, 4);
  await lesson.isRight("no holes");
  await next("Corners");
  await useCoins("11, 17, 24");
  await pick(2, 2);
  await lesson.isRight("82 − 11 = 71");

  await keyboard.press("PageDown");
  await press("Add a coin of 15");
  await expect(site.field).toHaveValue("8, 11, 14, 15");
  await pick(1, 2);
  await lesson.isRight("15 beats 39");
  await next("Lightest first, in 3-D");
  await answer(frobeniusNumber([8, 11, 14, 15]));
  await lesson.isRight("The last cube to stay");
  await next("Four coins: a staircase");
  await useCoins("50, 69, 89, 103");
  await expect(lesson.panel).toContainText("has 50 cubes");
  await press("Reveal");
  await expect(lesson.revealed).toContainText("590 − 50 = 540");
  await next("A hundred digits");
  await useCoins("10^20 + 39, 3^45, 7^25");
  await press("100 at most");
  await lesson.isRight(String(frobeniusNumber("10^20 + 39, 3^45, 7^25")));
  for (const name of ["Next", "Finish"]) await press(name);
  await expect(site.panel).toBeVisible();
});
