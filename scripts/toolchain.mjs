// Finds or sets up a Rust that builds for wasm32, and the wasm-bindgen that matches Cargo.lock.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync } from "node:fs";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { attempt, fail, needDebianPackages, output, root, run, which } from "./shell.mjs";

export const target = "wasm32-unknown-unknown";
export const targetDir = join(root, "target", "wasm");

export const cache = join(process.env["XDG_CACHE_HOME"] ?? join(homedir(), ".cache"), "frobenius-staircase");
const debian = { cargo: "/usr/bin/cargo", rustc: "/usr/bin/rustc" };
const debianPath = ["/usr/bin", process.env["PATH"]].join(delimiter);
const simd = "-Ctarget-feature=+simd128";
const memoryCap = `-Clink-arg=--max-memory=${1.5 * 2 ** 30}`;
/** Unrolling loops of unknown length enlarges the download, for no clear gain in the benchmark. */
const noUnrolling = ["-Cllvm-args=-unroll-runtime=false", "-Cllvm-args=-unroll-allow-partial=false"];

/** @typedef {{ cargo: string, flags: string[], env: NodeJS.ProcessEnv }} Compiler */

function hasTarget() {
  const folder = output("rustc", ["--print", "target-libdir", "--target", target]);
  return folder !== undefined && existsSync(folder);
}

function debianSysroot() {
  const version = output(debian.rustc, ["--version"]) ?? "none";
  return join(cache, `sysroot-${version.replace(/[^\w.]+/g, "-")}`);
}

/** Builds the standard library for wasm32 from Debian's copy of its source.
 * @param {string} sysroot */
function buildSysroot(sysroot) {
  mkdirSync(cache, { recursive: true });
  const crate = mkdtempSync(join(cache, "std-"));
  writeFileSync(join(crate, "lib.rs"), "");
  writeFileSync(
    join(crate, "Cargo.toml"),
    '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n[workspace]\n',
  );
  run(debian.cargo, ["build", "--release", "--target", target, "-Zbuild-std=std,panic_abort,test"], {
    cwd: crate,
    env: {
      ...process.env,
      CARGO_TARGET_DIR: crate,
      RUSTC: debian.rustc,
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes",
    },
  });
  const built = join(crate, target, "release", "deps");
  const libraries = join(crate, "sysroot", "lib", "rustlib", target, "lib");
  mkdirSync(libraries, { recursive: true });
  for (const file of readdirSync(built)) {
    if (/^lib(?!empty-).*\.(rlib|rmeta)$/.test(file)) copyFileSync(join(built, file), join(libraries, file));
  }
  // The rename comes last, so that an interrupted build leaves no half-filled sysroot.
  renameSync(join(crate, "sysroot"), sysroot);
  rmSync(crate, { recursive: true });
}

function wasmLinker() {
  const libraries = output("rustc", ["--print", "target-libdir"]) ?? "";
  const bundled = join(dirname(libraries), "bin", "rust-lld");
  if (existsSync(bundled)) return bundled;
  needDebianPackages(["lld"]);
  return "wasm-ld";
}

/** @returns {Compiler} */
function debianCompiler() {
  needDebianPackages(["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"]);
  const sysroot = debianSysroot();
  if (!existsSync(sysroot)) buildSysroot(sysroot);
  return {
    cargo: debian.cargo,
    flags: ["--sysroot", sysroot],
    env: { PATH: debianPath, RUSTC: debian.rustc, CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: wasmLinker() },
  };
}

/** @returns {Compiler} */
function compiler() {
  const standard = { cargo: "cargo", flags: [], env: {} };
  if (hasTarget()) return standard;
  if (existsSync(debianSysroot())) return debianCompiler();
  // Where its server is out of reach, rustup can wait for ever.
  if (which("rustup") && attempt("rustup", ["target", "add", target], { timeout: 90_000 })) return standard;
  if (!which("apt-get")) fail(`Install Rust with rustup, then run: rustup target add ${target}`);
  console.error(`rustup could not add ${target}; building it from Debian's Rust instead.`);
  return debianCompiler();
}

/** The folder that holds wasm-bindgen and its test runner.
 * @param {string} cargo */
function bindgenFolder(cargo) {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1] ?? fail("Cargo.lock lacks wasm-bindgen");
  const onPath = which("wasm-bindgen");
  if (onPath && output(onPath, ["--version"]) === `wasm-bindgen ${version}`) return dirname(onPath);
  const home = join(cache, `wasm-bindgen-${version}`);
  if (!existsSync(join(home, "bin"))) {
    run(which("cargo") ?? cargo, ["install", "wasm-bindgen-cli", "--version", version, "--root", home]);
  }
  return join(home, "bin");
}

/** Sets up whatever is missing, and gives the commands and environment that build for wasm32. */
export function wasmToolchain() {
  const { cargo, flags, env } = compiler();
  const tools = bindgenFolder(cargo);
  return {
    cargo,
    bindgen: join(tools, "wasm-bindgen"),
    env: {
      ...process.env,
      ...env,
      CARGO_TARGET_DIR: targetDir,
      // The tests that run in wasm compute little, so optimising them would only lengthen their build.
      CARGO_PROFILE_DEV_OPT_LEVEL: "0",
      // The encoded form survives spaces in paths. With --target it leaves build scripts alone.
      CARGO_ENCODED_RUSTFLAGS: [...flags, simd, memoryCap, ...noUnrolling, `--remap-path-prefix=${homedir()}=~`].join(
        "\x1f",
      ),
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: join(tools, "wasm-bindgen-test-runner"),
    },
  };
}
