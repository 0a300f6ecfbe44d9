// Prints a worksheet for the coins on show, and its answers.
import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Problem } from "../generated/core.js";
import { entries, overview, problem } from "../state/solution";
import { startJob } from "../worker/job";
import { lanes } from "../worker/lane";
import { planSheet } from "./plan";
import { Sheet } from "./sheet";

/** A new object for each press of the button. The sheet stays ready to print until the coins change. */
const request = signal<{ problem: Problem }>();
effect(() => {
  if (request.value?.problem !== problem.value) request.value = undefined;
});

const facts = startJob(() => request.value && overview.value && lanes.domain.call("facts", problem.value));

/** The sheet, or the reason that there is none. */
const plan = computed(() => {
  if (!request.value) return undefined;
  const { status, failure } = facts.outcome.value;
  if (status === "idle") return "The worksheet needs coins that have been solved.";
  return failure?.message ?? (facts.result && entries.result && planSheet(entries.result, facts.result));
});

export function WorksheetButton(): JSX.Element {
  return (
    <button type="button" onClick={() => (request.value = { problem: problem.value })}>
      Worksheet
    </button>
  );
}

export function Worksheet(): JSX.Element | null {
  const planned = plan.value;
  useEffect(() => {
    if (typeof planned === "object") print();
  }, [planned]);
  if (planned === undefined) return null;
  if (typeof planned === "string") {
    return (
      <p class="refusal" role="alert">
        <span>No worksheet. {planned}</span>
        <button type="button" onClick={() => (request.value = undefined)}>
          Close
        </button>
      </p>
    );
  }
  return (
    <div class="worksheet">
      <Sheet plan={planned} hasAnswers={false} />
      <Sheet plan={planned} hasAnswers />
    </div>
  );
}
