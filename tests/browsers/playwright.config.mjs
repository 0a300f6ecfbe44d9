// For `npm run test:browsers`. Playwright only runs these tests; Firefox and WebKit are driven by WebDriver.
import { defineConfig } from "@playwright/test";
import usual from "../playwright.config.mjs";

export default defineConfig({
  ...usual,
  testMatch: "*.spec.mjs",
  globalSetup: "../serve.mjs",
  outputDir: "../../test-results",
});
