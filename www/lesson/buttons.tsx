// The lesson's buttons at the top of the page.
import type { JSX } from "preact";
import { WorksheetButton } from "../worksheet/worksheet";
import { step } from "./current";
import { enter, leave } from "./navigation";

export function LessonButtons(): JSX.Element {
  if (!step.value) {
    return (
      <button type="button" class="primary" onClick={enter}>
        Lesson
      </button>
    );
  }
  return (
    <>
      <button type="button" onClick={leave}>
        Leave the lesson
      </button>
      <WorksheetButton />
    </>
  );
}
