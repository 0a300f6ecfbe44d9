// The lesson's panel: a step's words and question, and the way onwards.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Button, SmallButton } from "../parts/controls";
import { Disclosure } from "../parts/disclosure";
import { elided } from "../parts/format";
import { TradeCoins } from "../parts/handful";
import { isPhone } from "../state/device";
import { setBasis, state } from "../state/store";
import { response } from "./answering";
import { Bench, Board } from "./bench";
import { hasUsualCoins, isSummingUp, known, lesson, script, step, unsuited } from "./current";
import { listenToClicker } from "./keys";
import { Menu } from "./menu";
import { backwards, finish, goOn, neighbour, reveal } from "./navigation";
import { Outcome, Question } from "./question";
import { Obstacle } from "./obstacle";
import type { Lesson as Course, Step } from "./step";
import { Summary } from "./summary";
import { TeacherNotes } from "./teacher";

function Words({ current, onNotes }: { current: Step; onNotes: () => void }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [shown, isRevealed, said] = [script.value, state.reveal.value, response.value];
  // Where the words are too long for the panel, what is new comes into sight.
  useLayoutEffect(() => {
    box.current?.scrollTo(0, 0);
    if (isRevealed || said) box.current?.querySelector(".outcome")?.scrollIntoView({ block: "nearest" });
  }, [current, isRevealed, said, shown === undefined]);
  const trade = shown?.trade && (
    <TradeCoins given={shown.trade.preelbow} taken={shown.trade.taken} coins={known.value?.coins ?? []} />
  );
  return (
    <div
      ref={box}
      class={isRevealed || said ? "words answered" : "words"}
      tabIndex={0}
      role="group"
      aria-label="This step"
    >
      <div aria-live="polite">
        <div class="heading">
          <h2>{current.title}</h2>
          <Button class="small" aria-label="Teacher's notes" onClick={onNotes}>
            {isPhone.value ? "Notes" : "Teacher's notes"}
          </Button>
        </div>
        {shown && <p class="telling">{shown.words}</p>}
        {!isRevealed && trade}
        {shown && <Question script={shown} />}
        {shown && <Outcome script={shown} />}
      </div>
      {!shown && <Obstacle current={current} />}
      {isRevealed && trade}
      {isRevealed && shown?.picture && <Board slider={shown.slider} />}
      {isRevealed && shown?.working && <Disclosure title="The working">{shown.working}</Disclosure>}
      {shown && !hasUsualCoins.value && (
        <p class="own-coins aside">
          These are your own coins. The first, {elided(known.value?.a ?? "")}, is the one that we divide by.{" "}
          <SmallButton onClick={() => setBasis(current.coins)}>Back to the usual coins</SmallButton>
        </p>
      )}
    </div>
  );
}

function Onwards(): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const isRevealed = state.reveal.value;
  // The control that had the focus may have gone with its question.
  useEffect(() => {
    if (document.activeElement === document.body) button.current?.focus({ preventScroll: true });
  }, [step.value, isRevealed]);
  let [label, action] = ["Reveal", reveal];
  if (isSummingUp.value) [label, action] = ["Finish", finish];
  else if (isRevealed || unsuited.value) [label, action] = ["Next", goOn];
  return (
    <Button ref={button} class="primary onwards" onClick={action}>
      {label}
    </Button>
  );
}

function Panel({ course, current }: { course: Course; current: Step }): JSX.Element {
  const [isMenuOpen, hasNotes] = [useSignal(false), useSignal(false)];
  const menuButton = useRef<HTMLButtonElement>(null);
  useEffect(listenToClicker, []);
  const closeMenu = (): void => {
    isMenuOpen.value = false;
    menuButton.current?.focus();
  };
  const place = course.steps.indexOf(current) + 1;
  return (
    <>
      <Bench />
      {hasNotes.value && <TeacherNotes lesson={course} onClose={() => (hasNotes.value = false)} />}
      <section class="lesson" aria-label="Lesson">
        {isMenuOpen.value && <Menu lesson={course} current={current} onDone={closeMenu} />}
        {!isMenuOpen.value && isSummingUp.value && <Summary lesson={course} />}
        {!isMenuOpen.value && !isSummingUp.value && <Words current={current} onNotes={() => (hasNotes.value = true)} />}
        <div class="row paging">
          <Button
            ref={menuButton}
            class="menu-button"
            aria-expanded={isMenuOpen.value}
            onClick={() => (isMenuOpen.value = !isMenuOpen.value)}
          >
            {place > 0 ? `Step ${place} of ${course.steps.length}` : "Extra step"}
          </Button>
          <Button disabled={!neighbour(-1) && !state.reveal.value} onClick={backwards}>
            Back
          </Button>
          <Onwards />
        </div>
      </section>
    </>
  );
}

export function Lesson(): JSX.Element | null {
  return step.value && lesson.value ? <Panel course={lesson.value} current={step.value} /> : null;
}
