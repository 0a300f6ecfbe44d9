// Moving through the lesson, into it and out of it.
import { batch, computed, effect } from "@preact/signals";
import type { View } from "../generated/core.js";
import { isSpinning } from "../picture/stage";
import { prefersStillness } from "../state/device";
import { construction, isFinished, isNextMarked, isPlaying, markNext, moveTo, taken } from "../state/construction";
import { ALL_MOVES, HOME_VIEW, PLAIN_PICTURE } from "../state/model";
import { picture } from "../state/solution";
import { stopShow } from "../state/show";
import { hasSheet, setBasis, snapshot, state, update, whenChanged } from "../state/store";
import { hasUsualCoins, isSummingUp, lesson, revealProgress, script, step, unsuited } from "./current";
import { allStepsOf, lessonOf } from "./lessons";
import { NO_NOTES, note, notes } from "./notes";
import type { Lesson, Step } from "./step";

/** How long the camera takes to tilt, and the cubes to move once it is well on its way. */
const TILT_MS = 1500;
const MOVE_DELAY_MS = 1100;
const MOVE_MS = 2000;

/** The steps whose own coins a step takes over: itself and the earlier ones of its lesson. */
function sourcesOf(step: Step): Step[] {
  const home = lessonOf(step);
  const steps = home && !step.keepsItsCoins ? allStepsOf(home) : [step];
  // A step about two coins cannot use the three that were typed for the step before it.
  const hasNoMoreCoins = ({ coins }: Step): boolean => coins.split(",").length <= step.coins.split(",").length;
  return steps.slice(0, steps.indexOf(step) + 1).filter(hasNoMoreCoins);
}

/** Coins that suit the open step are kept, under the name of its usual ones. Going back to those forgets any others. */
function keepOwnCoins(): void {
  if (!step.value || !script.value) return;
  const { ownCoins } = notes.value;
  if (hasUsualCoins.value) {
    const forgotten = sourcesOf(step.value).map(({ coins }) => coins);
    note({ ownCoins: Object.fromEntries(Object.entries(ownCoins).filter(([usual]) => !forgotten.includes(usual))) });
  } else {
    note({ ownCoins: { ...ownCoins, [step.value.coins]: state.basis.value } });
  }
}

/** The class's own coins for a step: those typed for it, or else for the nearest step that it takes them from. */
function ownCoinsFor(next: Step): string | undefined {
  return sourcesOf(next)
    .map(({ coins }) => notes.value.ownCoins[coins])
    .findLast(Boolean);
}

export function open(next: Step | undefined): void {
  if (!next) return;
  stopShow();
  keepOwnCoins();
  const basis = ownCoinsFor(next) ?? next.coins;
  batch(() => {
    isPlaying.value = isSpinning.value = false;
    update({ ...next.picture, basis, lesson: next.link, reveal: false, step: 0, method: "auto" });
  });
}

export function neighbour(offset: 1 | -1): Step | undefined {
  const steps = lesson.value ? allStepsOf(lesson.value) : [];
  return step.value && steps[steps.indexOf(step.value) + offset];
}

export function begin({ steps }: Lesson): void {
  open(steps[0]);
}

/** Opens a lesson where it was left. */
export function resume(): void {
  stopShow();
  update({ ...PLAIN_PICTURE, ...notes.value.bookmark, step: 0, method: "auto" });
}

/** The coins stay for free play, which needs the usual layers. */
export function leave(): void {
  const { basis, lesson, reveal, layers, labels, view, apart, build } = snapshot();
  note({ bookmark: { basis, lesson, reveal, layers, labels, view, apart, build } });
  update({ ...PLAIN_PICTURE, lesson: 0, reveal: false });
}

/** Leaves for free play with small coins, and lets the next class start afresh. */
export function finish(): void {
  const coins = lesson.value?.steps[0]?.coins ?? "";
  leave();
  notes.value = NO_NOTES;
  update({ basis: coins, tab: hasSheet.value ? undefined : "amounts" });
}

export function startAgain(): void {
  const again = lesson.value;
  finish();
  if (again) begin(again);
}

function smoothly(share: number): number {
  const clamped = Math.max(0, Math.min(1, share));
  return clamped * clamped * (3 - 2 * clamped);
}

/** Tilts the camera and lets the step's picture move, until that is done or the class does something else. */
function glideTo(to: View, delay: number): void {
  const [from, opened, start] = [state.view.value, step.value, performance.now()];
  const turn = ((to.yaw - from.yaw + 540) % 360) - 180;
  const frame = (): void => {
    const elapsed = performance.now() - start;
    const isAbandoned = step.value !== opened || !state.reveal.value;
    if (isAbandoned || elapsed > delay + MOVE_MS) {
      revealProgress.value = undefined;
      if (!isAbandoned && tilted < 1) state.view.value = to;
      return;
    }
    if (tilted < 1) {
      tilted = smoothly(elapsed / TILT_MS);
      state.view.value = { ...to, yaw: from.yaw + turn * tilted, pitch: from.pitch + (to.pitch - from.pitch) * tilted };
    }
    // A new request would drop the scene that is on its way, and a slow machine would then show none.
    if (picture.result) revealProgress.value = Math.max(0, elapsed - delay) / MOVE_MS;
    requestAnimationFrame(frame);
  };
  let tilted = 0;
  revealProgress.value = 0;
  requestAnimationFrame(frame);
}

/** Shows the answer. Where that changes the picture, the class sees it happen. */
export function reveal(): void {
  if (state.reveal.value) return;
  const change = step.value?.revealed ?? {};
  const isWatched = !prefersStillness() && script.value?.task.kind !== "construction";
  batch(() => {
    state.reveal.value = true;
    if (!isWatched) update(change);
    else if (change.view) glideTo(change.view, MOVE_DELAY_MS);
    else if (step.value?.isAnimated) glideTo(state.view.value, 0);
    else if (change.build !== undefined) isPlaying.value = true;
  });
}

function conceal(): void {
  const { picture: start, revealed } = step.value ?? {};
  batch(() => {
    isPlaying.value = false;
    update({
      reveal: false,
      ...(revealed?.view && { view: start?.view ?? HOME_VIEW }),
      ...(revealed?.build !== undefined && { build: start?.build }),
    });
  });
}

/** Takes the coins that a step offers, or else its usual ones. */
export function takeSuitableCoins(): void {
  const coins = unsuited.value?.offer?.coins ?? step.value?.coins;
  if (coins !== undefined) setBasis(coins);
}

/** Where the construction is the task, a clicker marks each cell, and then shows its fate. */
function isStepping(): boolean {
  return script.value?.task.kind === "construction";
}

/** The reveal is playing the construction, and the answer waits for its end. */
export const isWatching = computed(
  () => state.reveal.value && isPlaying.value && !isFinished.value && step.value?.revealed?.build !== undefined,
);

/** The summary follows the last step, and the last of the extras. */
export function goOn(): void {
  if (neighbour(1) && step.value !== lesson.value?.steps.at(-1)) open(neighbour(1));
  else isSummingUp.value = true;
}

export function forwards(): void {
  if (isSummingUp.value) return;
  if (unsuited.value) takeSuitableCoins();
  else if (isWatching.value) moveTo(ALL_MOVES);
  else if (state.reveal.value) goOn();
  else if (isStepping() && !isNextMarked.value && taken.value < (construction.result?.turns ?? 0)) markNext();
  else if (isStepping()) moveTo(taken.value + 1);
  else reveal();
}

export function backwards(): void {
  if (isSummingUp.value) isSummingUp.value = false;
  else if (isStepping() && taken.value > 0) moveTo(taken.value - 1);
  else if (state.reveal.value) conceal();
  else open(neighbour(-1));
}

whenChanged([step, state.reveal], () => (isSummingUp.value = false));

// The end of the construction is that task's answer, however the class got there or back.
effect(() => {
  if (isStepping() && construction.result) state.reveal.value = isFinished.value;
});
