// Tells the rest of the page what the open step needs of it.
import { effect } from "@preact/signals";
import { commonFactorGrid } from "../state/solution";
import { FREE_PLAY, staging, type Staging } from "../state/staging";
import { state } from "../state/store";
import { chooseItem, choosePoint } from "./answering";
import { script, stageInTab, step } from "./current";
import { stepOfLink } from "./lessons";
import type { Script } from "./step";

/** A grid with more columns than this has no room beside the tray, and goes under it. */
const MOST_COLUMNS_BESIDE = 14;

function layoutClasses({ picture, grid, tray, pairs, board }: Partial<Script> = {}): string {
  const classes = [
    !picture && "pictureless",
    (grid ?? commonFactorGrid.result?.grid) && "with-grid",
    tray && "with-tray",
    tray && (grid?.grid.firsts.length ?? 0) > MOST_COLUMNS_BESIDE && "with-wide-grid",
    (tray ?? pairs ?? board) && "with-bench",
  ];
  return classes.filter(Boolean).join(" ");
}

/** Puts those of the task's options that are points into the picture. */
function optionsInPicture({ task, picture }: Partial<Script> = {}): Partial<Staging> {
  if (task?.kind !== "choice") return {};
  const choices = task.options.flatMap(([label, , at]): [string[], string][] => (at ? [[at, label]] : []));
  return { hasOptions: true, sketch: { ...picture?.sketch, choices } };
}

function lessonStaging(): Staging {
  const [opened, isRevealed] = [step.value, state.reveal.value];
  const { task, picture } = script.value ?? {};
  if (stageInTab.value) {
    // In the tab a tap marks a point, as it does in free play.
    return { ...FREE_PLAY, activity: picture?.activity, sketch: { ...picture?.sketch, choices: [] } };
  }
  if (!opened) return stepOfLink(state.lesson.value) ? { ...FREE_PLAY, asksFirst: true } : FREE_PLAY;
  const isConstruction = task?.kind === "construction";
  return {
    asksFirst: true,
    ownsControls: true,
    layoutClasses: layoutClasses(script.value),
    ...picture,
    ...(!isRevealed && optionsInPicture(script.value)),
    onPoint: isConstruction ? undefined : choosePoint,
    onItem: (item) => void chooseItem(item),
    asksFate: isConstruction,
    homeView: (isRevealed ? opened.revealed?.view : undefined) ?? opened.picture.view,
    freshStart: opened.picture,
  };
}

effect(() => void (staging.value = lessonStaging()));
