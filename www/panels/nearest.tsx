// For an amount that cannot be made, the nearest ones below and above that can.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { SmallButton } from "../parts/controls";
import { Result } from "../parts/jobs";
import { verdict } from "../state/amount";
import { plainProblem } from "../state/solution";
import { state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { Sum } from "./ways";

export function Nearest(): JSX.Element {
  const insists = useSignal(false);
  const job = useJob(
    () => verdict.latestResult && workers.amount.call("nearest", plainProblem.value, state.amount.value, insists.value),
  );
  const amounts = job.result?.amounts ?? [];
  return (
    <>
      {amounts.map(([amount, counts], i) => (
        <Sum
          key={i}
          title={i + 1 < amounts.length ? "Nearest below" : "Nearest above"}
          amount={amount}
          counts={counts}
        />
      ))}
      {job.result && amounts.length === 0 && (
        <SmallButton onClick={() => (insists.value = true)}>Find the nearest amounts that can be made</SmallButton>
      )}
      {insists.value && <Result of={job} />}
    </>
  );
}
