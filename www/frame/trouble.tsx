// What went wrong, under the field, with a way out where there is one.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { Complaint, Retry, Unfinished } from "../parts/jobs";
import { missingPart } from "../parts/on-demand";
import { beingTyped } from "../parts/typing";
import { answer, entries, hasCommonFactor, mainJobs } from "../state/solution";
import { setBasis, state } from "../state/store";
import { coreFailure, loadCore } from "../worker/module";
import { fileFailure } from "./opener";
import { BothFieldsOffer } from "./both-fields";

function Cause(): JSX.Element | null {
  if (coreFailure.value) {
    return (
      <>
        <span>{coreFailure.value}</span>
        <Button onClick={() => void loadCore()}>Retry</Button>
      </>
    );
  }
  if (missingPart.value) {
    return (
      <>
        <span>The {missingPart.value} could not be downloaded.</span>
        <Button onClick={() => location.reload()}>Reload</Button>
        <Button onClick={() => (missingPart.value = undefined)}>Close</Button>
      </>
    );
  }
  if (fileFailure.value) return <span>{fileFailure.value}</span>;
  const job = mainJobs.find(({ outcome }) => outcome.value.failure);
  const failure = job?.outcome.value.failure;
  if (!job || !failure) return null;
  return (
    <>
      {answer.result && <span>The answer is exact, but there is no picture.</span>}
      {job === answer && failure.code === "limit" && <span>The search for the exact answer stopped.</span>}
      <Complaint failure={failure} onReading={setBasis} />
      {job === entries && <BothFieldsOffer text={state.basis.value} failure={failure} />}
      {failure.code === "limit" && job === answer && state.method.value !== "auto" && (
        <Button onClick={() => (state.method.value = "auto")}>Use the automatic method</Button>
      )}
      {failure.code === "crash" && <Retry job={job} />}
    </>
  );
}

export function Trouble(): JSX.Element {
  const isUnread = entries.outcome.value.failure !== undefined;
  const isEarly =
    [state.basis, state.n].some((text) => beingTyped.value === text) && (isUnread || hasCommonFactor.value);
  // The answer says calmly what a common factor means. Its alert is only for screen readers and scripts.
  const isUnseen = hasCommonFactor.value && !fileFailure.value;
  return (
    <>
      <div class={isUnseen ? "unseen" : "complaint trouble"} role="alert">
        {!isEarly && <Cause />}
      </div>
      {isEarly && isUnread && <Unfinished />}
    </>
  );
}
