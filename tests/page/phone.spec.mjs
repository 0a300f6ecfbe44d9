import { chromiumFlags, findChromium } from "../../scripts/browser.mjs";
import { SECTIONS } from "../../www/state/model.ts";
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
  await expect(page.getByRole("group", { name: "Chosen" })).toContainText("Elbow (3, 2)");
  await expect(site.tip).toHaveCount(0);
});

test("a tap on the legend explains a layer, and hides it only on request", async ({ site }) => {
  await site.open();
  const entry = site.legend.getByRole("button", { name: "Elbows", exact: true });
  await entry.tap();
  await expect(site.definition).toContainText("just outside the shape");
  await expect(entry).toHaveAttribute("aria-pressed", "true");
  await site.button("Hide it").tap();
  await expect(site.definition).toHaveCount(0);
  expect(await inPicture(site, "yellow")).toBe(0);
  await entry.tap();
  expect(await inPicture(site, "yellow")).toBeGreaterThan(300);
});

for (const [name, width, height] of [
  ["upright", 390, 844],
  ["on its side", 844, 390],
]) {
  test.describe(name, () => {
    test.use({ viewport: { width, height } });

    test("the tabs are a sheet, which a tap or a swipe moves, with the picture in sight", async ({ site, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await site.open({ basis: "6, 9, 20" });
      await expect(site.panel).toHaveCount(0);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.tap();
        await site.drawn();
        const [sheet, cell] = await Promise.all(
          [page.locator(".tabs"), site.labels("frobenius").first()].map((part) => part.boundingBox()),
        );
        expect(cell.y < sheet.y || cell.x < sheet.x).toBe(true);
        expect((await site.panel.boundingBox()).height).toBeGreaterThan(250);
        await expect(site.number).toBeInViewport({ ratio: 0.99 });
      }
      for (const [by, panels] of [
        [80, 0],
        [-80, 1],
      ]) {
        const { x, y } = await page.getByRole("tablist").boundingBox();
        await swipe(page, [
          [x + 40, y + 20],
          [x + 40, y + 20 + by],
        ]);
        await expect(site.panel).toHaveCount(panels);
      }
      await page.goBack();
      await expect(site.panel).toHaveCount(0);
    });

    test("targets are 24 pixels or more, and the main ones 44", async ({ site, page }) => {
      const tooSmall = (selector, least) =>
        page.locator(selector).evaluateAll((nodes, least) => {
          const sides = (node) => ["width", "height"].map((side) => node.getBoundingClientRect()[side]);
          const small = nodes.filter((node) => node.checkVisibility() && Math.min(...sides(node)) < least - 0.5);
          return small.map((node) => node.outerHTML);
        }, least);
      for (const tab of SECTIONS) {
        await site.visit({ basis: "7, 11, 17", tab, amount: 40 });
        // Terms of art are words in a sentence.
        expect(await tooSmall("button:not(.term), input, select, textarea, summary, .grid td", 24), tab).toEqual([]);
        expect(await tooSmall(".tools > button, .field, [role=tab], .primary", 44)).toEqual([]);
      }
    });
  });
}

test("with the keyboard open, the field, the answer and the slider are in sight", async ({ site, page }) => {
  await site.open({ basis: "6, 9, n", n: 20 });
  await site.field.tap();
  await page.setViewportSize({ width: 390, height: 330 });
  for (const part of [site.field, site.number, site.slider("n")]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await site.slider("n").fill("10");
  await site.solved(23);
});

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
