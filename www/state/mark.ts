// The vector that is chosen, which stays marked until it is cleared.
import { batch } from "@preact/signals";
import type { Item } from "../generated/core.js";
import { ask, startJob } from "../worker/job";
import { workers } from "../worker/queue";
import { animate } from "./animate";
import { canMark, latestOverview, mark, markProgress, problem, settings } from "./solution";
import { state } from "./store";

const SLIDE_MS = 900;

export const marked = startJob(
  () => latestOverview.value && mark.value !== undefined && workers.domain.call("marked", problem.value, mark.value),
);

let sliding = new AbortController();

/** Marks an item. A protoelbow is then seen to move to its preelbow. */
export async function markItem(item: Item): Promise<void> {
  if (!canMark.value) return;
  const asked = problem.value;
  const found = await ask(workers.domain.call("detail", asked, settings.value, item)).catch(() => undefined);
  if (!found || asked !== problem.value) return;
  const isMoving = found.row.vector.some((x) => x.startsWith("-"));
  sliding.abort();
  sliding = new AbortController();
  batch(() => {
    state.mark.value = found.row.vector.join();
    markProgress.value = isMoving ? 0 : undefined;
  });
  if (isMoving) animate(SLIDE_MS, (share) => (markProgress.value = share < 1 ? share : undefined), sliding.signal);
}
