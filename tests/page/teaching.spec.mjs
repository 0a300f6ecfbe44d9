import { SECTIONS } from "../../www/state/model.ts";
import { expect, inPicture, test } from "./fixtures.mjs";

test("the answer can be hidden until the class has guessed", async ({ site, page }) => {
  await site.open({ basis: "6, 9, 20" });
  await site.button("More").click();
  await page.getByLabel("Hide the answer").check();
  await page.keyboard.press("Escape");
  await expect(page.locator("main")).not.toContainText(/43|49/);
  expect(await inPicture(site, "blue")).toBe(0);
  await site.button("Show the answer").click();
  await site.solved(43);
  await site.example("L shape");
  await expect(site.button("Show the answer")).toBeVisible();
});

test("projector mode, themes and full screen", async ({ site, page }) => {
  await site.open();
  const size = () => site.number.evaluate((node) => parseFloat(getComputedStyle(node).fontSize));
  const before = await size();
  await site.button("More").click();
  await page.getByLabel("Projector mode").check();
  await expect(page.getByRole("tab")).toHaveCount(4);
  expect(await size()).toBeGreaterThan(1.3 * before);
  await page.getByLabel("Theme").selectOption("dark");
  await site.button("Full screen").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  const row = (await site.pixels()).data.subarray(4 * 1280 * 300);
  expect(row.subarray(0, 3)).toEqual(Buffer.from([0x14, 0x18, 0x1f]));
});

test("a projector keeps the tools for teaching, even with the answer hidden", async ({ site, page }) => {
  await site.open({ projector: 1, hide: 1 });
  await site.example("6, 9, 20");
  await expect(site.amount(59)).toBeInViewport({ ratio: 1 });
  expect((await site.amount(0).boundingBox()).height).toBeGreaterThan(36);
  await site.amount(22).click();
  await expect(site.verdict).toContainText("No: 22 cannot be made.");
  await site.amount(44).click();
  await expect(page.locator("td.gap, td.made")).toHaveText(["22", "44"]);
  await site.solved("");
  await site.menu("View");
  await site.button("Zoom in").click();
  await site.view(([, , zoom]) => zoom > 1);
  await page.keyboard.press("Escape");
  await site.button("Build the domain").click();
  await site.button("Next cell").click();
  await expect(page.locator("td.first")).toHaveText(["0"]);
});

test("a term shows its definition on hover and on focus", async ({ site, page }) => {
  await site.open({ tab: "vectors" });
  await site.unfold("Corners", "Elbows");
  await site.legend.getByRole("button", { name: "Elbows", exact: true }).hover();
  await expect(site.definition).toContainText("just outside the shape");
  await expect(site.definition).toHaveCSS("border-left-color", "rgb(255, 201, 31)");
  await page.keyboard.press("Escape");
  await expect(site.definition).toHaveCount(0);
  await site.button("interior").focus();
  await expect(site.definition).toContainText("some of every coin");
});

test("the picture is described, and the tabs work by keyboard", async ({ site, page }) => {
  await site.open({ basis: "33, 89, 147" });
  await expect(site.canvas).toHaveAccessibleName(/L-shaped hexagon with 3 elbows and 2 corners.*\(2, 6\)/);
  await site.tab("Shape").press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Amounts", selected: true })).toBeFocused();
});

for (const theme of ["light", "dark"]) {
  for (const viewport of [
    { width: 1280, height: 720 },
    { width: 390, height: 844 },
    { width: 844, height: 390 },
  ]) {
    test(`axe finds nothing and nothing overflows: ${theme}, ${viewport.width} px`, async ({ site, page }) => {
      await page.setViewportSize(viewport);
      const others = [
        { basis: "7, 11, 17", tab: "amounts", build: 5 },
        { projector: 1, hide: 1 },
        { embed: 1 },
        { basis: "10^30, 3^63, 7^36, 11^29, 13^27" },
      ];
      for (const parameters of [
        ...SECTIONS.map((tab) => ({ basis: "6, 9, 20", tab, amount: "43", step: 4 })),
        ...others,
      ]) {
        await site.visit({ ...parameters, theme });
        await site.audit(JSON.stringify(parameters));
      }
      await site.field.fill("20 -9 6");
      await expect(site.alert).not.toBeEmpty();
      await site.audit("an error");
      await site.open({ theme });
      for (const menu of ["Lessons", "Share", "Save", "More", "Layers", "View"]) {
        await site.menu(menu);
        await site.audit(menu);
        await page.keyboard.press("Escape");
      }
    });
  }
}
