// The bare address: how calm it is, how soon it shows, and that the address alone decides what the page shows.
import fc from "fast-check";
import { Site, colourName, expect, test } from "./fixtures.mjs";
import { findOverlaps } from "./overlaps.mjs";
import { PNG } from "pngjs";

/** Runs in the page. A word is anything between spaces that has a letter or a digit. */
function countWhatIsInSight() {
  const isInSight = (element) => {
    const { width, height, top } = element.getBoundingClientRect();
    return element.checkVisibility({ opacityProperty: true }) && width > 1 && height > 1 && top < innerHeight;
  };
  const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
  let words = 0;
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (isInSight(parentElement)) words += data.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word)).length;
  }
  const controls = [...document.querySelectorAll("a, button, input, select, summary, textarea, [tabindex]")];
  return { words, controls: controls.filter(isInSight).length };
}

async function shareOfCanvas(site) {
  const [canvas, window] = [await site.canvas.boundingBox(), site.page.viewportSize()];
  return (canvas.width * canvas.height) / (window.width * window.height);
}

test("the first screen has few words and controls, and is mostly picture", async ({ site, page }) => {
  await site.open();
  await expect(site.openTab).toHaveText("Amounts");
  const { words, controls } = await page.evaluate(countWhatIsInSight);
  expect(words).toBeLessThanOrEqual(100);
  expect(controls).toBeLessThanOrEqual(26);
  const tops = await page.getByRole("tab").evaluateAll((tabs) => tabs.map((tab) => tab.offsetTop));
  expect(new Set(tops).size).toBe(1);
  const onLaptop = await shareOfCanvas(site);
  expect(onLaptop).toBeGreaterThan(0.6);
  await site.open({ projector: 1 });
  expect(await shareOfCanvas(site)).toBeGreaterThan(onLaptop);
  await page.setViewportSize({ width: 390, height: 720 });
  await site.open();
  expect(await shareOfCanvas(site)).toBeGreaterThan(0.7);
});

test("the picture's labels keep clear of the words and controls on it", async ({ site, page }) => {
  for (const [width, height] of [
    [1280, 720],
    [390, 720],
    [844, 390],
  ]) {
    await page.setViewportSize({ width, height });
    for (const basis of ["7, 12", "33, 89, 147", "100, 101, 110, 111", "10^99 + 9, 3^209, 7^118, 11^96", "6, 9, n"]) {
      await site.visit({ basis });
      expect.soft(await page.evaluate(findOverlaps), `${basis} at ${width}`).toEqual([]);
    }
  }
});

/** The mean place of the pixels of the heaviest cell, which is the only thick blue thing under the answer. */
async function placeOfBlue(page) {
  const image = PNG.sync.read(await page.screenshot());
  const [sum, { y: legendTop, x: legendLeft, width }] = [[0, 0, 0], await page.locator(".legend").boundingBox()];
  for (let y = 260; y < image.height; y++) {
    for (let x = 4; x < Math.min(image.width, 900); x++) {
      const isLegend = y >= legendTop && x < legendLeft + width;
      const isThick = [0, 2, 4].every((step) => colourName(image, x - step, y - step) === "blue");
      if (!isLegend && isThick) [x, y, 1].forEach((value, i) => (sum[i] += value));
    }
  }
  expect(sum[2]).toBeGreaterThan(50);
  return [sum[0] / sum[2], sum[1] / sum[2]];
}

/** Holds the solver's download back until the function that it gives is called. */
async function delaySolver(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  return release;
}

for (const [width, height] of [
  [1280, 720],
  [390, 720],
]) {
  test(`at ${width} pixels the answer and a still come before the solver, which takes over in place`, async ({
    site,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    const release = await delaySolver(page);
    await page.goto("/");
    await site.solved(4049);
    await expect(page.locator(".still")).toBeVisible();
    const [x, y] = await placeOfBlue(page);
    release();
    await site.drawn();
    await expect(page.locator(".still")).toHaveCount(0);
    const [u, v] = await placeOfBlue(page);
    expect(Math.hypot(x - u, y - v)).toBeLessThan(3);
  });
}

test("before the solver, other coins never get the default's answer, and typing is kept", async ({ site, page }) => {
  const release = await delaySolver(page);
  await page.goto("/?basis=6,9,20");
  await expect(site.stage).toContainText("Loading the solver");
  await site.solved("");
  await page.goto("/");
  await site.solved(4049);
  await site.solves("5, 7", "");
  await expect(page.locator(".still, .chart")).toHaveCount(0);
  release();
  await site.solved(23);
});

const TEXTS = ["6, 9, 20", "20, 44", "7, 7, 11, 13", "101, 157, 211, 263, 347", "6, 9, n", "6, nine", "1"];

/** Clicks one of the parts that a selector finds, if it finds any. */
const clickOn =
  (selector) =>
  async ({ page }, choice) => {
    const parts = await page.locator(selector).all();
    await parts[choice % parts.length]?.click();
  };

const ACTIONS = [
  (site, choice) => site.field.fill(TEXTS[choice % TEXTS.length]),
  async (site, choice) => (await site.amountField.count()) && site.amountField.fill(String(choice)),
  (site) => site.canvas.press("ArrowLeft"),
  (site) => site.page.evaluate(() => location.search !== "" && history.back()),
  clickOn("[role=tab]"),
  clickOn(".section > details > summary"),
  clickOn(".legend button"),
  clickOn(".answer .small, .factor button, .strip button"),
];

/** What a page shows, less the times of its searches. */
async function shown({ page, field, canvas }) {
  const words = await page.locator("main").innerText();
  // A link rounds the pan, which moves the picture by less than a pixel.
  const isPanned = /view=([^,]+,){3}(?!0,0)/.test(page.url());
  const picture = isPanned || (await canvas.evaluate((element) => element.className || element.toDataURL()));
  return [await field.inputValue(), words.replace(/(under )?[\d.]+ m?s\b/g, ""), picture];
}

test("after any walk, the page at rest is what a fresh load of its address shows", async ({ site, page, context }) => {
  const fresh = new Site(await context.newPage());
  const steps = fc.tuple(fc.constantFrom(...ACTIONS, ACTIONS[0]), fc.nat(60));
  await site.open();
  for (const [place, [action, choice]] of fc.sample(steps, { seed: 31, numRuns: 45, unbiased: true }).entries()) {
    await action(site, choice);
    await page.mouse.move(0, 0);
    await site.field.focus();
    await site.field.blur();
    await expect(site.working).toHaveCount(0);
    if (place % 3 < 2) continue;
    await expect(async () => {
      if (fresh.page.url() !== page.url()) await fresh.page.goto(page.url());
      expect(await shown(site), page.url()).toEqual(await shown(fresh));
    }).toPass({ timeout: 30_000 });
  }
});
