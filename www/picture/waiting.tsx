// What stands in for the picture while there is none of the coins in the field.
import type { JSX } from "preact";
import { Progress } from "../parts/jobs";
import { letter } from "../state/family";
import { answer, entries, hasCommonFactor, mainJobs, overview } from "../state/solution";
import { core, coreFailure } from "../worker/module";
import { summary } from "./stage";

/** Why a search that has run long enough to report has no picture yet. */
function Searching(): JSX.Element {
  return answer.result ? (
    <p>The answer is found. The picture takes longer, because it needs every step of the staircase.</p>
  ) : (
    <p>The picture is a staircase with one cell for each remainder. The search for its steps is under way.</p>
  );
}

function Reason(): JSX.Element | null {
  if (!core.value) return coreFailure.value ? null : <p>Loading the solver…</p>;
  if (!entries.result || overview.value) return null;
  const { status, progress, failure } = mainJobs.find((job) => !job.result)?.outcome.value ?? {};
  if (status === "cancelled") return <p>The search was cancelled before it had the picture.</p>;
  if (failure?.code === "limit") return <p>These coins have no picture: their staircase is too large to work out.</p>;
  if (hasCommonFactor.value && letter.value) return <p>This member has no picture: its coins share a factor.</p>;
  // A faded picture stays while the coins are being typed, or for the moment that a quick search takes.
  if (failure) return summary.value ? null : <p>These coins have no picture.</p>;
  if (!progress) return summary.value ? null : <Searching />;
  return (
    <>
      <Searching />
      <Progress {...progress} />
    </>
  );
}

export function Waiting(): JSX.Element {
  return (
    <div class="waiting">
      <Reason />
    </div>
  );
}
