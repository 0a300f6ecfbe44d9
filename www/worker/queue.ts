// A queue of calls to one worker. A busy worker cannot be interrupted, so it is ended and replaced.
import { batch } from "@preact/signals";
import { isSameProblem, type Problem, type Progress } from "../generated/core.js";
import { tableBytes } from "./device";
import { core, downloadFailure, formulasModule } from "./module";
import { crash } from "./protocol";
import type { Arguments, Message, Operation, Question, Reply, Request, Results } from "./protocol";
import SolverWorker from "./worker?worker&inline";

/** An abandoned call gets this long to finish, so that typing does not start a worker for each key. */
const GRACE_MS = 40;
/** Wasm memory never shrinks, so a worker that has grown past this does not get a new problem. */
const RETIREMENT_BYTES = 256 * 2 ** 20;
/** These are short once the domain is known, and the cache is worth more than the wait for them. */
const LOOKUPS: readonly Operation[] = [
  "picture",
  "places",
  "detail",
  "marked",
  "rows",
  "construction",
  "facts",
  "guess",
  "proof",
  "standings",
  "caseProofs",
];

interface Listener<T> {
  progress?(progress: Progress): void;
  reply(reply: Reply<T>): void;
  cancelled(): void;
}

/** A question that is ready to send. `result` is never set: it only carries the type of the answer. */
export interface Call<T> extends Question {
  queue: WorkerQueue;
  result?: T;
}

/** The same call, as one that a tab makes by itself. If it is long, it fails as `postponed`. */
export function unasked<T>(call: Call<T>): Call<T> {
  return { ...call, isUnasked: true };
}

interface Ticket {
  call: Call<unknown>;
  /** None once the call has been abandoned. */
  listener: Listener<unknown> | undefined;
}

/** Whether a call would empty the cache that a worker has for a problem. */
function losesCache(problem: Problem, { args: [next] }: Question): boolean {
  return problem !== next && !isSameProblem(problem, next);
}

class WorkerQueue {
  #worker: Worker | undefined;
  #waiting: Ticket[] = [];
  #running: Ticket | undefined;
  /** Set once the worker is too large. Any other problem then gets a new worker. */
  #retiresAfter: Problem | undefined;

  /** For a worker with a module of its own, this settles once that has been sent. */
  #started: Promise<void> | undefined;

  /** `ownModule` gives the module for a worker that needs another than the page's. */
  constructor(private readonly ownModule?: () => Promise<WebAssembly.Module>) {
    // Calls wait for the solver's download.
    core.subscribe(() => this.#advance());
  }

  call<K extends Operation>(operation: K, ...args: Arguments[K]): Call<Results[K]> {
    return { queue: this, operation, args };
  }

  /** Queues a call. The function that it returns abandons the call. */
  send<T>(call: Call<T>, listener: Listener<T>): () => void {
    const ticket: Ticket = { call, listener };
    this.#waiting.push(ticket);
    this.#advance();
    return () => {
      ticket.listener = undefined;
      this.#waiting = this.#waiting.filter((other) => other !== ticket);
      this.#advance();
    };
  }

  /** Ends the call that is running, and those that wait. */
  cancel(): void {
    const tickets = [this.#running, ...this.#waiting];
    this.#waiting = [];
    if (this.#running) this.#replaceWorker();
    for (const ticket of tickets) ticket?.listener?.cancelled();
  }

  #advance(): void {
    const running = this.#running;
    if (running) {
      if (running.listener) return;
      const { operation, args } = running.call;
      if (!LOOKUPS.includes(operation) || this.#waiting.some(({ call }) => losesCache(args[0], call))) {
        setTimeout(() => this.#running === running && this.#replaceWorker(), GRACE_MS);
      }
      return;
    }
    const next = this.#waiting[0];
    if (!next || !core.peek()) return;
    if (this.#retiresAfter && losesCache(this.#retiresAfter, next.call)) return this.#replaceWorker();
    this.#running = this.#waiting.shift();
    const { operation, args, isUnasked } = next.call;
    this.#post({ kind: "ask", operation, args, isUnasked });
  }

  #post(request: Request): void {
    const worker = this.#worker ?? this.#startWorker();
    if (this.#started) void this.#started.then(() => worker.postMessage(request));
    else worker.postMessage(request);
  }

  #startWorker(): Worker {
    const worker = (this.#worker = new SolverWorker());
    const receive = (message: Message): void => void (this.#worker === worker && this.#receive(message));
    const fail = (reply: Reply<never>): void => receive({ kind: "reply", reply, memory: 0 });
    const start = (module: WebAssembly.Module | undefined): void =>
      module && worker.postMessage({ kind: "start", module, tableBytes: tableBytes() } satisfies Request);
    worker.onmessage = (event: MessageEvent<Message>) => receive(event.data);
    worker.onerror = (event) => fail(crash(event.message || "it did not start"));
    this.#started = this.ownModule?.().then(start, (error: unknown) =>
      fail({ Err: { code: "crash", message: downloadFailure(error), readings: [] } }),
    );
    if (!this.#started) start(core.peek());
    return worker;
  }

  #receive(message: Message): void {
    const { call, listener } = this.#running ?? {};
    if (message.kind === "progress") return listener?.progress?.(message.progress);
    const { reply, memory } = message;
    this.#running = undefined;
    this.#retiresAfter = memory > RETIREMENT_BYTES ? call?.args[0] : undefined;
    if ("Err" in reply && reply.Err.code === "crash") this.#replaceWorker();
    listener?.reply(reply);
    this.#advance();
  }

  #replaceWorker(): void {
    this.#worker?.terminate();
    this.#worker = this.#running = this.#retiresAfter = undefined;
    this.#advance();
  }
}

/** Each kind of work has its own worker, so that none waits for another. A worker starts with its first call. */
export const workers = {
  domain: new WorkerQueue(),
  panel: new WorkerQueue(),
  amount: new WorkerQueue(),
  bounds: new WorkerQueue(),
  letter: new WorkerQueue(),
  formula: new WorkerQueue(formulasModule),
  film: new WorkerQueue(),
};

export function cancelAllWork(): void {
  batch(() => Object.values(workers).forEach((queue) => queue.cancel()));
}
