// Times one basis, in a thread of its own so that the wasm memory is that of this basis alone.
import { parentPort, workerData } from "node:worker_threads";
import { domain, frobeniusNumber } from "../lib/library/index.js";
import { memory } from "../lib/library/load.js";
import { measure } from "./timing.mjs";

/** @typedef {{ g: string, gMs: number, elbows?: number, domainMs?: number, bytes: number }} Timing */

const WARM_UP_MS = 300;

const text = /** @type {string} */ (workerData);

/** @param {unknown} error */
function rethrowUnlessLimit(error) {
  if (/** @type {{ code?: string }} */ (error).code !== "limit") throw error;
}

// The engine compiles wasm again, and better, once it has run for a while. Whatever was timed first would pay for that.
try {
  const end = performance.now() + WARM_UP_MS;
  while (performance.now() < end) frobeniusNumber(text, { timeLimitMs: WARM_UP_MS });
} catch (error) {
  rethrowUnlessLimit(error);
}

// From decimal text to decimal text, as the peer works.
const g = measure(() => String(frobeniusNumber(text)));

function timeDomain() {
  try {
    const { value, milliseconds } = measure(() => domain(text).elbows.length);
    return { elbows: value, domainMs: milliseconds };
  } catch (error) {
    rethrowUnlessLimit(error);
    return {};
  }
}

parentPort?.postMessage({ g: g.value, gMs: g.milliseconds, ...timeDomain(), bytes: memory.buffer.byteLength });
