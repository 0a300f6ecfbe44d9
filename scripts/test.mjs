// Sets up whatever is missing, then runs the linters and every test.
import "./build.mjs";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumFlags, findChromium } from "./browser.mjs";
import { WASM_CRATES, lintRust, lintScripts } from "./lint.mjs";
import { run, runPackage } from "./shell.mjs";
import { targetDir, wasmToolchain } from "./toolchain.mjs";

const { cargo, env } = wasmToolchain();
const { browser, driver } = findChromium();

lintRust();
lintScripts();
run("cargo", ["test", "--locked", "--workspace"]);

const capabilities = join(targetDir, "webdriver.json");
writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": { binary: browser, args: chromiumFlags } }));
run(cargo, ["test", "--locked", "--lib", ...WASM_CRATES], {
  env: {
    ...env,
    CHROMEDRIVER: driver,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  },
});

runPackage("playwright", ["test", "--config", "tests"]);
