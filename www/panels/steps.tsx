// The algorithm of §7, step by step, on the basis in the field.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { LatticePanel, List } from "../generated/core.js";
import { Scroller } from "../parts/controls";
import { cellText, count, elided, vectorText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Formula } from "../parts/numbers";
import { Term } from "../parts/terms";
import { LAYER_TERMS } from "../state/layers";
import { PLAIN_PICTURE } from "../state/model";
import { ALGORITHM_STEPS } from "../state/presets";
import { answer, entries, overview, plainProblem } from "../state/solution";
import { state, update } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { Listed } from "./vectors";

function FromLattice({ pick }: { pick: (found: LatticePanel) => string[][] }): JSX.Element {
  const hasLattice = useComputed(
    () => (entries.result?.length ?? 0) > 1 && answer.outcome.value.failure?.code !== "not-coprime",
  );
  const job = useJob(() => hasLattice.value && workers.panel.call("lattice", plainProblem.value));
  return (
    <Result of={job}>
      {(found) => (
        <Scroller label="Vectors of this step">
          {pick(found).map((row, i) => (
            <div key={i} class="math">
              {vectorText(row, 12)}
            </div>
          ))}
        </Scroller>
      )}
    </Result>
  );
}

function FromList({ list }: { list: List }): JSX.Element | null {
  const found = overview.value?.[list];
  if (!found) return null;
  return (
    <>
      {found.count !== undefined && (
        <p class="aside">
          {LAYER_TERMS[list][0]} of this basis: {count(found.count)}.
        </p>
      )}
      <Listed list={list} found={found} />
    </>
  );
}

function Farthest(): JSX.Element | null {
  const [corner, g] = [overview.value?.frobeniusCorner, answer.result?.g];
  if (!corner || !g) return null;
  return (
    <Formula>
      {cellText(corner, entries.result ?? [])} − {elided(entries.result?.[0] ?? "", 12)} = {elided(g)}
    </Formula>
  );
}

const STEPS: readonly (readonly [title: string, explanation: JSX.Element, data: JSX.Element])[] = [
  [
    "Lattice basis",
    <>
      The points whose <Term is="fills">weight</Term> is a multiple of the first coin form a{" "}
      <Term is="lattice">lattice</Term>. Euclid's algorithm gives a <Term is="triangular">lattice basis</Term> at once,
      but its vectors can be long and nearly parallel.
    </>,
    <FromLattice pick={(found) => found.triangular} />,
  ],
  [
    "Reduced basis",
    <>
      The LLL algorithm subtracts the vectors from each other until they move little money, which need not mean few
      cells. In this <Term is="reduced">reduced basis</Term>, every lattice point near the origin is a sum of only a few
      of them.
    </>,
    <FromLattice pick={(found) => found.reduced} />,
  ],
  [
    "Centre-line bounds",
    <>
      For each axis, walk out along a <Term is="walk">centre line</Term> and round to the lattice, until a point is
      positive on that axis alone and its weight is not negative. The domain cannot reach that far, so these lengths
      give a box around it, which may be looser than the true bounding box.
    </>,
    <FromLattice pick={(found) => [found.beyond]} />,
  ],
  [
    "Protoelbows",
    <>
      List the lattice points of the <Term is="expanded">expanded box</Term> that lie above{" "}
      <Term is="zero">weight 0</Term>, and one of each opposite pair on it. Each of these{" "}
      <Term is="protoelbows">protoelbows</Term> says that its positive coins can be traded for its negative ones, with
      first coins to make up the difference.
    </>,
    <FromList list="protoelbows" />,
  ],
  [
    "Preelbows",
    <>
      Set each negative coordinate to zero, which leaves the coins that can be traded away. Such a{" "}
      <Term is="preelbows">preelbow</Term> is outside the domain, and so is every point beyond it.
    </>,
    <p class="aside">In the picture the preelbows are purple, or yellow if they survive the next step.</p>,
  ],
  [
    "Elbows",
    <>
      A preelbow that lies beyond another adds nothing, so it is dropped. The rest are the{" "}
      <Term is="elbows">elbows</Term>, and what they leave is the <Term is="domain">domain</Term>.
    </>,
    <FromList list="elbows" />,
  ],
  [
    "Corners",
    <>
      A cell that an elbow blocks along every axis is a <Term is="corners">corner</Term>. Weight grows along each axis,
      so the heaviest cell must be one of these.
    </>,
    <FromList list="corners" />,
  ],
  [
    "Frobenius corner",
    <>
      The heaviest corner is the <Term is="frobenius">Frobenius corner</Term>: its remainder is the last to be reached.
      Take away the first coin, and you have the last amount that cannot be made.
    </>,
    <Farthest />,
  ],
];

function goTo(step: number): void {
  update(step === 0 ? { step, layers: PLAIN_PICTURE.layers } : { ...ALGORITHM_STEPS[step - 1], step });
}

export function Steps(): JSX.Element {
  const step = state.step.value;
  const [title, explanation, data] = STEPS[step - 1] ?? [];
  const isLast = step === STEPS.length;
  return (
    <>
      <div class="row">
        {step > 0 && (
          <button key="back" type="button" onClick={() => goTo(step - 1)}>
            Back
          </button>
        )}
        <button key="on" type="button" class="primary" onClick={() => goTo(isLast ? 0 : step + 1)}>
          {step === 0 ? "Step through the algorithm" : isLast ? "Finish" : "Next"}
        </button>
      </div>
      <div aria-live="polite">
        {title && (
          <h2>
            {step} of {STEPS.length}: {title}
          </h2>
        )}
        <p>
          {explanation ??
            "See how the paper's algorithm gets from your coins to their answer without visiting the cells, with each step's data in the picture."}
        </p>
      </div>
      {data}
    </>
  );
}
