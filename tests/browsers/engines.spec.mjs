// The page and the library in Firefox and in WebKit.
import { expect, test } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { By, Capabilities, Key, WebDriver, until } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { root, which } from "../../scripts/shell.mjs";
import { serveFolder } from "../package/fixtures.mjs";

const ENGINES = {
  Firefox: { driver: "geckodriver", capabilities: { "moz:firefoxOptions": { binary: which("firefox-esr") } } },
  WebKit: { driver: "WebKitWebDriver", capabilities: {} },
};

for (const [name, { driver, capabilities }] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    let service, browser;
    const find = (locator) => browser.wait(until.elementLocated(locator), 30_000);
    const button = (text) => find(By.xpath(`//button[normalize-space() = "${text}"]`));
    const textOf = (selector) =>
      browser.executeScript("return document.querySelector(arguments[0])?.textContent", selector);
    const drawn = () => find(By.css(".stage[aria-busy=false]"));
    const keepScreenshot = async (file) =>
      writeFileSync(test.info().outputPath(file), await browser.takeScreenshot(), "base64");

    test.beforeAll(async () => {
      const port = await findFreePort();
      service = new DriverService(which(driver), { loopback: true, port, args: [`--port=${port}`] });
      const executor = new Executor(new HttpClient(await service.start()));
      browser = WebDriver.createSession(executor, new Capabilities(capabilities));
      await browser.manage().window().setRect({ width: 1280, height: 860 });
      await browser.manage().setTimeouts({ script: 120_000 });
    });

    test.afterAll(async () => {
      await browser?.quit();
      await service?.kill();
    });

    test("solves, drags and shares", async () => {
      await browser.get(`${process.env.SITE}?basis=6,9,20`);
      await expect.poll(() => textOf("#frobenius-number")).toBe("43");
      await find(By.id("basis")).sendKeys(Key.BACK_SPACE.repeat(6), "50, 69, 89, 103");
      await expect.poll(() => textOf("#frobenius-number")).toBe("540");

      const origin = await drawn();
      await browser
        .actions()
        .move({ origin })
        .press()
        .move({ origin, x: 60, y: 10 })
        .move({ origin, x: 120, y: 20 })
        .release()
        .perform();
      await expect.poll(() => browser.getCurrentUrl()).toMatch(/view=/);

      await button("Share").click();
      const link = await find(By.css("[role=dialog] input")).getProperty("value");
      expect(link).toMatch(/basis=50,%2069,%2089,%20103&view=/);
      await keepScreenshot("share.png");
      await browser.get(link);
      await expect.poll(() => textOf("#frobenius-number")).toBe("540");
    });

    test("takes a lesson step", async () => {
      await browser.get(`${process.env.SITE}?lesson=1`);
      await button("22").click();
      await expect.poll(() => textOf(".response.wrong")).toContain("22 cannot be made");
      await keepScreenshot("lesson.png");
      await browser.get(`${process.env.SITE}?lesson=2`);
      await find(By.css(".lesson .question")).then(drawn);
      await find(By.css(".lesson :is(input, textarea)")).sendKeys("23");
      await button("Check").click();
      await expect.poll(() => textOf(".revealed")).toContain("Yes!");
    });

    test("runs the library from several modules at once, and in a worker, up to its longest bigint", async () => {
      const site = await serveFolder(root);
      await browser.get(`${site.address}nothing`);
      const outcome = await browser.executeScript(`return (async () => {
        const library = location.origin + "/lib/library/index.js";
        const module = (code) => URL.createObjectURL(new Blob(
          ['import { frobeniusNumber as g } from "' + library + '";' + code], { type: "text/javascript" }));
        const users = await Promise.all([5, 7, 8].map((b) => import(module("export default g([3, " + b + "])"))));
        const worker = new Worker(module("onmessage = ({ data }) => postMessage(g(data))"), { type: "module" });
        worker.postMessage("6, 9, 20");
        const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
        const { frobeniusNumber } = await import(library);
        let longest;
        try {
          longest = typeof frobeniusNumber("2, 10^400000 + 1");
        } catch ({ code }) {
          longest = code;
        }
        return [...users.map((user) => user.default), data, longest, frobeniusNumber([5, 7])].join();
      })()`);
      site.close();
      expect(outcome).toBe("7,11,13,43,limit,23");
    });
  });
}
