// Jobs and their queues, with workers that reply only when the test says so.
import { signal } from "@preact/signals";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { initSync } from "../../www/generated/core.js";
import { Job } from "../../www/worker/job";
import { core } from "../../www/worker/module";
import { workers } from "../../www/worker/queue";

const started = vi.hoisted(() => []);
vi.mock("../../www/worker/worker?worker&inline", () => ({
  default: class {
    isEnded = false;
    terminate = () => (this.isEnded = true);
    postMessage = ({ kind }) => kind === "start" && started.push(this);
    reply = (reply, memory = 0) => this.onmessage({ data: { kind: "reply", reply, memory } });
  },
}));
vi.stubGlobal("navigator", { userAgent: "" });
core.value = initSync({ module: readFileSync(new URL("../../www/generated/core_bg.wasm", import.meta.url)) });

const problem = signal();
let queue, stops;

function start(operation, gate = () => true) {
  const job = new Job(() => gate() && queue.call(operation, problem.value));
  stops.push(job.start());
  return job;
}

beforeEach(() => {
  vi.useFakeTimers();
  queue = new workers.domain.constructor();
  stops = [];
  started.length = 0;
  problem.value = { text: "6, 9, n", n: "20" };
});
afterEach(() => stops.forEach((stop) => stop()));

test("a result is blank from the moment that its request changes, and a late reply is dropped", () => {
  const job = start("answer");
  started[0].reply({ Ok: 43 });
  expect(job.result).toBe(43);
  for (const n of ["10", "11"]) problem.value = { text: "6, 9, n", n };
  started[0].reply({ Ok: 23 });
  expect(job.outcome.value).toEqual({ status: "busy" });
  started[0].reply({ Ok: 25 });
  expect(job.result).toBe(25);
});

test("held jobs show the last member until the release, while their requests go on to the next", () => {
  const entries = start("read");
  const answer = start("answer", () => entries.latestResult);
  for (const value of ["6, 9, 20", 43]) started[0].reply({ Ok: value });
  const hold = Job.hold();
  problem.value = { text: "6, 9, n", n: "10" };
  for (const value of ["6, 9, 10", 23]) {
    expect(hold.isBehind()).toBe(true);
    started[0].reply({ Ok: value });
    expect([entries.result, answer.result]).toEqual(["6, 9, 20", 43]);
  }
  expect(hold.isBehind()).toBe(false);
  hold.release();
  expect([entries.result, answer.result]).toEqual(["6, 9, 10", 23]);
});

test("cancelling a queue ends its worker and every job on it, and they all start again", () => {
  const jobs = [start("answer"), start("bounds")];
  queue.cancel();
  expect([started[0].isEnded, ...jobs.map((job) => job.outcome.value.status)]).toEqual([
    true,
    "cancelled",
    "cancelled",
  ]);
  Job.retryCancelled();
  for (const value of [43, "bounds"]) started[1].reply({ Ok: value });
  expect(jobs.map((job) => job.result)).toEqual([43, "bounds"]);
});

test.for([
  [{ n: "20", text: "6, 9, n", method: undefined }, false],
  [{ text: "6, 9, n", n: "10" }, true],
  [{ text: "6, 9, n", n: "20", method: "groebner" }, true],
])("an abandoned lookup ends its worker just when the cache is lost anyway: %o", ([next, isEnded]) => {
  start("picture");
  problem.value = next;
  vi.runAllTimers();
  expect(started[0].isEnded).toBe(isEnded);
});

test("a worker that has grown large keeps its problem, and is replaced for the next", () => {
  start("read");
  start("answer");
  for (const value of ["6, 9, 20", 43]) started[0].reply({ Ok: value }, 2 ** 30);
  expect(started.map(({ isEnded }) => isEnded)).toEqual([false]);
  problem.value = { text: "5, 7" };
  expect(started.map(({ isEnded }) => isEnded)).toEqual([true, false]);
});
