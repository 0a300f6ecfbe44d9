// Serves the built page on loopback.
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const USUAL_PORT = 8043;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** Listens on the usual port, or on any free one if that is taken, and gives the address. */
export async function serve(port = USUAL_PORT): Promise<string> {
  // The site is small and is read once, so no request ever names a path on the disk.
  const dist = new URL("../../dist/", import.meta.url);
  const names = readdirSync(dist, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/"));
  const files = new Map(
    names.filter((name) => extname(name) in TYPES).map((name) => [`/${name}`, readFileSync(new URL(name, dist))]),
  );
  const zipped = new Map<string, Buffer>();

  const server = createServer({ maxHeaderSize: 2 ** 21 }, (request, response) => {
    const path = (request.url ?? "").replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
    const file = files.get(path);
    const isZipped = file && request.headers["accept-encoding"]?.includes("gzip");
    if (isZipped && !zipped.has(path)) zipped.set(path, gzipSync(file));
    response.writeHead(file ? 200 : 404, {
      "Content-Type": (file && TYPES[extname(path)]) ?? "text/plain",
      "X-Content-Type-Options": "nosniff",
      ...(isZipped && { "Content-Encoding": "gzip" }),
    });
    response.end(isZipped ? zipped.get(path) : (file ?? "Not found"));
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch {
    await once(server.listen(0, "127.0.0.1"), "listening");
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
