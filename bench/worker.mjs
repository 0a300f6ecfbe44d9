// What the page's workers run, on this thread.
import { WorkerApi } from "../lib/generated/core.js";
import { guarded } from "../lib/library/load.js";

/** It reports to no one, and its tables have their usual limit. */
export function newWorkerApi() {
  return guarded(() => new WorkerApi(() => undefined, 2 ** 30));
}
