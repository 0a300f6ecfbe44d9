// The messages between the page and a worker. Their types all follow from the Rust questions of `src/worker`.
import type { Failure as SolverFailure, Progress, WorkerApi } from "../generated/core.js";

export type Operation = Exclude<keyof WorkerApi, "free" | "isUnasked" | symbol>;
export type Arguments = { [K in Operation]: Parameters<WorkerApi[K]>[0] };
export type Results = { [K in Operation]: Extract<ReturnType<WorkerApi[K]>, { Ok: unknown }>["Ok"] };

export interface Question<K extends Operation = Operation> {
  operation: K;
  args: Arguments[K];
  /** No one has asked for it, so the worker postpones it unless it is quick. */
  isUnasked?: boolean;
}

export type Request = { kind: "start"; module: WebAssembly.Module; tableBytes: number } | ({ kind: "ask" } & Question);

/** A failure that the solver reports, or the `crash` of a worker, which it cannot report. */
export interface Failure extends Omit<SolverFailure, "code"> {
  code: SolverFailure["code"] | "crash";
}

/** The solver's `Reply`, with a crash among its failures. */
export type Reply<T> = { Ok: T } | { Err: Failure };

export type Message =
  { kind: "progress"; progress: Progress } | { kind: "reply"; reply: Reply<Results[Operation]>; memory: number };

/** The reply of a worker that broke down. A panic explains itself, and anything else is most likely a lack of memory. */
export function crash(cause: unknown): Reply<never> {
  const detail = cause instanceof Error ? cause.message : String(cause);
  const isPanic = cause instanceof Error && cause.name === "PanicError";
  const message = isPanic ? detail : `The solver ran out of memory or broke down (${detail}), and has been replaced.`;
  return { Err: { code: "crash", message, readings: [] } };
}
