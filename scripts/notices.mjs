// The licence notices of all that the builds bundle: the crates in the wasm, and the npm packages in the page.
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, output } from "./shell.mjs";
import { target } from "./toolchain.mjs";

/** @typedef {import("./wasm.mjs").Module} Module */
/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Notice */
/** @typedef {{ id: string, name: string, version: string, license: string, authors: string[], manifest_path: string,
 *    targets: { kind: string[] }[] }} Crate */
/** @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} Dependant */

export const NOTICES_FILE = "licences.txt";

/** The crates that are linked into a wasm module. Macros, build scripts and tests add no code of their own to it.
 * @param {Module} module */
function linkedCrates(module) {
  const args = ["metadata", "--locked", "--format-version", "1", "--filter-platform", target];
  /** @type {{ packages: Crate[], resolve: { nodes: Dependant[] } }} */
  const { packages, resolve } = JSON.parse(output("cargo", args) ?? fail("cargo metadata failed."));
  const macros = packages.filter(({ targets }) => targets.some(({ kind }) => kind.includes("proc-macro")));
  const linked = new Set(packages.filter(({ name }) => name === module.crate).map(({ id }) => id));
  for (const id of linked) {
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? []) {
      if (dep_kinds.some(({ kind }) => kind === null) && !macros.some((macro) => macro.id === pkg)) linked.add(pkg);
    }
  }
  // The root package's licence stands for the rest of the workspace.
  return packages.filter(({ id, name }) => linked.has(id) && !name.startsWith("staircase-"));
}

/** One notice for each licence file of a crate. A crate that ships none is named with its authors.
 * @param {Crate} crate
 * @returns {Notice[]} */
function crateNotices({ name, version, license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|copyright|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8"));
  if (texts.length === 0) texts.push(`By ${authors.join(", ") || "its authors"}, under the licence named above.`);
  return texts.map((text) => ({ name, version, identifier: license, text }));
}

/** The text of the notices. Packages with the same licence text share one copy of it.
 * @param {Module} module
 * @param {Notice[]} packages the npm packages that are bundled as well */
export function notices(module, packages) {
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const { name, version, identifier, text = "" } of [...linkedCrates(module).flatMap(crateNotices), ...packages]) {
    const tidy = text.replaceAll("\r", "").trim();
    holders.set(tidy, [...(holders.get(tidy) ?? []), `${name} ${version} (${identifier})`]);
  }
  const heading =
    "Frobenius Staircase and the software that it bundles are under the licences below.\n" +
    "It also holds parts of the Rust standard library, by the Rust Project Developers (MIT OR Apache-2.0).\n" +
    "The source of each crate or npm package is published under its name and version.";
  const sections = [...holders].map(([text, names]) => `${names.join("\n")}\n\n${text}`);
  return `${[heading, ...sections].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
