// What stands in place of a step's words while it has none.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { Complaint, Working } from "../parts/jobs";
import { mainJobs } from "../state/solution";
import { setBasis } from "../state/store";
import { facts, unsuited, workings } from "./current";
import type { Step } from "./step";

/** Why there is no script: the coins do not suit the step, or the solver has not finished with them. */
export function Obstacle({ current }: { current: Step }): JSX.Element | null {
  const jobs = [...mainJobs, facts, workings];
  const failure = jobs.map(({ outcome }) => outcome.value.failure).find(Boolean);
  const pending = jobs.find(({ outcome }) => ["busy", "cancelled"].includes(outcome.value.status));
  if (!unsuited.value && !failure) return pending ? <Working job={pending} /> : null;
  return (
    <div class="obstacle">
      <p role="status">{unsuited.value?.message ?? (failure && <Complaint failure={failure} />)}</p>
      <Button onClick={() => setBasis(unsuited.value?.offer?.coins ?? current.coins)}>
        {unsuited.value?.offer?.label ?? `Use ${current.coins}`}
      </Button>
    </div>
  );
}
