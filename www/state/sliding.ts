// Moves from one member of a family to the next, without the blank page that would come between them.
//
// A job is blank from the moment that its request changes. So while the next member is being solved, the jobs hold the
// last member's results, and then all change at once. Values of the letter that arrive meanwhile replace each other.
import { batch, effect, signal } from "@preact/signals";
import { Job } from "../worker/job";
import { heldValues, stride, values } from "./family";
import { mainJobs } from "./solution";
import { setMember, state } from "./store";

/** A member that takes longer than this is shown as any other slow basis is, with its progress. */
const LONGEST_HOLD_MS = 250;
/** The time that playing gives to each member. */
const PLAYING_MS = 450;

/** The latest values that were asked for, until the page shows them. */
export const wantedValues = signal<readonly bigint[]>();
/** The index of the letter that is stepping on by itself. */
export const playing = signal<number>();

let isCatchingUp = false;
let hold: ReturnType<typeof Job.hold> | undefined;

function release(): void {
  batch(() => {
    hold?.release();
    heldValues.value = undefined;
  });
}

async function showOnceSolved(next: readonly bigint[]): Promise<void> {
  const start = performance.now();
  try {
    [hold, heldValues.value] = [Job.hold(), values.value];
    setMember(next.join());
    do await new Promise(requestAnimationFrame);
    while (hold.isBehind() && performance.now() - start < LONGEST_HOLD_MS);
  } finally {
    release();
  }
}

async function catchUp(): Promise<void> {
  isCatchingUp = true;
  let shown: readonly bigint[] | undefined;
  while (wantedValues.value !== undefined && wantedValues.value !== shown) {
    shown = wantedValues.value;
    await showOnceSolved(shown);
  }
  [isCatchingUp, wantedValues.value] = [false, undefined];
}

export function slideTo(...next: bigint[]): void {
  wantedValues.value = next;
  if (!isCatchingUp) void catchUp();
}

/** For when the coins or the letter's value are given in another way. */
export function stopSliding(): void {
  playing.value = undefined;
  wantedValues.value = undefined;
  release();
}

state.basis.subscribe(stopSliding);
effect(() => {
  if (mainJobs.some((job) => job.latestOutcome.value.status === "cancelled")) stopSliding();
});
effect(() => {
  const [index, shown] = [playing.value, values.value];
  if (index === undefined || !shown || mainJobs.some((job) => job.outcome.value.status === "busy")) return undefined;
  const next = shown.map((n, i) => (i === index ? n + BigInt(stride.value) : n));
  const timer = setTimeout(() => slideTo(...next), PLAYING_MS);
  return () => clearTimeout(timer);
});
