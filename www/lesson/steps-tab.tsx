// For the Algorithm tab: the stages of the algorithm's lesson, to be read on the coins in the field with no questions asked.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { PLAIN_PICTURE } from "../state/model";
import { state, update } from "../state/store";
import { Board } from "./bench";
import { script, stageInTab } from "./current";
import { STAGES, pictureInTab } from "./lessons";
import { Obstacle } from "./obstacle";

function goTo(step: number): void {
  const stage = STAGES[step - 1];
  update({ ...(stage ? pictureInTab(stage) : { layers: PLAIN_PICTURE.layers }), step });
}

export function StepsTab(): JSX.Element {
  const [step, stage, shown] = [state.step.value, stageInTab.value, script.value];
  const isLast = step === STAGES.length;
  const asLesson = (): void => {
    const first = stage ?? STAGES[0];
    if (first) update({ ...first.picture, view: state.view.value, lesson: first.link, step: 0, reveal: false });
  };
  return (
    <>
      {!stage && <p>See how the paper's algorithm gets from the coins to their answer without visiting the cells.</p>}
      <div class="row">
        {step > 0 && (
          <Button key="back" onClick={() => goTo(step - 1)}>
            Back
          </Button>
        )}
        <Button key="on" class="primary" onClick={() => goTo(isLast ? 0 : step + 1)}>
          {step === 0 ? "Step through the algorithm" : isLast ? "Finish" : "Next"}
        </Button>
        <Button key="lesson" onClick={asLesson}>
          As a lesson
        </Button>
      </div>
      <div aria-live="polite">
        {stage && (
          <h2>
            {step} of {STAGES.length}: {stage.title}
          </h2>
        )}
        {shown && <p>{shown.words}</p>}
        {shown && <p>{shown.answer}</p>}
      </div>
      {stage && (shown ? <Board {...shown} /> : <Obstacle current={stage} />)}
      {shown?.working}
    </>
  );
}
