// What holds for all the lessons: links, the menu, other coins and motion.
import { HOPELESS, expect } from "./fixtures.mjs";
import { LESSONS, test } from "./lesson.mjs";

// Links of format 1. These must open on the same subjects in every later release.
test("lesson=1 to lesson=16 open their subjects, with their coins", async ({ site, lesson }) => {
  const subjects = [
    /amounts/,
    /Two coins/,
    /Columns/,
    /each column/,
    /L shape/,
    /tiles/,
    /Elbows/,
    /Corners/,
    /staircase/,
    /digits/,
    /gaps ever stop/,
    /formula/,
    /table of sums/,
    /Lightest first$/,
    /fourth coin/,
    /in 3-D/,
  ];
  for (const [place, g] of [43, 23, 43, 43, 37, 37, 37, 1027, 4049, /^\d{134}$/, 43, 23, 43, 43, 27, 27].entries()) {
    await site.open({ lesson: place + 1, reveal: 1 });
    await expect(lesson.title).toHaveText(subjects[place]);
    await expect(lesson.revealed).toBeVisible();
    await site.solved(g);
  }
  await site.open({ lesson: 5, embed: 1 });
  await expect(site.labels("cell")).toHaveCount(7);
  await expect(lesson.panel).toHaveCount(0);
  await site.solved("");
});

test("coins that do not suit a step get the reason, and a way back", async ({ site, lesson }) => {
  for (const [link, coins, reason] of [
    [1, "6, 9, 21", "share a factor"],
    [11, "1, 5", "coin of 1"],
    [2, "5, 7, 9", "needs exactly 2 coins"],
    [3, "1000, 1001", "too large to read"],
    [14, "5, 6, 7, 8, 9", "from 2 to 4 coins"],
    [5, "101, 103", "too many cells"],
    [15, "7, 11, 17, 18", "already make 18"],
    [9, "10^20, 10^20 + 1, 3^45, 7^25", "too heavy"],
    [8, "6, nine", "cannot be read"],
  ]) {
    await site.open({ lesson: link });
    const usual = await site.field.inputValue();
    await site.field.fill(coins);
    await expect(lesson.panel).toContainText(reason);
    await expect(lesson.question).toHaveCount(0);
    await site.button(`Use ${usual}`).click();
    await expect(lesson.question).toBeVisible();
  }
  await site.field.fill(HOPELESS);
  await lesson.panel.getByRole("button", { name: "Cancel" }).click();
  await expect(lesson.panel).toContainText("Cancelled");
});

test("coins with a common factor get a striped grid", async ({ page, lesson }) => {
  await page.goto("/?lesson=1&basis=6,9,21");
  await expect(lesson.panel).toContainText("the gaps never stop");
  const lastRow = page.locator(".grid tbody tr").last().locator("td");
  await expect(lastRow).toHaveClass(["made", "gap", "gap", "made", "gap", "gap"]);
});

test("the menu opens any step, and leaving or reloading loses nothing", async ({ site, page, lesson }) => {
  await site.open({ lesson: 13 });
  await site.field.fill("5, 8, 9");
  await expect(lesson.panel).toContainText("your own coins");
  await site.button("Step 1 of 9").click();
  const menu = page.getByRole("navigation", { name: "Steps" });
  const titles = LESSONS["The staircase"].map(([, title], place) => `${place + 1} ${title}`);
  await expect(menu.getByRole("listitem")).toContainText(titles);
  await site.audit("the menu");
  await menu.getByRole("button", { name: "2 Lightest first", exact: true }).click();
  await lesson.at("Lightest first");
  for (let turn = 0; turn < 3; turn++) await site.button("Next cell").click();

  await site.button("Leave the lesson").click();
  await site.solved(12);
  await expect(site.layersOn).toContainText(["Heaviest cell", "Corners", "Elbows"]);
  await site.example("L shape");
  await page.reload();
  await site.button("Lessons").click();
  await lesson.choice("Go on where you left").click();
  await lesson.at("Lightest first");
  await expect(site.narration).toContainText("9 stays");
  await site.button("Step 2 of 9").click();
  await menu.getByRole("button", { name: "Corners" }).click();
  await lesson.at("Corners");
  await expect(site.field).toHaveValue("5, 8, 9");
  await page.goBack();
  await lesson.at("Lightest first");
});

test("the right arrow goes on after a click on the grid, a slider, a cell or the picture", async ({
  site,
  page,
  lesson,
}) => {
  for (const [parameters, control, title] of [
    [{ lesson: 1 }, site.amount(44), "Do the gaps ever stop?"],
    [{ lesson: 6 }, page.getByRole("slider"), "A fourth coin"],
    [{ lesson: 7 }, site.cell(2, 1), "An elbow is a trade"],
    [{ lesson: 9 }, site.canvas, "A hundred digits"],
  ]) {
    await site.open({ ...parameters, reveal: 1 });
    await control.click();
    await page.keyboard.press("ArrowRight");
    await lesson.at(title);
  }
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`things move only for those who allow it: ${reducedMotion}`, async ({ site, page, lesson }) => {
    const moves = reducedMotion !== "reduce";
    await page.emulateMedia({ reducedMotion });
    /** Clicks, and tells what the page shows two frames later. */
    const justAfter = (name) =>
      site.button(name).evaluate(async (button) => {
        button.click();
        await new Promise(requestAnimationFrame);
        const animated = document.getAnimations().map((animation) => animation.effect.target.className);
        return { animated, pitch: Number(new URL(location.href).searchParams.get("view")?.split(",")[1] ?? NaN) };
      });
    await site.open({ basis: "6, 9, 20", tab: "amounts", build: 0 });
    await site.unfold("Build it");
    await expect(site.amount(0)).toBeVisible();
    expect((await justAfter("Next cell")).animated.includes("flying")).toBe(moves);
    await site.open({ lesson: 11 });
    await lesson.at("Do the gaps ever stop?");
    expect((await justAfter("Reveal")).animated.includes("made settled")).toBe(moves);

    await site.open({ lesson: 13 });
    await lesson.at("A table of sums");
    await site.button("Reveal").click();
    await expect(lesson.revealed).toBeVisible();
    expect(await page.locator("canvas.flight").count()).toBe(Number(moves));
  });
}

test("on a phone the cells and the grid are large enough to tap", async ({ site, page, lesson }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await site.open({ lesson: 5 });
  await lesson.at("The L shape");
  expect((await site.cell(0, 0).boundingBox()).width).toBeGreaterThan(40);
  await site.open({ lesson: 3 });
  const { width, height } = await site.amount(0).boundingBox();
  expect([width > 44, height >= 24]).toEqual([true, true]);
});

test("Share leaves the answer out, unless the teacher asks for it", async ({ site, page, lesson }) => {
  const link = page.getByRole("textbox", { name: "Link" });
  for (const step of [14, 15, 36]) {
    await site.open({ lesson: step, reveal: 1 });
    await expect(lesson.revealed).toBeVisible();
    await site.menu("Share");
    await expect(link).toHaveValue(new RegExp(`\\?basis=[^&]*&lesson=${step}$`));
    await page.getByLabel("With the answer revealed").check();
    await expect(link).toHaveValue(/reveal=1/);
  }
});

test("a family's member is kept for later steps, and for going on where the class left", async ({ site, lesson }) => {
  await site.open({ lesson: 2, basis: "n, n+1", n: 7, reveal: 1 });
  await lesson.at("Two coins");
  await lesson.next("Guess the formula");
  await site.button("Leave the lesson").click();
  await site.solves("6, 9, 20", 43);
  await site.button("Lessons").click();
  await lesson.choice("Go on where you left").click();
  await site.button("Reveal").click();
  await site.solved(41);
});
