// The page inside a course page, and what printing leaves behind.
import { Site, expect, test } from "./fixtures.mjs";
import { LESSONS } from "./lesson.mjs";

async function framed(page, link, { sandbox = "allow-scripts", width = 1200, height = 680 } = {}) {
  await page.goto("/nothing");
  const attribute = sandbox && `sandbox="${sandbox}"`;
  await page.setContent(`<iframe ${attribute} width="${width}" height="${height}" src="${new URL(link, page.url())}">`);
  return new Site(page.frameLocator("iframe"));
}

test("the page works in a sandboxed frame", async ({ page }) => {
  const site = await framed(page, "/?embed&basis=6,9,20", { width: 720, height: 540 });
  await site.solved(43);
  await site.solves("5, 7", 23);
  await expect(site.stage).toHaveAttribute("aria-busy", "false");
});

test("every lesson works in a sandboxed frame", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const site = await framed(page, "/?basis=6,9,20");
  const frame = site.page;
  let checked = 0;
  for (const [name, steps] of Object.entries(LESSONS)) {
    await site.button("Lessons").click();
    await frame.locator(".lesson-choices button", { hasText: name }).click();
    for (const [, title] of steps) {
      await expect(frame.locator(".lesson h2")).toHaveText(title);
      await expect(frame.locator(".lesson .question")).toBeVisible();
      const field = frame.getByRole("textbox", { name: "Your answer" });
      if (await field.isVisible()) {
        await field.fill("1");
        await (checked++ % 2 ? field.press("Enter") : site.button("Check").click());
        await expect(frame.locator(".response, .revealed"), title).toBeVisible();
      }
      if (await site.button("Reveal").isVisible()) await site.button("Reveal").click();
      await site.button("Next").click();
    }
    await site.button("Finish").click();
    await site.solved(steps[0][2]);
  }
  expect(checked).toBeGreaterThan(3);
});

test("Worksheet says what a sandboxed frame lacks", async ({ page }) => {
  const site = await framed(page, "/?basis=6,9,20&tab=amounts");
  await expect(site.stage).toHaveAttribute("aria-busy", "false");
  await site.unfold("Build it");
  await site.button("Worksheet").click();
  await expect(site.refusal).toContainText("allow-modals");
  await expect(site.sheets).toHaveCount(0);
});

test("a frame adds nothing to its host's history", async ({ page }) => {
  const site = await framed(page, "/?basis=6,9,20", { sandbox: "" });
  await site.solved(43);
  const length = await page.evaluate(() => history.length);
  await site.tab("Algorithm").click();
  await expect.poll(() => page.frames()[1].url()).toContain("tab=steps");
  expect(await page.evaluate(() => history.length)).toBe(length);
});

test("after the worksheet, Print gives the page again", async ({ site, page }) => {
  // A desktop's dialog ends within the call, and a phone's after it.
  for (const [events, comeBack] of [
    [["beforeprint", "afterprint"], () => {}],
    [["beforeprint"], () => page.keyboard.press("Control")],
  ]) {
    await site.open({ basis: "6, 9, 20", tab: "amounts" });
    await page.evaluate((types) => {
      window.print = () => {
        window.printed = document.querySelectorAll(".sheet").length;
        for (const type of types) dispatchEvent(new Event(type));
      };
    }, events);
    await site.unfold("Build it");
    await site.button("Worksheet").click();
    await expect.poll(() => page.evaluate(() => window.printed)).toBe(2);
    await comeBack();
    await page.emulateMedia({ media: "print" });
    await expect(site.sheets).toHaveCount(0);
    await expect(site.field).toBeVisible();
    await page.emulateMedia({ media: "screen" });
  }
});

test("the field's name is in its visible label, and a step's question is announced", async ({ site, page }) => {
  await site.open({ lesson: 1 });
  await expect(page.locator("label[for=basis]")).toHaveText(/^Basis.*coin values/);
  await site.button("Reveal").click();
  const region = await page.locator(".words [aria-live]").first().elementHandle();
  await site.button("Next").click();
  await expect(page.locator(".lesson h2")).toHaveText("Do the gaps ever stop?");
  const question = await page.locator(".lesson .question").textContent();
  expect(await region.textContent()).toContain(question);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });
  test("the worksheet outlasts afterprint, since Chrome for Android lays it out later", async ({ site, page }) => {
    await site.open({ lesson: 1 });
    await page.evaluate(() => {
      window.print = () =>
        (window.printed = ["beforeprint", "afterprint"].map((type) => dispatchEvent(new Event(type))));
    });
    await site.button("Worksheet").click();
    await expect.poll(() => page.evaluate(() => window.printed)).toBeDefined();
    await page.emulateMedia({ media: "print" });
    await expect(site.sheets).toBeVisible();
    await page.keyboard.press("Control");
    await expect(site.sheets).toHaveCount(0);
  });
});
