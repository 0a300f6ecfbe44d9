// What the page's workers run, on this thread.
import { readFileSync } from "node:fs";
import { fail } from "../scripts/shell.mjs";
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
  return "Ok" in reply ? reply.Ok : fail(reply.Err.message);
}
