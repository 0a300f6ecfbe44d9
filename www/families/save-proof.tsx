// The button that saves a family's whole proof. Writing it out can take long, so it is a job that can be cancelled.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "../parts/controls";
import { Result } from "../parts/jobs";
import { download } from "../picture/export";
import { familyText } from "../state/family";
import { useJob } from "../worker/job";
import type { Call } from "../worker/queue";

interface Props<T> {
  call: (family: string) => Call<T>;
  /** Gives the LaTeX. There is none while something else that it needs is on its way. */
  write: ((proof: T) => string) | undefined;
}

export function SaveProof<T>({ call, write }: Props<T>): JSX.Element {
  const isWanted = useSignal(false);
  const job = useJob(() => isWanted.value && familyText.value !== undefined && call(familyText.value));
  useEffect(() => {
    if (!job.result || !write) return;
    download(new Blob([write(job.result)], { type: "application/x-tex" }), "frobenius-proof.tex");
    isWanted.value = false;
  }, [job.result, write === undefined]);
  return (
    <>
      <p>
        <Button disabled={!write} onClick={() => (isWanted.value = true)}>
          Save the whole proof as LaTeX
        </Button>
      </p>
      <Result of={job} />
    </>
  );
}
