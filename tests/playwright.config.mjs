import { defineConfig } from "@playwright/test";
import { chromiumFlags, findChromium } from "../scripts/browser.mjs";

export default defineConfig({
  testMatch: "{page,package}/*.spec.mjs",
  globalSetup: ["./pack.mjs", "./serve.mjs"],
  outputDir: "../test-results",
  reporter: "list",
  // These only catch hangs. The longest test takes 100 s, and three times that while the Rust half is compiling.
  timeout: 720_000,
  expect: { timeout: 30_000 },
  // Each spends some of its time waiting for frames.
  workers: 3,
  fullyParallel: true,
  forbidOnly: true,
  use: {
    baseURL: process.env.SITE,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findChromium().headless, args: chromiumFlags },
  },
});
