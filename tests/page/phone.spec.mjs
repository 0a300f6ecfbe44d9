import { chromiumFlags, findChromium } from "../../scripts/browser.mjs";
import { TABS } from "../../www/state/model.ts";
import { expect, inPicture, test } from "./fixtures.mjs";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });
// The headless shell keeps a mouse at (0, 0) even on a phone, which takes the hover from whatever was tapped.
test.use({ launchOptions: { executablePath: findChromium().browser, args: chromiumFlags } });

/** Moves some fingers, each from one point to another, in a few steps. */
async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const send = (type, share) => {
    const touchPoints = fingers.map(([[x, y], [u, v]], id) => ({ x: x + (u - x) * share, y: y + (v - y) * share, id }));
    return session.send("Input.dispatchTouchEvent", { type, touchPoints: type === "touchEnd" ? [] : touchPoints });
  };
  await send("touchStart", 0);
  for (const share of [0.5, 1]) await send("touchMove", share);
  await send("touchEnd", 1);
}

test("a finger turns the picture, two pinch it, and a tap picks", async ({ site, page }) => {
  await site.open();
  const along = (from, to) => [from, to].map((x) => [x, 500]);
  await swipe(page, along(200, 150));
  await site.view(([yaw]) => yaw === 56);
  await swipe(page, along(150, 100), along(250, 300));
  await site.view(([yaw, , zoom]) => yaw === 56 && zoom === 2);

  await site.open({ basis: "33, 89, 147" });
  await page.touchscreen.tap(...(await site.place(3, 2)));
  await expect(site.tip).toContainText("Elbow (3, 2)");
});

test("a tap on the legend explains a layer, and hides it only on request", async ({ site }) => {
  await site.open();
  const entry = site.legend.getByRole("button", { name: "Elbows", exact: true });
  await entry.tap();
  await expect(site.definition).toContainText("just outside the domain");
  await expect(entry).toHaveAttribute("aria-pressed", "true");
  await site.button("Hide it").tap();
  await expect(site.definition).toHaveCount(0);
  expect(await inPicture(site, "yellow")).toBe(0);
  await site.button("More layers").tap();
  await entry.tap();
  expect(await inPicture(site, "yellow")).toBeGreaterThan(300);
});

for (const [name, width, height] of [
  ["upright", 390, 844],
  ["on its side", 844, 390],
]) {
  test.describe(name, () => {
    test.use({ viewport: { width, height } });

    test("a swipe up the picture scrolls the page", async ({ site, page }) => {
      await site.open();
      const { x, y, width, height } = await site.canvas.boundingBox();
      const middle = x + width / 2;
      await swipe(page, [
        [middle, y + height - 20],
        [middle, y + 20],
      ]);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(80);
      await site.drawn();
      await expect.poll(() => site.parameter("view")).toBe(null);
    });

    test("a tapped tab comes into view, together with the picture", async ({ site, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await site.open({ basis: "6, 9, 20" });
      for (const part of [site.number, site.canvas, site.cellMeaning, site.amountField]) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
      for (const tab of TABS) {
        await page.evaluate(() => scrollTo(0, 0));
        await page.locator(`#tab-${tab}`).tap();
        const [picture, tabs, panel] = await Promise.all(
          [site.canvas, page.getByRole("tablist"), site.panel].map((part) => part.boundingBox()),
        );
        await expect(site.canvas).toBeInViewport({ ratio: 0.99 });
        expect(tabs.y > picture.y + picture.height - 1 || tabs.x > picture.width - 1, tab).toBe(true);
        expect(height - panel.y, tab).toBeGreaterThan(280);
      }
    });

    test("targets are 24 pixels or more, and the main ones 44", async ({ site, page }) => {
      const tooSmall = (selector, least) =>
        page.locator(selector).evaluateAll((nodes, least) => {
          const sides = (node) => ["width", "height"].map((side) => node.getBoundingClientRect()[side]);
          const small = nodes.filter((node) => node.checkVisibility() && Math.min(...sides(node)) < least - 0.5);
          return small.map((node) => node.outerHTML);
        }, least);
      for (const tab of TABS) {
        await site.visit({ basis: "7, 11, 17", tab, amount: 40 });
        // Terms of art are words in a sentence.
        expect(await tooSmall("button:not(.term), input, select, textarea, summary, .grid td", 24), tab).toEqual([]);
        expect(await tooSmall(".tools > button, .field, [role=tab], .view-buttons button, .primary", 44)).toEqual([]);
      }
    });
  });
}

test.describe(() => {
  test.use({ deviceScaleFactor: 3 });

  test("the canvas has a pixel for each of the screen's, and follows a resize", async ({ site, page }) => {
    await site.open();
    const width = () => site.canvas.evaluate((canvas) => canvas.width);
    expect(await width()).toBe(3 * 390);
    await page.setViewportSize({ width: 500, height: 844 });
    await expect.poll(width).toBe(3 * 500);
  });
});
