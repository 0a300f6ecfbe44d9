// The minimal generators, and the pseudo-Frobenius numbers, each of which points at its corner.
import type { JSX } from "preact";
import type { Largest } from "../generated/core.js";
import { Button, Scroller } from "../parts/controls";
import { count, elided, listText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Term } from "../parts/terms";
import { amountOf, answer, plainProblem, pointAt, pointed } from "../state/solution";
import { useJob } from "../worker/job";
import { unasked, workers } from "../worker/queue";

function Shortened({ count: total, numbers }: Largest): JSX.Element | null {
  return total > numbers.length ? <p class="aside">These are the largest {numbers.length}.</p> : null;
}

function Generators(found: Largest): JSX.Element {
  const numbers = found.numbers.map((x) => elided(x)).join(", ");
  return (
    <>
      {found.count <= 8 ? (
        <p class="math">{listText(found.numbers)}</p>
      ) : (
        <Scroller label={`${found.count} minimal generators`}>
          <span class="math">{numbers}</span>
        </Scroller>
      )}
      <Shortened {...found} />
    </>
  );
}

function PseudoFrobenius(found: Largest): JSX.Element {
  const pointedAmount = amountOf(pointed.value?.item);
  return (
    <>
      <p>
        {found.count === 1 ? "There is one" : `There are ${count(found.count)}`}, so the <Term is="type">type</Term> is{" "}
        {count(found.count)}. <span class="aside">Point at one to light its corner.</span>
      </p>
      <div class="pseudo-frobenius" role="group" aria-label="Pseudo-Frobenius numbers">
        {found.numbers.map((amount) => {
          const point = (): void => pointAt({ amount }, { lights: true });
          return (
            <Button
              key={amount}
              class={amount === pointedAmount ? "math selected" : "math"}
              title={amount.slice(0, 1000)}
              onMouseEnter={point}
              onFocus={point}
              onClick={point}
              onMouseLeave={() => pointAt(undefined)}
              onBlur={() => pointAt(undefined)}
            >
              {elided(amount)}
            </Button>
          );
        })}
      </div>
      <Shortened {...found} />
    </>
  );
}

export function GeneratorsAndType(): JSX.Element | null {
  const generators = useJob(() => answer.latestResult && unasked(workers.panel.call("generators", plainProblem.value)));
  const numbers = useJob(
    () => answer.latestResult && unasked(workers.panel.call("pseudoFrobenius", plainProblem.value)),
  );
  if (!answer.result) return null;
  return (
    <>
      <h2>
        <Term is="pseudo-frobenius">Pseudo-Frobenius numbers</Term>
      </h2>
      <Result of={numbers}>{(found) => <PseudoFrobenius {...found} />}</Result>
      <h2>
        <Term is="generators">Minimal generators</Term>
      </h2>
      <Result of={generators}>{(found) => <Generators {...found} />}</Result>
    </>
  );
}
