// What the class has found, after the last step.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { step } from "./current";
import { LESSONS } from "./lessons";
import { begin, open } from "./navigation";
import type { Lesson } from "./step";

export function Summary({ lesson }: { lesson: Lesson }): JSX.Element {
  const extra = step.value === lesson.steps.at(-1) ? lesson.extras?.[0] : undefined;
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  return (
    <div class="words" tabIndex={0} role="group" aria-label="Summary">
      <h2>What you found</h2>
      <ul>
        {lesson.findings.map((finding) => (
          <li key={finding}>{finding}</li>
        ))}
      </ul>
      <div class="row">
        {extra && <Button onClick={() => open(extra)}>Go further</Button>}
        {next && <Button onClick={() => begin(next)}>Another lesson: {next.title}</Button>}
      </div>
    </div>
  );
}
