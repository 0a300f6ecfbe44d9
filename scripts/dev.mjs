// Serves the page from its source. Vite reloads it on each change, and a change to the Rust rebuilds the wasm first.
import { once } from "node:events";
import { join, sep } from "node:path";
import { Worker, isMainThread } from "node:worker_threads";
import { installPackages } from "./packages.mjs";
import { root } from "./shell.mjs";
import { PAGE, buildWasm } from "./wasm.mjs";

/** Builds the wasm in a thread, so that the server keeps answering, and a compile error ends only that thread. */
async function rebuildWasm() {
  const [status] = await once(new Worker(new URL(import.meta.url)), "exit");
  if (status === 0) console.log("The wasm is up to date.");
}

async function serve() {
  installPackages();
  buildWasm("quick", [PAGE]);
  const { createServer } = await import("vite");
  const server = await createServer({
    root,
    logLevel: "info",
    clearScreen: false,
    // wasm-bindgen writes several files, and the page must not load half of one.
    server: { watch: { ignored: [join(root, "target", "**")], awaitWriteFinish: { stabilityThreshold: 200 } } },
  });
  let builds = Promise.resolve();
  server.watcher.on("change", (path) => {
    if (path.startsWith(join(root, "src") + sep)) builds = builds.then(rebuildWasm);
  });
  await server.listen();
  server.printUrls();
}

if (isMainThread) await serve();
else buildWasm("quick", [PAGE]);
