// Finds Chromium and its driver, for the tests.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fail, isRoot, needDebianPackages, which } from "./shell.mjs";

export const chromiumFlags = [
  // WebGL2 without a GPU.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // Only the canvas then goes through that emulated GPU, which halves the cost of a frame.
  "--disable-gpu-compositing",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  ...(isRoot ? ["--no-sandbox"] : []),
];

/** Where macOS keeps the browsers, which are not on its PATH. */
const APPLICATIONS = ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
  ["Chromium", "Google Chrome"].map((name) => join(folder, `${name}.app`, "Contents", "MacOS", name)),
);

const ADVICE = "Set CHROMIUM and CHROMEDRIVER to the paths of Chromium or Chrome, and of its chromedriver.";

/** The headless shell is Chromium without its windows, and opens a page in half the time. */
const SHELL = "chromium-headless-shell";

export function findChromium() {
  const find = () => ({
    browser:
      process.env["CHROMIUM"] ??
      which("chromium", "chromium-browser", "google-chrome") ??
      APPLICATIONS.find(existsSync),
    driver: process.env["CHROMEDRIVER"] ?? which("chromedriver"),
  });
  if (Object.values(find()).includes(undefined)) needDebianPackages(["chromium", "chromium-driver", SHELL], ADVICE);
  const { browser, driver } = find();
  if (!browser || !driver) fail(ADVICE);
  return { browser, driver, headless: process.env["CHROMIUM"] ?? which(SHELL) ?? browser };
}
