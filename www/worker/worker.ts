// Runs the solver off the page's thread.
import init, { WorkerApi, type BoundsPanel } from "../generated/core.js";
import { crash, type Failure, type Operation, type Reply, type Request } from "./protocol";

const REPORT_INTERVAL_MS = 80;

let ready: Promise<{ api: WorkerApi; memory: WebAssembly.Memory }> | undefined;
let lastReport = 0;

function send(reply: Reply): void {
  self.postMessage(reply);
}

function report(stage: string, fraction?: number, bounds?: BoundsPanel): void {
  if (!bounds && performance.now() - lastReport < REPORT_INTERVAL_MS) return;
  lastReport = performance.now();
  send({ kind: "progress", progress: { stage, fraction }, bounds });
}

function failureOf(error: unknown): Failure {
  const { name, code, message, readings, equation } = error as Partial<Failure & Error>;
  if (name === "PanicError" && message) return { code: "crash", message };
  return typeof code === "string" && message ? { code, message, readings, equation } : crash(message ?? String(error));
}

async function handle(request: Request): Promise<void> {
  if (request.kind === "start") {
    ready = init({ module_or_path: request.module }).then(({ memory }) => ({
      api: new WorkerApi(report, request.tableBytes),
      memory,
    }));
    return;
  }
  let memory: WebAssembly.Memory | undefined;
  try {
    const started = await (ready ?? Promise.reject(new Error("not started")));
    memory = started.memory;
    lastReport = performance.now();
    const value = (started.api as Record<Operation, (...args: never[]) => unknown>)[request.operation](
      ...(request.args as never[]),
    );
    send({ kind: "done", value, memory: memory.buffer.byteLength });
  } catch (error) {
    send({ kind: "failed", failure: failureOf(error), memory: memory?.buffer.byteLength ?? 0 });
  }
}

self.onmessage = (event: MessageEvent<Request>) => void handle(event.data);
