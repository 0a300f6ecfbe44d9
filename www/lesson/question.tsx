// The means to answer a step's question, and what comes back.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { construction, guessNext, isNextMarked, taken } from "../state/construction";
import { state } from "../state/store";
import { response, submit } from "./answering";
import { isWatching } from "./navigation";
import type { Check, Option, Script, Task } from "./step";

function NumberAnswer({ check }: { check: (text: string) => Check }): JSX.Element {
  const text = useSignal("");
  const send = (): void => {
    if (text.value.trim() === "") return;
    void submit(check(text.value));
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

function isWordy(options: Option[]): boolean {
  return options.length > 3 || options.some(([label]) => label.length > 24);
}

function Means({ task }: { task: Task }): JSX.Element | null {
  if (task.kind === "number") return <NumberAnswer check={task.check} />;
  if (task.kind === "construction" && (isNextMarked.value || taken.value === construction.result?.turns)) {
    return (
      <div class="row options" role="group" aria-label="The marked cell">
        <Button onClick={() => void guessNext({ fate: [taken.value, true] })}>It stays</Button>
        <Button onClick={() => void guessNext({ fate: [taken.value, false] })}>Cross it out</Button>
      </div>
    );
  }
  if (task.kind !== "choice") return null;
  return (
    <div class={isWordy(task.options) ? "row options many" : "row options"} role="group" aria-label="Your answer">
      {task.options.map(([label, attempt]) => (
        <Button key={label} onClick={() => void submit(attempt)}>
          {label}
        </Button>
      ))}
    </div>
  );
}

export function Answering({ script }: { script: Script }): JSX.Element {
  const [said, isRevealed] = [response.value, state.reveal.value];
  return (
    <>
      {!isRevealed && <Means task={script.task} />}
      <div class="outcome" aria-live="polite">
        {isWatching.value && (
          <p class="response">{said?.kind === "right" && <strong>Yes! </strong>}Watch it being built.</p>
        )}
        {isRevealed && !isWatching.value && (
          <p class="revealed">
            {said?.kind === "right" && <strong>Yes! </strong>}
            {script.answer}
          </p>
        )}
        {said && said.kind !== "right" && <p class={`response ${said.kind}`}>{said.text}</p>}
      </div>
    </>
  );
}
