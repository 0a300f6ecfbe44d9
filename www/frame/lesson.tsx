// The lesson's place in the page. It is downloaded once a button or a link asks for it.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { OnDemand, componentOf, useOnDemand } from "../parts/on-demand";
import { readLink, type Presets } from "../state/link";
import { WorksheetButton } from "../worksheet/worksheet";
import { Menu } from "./menu";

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

export const StepsTab = componentOf(lesson, "StepsTab");

function Choices(): JSX.Element {
  const loaded = useOnDemand(lesson);
  return loaded ? <loaded.Choices /> : <p class="aside">Fetching the lessons…</p>;
}

export function LessonButtons(): JSX.Element {
  const loaded = lesson.module.value;
  const kind = loaded?.sheetKind.value;
  if (!loaded || !kind) {
    return (
      <Menu name="Lesson" isPrimary>
        <Choices />
      </Menu>
    );
  }
  return (
    <>
      <Button onClick={loaded.leave}>Leave the lesson</Button>
      <WorksheetButton kind={kind} pages="questions" />
    </>
  );
}
