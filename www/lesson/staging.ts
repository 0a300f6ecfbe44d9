// Tells the rest of the page what the open step needs of it.
import { effect } from "@preact/signals";
import { FREE_PLAY, staging, type Staging } from "../state/staging";
import { state } from "../state/store";
import { submitCell } from "./answering";
import { script, step } from "./current";
import type { Script } from "./step";
import { stepOfLink } from "./steps";

function layoutClasses({ picture, grid, tray, pairs }: Partial<Script> = {}): string {
  const classes = [
    !picture && "pictureless",
    grid && "with-grid",
    tray && "with-tray",
    (tray ?? pairs) && "with-bench",
  ];
  return classes.filter(Boolean).join(" ");
}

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
    layoutClasses: layoutClasses(script.value),
    moreLayers: [],
    ...picture,
    onCell: isAskingForCell ? (cell) => submitCell(cell, task.check) : undefined,
    homeView: (isRevealed ? opened.revealed?.view : undefined) ?? opened.picture.view,
    freshStart: opened.picture,
  };
}

effect(() => void (staging.value = lessonStaging()));
