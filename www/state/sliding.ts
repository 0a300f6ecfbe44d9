// Moves from one member of a family to the next, without the blank page that would come between them.
//
// A job is blank from the moment that its request changes. So while the next member is being solved, the jobs hold the
// last member's results, and then all change at once. Values of the letter that arrive meanwhile replace each other.
import { batch, effect, signal } from "@preact/signals";
import { Job } from "../worker/job";
import { heldMember, member, stride } from "./family";
import { mainJobs } from "./solution";
import { setMember, state } from "./store";

/** A member that takes longer than this is shown as any other slow basis is, with its progress. */
const LONGEST_HOLD_MS = 250;
/** The time that playing gives to each member. */
const PLAYING_MS = 450;

/** The latest value that was asked for, until the page shows it. */
export const wantedMember = signal<bigint>();
export const isPlaying = signal(false);

let isCatchingUp = false;
let hold: ReturnType<typeof Job.hold> | undefined;

function release(): void {
  batch(() => {
    hold?.release();
    heldMember.value = undefined;
  });
}

async function showOnceSolved(n: bigint): Promise<void> {
  const start = performance.now();
  try {
    [hold, heldMember.value] = [Job.hold(), member.value];
    setMember(String(n));
    do await new Promise(requestAnimationFrame);
    while (hold.isBehind() && performance.now() - start < LONGEST_HOLD_MS);
  } finally {
    release();
  }
}

async function catchUp(): Promise<void> {
  isCatchingUp = true;
  let shown: bigint | undefined;
  while (wantedMember.value !== undefined && wantedMember.value !== shown) {
    shown = wantedMember.value;
    await showOnceSolved(shown);
  }
  [isCatchingUp, wantedMember.value] = [false, undefined];
}

export function slideTo(n: bigint): void {
  wantedMember.value = n;
  if (!isCatchingUp) void catchUp();
}

/** For when the coins or the letter's value are given in another way. */
export function stopSliding(): void {
  isPlaying.value = false;
  wantedMember.value = undefined;
  release();
}

state.basis.subscribe(stopSliding);
effect(() => {
  if (mainJobs.some((job) => job.latestOutcome.value.status === "cancelled")) stopSliding();
});
effect(() => {
  const n = member.value;
  if (!isPlaying.value || n === undefined || mainJobs.some((job) => job.outcome.value.status === "busy"))
    return undefined;
  const timer = setTimeout(() => slideTo(n + BigInt(stride.value)), PLAYING_MS);
  return () => clearTimeout(timer);
});
