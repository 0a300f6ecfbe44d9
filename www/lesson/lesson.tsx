// The lesson's panel: a step's words and question, and the way onwards.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { elided } from "../parts/format";
import { Complaint, Working } from "../parts/jobs";
import { mainJobs } from "../state/solution";
import { setBasis, state } from "../state/store";
import { response } from "./answering";
import { Bench } from "./bench";
import { facts, hasUsualCoins, isSummingUp, known, script, step, unsuited } from "./current";
import { listenToClicker } from "./keys";
import { Menu } from "./menu";
import { backwards, finish, forwards, goOn, isWatching, neighbour, reveal, takeSuitableCoins } from "./navigation";
import { Answering } from "./question";
import type { Step } from "./step";
import { STEPS } from "./steps";
import { Summary } from "./summary";

/** Why there is no script: the coins do not suit the step, or the solver has not finished with them. */
function Obstacle({ current }: { current: Step }): JSX.Element | null {
  const jobs = [...mainJobs, facts];
  const failure = jobs.map(({ outcome }) => outcome.value.failure).find(Boolean);
  const pending = jobs.find(({ outcome }) => ["busy", "cancelled"].includes(outcome.value.status));
  if (!unsuited.value && !failure) return pending ? <Working job={pending} /> : null;
  return (
    <div class="obstacle">
      <p role="status">{unsuited.value?.message ?? (failure && <Complaint failure={failure} />)}</p>
      <button type="button" onClick={takeSuitableCoins}>
        {unsuited.value?.offer?.label ?? `Use ${current.coins}`}
      </button>
    </div>
  );
}

function Words({ current }: { current: Step }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [shown, isRevealed, said] = [script.value, state.reveal.value, response.value];
  const isAnswered = isRevealed && !isWatching.value;
  // Where the words are too long for the panel, what is new comes into sight.
  useLayoutEffect(() => {
    box.current?.scrollTo(0, isRevealed || said ? box.current.scrollHeight : 0);
  }, [current, isRevealed, said, shown === undefined, isWatching.value]);
  return (
    <div ref={box} class={isAnswered ? "words answered" : "words"} tabIndex={0} role="group" aria-label="This step">
      <div aria-live="polite">
        <div class="step-title">
          <h2>{current.title}</h2>
          {current.isOptional && <span class="aside">optional</span>}
        </div>
        {shown && <p class="telling">{shown.words}</p>}
        {shown && <p class="question">{shown.question}</p>}
      </div>
      {shown ? (
        <Answering key={`${current.link} ${state.basis.value}`} script={shown} />
      ) : (
        <Obstacle current={current} />
      )}
      {shown && !hasUsualCoins.value && (
        <p class="own-coins aside">
          These are your own coins. The first, {elided(known.value?.a ?? "")}, is the one that we divide by.{" "}
          <button type="button" class="small" onClick={() => setBasis(current.coins)}>
            Back to the usual coins
          </button>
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
  else if (isWatching.value) [label, action] = ["Skip", forwards];
  else if (isRevealed || unsuited.value) [label, action] = ["Next", goOn];
  return (
    <button ref={button} type="button" class="primary onwards" onClick={action}>
      {label}
    </button>
  );
}

function Panel({ current }: { current: Step }): JSX.Element {
  const isMenuOpen = useSignal(false);
  const menuButton = useRef<HTMLButtonElement>(null);
  useEffect(listenToClicker, []);
  const closeMenu = (): void => {
    isMenuOpen.value = false;
    menuButton.current?.focus();
  };
  const [shown, coins] = [script.value, known.value?.coins];
  return (
    <>
      {shown && coins && <Bench script={shown} coins={coins} />}
      <section class="lesson" aria-label="Lesson">
        {isMenuOpen.value && <Menu current={current} onDone={closeMenu} />}
        {!isMenuOpen.value && (isSummingUp.value ? <Summary /> : <Words current={current} />)}
        <div class="row paging">
          <button
            ref={menuButton}
            type="button"
            class="menu-button"
            aria-expanded={isMenuOpen.value}
            onClick={() => (isMenuOpen.value = !isMenuOpen.value)}
          >
            Step {STEPS.indexOf(current) + 1} of {STEPS.length}
          </button>
          <button type="button" disabled={!neighbour(-1) && !state.reveal.value} onClick={backwards}>
            Back
          </button>
          <Onwards />
        </div>
      </section>
    </>
  );
}

export function Lesson(): JSX.Element | null {
  return step.value ? <Panel current={step.value} /> : null;
}
