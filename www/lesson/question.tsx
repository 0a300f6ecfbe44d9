// A step's question, the means to answer it, and what comes back.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { holdsOptions } from "../picture/targets";
import { construction, guessFate, isNextMarked, taken } from "../state/construction";
import { picture } from "../state/solution";
import { state } from "../state/store";
import { choosePoint, response, submit, submitText } from "./answering";
import { picked } from "./current";
import type { Option, Script, Task } from "./step";

function NumberAnswer(): JSX.Element {
  const text = useSignal("");
  const send = (): void => {
    if (text.value.trim() === "") return;
    void submitText(text.value);
    text.value = "";
  };
  // It is no form, since a sandboxed frame blocks those.
  return (
    <div class="row">
      <input
        type="text"
        inputMode="numeric"
        enterkeyhint="go"
        autocomplete="off"
        maxLength={40}
        aria-label="Your answer"
        placeholder="Your answer"
        value={text.value}
        onInput={(event) => (text.value = event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && !event.isComposing && send()}
      />
      <Button onClick={send}>Check</Button>
    </div>
  );
}

/** A button for each option that the picture does not have. */
function Options({ options }: { options: Option[] }): JSX.Element | null {
  const isFirstPictureDue = picture.outcome.value.status === "busy" && picked.value.length === 0;
  const isLeftToPicture = holdsOptions.value || isFirstPictureDue;
  const listed = options.filter(([, , at]) => !(at && isLeftToPicture));
  const isWordy = listed.length > 3 || listed.some(([label]) => label.length > 24);
  if (listed.length === 0) return null;
  return (
    <div class={isWordy ? "row options many" : "row options"} role="group" aria-label="Your answer">
      {listed.map(([label, verdict, at]) => (
        <Button key={at?.join() ?? label} onClick={() => (at ? choosePoint(at) : submit(verdict))}>
          {label}
        </Button>
      ))}
    </div>
  );
}

function Means({ task }: { task: Task }): JSX.Element | null {
  if (task.kind === "number") return <NumberAnswer />;
  if (task.kind === "choice") return <Options options={task.options} />;
  if (task.kind === "cell" || !(isNextMarked.value || taken.value === construction.result?.turns)) return null;
  return (
    <div class="row options" role="group" aria-label="The marked cell">
      <Button onClick={() => guessFate(true)}>It stays</Button>
      <Button onClick={() => guessFate(false)}>Cross it out</Button>
    </div>
  );
}

/** It stays in sight while it is open, however the words around it scroll. */
export function Question({ script }: { script: Script }): JSX.Element {
  const isOpen = !state.reveal.value;
  return (
    <div class={isOpen ? "task open" : "task"}>
      <p class="question">{script.question}</p>
      {isOpen && <Means key={`${state.lesson.value} ${state.basis.value} ${state.n.value}`} task={script.task} />}
    </div>
  );
}

export function Outcome({ script }: { script: Script }): JSX.Element {
  const said = response.value;
  return (
    <div class="outcome">
      {state.reveal.value && (
        <p class="revealed">
          {said?.kind === "right" && <strong>Yes! </strong>}
          {script.answer}
        </p>
      )}
      {said && said.kind !== "right" && <p class={`response ${said.kind}`}>{said.text}</p>}
    </div>
  );
}
