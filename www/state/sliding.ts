// Moves from one member of a family to the next, without the blank page that would come between them.
//
// A job is blank from the moment that its request changes. So while the next member is being solved, the jobs hold the
// last member's results, and then all change at once. Values of the letter that arrive meanwhile replace each other.
import { effect, signal } from "@preact/signals";
import { Job } from "../worker/job";
import { member, stride } from "./family";
import { mainJobs } from "./solution";
import { setMember, state } from "./store";

/** A member that takes longer than this is shown as any other slow basis is, with its progress. */
const LONGEST_HOLD_MS = 250;
/** The time that playing gives to each member. */
const PLAYING_MS = 450;

/** The latest value that was asked for, until the page shows it. */
export const wantedMember = signal<bigint>();
export const isPlaying = signal(false);

let hold: ReturnType<typeof Job.hold> | undefined;

async function showOnceSolved(n: bigint): Promise<void> {
  const start = performance.now();
  hold = Job.hold();
  setMember(String(n));
  do await new Promise(requestAnimationFrame);
  while (hold.isBehind() && performance.now() - start < LONGEST_HOLD_MS);
  hold.release();
}

async function catchUp(): Promise<void> {
  const family = state.basis.peek();
  let shown: bigint | undefined;
  while (wantedMember.value !== undefined && wantedMember.value !== shown && state.basis.peek() === family) {
    shown = wantedMember.value;
    await showOnceSolved(shown);
  }
  wantedMember.value = undefined;
}

export function slideTo(n: bigint): void {
  const isUnderWay = wantedMember.value !== undefined;
  wantedMember.value = n;
  if (!isUnderWay) void catchUp();
}

effect(() => {
  void state.basis.value;
  isPlaying.value = false;
  hold?.release();
});
effect(() => {
  const n = member.value;
  if (!isPlaying.value || n === undefined || mainJobs.some((job) => job.outcome.value.status === "busy"))
    return undefined;
  const timer = setTimeout(() => slideTo(n + BigInt(stride.value)), PLAYING_MS);
  return () => clearTimeout(timer);
});
