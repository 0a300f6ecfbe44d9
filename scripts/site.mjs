// Builds the static site and the one-file page into dist.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { NOTICES_FILE, notices } from "./notices.mjs";
import { fail, root, runPackage } from "./shell.mjs";
import { PAGE } from "./wasm.mjs";

const FIRST_VIEW_BYTES = 950_000;
const dist = join(root, "dist");

/** @param {string} text */
function hashOf(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** Adds the gate, and a Content-Security-Policy that allows the page's own parts and nothing else.
 * @param {string} html
 * @param {{ script: string, style: string, wasm: string }} sources */
function guarded(html, { script, style, wasm }) {
  const gate = readFileSync(join(root, "www", "gate.js"), "utf8").replace(/^ *(\/\/|\/?\*).*\n/gm, "");
  const policy = [
    "default-src 'none'",
    `script-src ${script} ${hashOf(gate)} 'wasm-unsafe-eval'`,
    `style-src ${style}`,
    `connect-src ${wasm}`,
    "worker-src blob:",
    "img-src blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return html
    .replace("<!-- gate -->", () => `<script>${gate}</script>`)
    .replace(
      /<meta charset[^>]*>/,
      (charset) => `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`,
    );
}

/** @param {string} licences */
function buildSingleFile(licences) {
  runPackage("vite", ["build", "--mode", "single"]);
  const folder = join(root, "target", "single");
  let html = readFileSync(join(folder, "index.html"), "utf8");
  /** Moves the file that a tag names into the page, and gives the hash that allows it there.
   * @param {RegExp} tag
   * @param {(text: string) => string} wrap */
  const inline = (tag, wrap) => {
    const path = tag.exec(html)?.[1] ?? fail(`The built page has no ${String(tag)}`);
    const text = readFileSync(join(folder, path), "utf8").replace(/<(?=\/script|!--)/gi, "\\x3c");
    html = html.replace(tag, () => wrap(text));
    return hashOf(text);
  };
  const style = inline(/<link rel="stylesheet"[^>]*href="([^"]+)"[^>]*>/, (text) => `<style>${text}</style>`);
  const script = inline(
    /<script [^>]*src="([^"]+)"[^>]*><\/script>/,
    (text) => `<script type="module">${text}</script>`,
  );
  const comment = `<!--\n${licences.replace(/--(?=!?>)/g, "- - ")}-->\n`;
  writeFileSync(join(dist, "frobenius.html"), guarded(html, { script, style, wasm: "data:" }) + comment);
}

export function buildSite() {
  runPackage("vite", ["build"]);
  const page = join(dist, "index.html");
  writeFileSync(page, guarded(readFileSync(page, "utf8"), { script: "'self'", style: "'self'", wasm: "'self'" }));
  const bundled = join(dist, "bundled.json");
  const licences = notices(PAGE, JSON.parse(readFileSync(bundled, "utf8")));
  rmSync(bundled);
  writeFileSync(join(dist, NOTICES_FILE), licences);
  buildSingleFile(licences);

  const assets = readdirSync(join(dist, "assets")).filter((name) => !name.startsWith("on-demand"));
  const files = [page, ...assets.map((name) => join(dist, "assets", name))];
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  console.error(`The first view costs ${Math.round(bytes / 1000)} kB gzipped.`);
  if (bytes > FIRST_VIEW_BYTES) fail(`That is over the budget of ${FIRST_VIEW_BYTES / 1000} kB.`);
}
