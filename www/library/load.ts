// Starts the wasm module, from disk in Node and by fetch anywhere else.
import init, { __wbg_reset_state as restart } from "../generated/core.js";

interface Host {
  process?: { getBuiltinModule?(name: "node:fs"): { readFileSync(path: URL): Uint8Array<ArrayBuffer> } };
}

const url = new URL("../generated/core_bg.wasm", import.meta.url);
// Unlike an import, this needs no help from a bundler.
const files = url.protocol === "file:" ? (globalThis as Host).process?.getBuiltinModule?.("node:fs") : undefined;

export const { memory } = await init({ module_or_path: files?.readFileSync(url) ?? url });

/** A trap, as when memory runs out, leaves the module unsound, so it starts again. */
export function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    restart();
    const message = "The solver passed its memory limit of 1.5 GiB, or broke down, and has been restarted.";
    throw Object.assign(new Error(message, { cause }), { code: "limit" });
  }
}
