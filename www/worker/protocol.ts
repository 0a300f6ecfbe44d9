// The messages between the page and a worker. Each request is a call to a method of the Rust `WorkerApi`.
import type { BoundsPanel, WorkerApi } from "../generated/core.js";

export type Operation = Exclude<keyof WorkerApi, "free" | symbol>;

export type Request =
  | { kind: "start"; module: WebAssembly.Module; tableBytes: number }
  | { kind: "call"; operation: Operation; args: unknown[] };

export interface Progress {
  stage: string;
  fraction: number | undefined;
}

/** A code of the library, or `crash` for a worker that broke down. */
export interface Failure {
  code: string;
  message: string;
  /** For text that was refused, texts that it may have meant. */
  readings?: string[] | undefined;
  /** For an equation, the texts of its coins and of its amount. */
  equation?: [string, string] | undefined;
}

export type Reply =
  | { kind: "progress"; progress: Progress; bounds: BoundsPanel | undefined }
  | { kind: "done"; value: unknown; memory: number }
  | { kind: "failed"; failure: Failure; memory: number };

export function crash(cause: string): Failure {
  return { code: "crash", message: `The solver ran out of memory or broke down (${cause}), and has been replaced.` };
}
