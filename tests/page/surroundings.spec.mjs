// The page in older browsers, on small devices and on plain hosts.
import { expect, test } from "./fixtures.mjs";

test("a browser that cannot run the page is told so", async ({ context }) => {
  for (const [change, message] of [
    ["delete window.WebAssembly", /needs WebAssembly, which this browser lacks or has switched off/],
    ["WebAssembly.validate = () => false", /too old for this page.*Safari 17.4/],
  ]) {
    const page = await context.newPage();
    await page.addInitScript(change);
    await page.goto("/");
    await expect(page.getByRole("alert")).toHaveText(message);
    await expect(page.getByRole("textbox")).toHaveCount(0);
  }
});

test("a WebKit that miscompiles SIMD gets a warning with its answers", async ({ browser }) => {
  const webkit = "AppleWebKit/605.1.15 (KHTML, like Gecko)";
  for (const [userAgent, warnings] of [
    [`Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${webkit} Version/16.6 Safari/605.1.15`, 1],
    [`Mozilla/5.0 (iPad; CPU OS 17_1 like Mac OS X) ${webkit} CriOS/130.0 Mobile/15E148 Safari/604.1`, 1],
    [`Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) ${webkit} Version/17.4 Mobile/15E148 Safari/604.1`, 0],
    [
      "Mozilla/5.0 (Linux; Android 13; wv) AppleWebKit/537.36 (KHTML, like Gecko) Version/4.0 Chrome/130.0 Safari/537.36",
      0,
    ],
  ]) {
    const page = await browser.newPage({ userAgent });
    await page.goto("/?basis=6,9,20");
    await expect(page.locator("#frobenius-number")).toHaveAttribute("data-value", "43");
    await expect(page.getByText("Answers may be wrong"), userAgent).toHaveCount(warnings);
    await page.close();
  }
});

test("the address and the menus need nothing that Safari 16.4 lacks", async ({ site, page }) => {
  await page.addInitScript(() => {
    delete String.prototype.toWellFormed;
    delete Object.groupBy;
    delete Promise.withResolvers;
  });
  await site.open();
  await site.field.fill("5, 7");
  await expect.poll(() => site.parameter("basis")).toBe("5, 7");
  await expect(page.locator("[popover]")).toHaveCount(0);
  const menu = page.getByRole("dialog");
  await site.button("Share").click();
  await site.button("More").click();
  await expect(menu).toHaveAccessibleName("More");
  await page.keyboard.press("Escape");
  await expect(menu).toHaveCount(0);
  await expect(site.button("More")).toBeFocused();
  await site.button("Share").click();
  await site.field.click();
  await expect(menu).toHaveCount(0);
});

test("the address keeps within what servers and browsers take", async ({ site, page }) => {
  await site.open({ basis: "5, 7" });
  await site.field.fill(`5, 7${"1".repeat(2100)}`);
  await expect.poll(() => page.url()).toMatch(/\/#basis=5,%2071/);
  // Each of these digits takes nine characters once it is escaped.
  const buffer = Buffer.from(`2, ${"７".repeat(150_000)}`);
  await site.fileInput.setInputFiles({ name: "long.txt", mimeType: "text/plain", buffer });
  await expect.poll(() => site.parameter("basis")).toBe("");
  await site.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too long for a link");
});

test("the address changes under 100 times in 30 seconds, and still ends up right", async ({ site, page }) => {
  await page.clock.install();
  await page.addInitScript(() => {
    window.writes = [];
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...args) => (window.writes.push(performance.now()), write(...args));
    }
  });
  await site.open({ basis: "5, 7" });
  await page.evaluate(() => {
    for (let i = 0; i < 150; i++) document.getElementById(i % 2 ? "tab-Amounts" : "tab-Shape").click();
    document.getElementById("tab-Family").click();
  });
  expect(await page.evaluate(() => window.writes.length)).toBeLessThan(100);
  await page.clock.fastForward(31_000);
  await expect.poll(() => site.parameter("tab")).toBe("families");
});

test("a phone gets a smaller table", async ({ site, page }) => {
  await page.addInitScript(() => {
    const phone = { deviceMemory: undefined, maxTouchPoints: 5, userAgent: "iPhone" };
    for (const [name, value] of Object.entries(phone)) Object.defineProperty(navigator, name, { value });
  });
  await page.goto(`/?${new URLSearchParams({ basis: "2e7 + 1, 3e7, 4e7 + 3", method: "residue-table" })}`);
  await expect(site.alert).toContainText("limit of 64 MiB");
});

test("Copy works without the clipboard's API, and else shows the text", async ({ site, page, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  await site.open({ basis: "2, 10^30 + 1" });
  await page.evaluate(() => {
    window.clipboard = navigator.clipboard;
    Object.defineProperty(navigator, "clipboard", { value: undefined });
  });
  const copy = page.locator(".sentence .small");
  await copy.click();
  expect(await page.evaluate(() => window.clipboard.readText())).toBe("9".repeat(30));
  await page.evaluate(() => (document.execCommand = () => false));
  await copy.click();
  await expect(page.getByRole("textbox", { name: "all the digits" })).toHaveValue("9".repeat(30));
});
