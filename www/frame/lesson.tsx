// The lesson's place in the page. It is downloaded once a button or a link asks for it.
import type { JSX } from "preact";
import { OnDemand } from "../parts/on-demand";
import { readLink, type Presets } from "../state/link";
import { staging } from "../state/staging";
import { WorksheetButton } from "../worksheet/worksheet";

const lesson = new OnDemand("lesson", () => import("../lesson"));

export const lessonPresets: Presets = (given) => lesson.module.peek()?.lessonPresets(given) ?? {};

/** Downloads the lesson if the address names a step, since the rest of the address is read by that step's presets. */
export async function prepareForAddress(): Promise<void> {
  if (readLink(location).lesson > 0) await lesson.load();
}

export function Lesson(): JSX.Element | null {
  const loaded = lesson.module.value;
  return loaded ? <loaded.Lesson /> : null;
}

export function LessonButtons(): JSX.Element {
  const loaded = lesson.module.value;
  if (!loaded || !staging.value.ownsControls) {
    return (
      <button type="button" class="primary" onClick={() => void lesson.load().then((module) => module?.enter())}>
        Lesson
      </button>
    );
  }
  return (
    <>
      <button type="button" onClick={loaded.leave}>
        Leave the lesson
      </button>
      <WorksheetButton />
    </>
  );
}
