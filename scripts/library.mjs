// Builds the npm library into lib.
import { chmodSync, copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, runPackage } from "./shell.mjs";

export function buildLibrary() {
  rmSync(join(root, "lib"), { recursive: true, force: true });
  runPackage("tsc", ["--project", "www/library"]);
  chmodSync(join(root, "lib", "command", "main.js"), 0o755);
  mkdirSync(join(root, "lib", "generated"));
  for (const file of ["core.js", "core.d.ts", "core_bg.wasm"]) {
    copyFileSync(join(root, "www", "generated", file), join(root, "lib", "generated", file));
  }
}
