// What went wrong, with a way out where there is one. Each trouble has a notice of its own, so none hides another.
import type { JSX } from "preact";
import { BothFieldsOffer } from "../panels/both-fields";
import { Button } from "../parts/controls";
import { plural } from "../parts/format";
import { Complaint, Retry, Unfinished } from "../parts/jobs";
import { beingTyped } from "../parts/typing";
import { answer, entries, hasCommonFactor, mainJobs, picture } from "../state/solution";
import { setBasis, state } from "../state/store";
import { coreFailure, loadCore } from "../worker/module";
import { fileFailure } from "./opener";

/** Why the text has no answer, or the answer no picture. */
function Cause(): JSX.Element | null {
  const job = mainJobs.find(({ outcome }) => outcome.value.failure);
  const failure = job?.outcome.value.failure;
  if (!job || !failure) return null;
  // The answer says calmly what a common factor means. Its alert is only for screen readers and scripts.
  if (hasCommonFactor.value) return <p class="unseen">{failure.message}</p>;
  if (answer.result && job !== picture && failure.code === "limit") {
    const coins = plural(entries.result?.length ?? 0, "coin");
    return (
      <p class="reading">
        The answer is exact, but there is no picture: the staircase of these {coins} is too large to work out.
      </p>
    );
  }
  return (
    <p class="complaint">
      {answer.result && <span>The answer is exact, but there is no picture.</span>}
      {job === answer && failure.code === "limit" && <span>The search for the exact answer stopped.</span>}
      <Complaint failure={failure} onReading={setBasis} />
      {job === entries && <BothFieldsOffer text={state.basis.value} failure={failure} />}
      {failure.code === "limit" && job === answer && state.method.value !== "auto" && (
        <Button onClick={() => (state.method.value = "auto")}>Use the automatic method</Button>
      )}
      {failure.code === "crash" && <Retry job={job} />}
    </p>
  );
}

export function Trouble(): JSX.Element {
  const isUnread = entries.outcome.value.failure !== undefined;
  const isEarly =
    [state.basis, state.n].some((text) => beingTyped.value === text) && (isUnread || hasCommonFactor.value);
  return (
    <>
      <div class="trouble" role="alert">
        {!isEarly && <Cause />}
        {fileFailure.value && <p class="complaint">{fileFailure.value}</p>}
        {coreFailure.value && (
          <p class="complaint">
            <span>{coreFailure.value}</span>
            <Button onClick={() => void loadCore()}>Retry</Button>
          </p>
        )}
      </div>
      {isEarly && isUnread && <Unfinished />}
    </>
  );
}
