// Packs the tarball once, before any test. npm 10 rebuilds lib whenever it packs, even with --ignore-scripts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/shell.mjs";

export default function () {
  const folder = mkdtempSync(join(tmpdir(), "frobenius-"));
  execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], { cwd: root });
  process.env.TARBALL = join(folder, readdirSync(folder)[0]);
  return () => rmSync(folder, { recursive: true });
}
