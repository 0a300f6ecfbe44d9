// A worker's result as a signal, which follows the signals that its request is made from.
import { computed, effect, signal, untracked, type ReadonlySignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { BoundsPanel, Progress } from "../generated/core.js";
import type { Call } from "./queue";
import { core } from "./module";
import type { Failure } from "./protocol";

interface Outcome<T> {
  status: "idle" | "busy" | "done" | "failed" | "cancelled";
  value?: T;
  failure?: Failure;
  progress?: Progress;
  bounds?: BoundsPanel | undefined;
}

export class Job<T> {
  /** Never that of an earlier request: it is blank from the moment that the request changes. */
  readonly outcome: ReadonlySignal<Outcome<T>>;
  readonly #result: ReadonlySignal<T | undefined>;
  readonly #call: ReadonlySignal<Call<T> | undefined>;
  readonly #attempts = signal(0);
  readonly #latest = signal<{ call: Call<T>; outcome: Outcome<T> }>();
  #abandon: ((now?: boolean) => void) | undefined;

  constructor(request: () => Call<T> | false | undefined) {
    this.#call = computed(() => {
      // Reading this makes each retry a new request.
      void this.#attempts.value;
      return (core.value && request()) || undefined;
    });
    this.outcome = computed(() => {
      const [call, latest] = [this.#call.value, this.#latest.value];
      return call && latest?.call === call ? latest.outcome : { status: call ? "busy" : "idle" };
    });
    this.#result = computed(() => this.outcome.value.value);
  }

  get result(): T | undefined {
    return this.#result.value;
  }

  /** Sends each request as it arises, until the returned function is called. */
  start(): () => void {
    return effect(() => {
      const call = this.#call.value;
      if (!call) return undefined;
      const abandon = untracked(() =>
        call.queue.send(call, {
          progress: (progress) => this.#update({ progress, ...(progress.bounds && { bounds: progress.bounds }) }),
          reply: (reply) =>
            this.#update(
              "Ok" in reply ? { status: "done", value: reply.Ok } : { status: "failed", failure: reply.Err },
            ),
        }),
      );
      this.#abandon = abandon;
      return () => abandon();
    });
  }

  cancel(): void {
    if (this.outcome.peek().status !== "busy") return;
    this.#abandon?.(true);
    this.#update({ status: "cancelled" });
  }

  retry(): void {
    this.#attempts.value++;
  }

  #update(change: Partial<Outcome<T>>): void {
    const call = this.#call.peek();
    if (call) this.#latest.value = { call, outcome: { ...this.outcome.peek(), ...change } };
  }
}

/** A job that lasts as long as the page. */
export function startJob<T>(request: () => Call<T> | false | undefined): Job<T> {
  const job = new Job(request);
  job.start();
  return job;
}

/** A job that lasts as long as a component. The request may read signals, but not props that change. */
export function useJob<T>(request: () => Call<T> | false | undefined): Job<T> {
  const job = useMemo(() => new Job(request), []);
  useEffect(() => job.start(), [job]);
  return job;
}

/** One call, outside any job. */
export function ask<T>(call: Call<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    call.queue.send(call, {
      reply: (reply) => ("Ok" in reply ? resolve(reply.Ok) : reject(new Error(reply.Err.message))),
    });
  });
}
