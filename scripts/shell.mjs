// Running other programs.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

export const root = fileURLToPath(new URL("..", import.meta.url));
export const isRoot = process.getuid?.() === 0;

/** Prints why the script cannot go on, and ends it.
 * @param {string} message
 * @returns {never} */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** Runs a command in the open, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options] */
export function attempt(command, args, options) {
  return spawnSync(command, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

/** Runs a command that must succeed.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options] */
export function run(command, args, options) {
  if (!attempt(command, args, options)) fail(`Failed: ${command} ${args.join(" ")}`);
}

/** What a command prints, or nothing if it fails or is missing.
 * @param {string} command
 * @param {string[]} args */
export function output(command, args) {
  const result = spawnSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: Infinity });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** The path of the first of these programs that is on PATH.
 * @param {string[]} names */
export function which(...names) {
  const folders = (process.env["PATH"] ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Runs a program from one of the project's npm packages.
 * @param {string} name
 * @param {string[]} args
 * @param {Options} [options] */
export function runPackage(name, args, options) {
  run(join(root, "node_modules", ".bin", name), args, options);
}

/** Installs the missing Debian packages as root; tells anyone else the command to run.
 * @param {string[]} names
 * @param {string} [otherwise] what else would do */
export function needDebianPackages(names, otherwise = "") {
  const missing = names.filter((name) => output("dpkg-query", ["-W", "-f=${db:Status-Status}", name]) !== "installed");
  if (missing.length === 0) return;
  if (!which("apt-get")) fail(`Install your system's equivalents of: ${missing.join(", ")}\n${otherwise}`);
  if (!isRoot) fail(`Run this once, then try again:\n  sudo apt-get install ${missing.join(" ")}\n${otherwise}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update"], { env });
  run("apt-get", ["install", "-y", "--no-install-recommends", ...missing], { env });
}
