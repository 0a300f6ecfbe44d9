// Labelled controls, and the display of a job's progress or failure.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Job } from "../worker/job";
import type { Failure } from "../worker/protocol";

export function Choice<T extends string | number>(props: {
  label: string;
  value: T;
  options: readonly (readonly [T, string])[];
  onChange: (value: T) => void;
}): JSX.Element {
  const choose = (index: number): void =>
    props.options.slice(index, index + 1).forEach(([value]) => props.onChange(value));
  return (
    <label class="choice">
      <span>{props.label}</span>
      <select
        aria-label={props.label}
        value={props.value}
        onChange={(event) => choose(event.currentTarget.selectedIndex)}
      >
        {props.options.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Slider(props: {
  label: string;
  value: number;
  min?: number;
  max: number;
  shown?: string;
  onInput: (value: number) => void;
}): JSX.Element {
  return (
    <label class="slider">
      <span>{props.label}</span>
      <input
        type="range"
        aria-label={props.label}
        min={props.min ?? 0}
        max={props.max}
        value={props.value}
        aria-valuetext={props.shown}
        onInput={(event) => props.onInput(event.currentTarget.valueAsNumber)}
      />
      <span class="math" aria-hidden="true">
        {props.shown}
      </span>
    </label>
  );
}

export function Switch({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}): JSX.Element {
  return (
    <label class="switch">
      <input type="checkbox" checked={on} onChange={(event) => onChange(event.currentTarget.checked)} /> {label}
    </label>
  );
}

export function TextField({
  label,
  text,
  placeholder,
}: {
  label: string;
  text: Signal<string>;
  placeholder: string;
}): JSX.Element {
  return (
    <label class="text-field">
      <span>{label}</span>
      <input
        type="text"
        value={text.value}
        placeholder={placeholder}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => (text.value = event.currentTarget.value)}
      />
    </label>
  );
}

/** A failure's message, with a button for each reading of ambiguous text. */
export function Complaint({
  failure,
  onReading,
}: {
  failure: Failure;
  onReading?: ((text: string) => void) | undefined;
}): JSX.Element {
  return (
    <>
      <span>{failure.message}</span>
      {failure.readings?.map((reading) => (
        <button key={reading} type="button" onClick={() => onReading?.(reading)}>
          {reading.length > 60 ? `${reading.slice(0, 57)}…` : reading}
        </button>
      ))}
    </>
  );
}

interface Jobs {
  job: Job<unknown>;
  /** Another that stops and starts with it. */
  alongside?: Job<unknown> | undefined;
}

export function Retry({ job, alongside }: Jobs): JSX.Element {
  return (
    <button type="button" onClick={() => [alongside, job].forEach((each) => each?.retry())}>
      Try again
    </button>
  );
}

/** The stage, progress and Cancel button of a job, once it has run long enough to report. */
export function Working({ job, alongside }: Jobs): JSX.Element | null {
  const { status, progress } = job.outcome.value;
  if (status === "cancelled") {
    return (
      <p class="working settled">
        <span>Cancelled.</span> <Retry job={job} alongside={alongside} />
      </p>
    );
  }
  if (status !== "busy") return null;
  const stage = progress?.stage ?? "Working";
  const cancel = (): void => {
    alongside?.cancel();
    job.cancel();
  };
  return (
    <p class="working">
      <span>{stage}…</span>
      {progress?.fraction === undefined ? (
        <progress key="unknown" aria-label={stage} />
      ) : (
        <progress aria-label={stage} value={progress.fraction} />
      )}
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </p>
  );
}

/** A job's result, or else its progress or its failure. */
export function Result<T>(props: {
  of: Job<T>;
  onReading?: (text: string) => void;
  children: (value: T) => ComponentChildren;
}): JSX.Element {
  const { status, value, failure } = props.of.outcome.value;
  if (status === "done") return <>{props.children(value as T)}</>;
  if (!failure) return <Working job={props.of} />;
  return (
    <p class="complaint" role="alert">
      <Complaint failure={failure} onReading={props.onReading} />
      {failure.code === "crash" && <Retry job={props.of} />}
    </p>
  );
}

/** A region that scrolls, and so must be reachable by keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
