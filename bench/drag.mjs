// What the picture costs the page's main thread in Chromium, beside an earlier commit's page.
import { chromium } from "@playwright/test";
import { serve } from "../lib/command/serve.js";
import { chromiumFlags, findChromium } from "../scripts/browser.mjs";
import { importFrom } from "./earlier.mjs";
import { middle, table, time } from "./timing.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(page: Page) => Promise<number>} Action gives the number of moves or frames that it took */

const [ROUNDS, MOVES] = [3, 40];
const DRAGGED = [
  ["A staircase", "100, 239, 543, 609"],
  ["An L with its weights", "33, 89, 147"],
  ["Four coins of 100 digits", "10^99 + 7, 3^208, 7^118, 11^96"],
  ["Six coins, with the strip of slices", "211, 313, 419, 523, 631, 743"],
];
const THOUSAND_CELLS = "1000, 1471, 2339, 3803";

/** Round an ellipse. The browser takes one move in each frame.
 * @type {Action} */
async function drag(page) {
  await page.mouse.move(560, 380);
  await page.mouse.down();
  for (let move = 1; move <= MOVES; move++) {
    const angle = (2 * Math.PI * move) / MOVES;
    await page.mouse.move(500 + 60 * Math.cos(angle), 380 + 30 * Math.sin(angle));
  }
  await page.mouse.up();
  return MOVES;
}

/** The same drag, where each move only clears the canvas. That much of the cost is the browser's own.
 * @type {Action} */
async function emptyDrag(page) {
  await page.evaluate(() => {
    const gl = document.querySelector("canvas")?.getContext("webgl2");
    const clear = (/** @type {Event} */ event) => {
      event.stopImmediatePropagation();
      requestAnimationFrame(() => gl?.clear(gl.COLOR_BUFFER_BIT));
    };
    addEventListener("pointermove", clear, { capture: true });
  });
  return drag(page);
}

/** From the staircase to the columns, or back.
 * @type {Action} */
function fly(page) {
  return page.evaluate(async () => {
    const [staircase, columns] = document.querySelectorAll(".faces button");
    (staircase?.ariaPressed === "true" ? columns : staircase)?.dispatchEvent(new Event("click"));
    const isFlying = () => document.querySelector(".flight") !== null;
    let frames = 0;
    for (; !isFlying(); frames++) await new Promise(requestAnimationFrame);
    for (; isFlying(); frames++) await new Promise(requestAnimationFrame);
    return frames;
  });
}

/** @type {Action} */
async function rest(page) {
  await page.waitForTimeout(1000);
  return 1;
}

/** The main thread's processor time for each step of an action. It leaves out the wait for the emulated GPU.
 * @param {Page} page
 * @param {Action} action */
async function cost(page, action) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  const before = await spent();
  const steps = await action(page);
  const milliseconds = (await spent()) - before;
  await session.detach();
  return milliseconds / steps;
}

/** The median cost on each site. The sites take turns, so that a busy machine slows them alike.
 * @param {import("@playwright/test").Browser} browser
 * @param {string[]} sites
 * @param {string} basis
 * @param {Action} action */
async function costs(browser, sites, basis, action) {
  const trials = [];
  for (const site of sites) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${site}?${new URLSearchParams({ basis })}`);
    await page.waitForSelector(".stage[aria-busy=false]");
    await action(page);
    trials.push({ page, times: /** @type {number[]} */ ([]) });
  }
  for (let round = 0; round < ROUNDS; round++)
    for (const { page, times } of trials) times.push(await cost(page, action));
  for (const { page } of trials) await page.close();
  return trials.map(({ times }) => middle(times));
}

/** @param {string} revision */
export async function benchDrag(revision) {
  /** @type {{ serve: typeof serve }} */
  const earlier = await importFrom(revision, "lib/command/serve.js");
  const [then, now] = [await earlier.serve(0), await serve(0)];
  const browser = await chromium.launch({ executablePath: findChromium().headless, args: chromiumFlags });
  const print = table("a move of a drag", revision, "now", `now ÷ ${revision}`);
  for (const [name = "", basis = ""] of DRAGGED) {
    const [before = NaN, after = NaN] = await costs(browser, [then, now], basis, drag);
    print(name, time(before), time(after), (after / before).toFixed(2));
  }
  const [floor = NaN] = await costs(browser, [now], THOUSAND_CELLS, emptyDrag);
  console.log(`\nA move that only clears the canvas takes ${time(floor)}.`);
  const [frame = NaN] = await costs(browser, [now], THOUSAND_CELLS, fly);
  const [second = NaN] = await costs(browser, [now], THOUSAND_CELLS, rest);
  console.log(`A frame of a flight of 1,000 cells takes ${time(frame)}, and a second at rest ${time(second)}.`);
  await browser.close();
}
