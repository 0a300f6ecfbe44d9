// The guided lesson: each step asks, reveals, and moves on.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Grid } from "../panels/grid";
import { LESSON_STEPS } from "../state/presets";
import { afterLesson, state, update } from "../state/store";
import { SCRIPT } from "./script";

export function goToLessonStep(lesson: number): void {
  update({ ...LESSON_STEPS[lesson - 1], lesson, reveal: false, step: 0, method: "auto" });
}

function leave(): void {
  update(afterLesson());
}

function forwards(): void {
  if (!state.reveal.value) state.reveal.value = true;
  else if (state.lesson.value < SCRIPT.length) goToLessonStep(state.lesson.value + 1);
}

function backwards(): void {
  if (state.reveal.value) state.reveal.value = false;
  else if (state.lesson.value > 1) goToLessonStep(state.lesson.value - 1);
}

/** Clickers send the page keys or the arrows. The arrows yield to a control that has a use for them. */
function press(event: KeyboardEvent): void {
  const move = { PageDown: forwards, PageUp: backwards, ArrowRight: forwards, ArrowLeft: backwards }[event.key];
  const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
  const isTaken = event.key.startsWith("Arrow") && (isTyping || event.defaultPrevented);
  if (!move || isTaken || event.altKey || event.metaKey) return;
  event.preventDefault();
  move();
}

function bringIntoView(answer: HTMLElement | null): void {
  requestAnimationFrame(() => answer?.scrollIntoView({ block: "nearest" }));
}

export function Lesson(): JSX.Element | null {
  const onwards = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    onwards.current?.focus({ preventScroll: true });
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, []);
  const [number, isRevealed] = [state.lesson.value, state.reveal.value];
  const step = SCRIPT[number - 1];
  if (!step) return null;
  const isEnd = isRevealed && number === SCRIPT.length;
  return (
    <>
      <section class="lesson" aria-label="Lesson">
        <div class="words" tabIndex={0} role="group" aria-label="This step">
          <div aria-live="polite">
            <h2>
              <span class="aside">
                {number} of {SCRIPT.length}
              </span>{" "}
              {step.title}
            </h2>
            <p>{step.text}</p>
            <p class="question">{step.question}</p>
            {isRevealed && (
              <p ref={bringIntoView} class="revealed">
                {step.answer}
              </p>
            )}
          </div>
        </div>
        <div class="row">
          <button type="button" disabled={number === 1 && !isRevealed} onClick={backwards}>
            Back
          </button>
          <button ref={onwards} type="button" class="primary" onClick={isEnd ? leave : forwards}>
            {isEnd ? "Finish" : isRevealed ? "Next" : "Reveal"}
          </button>
          <button type="button" class="quiet" onClick={leave}>
            Leave the lesson
          </button>
        </div>
      </section>
      {step.grid && (
        <section class="lesson-grid" aria-label="Amounts">
          <Grid marked={step.grid === "firsts" || isRevealed} firsts={step.grid === "firsts"} />
        </section>
      )}
    </>
  );
}
