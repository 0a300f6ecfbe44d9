// Tells the rest of the page what the open step needs of it.
import { effect } from "@preact/signals";
import { FREE_PLAY, staging, type Staging } from "../state/staging";
import { state } from "../state/store";
import { submitCell } from "./answering";
import { script, step } from "./current";
import { stepOfLink } from "./steps";

function lessonStaging(): Staging {
  const [opened, isRevealed] = [step.value, state.reveal.value];
  if (!opened) {
    const isFramedStep = stepOfLink(state.lesson.value) !== undefined;
    return isFramedStep ? { ...FREE_PLAY, asksFirst: true, moreLayers: ["frobenius"] } : FREE_PLAY;
  }
  const { task, picture } = script.value ?? {};
  const isAskingForCell = task?.kind === "cell" && !isRevealed;
  return {
    asksFirst: true,
    ownsControls: true,
    moreLayers: [],
    ...picture,
    onCell: isAskingForCell ? (cell) => submitCell(cell, task.check) : undefined,
    homeView: (isRevealed ? opened.revealed?.view : undefined) ?? opened.picture.view,
    freshStart: opened.picture,
  };
}

/** Keeps the page staged for the lesson whenever a step is open. */
export function directPage(): void {
  effect(() => void (staging.value = lessonStaging()));
}
