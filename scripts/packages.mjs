// Installs the npm packages, unless those of this lock file are there.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.mjs";

export function installPackages() {
  const installed = join(root, "node_modules", ".package-lock.json");
  const isBuilder = process.env["npm_lifecycle_event"] === "prepare";
  // As npm's own "prepare" step, the packages are in place and must not be installed again.
  if (
    existsSync(installed) &&
    (isBuilder || statSync(installed).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs)
  )
    return;
  run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
}
