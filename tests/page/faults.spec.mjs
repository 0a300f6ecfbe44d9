import { NEEDS_30_MB, expect, test, withLittleMemory } from "./fixtures.mjs";

test("a failed download offers a retry, and keeps the text", async ({ site, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto("/");
  await expect(site.alert).toContainText("could not be downloaded (the server answered 503)");
  await site.field.fill("6, 9, 20");
  await site.button("Retry").click();
  await site.solved(43);
  await site.drawn();
});

test("the lesson and the worksheet are downloaded only when they are wanted", async ({ site, page }) => {
  const parts = [];
  page.on("request", (request) => parts.push(...(/on-demand-([a-z]+)/.exec(request.url())?.slice(1) ?? [])));
  await page.addInitScript(() => (window.print = () => {}));
  await site.open({ basis: "6, 9, 20" });
  expect(parts).toEqual([]);
  await site.button("Lessons").click();
  await page.getByRole("button", { name: /^The last gap/ }).click();
  await site.drawn();
  await site.button("Worksheet").click();
  await expect(site.sheets).toHaveCount(1);
  expect(parts).toEqual(expect.arrayContaining(["lesson", "sheet"]));

  // After a reload the lesson is gone again, and Back must fetch it before it reads the address.
  await site.button("Leave the lesson").click();
  await expect.poll(() => site.parameter("lesson")).toBe(null);
  await page.reload();
  await site.drawn();
  await page.goBack();
  await expect(site.button("Leave the lesson")).toBeVisible();
});

test("a failed download of the lesson says so, and a reload opens the step", async ({ site, page }) => {
  await page.route("**/on-demand-lesson*", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto("/?lesson=2");
  await expect(page.getByRole("alert").last()).toContainText("The lessons could not be downloaded.");
  await site.button("Reload").click();
  await expect(site.button("Leave the lesson")).toBeVisible();
});

test("a failed download is told where it was wanted, and hides no other trouble", async ({ site, page }) => {
  await page.goto("/?basis=20,44");
  await expect(site.answer).toContainText("only multiples of 4");
  await page.route("**/on-demand-*", (route) => route.abort());
  await expect(await site.menu("Lessons")).toContainText("The lessons could not be downloaded.");
  await site.field.fill("100,239, 543,609");
  await site.fileInput.setInputFiles({
    name: "book.xlsx",
    mimeType: "text/plain",
    buffer: Buffer.from("PK\x03\x04\0\0"),
  });
  await site.tab("Family").click();
  await expect(site.panel.getByRole("alert")).toContainText("could not be downloaded");
  await expect(site.alert).toContainText("“book.xlsx” is not text");
  await expect(site.alert.getByRole("button")).toHaveText(["100239, 543609", "100, 239, 543, 609"]);
});

test("a worker that runs out of memory is replaced, and the bounds stay", async ({ site, page }) => {
  await withLittleMemory(page);
  await site.open();
  await site.field.fill(`${NEEDS_30_MB}, 7e6`);
  await expect(site.alert).toContainText("ran out of memory");
  await expect(site.provenRange).toContainText("at most");
  await site.solves("6, 9, 20", 43);
});

test("a worker that traps is replaced, with a message", async ({ site, page }) => {
  await site.open();
  const [worker] = page.workers();
  // The solver reads the clock, so this makes it stop as a trap would.
  await worker.evaluate(() => {
    let calls = 0;
    performance.now = () => {
      if (++calls > 1) throw new WebAssembly.RuntimeError("unreachable");
      return 0;
    };
  });
  await site.field.fill("6, 9, 20");
  await expect(site.alert).toContainText("has been replaced");
  await site.button("Try again").click();
  await site.solved(43);
  expect(page.workers()).not.toContain(worker);
});

test("a broken invariant is shown as an internal error", async ({ site, page }) => {
  // The solver asserts that it has a clock. This hides the clock from the wasm of each worker that starts.
  await page.addInitScript(() => {
    const hideClock = `const clock = performance;
      Object.defineProperty(self, "performance", { get: () => (/wasm/.test(new Error().stack) ? undefined : clock) });`;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super([`{${hideClock}}`, ...parts], options);
      }
    };
  });
  await page.goto("/?basis=6,9,20");
  await expect(site.alert).toContainText("internal error");
  await expect(site.alert).not.toContainText("memory");
});

test("typed and linked text is only ever text, under a strict policy", async ({ site, page }) => {
  const attack = "<img src=x onerror=alert(1)>";
  await page.goto(`/?${new URLSearchParams({ basis: attack, tab: "families", offsets: attack })}`);
  await expect(site.alert).toContainText("“alert” is a call");
  await expect(site.panel.getByRole("alert")).toContainText("“alert” is a call");
  await expect(site.field).toHaveValue(attack);
  await expect(page.locator("img")).toHaveCount(0);
  await expect(page.locator("meta[http-equiv=Content-Security-Policy]")).toHaveAttribute(
    "content",
    /^default-src 'none'; script-src 'self' 'sha256-[^' ]+' 'wasm-unsafe-eval';/,
  );
});

test("the one-file page solves from a disk, with no network", async ({ site, page, context }) => {
  await context.setOffline(true);
  await page.goto(`${new URL("../../dist/frobenius.html", import.meta.url)}?basis=33,89,147`);
  await site.solved(1027);
  await site.solves("100, 239, 543, 609", 4049);
  await site.drawn();
  expect(page.workers()).toHaveLength(1);
});

test("the site works under any sub-path", async ({ site, page }) => {
  await page.route(/^http/, async (route) => {
    const url = route.request().url();
    if (!url.includes("/course/week-3/")) return route.abort();
    return route.fulfill({ response: await route.fetch({ url: url.replace("/course/week-3/", "/") }) });
  });
  await page.goto("/course/week-3/?basis=6,9,20");
  await site.solved(43);
});

test("a thousand edits leave wasm memory and GPU objects flat", async ({ site, page }) => {
  await page.addInitScript(() => {
    const usage = (window.usage = { objects: 0, workerBytes: 0, workers: 0 });
    const gl = WebGL2RenderingContext.prototype;
    for (const name of Object.keys(gl).filter((key) => /^(create|delete)/.test(key))) {
      const original = gl[name];
      gl[name] = function (...args) {
        usage.objects += name.startsWith("create") ? 1 : -1;
        return original.apply(this, args);
      };
    }
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = (...args) =>
      instantiate(...args).then((instance) => ((window.memory = instance.exports.memory), instance));
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        usage.workers++;
        this.addEventListener(
          "message",
          ({ data }) => (usage.workerBytes = Math.max(usage.workerBytes, data.memory ?? 0)),
        );
      }
    };
  });
  await page.setViewportSize({ width: 360, height: 300 });
  await site.open({ embed: "" });
  const afterEdits = (count) =>
    page.evaluate(async (count) => {
      const [field, stage] = [document.querySelector("textarea"), document.querySelector(".stage")];
      for (let i = 0; i < count; i++) {
        const a = 30 + (i % 50);
        field.value = [
          `${a}, ${a + 1}, 147`,
          `${a}, 239, 543, 609`,
          `10^30 + ${a}, 3^63, 7^36, 11^29, 13^27`,
          `${a}, ${a + 1}`,
        ][i % 4];
        field.dispatchEvent(new Event("input"));
        do await new Promise(requestAnimationFrame);
        while (stage.ariaBusy === "true");
      }
      await new Promise(requestAnimationFrame);
      return { ...window.usage, pageBytes: window.memory.buffer.byteLength };
    }, count);
  const warm = await afterEdits(200);
  expect(Math.min(...Object.values(warm))).toBeGreaterThan(0);
  const after = await afterEdits(800);
  expect(after).toEqual({ ...warm, pageBytes: after.pageBytes });
  // Which frames are drawn varies, and with that the fragmentation. One leaked scene for each edit would be megabytes.
  expect(after.pageBytes - warm.pageBytes).toBeLessThanOrEqual(2 ** 19);
});
