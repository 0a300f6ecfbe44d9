// Tells the rest of the page what the open step needs of it.
import { computed, effect, signal } from "@preact/signals";
import { commonFactorGrid } from "../state/solution";
import { FREE_PLAY, staging, type Staging } from "../state/staging";
import { state, whenChanged } from "../state/store";
import { submitCell } from "./answering";
import { script, stageInTab, step } from "./current";
import type { Script } from "./step";
import { stepOfLink } from "./lessons";

/** Which of the picture and the things beside it a phone shows, once the class has chosen. */
export const phoneChoice = signal<"picture" | "beside">();
whenChanged([step, state.reveal], () => (phoneChoice.value = undefined));

export const phoneShows = computed(() => phoneChoice.value ?? (script.value?.isPictureSecond ? "beside" : "picture"));

function layoutClasses({ picture, grid, tray, pairs, board }: Partial<Script> = {}): string {
  const classes = [
    picture ? `shows-${phoneShows.value}` : "pictureless",
    (grid ?? commonFactorGrid.result?.grid) && "with-grid",
    tray && "with-tray",
    !picture && (tray ?? pairs ?? board) && "with-bench",
  ];
  return classes.filter(Boolean).join(" ");
}

function lessonStaging(): Staging {
  const [opened, isRevealed] = [step.value, state.reveal.value];
  if (stageInTab.value) {
    // In the tab the legend controls the layers. Only the preelbows are added, since the step on domination needs them.
    const { activity } = script.value?.picture ?? {};
    return { ...FREE_PLAY, activity, moreLayers: activity === "domination" ? ["preelbows"] : [] };
  }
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
    asksFate: task?.kind === "construction",
    homeView: (isRevealed ? opened.revealed?.view : undefined) ?? opened.picture.view,
    freshStart: opened.picture,
  };
}

effect(() => void (staging.value = lessonStaging()));
