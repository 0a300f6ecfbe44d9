// A job's progress, its failure or its result.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Job } from "../worker/job";
import { core } from "../worker/module";
import type { Failure } from "../worker/protocol";
import { cancelAllWork } from "../worker/queue";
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

export function Retry({ job }: { job: Job<unknown> }): JSX.Element {
  return <Button onClick={() => job.retry()}>Try again</Button>;
}

/** The stage and progress of a job, once it has run long enough to report. Cancel ends all work, and not only this. */
export function Working({ job }: { job: Job<unknown> }): JSX.Element | null {
  const { status, progress } = job.outcome.value;
  if (status === "cancelled") {
    return (
      <p class="working settled">
        <span>Cancelled.</span> <Button onClick={() => Job.retryCancelled()}>Try again</Button>
      </p>
    );
  }
  if (status !== "busy" || !core.value) return null;
  const { stage = "Working", fraction } = progress ?? {};
  return (
    <p class="working">
      <span>{stage}…</span>
      {fraction === undefined ? (
        <progress key="unknown" aria-label={stage} />
      ) : (
        <progress aria-label={stage} value={fraction} />
      )}
      <Button onClick={cancelAllWork}>Cancel</Button>
    </p>
  );
}

/** A job's result, or else its progress or its failure. */
export function Result<T>(props: {
  of: Job<T>;
  /** The text that the job reads. */
  field?: Signal<string>;
  /** What the button says that starts the job, if it was postponed. */
  offer?: string;
  /** Left out where only the progress or the failure is to be shown. */
  children?: (value: T) => ComponentChildren;
}): JSX.Element {
  const { value, failure } = props.of.outcome.value;
  if (value !== undefined) return <>{props.children?.(value)}</>;
  if (!failure) return <Working job={props.of} />;
  const { field, offer = "Work it out" } = props;
  if (failure.code === "postponed") {
    return (
      <p class="row">
        <Button onClick={() => props.of.retry()}>{offer}</Button> <span class="aside">{failure.message}</span>
      </p>
    );
  }
  if (field && beingTyped.value === field) return <Unfinished />;
  return (
    <p class="complaint" role="alert">
      <Complaint failure={failure} onReading={field && ((text) => (field.value = text))} />
      {failure.code === "crash" && <Retry job={props.of} />}
    </p>
  );
}
