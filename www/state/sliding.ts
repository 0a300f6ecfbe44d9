// Moves from one member of a family to the next, without the blank page that would come between them.
//
// Each job is blank from the moment that its request changes. So while a member is being solved, Preact's renders are
// held back, and the page keeps showing the last member whole. Values that arrive meanwhile replace each other.
import { effect, signal } from "@preact/signals";
import { options } from "preact";
import { workers } from "../worker/queue";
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

/** While rendering is held back, the renders that have come due. */
let held: (() => void)[] | undefined;

/** Lets rendering be held back. It wraps Preact's scheduler, so it comes after anything that replaces that. */
export function makeRenderingHoldable(): void {
  const schedule = options.debounceRendering?.bind(options) ?? queueMicrotask;
  options.debounceRendering = (render) => schedule(() => (held ? held.push(render) : render()));
}

async function showOnceSolved(n: bigint): Promise<void> {
  const start = performance.now();
  const due: (() => void)[] = [];
  held = due;
  const isSolving = (): boolean => Object.values(workers).some((queue) => queue.isBusySince(start));
  try {
    setMember(String(n));
    do await new Promise(requestAnimationFrame);
    while (isSolving() && performance.now() - start < LONGEST_HOLD_MS);
  } finally {
    held = undefined;
    for (const render of due) options.debounceRendering?.(render);
  }
  // Those renders are microtasks, and must see this member and not the next.
  await Promise.resolve();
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
});
effect(() => {
  const n = member.value;
  if (!isPlaying.value || n === undefined || mainJobs.some((job) => job.outcome.value.status === "busy"))
    return undefined;
  const timer = setTimeout(() => slideTo(n + BigInt(stride.value)), PLAYING_MS);
  return () => clearTimeout(timer);
});
