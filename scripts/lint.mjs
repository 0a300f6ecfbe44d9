// The formatters, the linters and the type checker.
import { run, runPackage } from "./shell.mjs";
import { target, wasmToolchain } from "./toolchain.mjs";
import { LIBRARY, PAGE } from "./wasm.mjs";

/** The two crates that compile only for wasm32, as arguments of cargo. */
export const WASM_CRATES = ["--package", PAGE.crate, "--package", LIBRARY.crate, "--target", target];

export function lintRust() {
  const { cargo, env } = wasmToolchain();
  const clippy = ["clippy", "--locked", "--all-targets"];
  const deny = ["--", "-D", "warnings"];

  run("cargo", ["fmt", "--all", "--check"]);
  run("cargo", [...clippy, "--workspace", ...deny]);
  run(cargo, [...clippy, ...WASM_CRATES, ...deny], { env });
  run("cargo", ["doc", "--locked", "--workspace", "--no-deps", "--document-private-items"], {
    env: { ...process.env, RUSTDOCFLAGS: "-D warnings" },
  });
}

/** The type checker and ESLint read the generated types, so the library must have been built. */
export function lintScripts() {
  runPackage("prettier", ["--check", "--cache", "--log-level", "warn", "."]);
  runPackage("tsc", []);
  runPackage("eslint", ["--max-warnings", "0"]);
}
