// Moving through the lesson, into it and out of it.
import { batch, effect } from "@preact/signals";
import type { View } from "../generated/core.js";
import { changeFace } from "../picture/change-face";
import { isSpinning } from "../picture/stage";
import { animate } from "../state/animate";
import { construction, isFinished, isNextMarked, isPlaying, markNext, moveTo, taken } from "../state/construction";
import { PLAIN_PICTURE, type State } from "../state/model";
import { problem } from "../state/solution";
import { stopShow } from "../state/show";
import { hasSheet, setBasis, snapshot, state, update, whenChanged } from "../state/store";
import { hasUsualCoins, isSummingUp, known, lesson, revealProgress, script, step, unsuited } from "./current";
import { allStepsOf, beforeReveal, lessonOf } from "./lessons";
import { NO_NOTES, note, notes } from "./notes";
import type { Lesson, Step } from "./step";

/** How long a reveal takes to turn the camera, or to play. */
const REVEAL_MS = 2000;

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
    note({ ownCoins: { ...ownCoins, [step.value.coins]: { basis: state.basis.value, n: state.n.value } } });
  }
}

/** The class's own coins for a step: those typed for it, or else for the nearest step that it takes them from. */
function ownCoinsFor(next: Step): Pick<State, "basis" | "n"> | undefined {
  return sourcesOf(next)
    .map(({ coins }) => notes.value.ownCoins[coins])
    .findLast(Boolean);
}

export function open(next: Step | undefined): void {
  if (!next) return;
  stopShow();
  keepOwnCoins();
  const coins = ownCoinsFor(next) ?? { basis: next.coins, n: "" };
  batch(() => {
    isPlaying.value = isSpinning.value = false;
    update({ ...next.picture, ...coins, lesson: next.link, reveal: false, step: 0, method: "auto" });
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
  const { basis, n, lesson, reveal, layers, scale, labels, view, apart, build } = snapshot();
  note({ bookmark: { basis, n, lesson, reveal, layers, scale, labels, view, apart, build } });
  update({ ...PLAIN_PICTURE, lesson: 0, reveal: false });
}

/** Leaves for free play with small coins, and lets the next class start afresh. */
export function finish(): void {
  const coins = lesson.value?.steps[0]?.coins ?? "";
  leave();
  notes.value = NO_NOTES;
  update({ basis: coins, n: "", tab: hasSheet.value ? undefined : "amounts" });
}

export function startAgain(): void {
  const again = lesson.value;
  finish();
  if (again) begin(again);
}

/** The view a share of the way from one to another, the short way round. */
function viewBetween(from: View, to: View, share: number): View {
  const [eased, turn] = [share * share * (3 - 2 * share), ((to.yaw - from.yaw + 540) % 360) - 180];
  if (share === 1) return to;
  return { ...to, yaw: from.yaw + turn * eased, pitch: from.pitch + (to.pitch - from.pitch) * eased };
}

/** Ends the reveal that is playing. */
let playing = new AbortController();

/** Shows the answer. Where that changes the picture, the class sees it happen: cells fly, or the camera turns. */
export function reveal(): void {
  const opened = step.value;
  if (!opened || state.reveal.value) return;
  const { view: toView, ...change } = opened.revealed ?? {};
  const [fromView, asked] = [state.view.value, problem.value];
  const play = (share: number): void => {
    revealProgress.value = share;
    if (toView) state.view.value = viewBetween(fromView, toView, share);
  };
  const show = (): void => {
    if (step.value !== opened || problem.value !== asked) return;
    update({ ...change, reveal: true });
    if (!toView && !opened.isAnimated) return;
    revealProgress.value = 0;
    playing = new AbortController();
    animate(REVEAL_MS, play, playing.signal);
  };
  const revealed = script.value && known.value && opened.script({ ...known.value, isRevealed: true });
  void changeFace(revealed?.picture?.face ?? "staircase", show);
}

function conceal(): void {
  isPlaying.value = false;
  update({ ...beforeReveal(state.lesson.value), reveal: false });
}

/** Takes the coins that a step offers, or else its usual ones. */
function takeSuitableCoins(): void {
  const coins = unsuited.value?.offer?.coins ?? step.value?.coins;
  if (coins !== undefined) setBasis(coins);
}

/** Where the construction is the task, a clicker marks each cell, and then shows its fate. */
function isStepping(): boolean {
  return script.value?.task.kind === "construction";
}

/** The summary follows the last step, and the last of the extras. */
export function goOn(): void {
  if (neighbour(1) && step.value !== lesson.value?.steps.at(-1)) open(neighbour(1));
  else isSummingUp.value = true;
}

export function forwards(): void {
  if (isSummingUp.value) return;
  if (unsuited.value) takeSuitableCoins();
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

whenChanged([step, state.reveal], () => {
  playing.abort();
  [isSummingUp.value, revealProgress.value] = [false, undefined];
});

// The end of the construction is that task's answer, however the class got there or back.
effect(() => {
  if (isStepping() && construction.result) state.reveal.value = isFinished.value;
});
