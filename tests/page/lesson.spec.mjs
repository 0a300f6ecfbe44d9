// Each lesson by pointer, with wrong answers and right ones.
import { expect, inPicture } from "./fixtures.mjs";
import { test } from "./lesson.mjs";

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test.beforeEach(({ site }) => site.open());

test("The last gap", async ({ site, page, lesson }) => {
  await lesson.begin("The last gap");
  await lesson.choose("22");
  await expect(lesson.wrong).toContainText(
    "22 cannot be made. Pay part of it in 6s, and you still owe 22, 16, 10 or 4",
  );
  for (const coin of [20, 9, 9]) await lesson.choose(`Add ${coin}`);
  await expect(page.getByLabel("Total")).toHaveText("38");
  await lesson.choose("Add 6");
  await lesson.isRight("44 = 20 + 6 + 6 + 6 + 6");
  await lesson.choose("Empty");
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

  await lesson.next("Columns of remainders");
  await lesson.choose("Higher up its column");
  await expect(lesson.wrong).toContainText("3 is one of those");
  await expect(site.amount(3)).toHaveClass("gap");
  await lesson.choose("Further down its column");
  await lesson.isRight("15, 21, 27");

  await lesson.next("The first in each column");
  await site.amount(40).click();
  await expect(lesson.wrong).toContainText("40 can be made: 20 + 20. What about");
  await site.amount(34).click();
  await lesson.isRight("49 − 6 = 43");

  await lesson.next("A few amounts do it all");
  await expect(lesson.board.getByRole("listitem")).toContainText(["44 = 20 + 6 + 6 + 6 + 6", "49 = 20 + 20 + 9"]);
  await lesson.answer(49);
  await expect(lesson.wrong).toHaveText("From 49 there is 51 to go, and that is not a multiple of 6.");
  await site.amount(46).click();
  await lesson.isRight("100 = 46 + 9 × 6");

  await lesson.next("A proof for ever");
  await lesson.choose("n − 1");
  await expect(lesson.wrong).toContainText("a coin of 1");
  await expect(lesson.board).not.toContainText("n − 6");
  await lesson.choose("n − 6");
  await expect(lesson.board).toContainText(
    /from 44 on.*44 to 49.*from 50 on.*n − 6 is at least 44.*43 is the last gap/,
  );

  for (const name of ["Next", "Finish"]) await lesson.choose(name);
  await expect(site.panel).toBeVisible();
  await lesson.begin("The last gap");
  await expect(page.locator("td.made")).toHaveCount(0);
});

test("Two coins", async ({ site, page, lesson }) => {
  await lesson.begin("Two coins");
  await lesson.answer(24);
  await expect(lesson.wrong).toHaveText("24 can be made: 7 + 7 + 5 + 5.");
  await lesson.answer(23);
  await lesson.choose("Try 3 and 4");
  await expect(lesson.question).toContainText("3 and 4");
  await lesson.answer(5);
  await expect(lesson.pairs).toHaveText(["5723", "345"]);

  await lesson.next("Guess the formula");
  await lesson.choose("2 × (a + b) − 1");
  await expect(lesson.wrong).toHaveText("For 3 and 4 that gives 13, but their last gap is 5.");
  await lesson.choose("a × b − a − b");
  await lesson.isRight("12 − 3 − 4 = 5");

  await lesson.next("Drop the multiples");
  await lesson.choose("Back to the usual coins");
  for (const amount of [7, 14, 21]) await lesson.choose(`Drop ${amount}`);
  await expect(page.locator("td.first")).toHaveText(["0", "7", "14", "21"]);
  await lesson.answer(35);
  await expect(lesson.wrong).toHaveText("35 lands in the column of 0, which is taken by then.");
  await site.amount(28).click();
  await lesson.isRight("4 × 7 = 28");

  await lesson.next("Why no two share a column");
  await lesson.choose("Each of them");
  await expect(lesson.wrong).toContainText("1 and 6 share a column");
  await lesson.choose("Their difference");
  await lesson.isRight("28 − 5 = 23");
  await expect(lesson.board).toContainText("5 shares no factor with 7");

  await lesson.next("Slide the line");
  await site.slider("M").fill("24");
  await expect(lesson.board).toContainText("24 = 2 × 5 + 2 × 7");
  await site.slider("M").fill("23");
  await expect(lesson.board).toContainText("23 is a gap");
  await lesson.answer(4);
  await expect(lesson.wrong).toHaveText("5 × 4 − 7 = 13, and the line needs 23.");
  await lesson.answer(6);
  await expect(page.locator(".lattice .outside text")).toHaveText(["(−1, 4)", "(6, −1)"]);

  await lesson.next("Fold it in half");
  await lesson.choose("Fold it");
  await lesson.answer(11);
  await expect(lesson.wrong).toContainText("With 11 gaps, 13 of these 24");
  await lesson.answer(12);
  await lesson.isRight("23 + 1 = 4 × 6");
  await expect(page.locator(".fold .is-gap")).toHaveCount(12);
  await expect(page.locator(".fold .unmatched")).toHaveCount(0);

  await lesson.next("Fold three coins");
  await lesson.choose("Yes");
  await expect(lesson.wrong).toHaveText("The gap 2 lands on 11, which is a gap too.");
  await lesson.choose("No");
  await expect(page.locator(".fold .unmatched")).toHaveText(["2", "11"]);

  await lesson.next("The two proofs");
  await expect(lesson.board).toContainText(/0, 7, 14, 21 and 28 leave 0, 2, 4, 1 and 3.*23 = 5.×.\(−1\) \+ 7.×.4/);
  await lesson.choose("Line 3");
  await expect(lesson.wrong).toContainText("any coins");
  await lesson.choose("Line 1");
  await expect(lesson.board).toContainText("4 × 6 ÷ 2 = 12");
});

test("The staircase", async ({ site, page, lesson }) => {
  await lesson.begin("The staircase");
  await lesson.answer(15);
  await expect(lesson.wrong).toContainText("15 = 9 + 6, so it can use a coin of 6");
  await page.mouse.click(...(await centreOf(site.labels("head").getByText("9", { exact: true }))));
  await expect(page.locator("canvas.flight")).toBeVisible();
  await lesson.isRight("uses no 6s");
  await expect(site.labels("weight")).toHaveCount(6);

  await lesson.next("Lightest first");
  await expect(site.button("It stays")).toHaveCount(0);
  await site.cell(0, 1).click();
  await expect(site.narration).toHaveText("20 must wait, because 0 is lighter.");
  await site.cell(0, 0).click();
  await lesson.choose("Cross it out");
  await expect(site.narration).toContainText("No cell has that yet");
  await lesson.choose("It stays");
  for (const [weight, fate] of [
    [9, "It stays"],
    [18, "Cross it out"],
    [20, "It stays"],
  ]) {
    await expect(lesson.question).toContainText("Which cell is next?");
    await page.getByRole("button", { name: new RegExp(`^${weight}:`) }).click();
    await expect(lesson.question).toHaveText(`Divide ${weight} by 6. Does it stay?`);
    await lesson.choose(fate);
    await expect(site.narration).toContainText(`${weight} ÷ 6`);
  }
  await lesson.choose("Play");
  await expect(lesson.revealed).toContainText("49 − 6 = 43");

  await lesson.next("The L shape");
  await site.cell(2, 1).click();
  await expect(lesson.wrong).toHaveText("39 ÷ 7 leaves 4, and we need 2.");
  await site.cell(4, 0).click();
  await lesson.isRight("44 completes an L");

  await lesson.next("Elbows");
  await site.cell(2, 1).click();
  await expect(lesson.wrong).toContainText("Step back from 39 to 28");
  await site.cell(0, 3).click();
  await lesson.isRight(/51 is such a cell.*loses to 44.*62 loses to 55/);
  await site.cell(3, 2).click();
  await expect(lesson.revealed).toContainText("Add 39 to both, and 67 loses to 39");
  await expect(site.legend).toContainText("Ruled out");
  expect(await inPicture(site, "yellow")).toBeGreaterThan(1000);

  await lesson.next("An elbow is a trade");
  await site.cell(1, 0).click();
  await expect(lesson.wrong).toHaveText("11 leaves the remainder 4, but 51 leaves 2.");
  await site.cell(4, 0).click();
  await lesson.isRight("it can only lose to 0");
  await site.cell(1, 1).click();
  await expect(lesson.panel.locator(".coin")).toHaveText(["11", "17", "7", "7", "7", "7"]);

  await lesson.next("Never more than an L");
  await site.cell(0, 1).click();
  await expect(lesson.wrong).toContainText("too far down");
  await site.cell(0, 3).click();
  await lesson.isRight("at most one elbow is off the axes");

  await lesson.next("Corners");
  await page.mouse.click(...(await site.place(1, 3)));
  await expect(lesson.wrong).toContainText("has a neighbour in the domain");
  await site.cell(8, 1).click();
  await expect(lesson.wrong).toContainText("= 859. Another is heavier.");
  await site.cell(2, 6).click();
  await lesson.isRight("1060 − 33 = 1027");
  await expect(site.legend).toContainText("First of its column");

  await lesson.next("It tiles the plane");
  await site.cell(2, 1).click();
  await expect(lesson.wrong).toContainText("would start with the remainder 4");
  await site.cell(1, 1).click();
  await lesson.isRight("negative count");
  await expect(site.labels("faint").first()).toBeVisible();

  await lesson.next("A fourth coin");
  await site.cell(4, 0).click();
  await expect(lesson.wrong).toContainText("44 leaves the remainder 2, but 19 leaves 5");
  await site.cell(3, 0).click();
  await lesson.isRight(
    "19 beats 33, as both leave the remainder 5, and 30 beats 44. There are still 7 cells, of which 2 got lighter",
  );
  await expect(site.labels("heading")).toHaveText(["27", "37"]);
  await expect(site.legend).toContainText("Remainder got lighter");

  for (const name of ["Next", "Go further"]) await lesson.choose(name);
  await lesson.at("Lightest first, in 3-D");
  await site.cell(0, 0, 0).click();
  await lesson.choose("It stays");
  await expect(site.cell(0, 0, 1)).toBeVisible();
  await lesson.choose("Reveal");
  await expect(lesson.revealed).toContainText("34 − 7 = 27");

  await lesson.next("Four coins: a staircase");
  await lesson.answer(4149);
  await expect(lesson.wrong).toContainText("4149 can be made");
  await lesson.answer(4049);
  await lesson.isRight("4149 − 100 = 4049");

  await lesson.next("A hundred digits");
  await lesson.choose("The elbows");
  await expect(lesson.wrong).toContainText("outside the domain");
  await lesson.choose("The corners");
  await lesson.isRight(await site.number.getAttribute("data-value"));
});

test("The algorithm, with every answer a tap in the picture", async ({ site, lesson }) => {
  await lesson.begin("The algorithm");
  for (const [title, mistake, evidence, right, answer, legend] of [
    ["Lattice basis", [6, 7], "remainder 12", [-6, 7], "one point in every 33", "Lattice basis"],
    ["Reduced basis", [15, -1], "√226", [-3, -2], "u − 2v. After 2 moves", "Reduced basis"],
    ["Centre-line bounds", [3, 2], "other coins too", [12, -3], "12 or more 89s can always be traded", "Wedge"],
    ["Protoelbows", [6, -7], "weight is negative", [-6, 7], "7 × 147 = 15 × 33 + 6 × 89", "Protoelbows"],
    ["Preelbows", [6, 7], "fewer coins", [0, 7], "set each negative count to 0", "Preelbows"],
    ["Elbows", [3, 2], "beyond no other", [9, 6], "(9, 6) lies beyond", "Elbows"],
    ["Corners", [3, 6], "ruled out already", [2, 6], "less 1", "One more coin"],
    ["Frobenius corner", [8, 1], "= 859", [2, 6], "2 × 89 + 6 × 147 − 33 = 1027", "Heaviest cell"],
  ]) {
    await lesson.at(title);
    await site.cell(...mistake).click();
    await expect(lesson.wrong).toContainText(evidence);
    await expect(lesson.panel.locator(".options")).toHaveCount(0);
    await site.cell(...right).click();
    await lesson.isRight(answer);
    await expect(site.legend).toContainText(legend);
    await site.unfold("The working");
    await expect(lesson.board).toContainText("In the paper: §");
    if (title === "Elbows") await expect(lesson.board.locator("s")).toHaveText(["(6, 4)", "(9, 6)"]);
    await lesson.choose("Next");
  }
});

test("options that the picture cannot tell apart are buttons", async ({ site, page, lesson }) => {
  await site.open({ lesson: 37, basis: "10^20 + 39, 3^45, 7^25" });
  await lesson.at("Corners");
  await expect(lesson.panel.locator(".options button")).toHaveCount(3);
  await expect(page.locator(".targets")).toHaveCount(0);
});
