// Times one basis, in a thread of its own so that the wasm memory is that of this basis alone.
import { parentPort, workerData } from "node:worker_threads";
import { domain, frobeniusNumber } from "../lib/library/index.js";
import { peakBytes } from "../lib/library/load.js";
import { ifWithinLimits } from "./bases.mjs";
import { measure } from "./timing.mjs";

/** @typedef {{ g: string, gMs: number, elbows?: number, domainMs?: number, bytes: number }} Timing */

const WARM_UP_MS = 300;
const DOMAIN_LIMIT_MS = 60_000;

const text = /** @type {string} */ (workerData);

// The engine compiles wasm again, and better, once it has run for a while. Whatever was timed first would pay for that.
const warmUpEnd = performance.now() + WARM_UP_MS;
while (performance.now() < warmUpEnd) ifWithinLimits(() => frobeniusNumber(text, { timeLimitMs: WARM_UP_MS }));

// From decimal text to decimal text, as the peer works.
const g = measure(() => String(frobeniusNumber(text)));

const listed = ifWithinLimits(() => measure(() => domain(text, { timeLimitMs: DOMAIN_LIMIT_MS }).elbows.length));

parentPort?.postMessage({
  g: g.value,
  gMs: g.milliseconds,
  ...(listed && { elbows: listed.value, domainMs: listed.milliseconds }),
  bytes: peakBytes,
});
