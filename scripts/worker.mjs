// What the page's workers run, on this thread, for the build and the benchmark.
import { readFileSync } from "node:fs";
import * as core from "../www/generated/core.js";

core.initSync({ module: readFileSync(new URL("../www/generated/core_bg.wasm", import.meta.url)) });

/** It reports to no one, and its tables have their usual limit. */
export function newWorkerApi() {
  return core.newWorkerApi(() => undefined, 2 ** 30);
}

/** The answer to a question that must not fail.
 * @template T
 * @param {core.Reply<T>} reply */
export function answerIn(reply) {
  if ("Err" in reply) throw new Error(reply.Err.message);
  return reply.Ok;
}
