// Builds the npm library into lib.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOTICES_FILE, notices } from "./notices.mjs";
import { root, runPackage } from "./shell.mjs";
import { LIBRARY, generated } from "./wasm.mjs";

const lib = join(root, "lib");

/** Writes the wasm module as JavaScript. */
function embedModule() {
  const base64 = readFileSync(join(generated, "library_bg.wasm"), "base64");
  writeFileSync(join(generated, "bytes.js"), `export const base64 = "${base64}";\n`);
  writeFileSync(join(generated, "bytes.d.ts"), "export declare const base64: string;\n");
}

/** The generated types, without those of the loader at their end, which a program without the DOM's types cannot read. */
function publicTypes() {
  return readFileSync(join(generated, "library.d.ts"), "utf8").replace(/export type InitInput[^]*/, "");
}

export function buildLibrary() {
  embedModule();
  rmSync(lib, { recursive: true, force: true });
  runPackage("tsc", ["--project", "www/library"]);
  chmodSync(join(lib, "command", "main.js"), 0o755);
  mkdirSync(join(lib, "generated"));
  for (const file of ["library.js", "bytes.js"]) copyFileSync(join(generated, file), join(lib, "generated", file));
  writeFileSync(join(lib, "generated", "library.d.ts"), publicTypes());
  writeFileSync(join(lib, NOTICES_FILE), notices(LIBRARY, []));
}
