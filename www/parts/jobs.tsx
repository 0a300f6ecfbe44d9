// A job's progress, its failure or its result.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Progress as Report } from "../generated/core.js";
import type { Job } from "../worker/job";
import type { Failure } from "../worker/protocol";
import { Button } from "./controls";
import { shortened } from "./format";
import { beingTyped } from "./typing";

/** A failure's message, with a button for each thing that refused text may have meant. */
export function Complaint({
  failure,
  onReading,
}: {
  failure: Failure;
  onReading?: (text: string) => void;
}): JSX.Element {
  return (
    <>
      <span>
        {failure.message}
        {failure.code === "syntax" && failure.readings.length > 0 && " Did you mean this?"}
      </span>
      {failure.readings.map((reading) => (
        <Button key={reading} onClick={() => onReading?.(reading)}>
          {shortened(reading)}
        </Button>
      ))}
    </>
  );
}

/** In place of a complaint about text that is still being typed. */
export function Unfinished(): JSX.Element {
  return <p class="unfinished aside">Keep typing, or press Enter.</p>;
}

interface Jobs {
  job: Job<unknown>;
  /** Another that stops and starts with it. */
  alongside?: Job<unknown>;
}

export function Retry({ job, alongside }: Jobs): JSX.Element {
  return <Button onClick={() => [alongside, job].forEach((each) => each?.retry())}>Try again</Button>;
}

export function Progress({ stage, fraction }: Report): JSX.Element {
  return (
    <>
      <span>{stage}…</span>
      {fraction === undefined ? (
        <progress key="unknown" aria-label={stage} />
      ) : (
        <progress aria-label={stage} value={fraction} />
      )}
    </>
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
  const cancel = (): void => {
    alongside?.cancel();
    job.cancel();
  };
  return (
    <p class="working">
      <Progress stage={progress?.stage ?? "Working"} fraction={progress?.fraction} />
      <Button onClick={cancel}>Cancel</Button>
    </p>
  );
}

/** A job's result, or else its progress or its failure. */
export function Result<T>(props: {
  of: Job<T>;
  /** The text that the job reads. */
  field?: Signal<string>;
  /** Left out where only the progress or the failure is to be shown. */
  children?: (value: T) => ComponentChildren;
}): JSX.Element {
  const { value, failure } = props.of.outcome.value;
  if (value !== undefined) return <>{props.children?.(value)}</>;
  if (!failure) return <Working job={props.of} />;
  const { field } = props;
  if (field && beingTyped.value === field) return <Unfinished />;
  return (
    <p class="complaint" role="alert">
      <Complaint failure={failure} onReading={field && ((text) => (field.value = text))} />
      {failure.code === "crash" && <Retry job={props.of} />}
    </p>
  );
}
