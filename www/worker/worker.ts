// Runs the solver off the page's thread.
import init, { newWorkerApi, type Progress, type WorkerApi } from "../generated/core.js";
import { crash } from "./protocol";
import type { Arguments, Message, Operation, Question, Reply, Request, Results } from "./protocol";

const REPORT_INTERVAL_MS = 80;

type Api = { [K in Operation]: (args: Arguments[K]) => Reply<Results[K]> };

let ready: Promise<{ api: WorkerApi; memory: WebAssembly.Memory }> | undefined;
let lastReport = 0;

function send(message: Message): void {
  self.postMessage(message);
}

function report(progress: Progress): void {
  if (!progress.bounds && performance.now() - lastReport < REPORT_INTERVAL_MS) return;
  lastReport = performance.now();
  send({ kind: "progress", progress });
}

async function answer<K extends Operation>({ operation, args, isUnasked = false }: Question<K>): Promise<void> {
  try {
    const { api, memory } = await (ready ?? Promise.reject(new Error("not started")));
    lastReport = performance.now();
    api.isUnasked = isUnasked;
    const questions: Api = api;
    const reply = questions[operation](args);
    send({ kind: "reply", reply, memory: memory.buffer.byteLength });
  } catch (error) {
    send({ kind: "reply", reply: crash(error), memory: 0 });
  }
}

self.onmessage = ({ data: request }: MessageEvent<Request>) => {
  if (request.kind === "ask") return void answer(request);
  const { module, tableBytes } = request;
  ready = init({ module_or_path: module }).then(({ memory }) => ({ api: newWorkerApi(report, tableBytes), memory }));
};
