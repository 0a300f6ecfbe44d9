// The build of an earlier commit, which is made once and kept with the tools.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fail, output, run } from "../scripts/shell.mjs";
import { cache } from "../scripts/toolchain.mjs";

/** @param {string} revision
 * @param {string} path of a module in that build */
export function importFrom(revision, path) {
  const commit = output("git", ["rev-parse", "--verify", `${revision}^{commit}`]) ?? fail(`${revision} is no commit.`);
  const folder = join(cache, `commit-${commit}`);
  if (!existsSync(join(folder, "dist", "frobenius.html"))) {
    mkdirSync(folder, { recursive: true });
    run("git", ["archive", "--output", join(folder, "source.tar"), commit]);
    run("tar", ["-xf", "source.tar"], { cwd: folder });
    run("npm", ["run", "build"], { cwd: folder });
  }
  return import(pathToFileURL(join(folder, path)).href);
}
