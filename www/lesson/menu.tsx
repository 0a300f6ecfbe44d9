// The menu of steps.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { open, startAgain } from "./navigation";
import type { Step } from "./step";
import { STEPS } from "./steps";

export function Menu({ current, onDone }: { current: Step; onDone: () => void }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.querySelector<HTMLElement>("[aria-current=step]")?.focus(), []);
  const choose = (action: () => void): void => {
    action();
    onDone();
  };
  return (
    <nav class="step-menu" aria-label="Steps" onKeyDown={(event) => event.key === "Escape" && onDone()}>
      <button type="button" onClick={() => choose(startAgain)}>
        Clear all marks and start again
      </button>
      <ol ref={list}>
        {STEPS.map((each, place) => (
          <li key={each.link}>
            <button type="button" aria-current={each === current && "step"} onClick={() => choose(() => open(each))}>
              <span class="aside place">{place + 1}</span> {each.title}
              {each.isOptional && <span class="aside"> (optional)</span>}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
