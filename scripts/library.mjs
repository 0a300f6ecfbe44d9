// Builds the npm library into lib.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOTICES_FILE, notices } from "./notices.mjs";
import { root, runPackage } from "./shell.mjs";

/** Writes the wasm module as JavaScript. */
function embedModule() {
  const generated = join(root, "www", "generated");
  const base64 = readFileSync(join(generated, "core_bg.wasm"), "base64");
  writeFileSync(join(generated, "bytes.js"), `export const base64 = "${base64}";\n`);
  writeFileSync(join(generated, "bytes.d.ts"), "export declare const base64: string;\n");
}

export function buildLibrary() {
  embedModule();
  rmSync(join(root, "lib"), { recursive: true, force: true });
  runPackage("tsc", ["--project", "www/library"]);
  chmodSync(join(root, "lib", "command", "main.js"), 0o755);
  mkdirSync(join(root, "lib", "generated"));
  for (const file of ["core.js", "core.d.ts", "bytes.js"]) {
    copyFileSync(join(root, "www", "generated", file), join(root, "lib", "generated", file));
  }
  writeFileSync(join(root, "lib", NOTICES_FILE), notices([]));
}
