// A queue of calls to one worker. A busy worker cannot be interrupted, so it is ended and replaced.
import type { BoundsPanel, WorkerApi, Problem } from "../generated/core.js";
import { tableBytes } from "./device";
import { core } from "./module";
import { crash, type Failure, type Operation, type Progress, type Reply, type Request } from "./protocol";
import SolverWorker from "./worker?worker&inline";

/** An abandoned call gets this long to finish, so that typing does not start a worker for each key. */
const GRACE_MS = 40;
/** Wasm memory never shrinks, so a worker that has grown past this does not get a new problem. */
const RETIREMENT_BYTES = 256 * 2 ** 20;
/** These are short once the domain is known, and the cache is worth more than the wait for them. */
const LOOKUPS: readonly Operation[] = ["picture", "detail", "rows", "construction", "facts", "pay", "judge", "proof"];

interface Listener {
  progress(progress: Progress, bounds: BoundsPanel | undefined): void;
  done(value: unknown): void;
  failed(failure: Failure): void;
}

/** A request that is ready to send, and the type of its result. */
export interface Call<T> {
  queue: WorkerQueue;
  operation: Operation;
  args: [Problem, ...unknown[]];
  result?: T;
}

interface Ticket {
  call: Call<unknown>;
  listener: Listener | undefined;
  sentAt: number;
}

/** Equal for calls about the same coins. */
function coinsOf({ args: [{ text, n = "" }] }: Call<unknown>): string {
  return JSON.stringify([text, n]);
}

class WorkerQueue {
  #worker: Worker | undefined;
  #waiting: Ticket[] = [];
  #running: Ticket | undefined;
  #held = { coins: "", bytes: 0 };

  call<K extends Operation>(operation: K, ...args: Parameters<WorkerApi[K]>): Call<ReturnType<WorkerApi[K]>> {
    return { queue: this, operation, args };
  }

  /** Queues a call. The function that it returns abandons the call, and with `now` stops it at once. */
  send(call: Call<unknown>, listener: Listener): (now?: boolean) => void {
    const ticket: Ticket = { call, listener, sentAt: performance.now() };
    this.#waiting.push(ticket);
    this.#advance();
    return (now = false) => {
      ticket.listener = undefined;
      this.#waiting = this.#waiting.filter((other) => other !== ticket);
      if (now && this.#running === ticket) this.#replaceWorker();
      else this.#advance();
    };
  }

  /** Whether a call that was sent at or after this time is still wanted, and has no reply yet. */
  isBusySince(time: number): boolean {
    return [this.#running, ...this.#waiting].some((ticket) => ticket?.listener && ticket.sentAt >= time);
  }

  #advance(): void {
    const running = this.#running;
    if (running) {
      if (running.listener) return;
      const isOutdated = this.#waiting.some(({ call }) => coinsOf(call) !== coinsOf(running.call));
      if (isOutdated || !LOOKUPS.includes(running.call.operation)) {
        setTimeout(() => this.#running === running && this.#replaceWorker(), GRACE_MS);
      }
      return;
    }
    const next = this.#waiting[0];
    if (!next || !core.peek()) return;
    const { operation, args } = next.call;
    const coins = coinsOf(next.call);
    if (this.#held.bytes > RETIREMENT_BYTES && this.#held.coins !== coins) return this.#replaceWorker();
    this.#held.coins = coins;
    this.#running = this.#waiting.shift();
    this.#post({ kind: "call", operation, args });
  }

  #post(request: Request): void {
    const module = core.peek();
    if (!this.#worker && module) {
      const worker = (this.#worker = new SolverWorker());
      const receive = (reply: Reply): void => void (this.#worker === worker && this.#receive(reply));
      worker.onmessage = (event: MessageEvent<Reply>) => receive(event.data);
      worker.onerror = (event) =>
        receive({ kind: "failed", failure: crash(event.message || "it did not start"), memory: 0 });
      this.#post({ kind: "start", module, tableBytes: tableBytes() });
    }
    this.#worker?.postMessage(request);
  }

  #receive(reply: Reply): void {
    const listener = this.#running?.listener;
    if (reply.kind === "progress") return listener?.progress(reply.progress, reply.bounds);
    this.#running = undefined;
    this.#held.bytes = reply.memory;
    if (reply.kind === "failed" && reply.failure.code === "crash") this.#replaceWorker();
    if (reply.kind === "done") listener?.done(reply.value);
    else listener?.failed(reply.failure);
    this.#advance();
  }

  #replaceWorker(): void {
    this.#worker?.terminate();
    this.#worker = this.#running = undefined;
    this.#held.bytes = 0;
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
  formula: new WorkerQueue(),
};
