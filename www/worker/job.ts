// A worker's result as a signal, which follows the signals that its request is made from.
import { batch, computed, effect, signal, untracked, type ReadonlySignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { BoundsPanel, Progress } from "../generated/core.js";
import type { Call } from "./queue";
import type { Failure, Reply } from "./protocol";
import { recordedReply } from "./recorded";

interface Outcome<T> {
  status: "idle" | "busy" | "done" | "failed" | "cancelled";
  value?: T;
  failure?: Failure;
  progress?: Progress;
  /** The last bounds that any progress held. */
  bounds?: BoundsPanel;
}

/** A request, or none, with what has come of it. */
interface Snapshot<T> {
  call: Call<T> | undefined;
  outcome: Outcome<T>;
}

export class Job<T> {
  static readonly #started = new Set<Job<unknown>>();

  /** That of the current request, blank as soon as that changes. Requests, effects and handlers must use this. */
  readonly latestOutcome: ReadonlySignal<Outcome<T>>;
  /** What the page shows. It is the latest outcome, except during {@link Job.hold}. */
  readonly outcome: ReadonlySignal<Outcome<T>>;
  readonly #latestResult = computed(() => this.latestOutcome.value.value);
  readonly #result = computed(() => this.outcome.value.value);
  readonly #call: ReadonlySignal<Call<T> | undefined>;
  readonly #request: ReadonlySignal<Call<T> | undefined>;
  /** The last request that was retried, and the copy that was sent for it. */
  readonly #retried = signal<{ request: Call<T>; call: Call<T> }>();
  readonly #latest = signal<Snapshot<T>>();
  readonly #held = signal<Snapshot<T>>();

  constructor(request: () => Call<T> | false | undefined) {
    this.#request = computed(() => request() || undefined);
    this.#call = computed(() => {
      const retried = this.#retried.value;
      return retried && retried.request === this.#request.value ? retried.call : this.#request.value;
    });
    this.latestOutcome = computed(() => {
      const [call, latest] = [this.#call.value, this.#latest.value];
      if (!call) return { status: "idle" };
      if (latest?.call === call) return latest.outcome;
      const value = recordedReply(call);
      return value === undefined ? { status: "busy" } : { status: "done", value };
    });
    this.outcome = computed(() => this.#outdated()?.outcome ?? this.latestOutcome.value);
  }

  /** Freezes what every job shows until `release`. `isBehind` is true while a frozen job awaits its new result. */
  static hold(): { isBehind: () => boolean; release: () => void } {
    const jobs = [...Job.#started];
    for (const job of jobs) job.#held.value = { call: job.#call.peek(), outcome: job.latestOutcome.peek() };
    return {
      isBehind: () =>
        jobs.some((job) => Job.#started.has(job) && job.#outdated() && job.latestOutcome.peek().status === "busy"),
      release: () => batch(() => jobs.forEach((job) => (job.#held.value = undefined))),
    };
  }

  static retryCancelled(): void {
    for (const job of [...Job.#started]) if (job.latestOutcome.peek().status === "cancelled") job.retry();
  }

  /** What is held, if the request has changed since. */
  #outdated(): Snapshot<T> | undefined {
    const held = this.#held.value;
    return held?.call === this.#call.value ? undefined : held;
  }

  get latestResult(): T | undefined {
    return this.#latestResult.value;
  }

  get result(): T | undefined {
    return this.#result.value;
  }

  /** Sends each request as it arises, until the returned function is called. */
  start(): () => void {
    Job.#started.add(this);
    const stop = effect(() => {
      const call = this.#call.value;
      if (!call) return undefined;
      return untracked(() =>
        call.queue.send(call, {
          progress: (progress) => this.#update({ progress, ...(progress.bounds && { bounds: progress.bounds }) }),
          reply: (reply) => this.#receive(reply),
          cancelled: () => this.latestResult === undefined && this.#update({ status: "cancelled" }),
        }),
      );
    });
    return () => {
      Job.#started.delete(this);
      stop();
    };
  }

  /** Sends the request again, as one that the user has asked for. */
  retry(): void {
    const request = this.#request.peek();
    this.#retried.value = request && { request, call: { ...request, isUnasked: false } };
  }

  #receive(reply: Reply<T>): void {
    if ("Err" in reply) return this.#update({ status: "failed", value: undefined, failure: reply.Err });
    // A recorded value that the worker confirms is kept, so that the jobs that follow from it do not start again.
    const recorded = this.#latestResult.peek();
    const isConfirmed = recorded !== undefined && JSON.stringify(recorded) === JSON.stringify(reply.Ok);
    this.#update({ status: "done", value: isConfirmed ? recorded : reply.Ok });
  }

  #update(change: Partial<Outcome<T>>): void {
    const call = this.#call.peek();
    if (call) this.#latest.value = { call, outcome: { ...this.latestOutcome.peek(), ...change } };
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
      cancelled: () => reject(new Error("The work was cancelled.")),
    });
  });
}
