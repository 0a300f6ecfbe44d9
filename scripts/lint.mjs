// The formatters, the linters and the type checker. The last two read the generated types, so the library is built first.
import { run, runPackage } from "./shell.mjs";
import { target, wasmToolchain } from "./toolchain.mjs";

export function lint() {
  const { cargo, env } = wasmToolchain();
  const clippy = ["clippy", "--locked", "--all-targets"];
  const deny = ["--", "-D", "warnings"];

  run("cargo", ["fmt", "--check"]);
  runPackage("prettier", ["--check", "--cache", "--log-level", "warn", "."]);
  run("cargo", [...clippy, ...deny]);
  run(cargo, [...clippy, "--target", target, ...deny], { env });
  run("cargo", ["doc", "--locked", "--no-deps", "--document-private-items"], {
    env: { ...process.env, RUSTDOCFLAGS: "-D warnings" },
  });
  runPackage("tsc", []);
  runPackage("eslint", ["--max-warnings", "0"]);
}
