// The package as a user gets it, and a plain static host.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new folder in which the packed tarball is installed, beside a link to Node. */
export function installTarball() {
  const folder = mkdtempSync(join(tmpdir(), "frobenius-"));
  writeFileSync(join(folder, "package.json"), "{}");
  execFileSync("npm", ["install", "--offline", "--silent", process.env.TARBALL], { cwd: folder });
  symlinkSync(process.execPath, join(folder, "node"));
  return folder;
}

/** Serves the scripts and pages of a folder on loopback. Any other path is an empty page. */
export async function serveFolder(folder) {
  const server = createServer(({ url }, response) => {
    const path = join(folder, new URL(url, "http://127.0.0.1").pathname);
    const isFile = /\.(js|html)$/.test(path) && existsSync(path) && statSync(path).isFile();
    response.writeHead(200, { "Content-Type": path.endsWith(".js") ? "text/javascript" : "text/html" });
    response.end(isFile ? readFileSync(path) : "<!doctype html>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { address: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
