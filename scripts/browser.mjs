// Finds Chromium and its driver, for the tests.
import { fail, isRoot, needDebianPackages, which } from "./shell.mjs";

export const chromiumFlags = [
  // WebGL2 without a GPU.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  ...(isRoot ? ["--no-sandbox"] : []),
];

export function findChromium() {
  const find = () => ({
    browser: process.env["CHROMIUM"] ?? which("chromium", "chromium-browser", "google-chrome"),
    driver: process.env["CHROMEDRIVER"] ?? which("chromedriver"),
  });
  if (Object.values(find()).includes(undefined)) needDebianPackages(["chromium", "chromium-driver"]);
  const { browser, driver } = find();
  return browser && driver
    ? { browser, driver }
    : fail("Set CHROMIUM and CHROMEDRIVER to the paths of Chromium and its driver.");
}
