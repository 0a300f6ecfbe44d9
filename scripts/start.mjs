// Builds the site and serves it. It does not wait for the npm library, which has a wasm module of its own.
import { join } from "node:path";
import { installPackages } from "./packages.mjs";
import { root } from "./shell.mjs";
import { buildSite } from "./site.mjs";
import { PAGE, buildWasm } from "./wasm.mjs";

installPackages();
buildWasm("release", [PAGE]);
buildSite();

// Vite may only just have been installed. It runs the server's TypeScript, which Node.js 20 cannot.
const { runnerImport } = await import("vite");
/** @type {{ module: typeof import("../www/command/serve.js") }} */
const { module } = await runnerImport(join(root, "www", "command", "serve.ts"));
console.log(`Frobenius Staircase is at ${await module.serve()}`);
