// The lesson's place in the page. It is downloaded once a button or a link asks for it.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { Missing, OnDemand, componentOf } from "../parts/on-demand";
import { isPhone } from "../state/device";
import { readLink, type Presets } from "../state/link";
import type { State } from "../state/model";
import { state } from "../state/store";
import { WorksheetButton } from "../worksheet/worksheet";

const lesson = new OnDemand("The lessons", () => import("../lesson"));

export const lessonPresets: Presets = (given) => lesson.module.peek()?.lessonPresets(given) ?? {};

/** Downloads the lesson if the address names a step, since the rest of the address is read by that step's presets. */
export async function prepareForAddress(): Promise<void> {
  const named = readLink(location);
  if (named.lesson > 0 || named.step > 0) await lesson.load();
}

/** A state as it is before its answer is revealed. */
export function concealed(revealed: State): State {
  return { ...revealed, ...lesson.module.peek()?.beforeReveal(revealed.lesson), reveal: false };
}

export function Lesson(): JSX.Element | null {
  const loaded = lesson.module.value;
  return loaded ? <loaded.Lesson /> : null;
}

export const StepsTab = componentOf(lesson, "StepsTab");

export const LessonChoices = componentOf(lesson, "Choices");

/** The notice that the lesson which the address names did not arrive. */
export function MissingLesson(): JSX.Element | null {
  return state.lesson.value > 0 ? <Missing part={lesson} /> : null;
}

export function LeaveButton(): JSX.Element {
  return (
    <Button aria-label="Leave the lesson" onClick={lesson.module.value?.leave}>
      {isPhone.value ? "Leave" : "Leave the lesson"}
    </Button>
  );
}

export function LessonWorksheet(): JSX.Element | null {
  const kind = lesson.module.value?.sheetKind.value;
  return kind ? <WorksheetButton kind={kind} pages="questions" /> : null;
}
