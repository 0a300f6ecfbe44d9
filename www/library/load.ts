// Starts the wasm module at the first call, from bytes that are part of this JavaScript.
// So nothing is awaited or fetched, and a worker, `require` or a bundler needs no help.
import { base64 } from "../generated/bytes.js";
import { initSync, __wbg_reset_state as restart } from "../generated/library.js";

/** Wasm memory never shrinks, so an instance that has grown past this is replaced after its call. */
const RETIREMENT_BYTES = 256 * 2 ** 20;

const NO_BYTES = new Uint8Array();

let isStarted = false;
/** The most memory that any call has left behind, for the benchmark. */
export let peakBytes = 0;

function bytes(): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const decoded = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) decoded[i] = text.charCodeAt(i);
  return decoded;
}

function start(): void {
  try {
    initSync({ module: bytes() });
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const message =
      "The solver could not start. Before version 115, Chrome and Edge cannot compile it on a page's main thread, so call it from a worker there. Otherwise memory has run out.";
    throw Object.assign(new Error(message, { cause }), { code: "limit" });
  }
  isStarted = true;
}

/** The size of the present instance's memory. Nothing holds the memory itself, so an old instance can be freed. */
function memoryBytes(): number {
  // Once there is an instance, this only gives its exports.
  return initSync({ module: NO_BYTES }).memory.buffer.byteLength;
}

/** Runs a call of the module. A panic leaves it unsound, and so does running out of memory or stack. It then starts again. */
export function guarded<T>(call: () => T): T {
  if (!isStarted) start();
  try {
    return call();
  } catch (cause) {
    if (cause instanceof Error && cause.name === "PanicError") restart();
    if (!(cause instanceof WebAssembly.RuntimeError || cause instanceof RangeError)) throw cause;
    restart();
    const message = "The solver passed its memory limit of 1.5 GiB, and has been restarted.";
    // The trap's own error holds its stack, and through that the old instance.
    throw Object.assign(new Error(message, { cause: String(cause) }), { code: "limit" });
  } finally {
    const used = memoryBytes();
    peakBytes = Math.max(peakBytes, used);
    if (used > RETIREMENT_BYTES) restart();
  }
}
