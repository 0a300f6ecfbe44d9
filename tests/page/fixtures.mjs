import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";

export { expect };

/** n = 40 at 30 digits, which no method finishes. */
export const HOPELESS = Array.from(
  { length: 40 },
  (_, i) => `${10n ** 29n + (BigInt(i + 2) ** 97n % (9n * 10n ** 29n))}`,
).join(", ");

/** Twenty coins with no pattern, whose residue table is that large. */
export const NEEDS_30_MB = Array.from({ length: 20 }, (_, i) => 5_000_000n + (BigInt(i) ** 97n % 4_000_037n)).join(
  ", ",
);

/** Checks that a module caps its memory at 1.5 GiB, and gives it with a cap of 16 MiB instead. */
function cappedAt16MiB(name) {
  const module = readFileSync(new URL(`../../www/generated/${name}_bg.wasm`, import.meta.url));
  let at = 8;
  const next = (byte = module[at++]) => (byte < 128 ? byte : byte - 128 + 128 * next());
  // Each section is an id and a length. Section 5 has the count of memories, a flag, and the least and most pages.
  while (next() !== 5) {
    const length = next();
    at += length;
  }
  const [, count, isCapped, , most] = Array.from({ length: 5 }, () => next());
  expect([count, isCapped, most * 2 ** 16]).toEqual([1, 1, 1.5 * 2 ** 30]);
  module.set([0x80, 0x82, 0], at - 3);
  return module;
}

/** Serves the page's module and the library's with little memory. */
export async function withLittleMemory(page) {
  await page.route("**/*.wasm", (route) =>
    route.fulfill({ body: cappedAt16MiB("core"), contentType: "application/wasm" }),
  );
  const body = `export const base64 = "${cappedAt16MiB("library").toString("base64")}";`;
  await page.route("**/bytes.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
}

/** The parts of the page. Given a frame, it has only the locators and what is built on them. */
export class Site {
  constructor(page) {
    this.page = page;
    this.field = page.getByRole("textbox", { name: "Basis" });
    this.number = page.locator("#frobenius-number");
    this.alert = page.getByRole("alert").first();
    this.canvas = page.locator(".stage > canvas");
    this.panel = page.getByRole("tabpanel");
    this.verdict = page.locator(".verdict");
    this.amountField = page.getByLabel("Can I make");
    this.stage = page.locator(".stage");
    this.legend = page.locator(".legend");
    this.answer = page.locator(".answer");
    this.sentence = page.locator(".sentence");
    this.definition = page.getByRole("tooltip");
    this.sheets = page.locator(".sheet");
    this.refusal = page.locator(".refusal");
    this.narration = page.locator(".narration");
    this.layersOn = page.locator(".legend [aria-pressed=true]");
    this.provenRange = page.locator("#proven-range");
    this.openTab = page.getByRole("tab", { selected: true });
    this.working = page.locator(".working");
    this.fileInput = page.locator("input[type=file]");
    this.cellMeaning = page.locator(".cell-meaning");
    this.remarks = page.locator(".remarks");
    this.tip = page.locator(".tip");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  tab(name) {
    return this.page.getByRole("tab", { name });
  }

  /** Opens some folds, by the beginnings of their titles. */
  async unfold(...titles) {
    for (const title of titles) await this.page.locator("summary", { hasText: new RegExp(`^${title}`) }).click();
  }

  /** Opens a menu, on a desk or a phone, and gives it. */
  async menu(name) {
    const isFolded = (await this.button(name).count()) === 0;
    await this.button(isFolded ? "More" : name).click();
    if (isFolded) await this.unfold(name);
    return this.page.getByRole("dialog", { name: isFolded ? "More" : name });
  }

  async example(name) {
    await this.button("Examples").click();
    await this.page.locator(".cards button", { has: this.page.getByText(name, { exact: true }) }).click();
  }

  /** Saves a file from the Save menu, which stays open. */
  async save(format) {
    if ((await this.button("Save").getAttribute("aria-expanded")) === "false") await this.menu("Save");
    return this.download(format);
  }

  slider(name) {
    return this.page.getByRole("slider", { name });
  }

  /** The picture's labels of one kind, such as `cell` or `tick`. */
  labels(kind) {
    return this.page.locator(`.label-${kind}`);
  }

  /** Loads the page. */
  async open(parameters = {}) {
    await this.page.goto(`/?${new URLSearchParams(parameters)}`);
    await this.drawn();
  }

  /** Goes to an address as Back and Forward do, which costs a third of a load. The first time, it loads the page. */
  async visit(parameters) {
    if (this.page.url() === "about:blank") return this.open(parameters);
    // Otherwise the mouse would point at whatever comes to lie under it.
    await this.page.mouse.move(0, 0);
    await this.page.evaluate(
      async (query) => {
        history.pushState(null, "", `?${query}`);
        dispatchEvent(new PopStateEvent("popstate"));
        await new Promise(requestAnimationFrame);
      },
      String(new URLSearchParams(parameters)),
    );
    await this.drawn();
  }

  /** Waits until the scene for the present state is on the canvas. */
  async drawn() {
    // Waiting inside the page ends at the first frame that will do. An assertion would poll far less often.
    await this.page.waitForFunction(() => document.querySelector(".stage")?.ariaBusy === "false");
    await this.page.evaluate(async () => {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    });
  }

  /** Waits for the answer, which is a number or a pattern of its digits. */
  solved(g) {
    return expect(this.number).toHaveAttribute("data-value", g instanceof RegExp ? g : String(g));
  }

  /** Types a basis, and waits for its answer. */
  async solves(basis, g) {
    await this.field.fill(basis);
    await this.solved(g);
  }

  parameter(name) {
    return new URL(this.page.url()).searchParams.get(name);
  }

  /** The view in the address, once `accept` holds for it. */
  async view(accept) {
    const read = () => (this.parameter("view") ?? "36,24,1,0,0").split(",").map(Number);
    await expect.poll(() => accept(read())).toBe(true);
    return read();
  }

  async pixels() {
    await this.drawn();
    return PNG.sync.read(await this.page.screenshot());
  }

  async picture() {
    await this.drawn();
    return this.canvas.evaluate((canvas) => canvas.toDataURL());
  }

  /** Where the point (x, y) belongs on the screen, by the numbers on the two rulers. */
  async place(x, y) {
    const ticks = await this.labels("tick").evaluateAll((labels) =>
      labels.map((label) => {
        const box = label.getBoundingClientRect();
        return {
          value: Number(label.textContent.replace("−", "-")),
          x: box.x + box.width / 2,
          y: box.y + box.height / 2,
        };
      }),
    );
    const bottom = Math.max(...ticks.map((tick) => tick.y));
    const along = (ruler, key, value) => {
      const [first, last] = [ruler[0], ruler.at(-1)];
      return Math.round(first[key] + ((value - first.value) * (last[key] - first[key])) / (last.value - first.value));
    };
    const xRuler = ticks.filter((tick) => tick.y > bottom - 2);
    const yRuler = ticks.filter((tick) => tick.y <= bottom - 2);
    return [along(xRuler, "x", x), along(yRuler, "y", y)];
  }

  /** Checks that axe finds nothing, and that the page is no wider than the screen. */
  async audit(where) {
    const { page } = this;
    await expect(this.working).toHaveCount(0);
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ rules: { "target-size": { enabled: true } }, resultTypes: ["violations"] }),
    );
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    expect.soft(found, where).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(page.viewportSize().width);
  }

  /** The button over a cell of the picture, such as `cell(2, 1)`. */
  cell(...counts) {
    return this.page.locator(`.targets [data-cell="${counts}"]`);
  }

  /** An amount in the number grid. */
  amount(amount) {
    return this.page.locator(`.grid [data-amount="${amount}"]`);
  }

  /** Replaces the print dialog by a count of its calls, in every page that is loaded from now on. */
  countPrints() {
    return this.page.addInitScript(() => (window.print = () => (window.prints = (window.prints ?? 0) + 1)));
  }

  /** The number of printed pages, on A4 and on Letter. */
  async pageCounts() {
    const count = async (format) =>
      (await this.page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
    return [await count("A4"), await count("Letter")];
  }

  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await download.path());
  }
}

export function colourName({ data, width }, x, y) {
  const [r, g, b] = data.subarray(4 * (y * width + x));
  if (Math.min(r, g, b) > 252) return "white";
  if (r > 170 && g > 0.75 * r && b < 90) return "yellow";
  if (r > 170 && g > 0.45 * r && g < 0.65 * r && b < 60) return "orange";
  if (b > 130 && r < 60 && g < 110) return "blue";
  if (b > 150 && g > 140 && r < 110) return "cyan";
  if (g > 90 && r < 40 && b < 0.8 * g) return "green";
  return Math.min(r, g, b) > 140 ? "pale" : "other";
}

export function countColour(image, name, right = image.width) {
  let count = 0;
  for (let y = 0; y < image.height; y++) for (let x = 0; x < right; x++) count += colourName(image, x, y) === name;
  return count;
}

/** How many pixels of the canvas have a colour. What lies on it does not count. */
export async function inPicture(site, name) {
  return countColour(PNG.sync.read(Buffer.from((await site.picture()).split(",")[1], "base64")), name);
}

/** Every test also fails on an uncaught error, or on a breach of the Content-Security-Policy. */
export const test = base.extend({
  site: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (/Content Security Policy|GL_INVALID|INVALID_/.test(message.text())) errors.push(message.text());
    });
    await use(new Site(page));
    expect(errors).toEqual([]);
  },
});
