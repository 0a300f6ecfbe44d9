// The menu of steps.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../parts/controls";
import { allStepsOf } from "./lessons";
import { open, startAgain } from "./navigation";
import type { Lesson, Step } from "./step";

interface Props {
  lesson: Lesson;
  current: Step;
  onDone: () => void;
}

export function Menu({ lesson, current, onDone }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.querySelector<HTMLElement>("[aria-current=step]")?.focus(), []);
  const choose = (action: () => void): void => {
    action();
    onDone();
  };
  return (
    <nav class="step-menu" aria-label="Steps" onKeyDown={(event) => event.key === "Escape" && onDone()}>
      <h2>{lesson.title}</h2>
      <div class="row">
        <Button onClick={() => choose(startAgain)}>Clear all marks and start again</Button>
      </div>
      <ol ref={list}>
        {allStepsOf(lesson).map((each, place) => (
          <li key={each.link}>
            <Button aria-current={each === current && "step"} onClick={() => choose(() => open(each))}>
              <span class="aside place">{place + 1}</span> {each.title}
              {!lesson.steps.includes(each) && <span class="aside"> (extra)</span>}
            </Button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
