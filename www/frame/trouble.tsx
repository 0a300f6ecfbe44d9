// What went wrong, under the field, with a way out where there is one.
import type { JSX } from "preact";
import { elided } from "../parts/format";
import { Complaint, Retry } from "../parts/jobs";
import { answer, mainJobs, problem } from "../state/solution";
import { setBasis, state } from "../state/store";
import { useJob } from "../worker/job";
import { lanes } from "../worker/lane";
import { coreFailure, loadCore } from "../worker/module";
import { fileFailure } from "./opener";

function Divide(): JSX.Element | null {
  const [gcd, ...divided] = useJob(() => lanes.domain.call("divided", problem.value)).result ?? [];
  if (!gcd) return null;
  return (
    <button type="button" onClick={() => setBasis(divided.join(", "))}>
      Divide by {elided(gcd)}
    </button>
  );
}

function Cause(): JSX.Element | null {
  if (coreFailure.value) {
    return (
      <>
        <span>{coreFailure.value}</span>
        <button type="button" onClick={() => void loadCore()}>
          Retry
        </button>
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
      {failure.code === "not-coprime" && <Divide />}
      {failure.code === "limit" && job === answer && state.method.value !== "auto" && (
        <button type="button" onClick={() => (state.method.value = "auto")}>
          Use the automatic method
        </button>
      )}
      {failure.code === "crash" && <Retry job={job} />}
    </>
  );
}

export function Trouble(): JSX.Element {
  return (
    <div class="complaint trouble" role="alert">
      <Cause />
    </div>
  );
}
