// A step's question, the means to answer it, and what comes back.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Attempt } from "../generated/core.js";
import { guessNext, taken } from "../state/construction";
import { state } from "../state/store";
import { response, submit } from "./answering";
import { isWatching } from "./navigation";
import type { Script, Task } from "./step";

function NumberAnswer({ check }: { check: (text: string) => Attempt }): JSX.Element {
  const text = useSignal("");
  const send = (event: Event): void => {
    event.preventDefault();
    if (text.value.trim() === "") return;
    void submit(check(text.value));
    text.value = "";
  };
  return (
    <form class="row" onSubmit={send}>
      <input
        type="text"
        inputMode="numeric"
        autocomplete="off"
        maxLength={40}
        aria-label="Your answer"
        placeholder="Your answer"
        value={text.value}
        onInput={(event) => (text.value = event.currentTarget.value)}
      />
      <button type="submit">Check</button>
    </form>
  );
}

function Means({ task }: { task: Task }): JSX.Element | null {
  if (task.kind === "number") return <NumberAnswer check={task.check} />;
  if (task.kind === "construction") {
    return (
      <div class="row options" role="group" aria-label="The lightest cell that is left">
        <button type="button" onClick={() => void guessNext({ fate: [taken.value, true] })}>
          It stays
        </button>
        <button type="button" onClick={() => void guessNext({ fate: [taken.value, false] })}>
          Cross it out
        </button>
      </div>
    );
  }
  if (task.kind !== "choice") return null;
  return (
    <div class={task.options.length > 3 ? "row options many" : "row options"} role="group" aria-label="Your answer">
      {task.options.map(([label, attempt]) => (
        <button key={label} type="button" onClick={() => void submit(attempt)}>
          {label}
        </button>
      ))}
    </div>
  );
}

export function Question({ script }: { script: Script }): JSX.Element {
  const [said, isRevealed] = [response.value, state.reveal.value];
  return (
    <>
      <p class="question">{script.question}</p>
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
