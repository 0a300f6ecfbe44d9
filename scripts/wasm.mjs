// Builds the crate into www/generated: the wasm module, its bindings and their types.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, runPackage } from "./shell.mjs";
import { target, targetDir, wasmToolchain } from "./toolchain.mjs";

const generated = join(root, "www", "generated");
const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
/** Functions of like names have like code, which compresses 3% better when they stay whole and lie side by side. */
const passes = ["-O2", "-s", "1", "--one-caller-inline-max-function-size=10", "--reorder-functions-by-name"];

/** @param {"release" | "quick"} profile a profile of Cargo.toml */
export function buildWasm(profile) {
  const { cargo, bindgen, env } = wasmToolchain();
  run(cargo, ["build", "--profile", profile, "--locked", "--lib", "--target", target], { env });
  const compiled = join(targetDir, target, profile, "frobenius_staircase.wasm");
  // wasm-opt is slow, so it runs only when the module or this recipe has changed.
  const hash = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(new URL(import.meta.url)))
    .digest("hex");
  const stamp = join(generated, "stamp");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  // An interrupted run must not leave new files under the old stamp.
  rmSync(stamp, { force: true });
  run(bindgen, [
    compiled,
    "--out-dir",
    generated,
    "--out-name",
    "core",
    "--target",
    "web",
    "--omit-default-module-path",
    "--experimental-reset-state-function",
  ]);
  if (profile === "release") {
    const module = join(generated, "core_bg.wasm");
    runPackage("wasm-opt", [module, ...passes, ...features.map((name) => `--enable-${name}`), "-o", module]);
  }
  writeFileSync(stamp, hash);
}
