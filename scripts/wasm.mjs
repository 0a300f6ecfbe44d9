// Builds the wasm modules into www/generated, each with its bindings and their types.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, runPackage } from "./shell.mjs";
import { target, targetDir, wasmToolchain } from "./toolchain.mjs";

/** @typedef {{ crate: string, name: string, flags: string[] }} Module */
/** @typedef {"release" | "quick"} Profile a profile of Cargo.toml */

/** @type {Module} */
export const PAGE = { crate: "staircase-page", name: "core", flags: [] };
/** @type {Module} */
export const LIBRARY = { crate: "staircase-library", name: "library", flags: ["--experimental-reset-state-function"] };

export const generated = join(root, "www", "generated");
const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
/** Functions of like names have like code, which compresses 3% better when they stay whole and lie side by side. */
const passes = ["-O2", "-s", "1", "--one-caller-inline-max-function-size=10", "--reorder-functions-by-name"];

/** @param {Profile} profile
 * @param {Module[]} modules */
export function buildWasm(profile, modules) {
  const { cargo, bindgen, env } = wasmToolchain();
  const packages = modules.flatMap(({ crate }) => ["--package", crate]);
  run(cargo, ["build", "--profile", profile, "--locked", ...packages, "--target", target], { env });
  for (const module of modules) bind(module, profile, bindgen);
}

/** Generates a compiled module's bindings, and optimises it.
 * @param {Module} module
 * @param {Profile} profile
 * @param {string} bindgen */
function bind({ crate, name, flags }, profile, bindgen) {
  const compiled = join(targetDir, target, profile, `${crate.replace("-", "_")}.wasm`);
  // wasm-opt is slow, so it runs only when the module or this recipe has changed.
  const hash = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(new URL(import.meta.url)))
    .update(readFileSync(new URL("split.mjs", import.meta.url)))
    .digest("hex");
  const stamp = join(generated, `${name}.stamp`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  // An interrupted run must not leave new files under the old stamp.
  rmSync(stamp, { force: true });
  const output = ["--out-dir", generated, "--out-name", name, "--target", "web", "--omit-default-module-path"];
  run(bindgen, [compiled, ...output, ...flags]);
  if (profile === "release") {
    const file = join(generated, `${name}_bg.wasm`);
    runPackage("wasm-opt", [file, ...passes, ...features.map((feature) => `--enable-${feature}`), "-o", file]);
  }
  if (name === PAGE.name) run(process.execPath, [join(root, "scripts", "split.mjs")]);
  writeFileSync(stamp, hash);
}
