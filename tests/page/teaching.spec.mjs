import axe from "axe-core";
import { TABS } from "../../www/state/model.ts";
import { expect, inPicture, test } from "./fixtures.mjs";

test("the lesson asks, reveals and moves on by a clicker's keys", async ({ site, page }) => {
  await site.open();
  await site.button("Lesson").click();
  const lesson = page.getByRole("region", { name: "Lesson" });
  for (const [i, g] of [43, 23, 43, 43, 37, 37, 37, 1027, 4049, /^\d{134}$/].entries()) {
    await expect(lesson).toContainText(`${i + 1} of 10`);
    await expect(page.locator(".revealed")).toHaveCount(0);
    await site.solved("");
    await page.keyboard.press(i % 2 ? "ArrowRight" : "PageDown");
    await expect(page.locator(".revealed")).toBeInViewport({ ratio: 1 });
    await expect(site.number).toHaveAttribute("data-value", typeof g === "number" ? String(g) : g);
    expect(await inPicture(site, "blue")).toBeGreaterThan(100);
    await page.keyboard.press("PageDown");
  }
  await site.canvas.click();
  for (const key of ["PageUp", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(lesson).toContainText("9 of 10");
  await site.button("Leave the lesson").click();
  await site.solved(4049);
  await expect(site.panel).toBeVisible();
  await expect(page.locator(".legend [aria-pressed=true]")).toHaveText([
    "Domain",
    "Elbows",
    "Corners",
    "Frobenius corner",
  ]);
});

test("the answer can be hidden until the class has guessed", async ({ site, page }) => {
  await site.open({ basis: "6, 9, 20" });
  await site.button("Display").click();
  await page.getByLabel("Hide the answer").check();
  await page.keyboard.press("Escape");
  await expect(page.locator("main")).not.toContainText(/43|49/);
  expect(await inPicture(site, "blue")).toBe(0);
  await site.button("Show the answer").click();
  await site.solved(43);
  await site.button("L shape").click();
  await expect(site.button("Show the answer")).toBeVisible();
});

test("projector mode, themes and full screen", async ({ site, page }) => {
  await site.open();
  const size = () => site.number.evaluate((node) => parseFloat(getComputedStyle(node).fontSize));
  const before = await size();
  await site.button("Display").click();
  await page.getByLabel("Projector mode").check();
  await expect(page.getByRole("tablist")).toHaveCount(0);
  expect(await size()).toBeGreaterThan(1.3 * before);
  await page.getByLabel("Theme").selectOption("dark");
  await site.button("Full screen").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  expect((await site.pixels()).data.subarray(4 * (1280 * 300), 4 * (1280 * 300) + 3)).toEqual(
    Buffer.from([0x14, 0x18, 0x1f]),
  );
});

test("a term shows its definition on hover and on focus", async ({ site, page }) => {
  await site.open();
  await site.panel.getByRole("button", { name: "Elbows", exact: true }).hover();
  await expect(page.getByRole("tooltip")).toContainText("just outside the domain");
  await expect(page.getByRole("tooltip")).toHaveCSS("border-left-color", "rgb(255, 210, 31)");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await site.button("interior").focus();
  await expect(page.getByRole("tooltip")).toContainText("no zero coordinate");
});

test("the picture is described, and the tabs work by keyboard", async ({ site, page }) => {
  await site.open({ basis: "33, 89, 147" });
  await expect(site.canvas).toHaveAccessibleName(/L-shaped hexagon with 3 elbows and 2 corners.*\(2, 6\)/);
  await page.getByRole("tab", { name: "Vectors" }).press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Picture", selected: true })).toBeFocused();
});

for (const theme of ["light", "dark"]) {
  for (const viewport of [
    { width: 1280, height: 720 },
    { width: 390, height: 844 },
  ]) {
    test(`axe finds nothing and nothing overflows: ${theme}, ${viewport.width} px`, async ({ site, page }) => {
      await page.setViewportSize(viewport);
      const audit = async (where) => {
        await expect(page.locator(".working")).toHaveCount(0);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() =>
          window.axe.run({ rules: { "target-size": { enabled: true } }, resultTypes: ["violations"] }),
        );
        expect
          .soft(
            violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
            where,
          )
          .toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(viewport.width);
      };
      const others = [
        { lesson: 4, reveal: 1 },
        { projector: 1, hide: 1 },
        { embed: 1 },
        { basis: "10^30, 3^63, 7^36, 11^29, 13^27" },
      ];
      for (const parameters of [...TABS.map((tab) => ({ basis: "6, 9, 20", tab, amount: "43", step: 4 })), ...others]) {
        await site.open({ ...parameters, theme });
        await audit(JSON.stringify(parameters));
      }
      await site.field.fill("20 -9 6");
      await expect(site.alert).not.toBeEmpty();
      await audit("an error");
      await site.open({ theme });
      for (const menu of ["Share", "Display"]) {
        await site.button(menu).click();
        await audit(menu);
        await page.keyboard.press("Escape");
      }
    });
  }
}
