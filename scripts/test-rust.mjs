// The Rust half of `npm test`: the linters, the native tests, and the tests of the two wasm modules.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumFlags, findChromium } from "./browser.mjs";
import { WASM_CRATES, lintRust } from "./lint.mjs";
import { run } from "./shell.mjs";
import { targetDir, wasmToolchain } from "./toolchain.mjs";

const { cargo, env } = wasmToolchain();
const { browser, driver } = findChromium();

run("cargo", ["test", "--locked", "--workspace"]);
lintRust();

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
