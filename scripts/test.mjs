// Sets up whatever is missing, then runs the linters and every test.
import "./build.mjs";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumFlags, findChromium } from "./browser.mjs";
import { lint } from "./lint.mjs";
import { run, runPackage } from "./shell.mjs";
import { target, targetDir, wasmToolchain } from "./toolchain.mjs";

const { cargo, env } = wasmToolchain();
const { browser, driver } = findChromium();

lint();
run("cargo", ["test", "--locked"]);

const capabilities = join(targetDir, "webdriver.json");
writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": { binary: browser, args: chromiumFlags } }));
run(cargo, ["test", "--locked", "--lib", "--target", target], {
  env: {
    ...env,
    CHROMEDRIVER: driver,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  },
});

runPackage("playwright", ["test", "--config", "tests"]);
