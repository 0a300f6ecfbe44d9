// Sets up whatever is missing, then runs the linters and every test. Its two halves run side by side, since each has
// long stretches that use one core.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { findChromium } from "./browser.mjs";
import { installPackages } from "./packages.mjs";
import { root } from "./shell.mjs";
import { wasmToolchain } from "./toolchain.mjs";

/** Runs a script, and gives its name if it fails. Its output is printed whole at its end, so that none is interleaved.
 * @param {string} name */
async function failureOf(name) {
  const child = spawn(process.execPath, [join(root, "scripts", name)]);
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (printed += text));
  const [status] = await once(child, "close");
  console.log(printed);
  return status === 0 ? [] : [name];
}

installPackages();
wasmToolchain();
findChromium();
console.log("Building and testing. Each half prints its results when it ends.");
const failures = (await Promise.all(["test-rust.mjs", "test-web.mjs"].map(failureOf))).flat();
if (failures.length > 0) {
  console.error(`Failed: ${failures.join(" and ")}`);
  process.exitCode = 1;
}
