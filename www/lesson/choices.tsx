// What the Lessons button offers.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { LESSONS, minutesOf, stepOfLink } from "./lessons";
import { begin, resume } from "./navigation";
import { notes } from "./notes";

export function Choices(): JSX.Element {
  const left = stepOfLink(notes.value.bookmark?.lesson);
  return (
    <div class="lesson-choices">
      {left && (
        <Button onClick={resume}>
          <strong>Go on where you left</strong> <span class="aside">{left.title}</span>
        </Button>
      )}
      {LESSONS.map((lesson) => (
        <Button key={lesson.title} onClick={() => begin(lesson)}>
          <strong>{lesson.title}</strong>{" "}
          <span class="aside">
            {lesson.level} · {minutesOf(lesson)}&nbsp;minutes
          </span>
        </Button>
      ))}
    </div>
  );
}
