// The choice of method, the two ways to the axial elbows (§13), and the Gröbner basis (§19).
import { effect, signal, useSignal, useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Answer, Problem } from "../generated/core.js";
import { Button, Choice, Scroller } from "../parts/controls";
import { count, duration, elided, vectorText } from "../parts/format";
import { methodOf } from "../parts/glossary";
import { Result } from "../parts/jobs";
import { Power } from "../parts/numbers";
import { Term } from "../parts/terms";
import { download } from "../picture/export";
import { METHODS } from "../state/model";
import { answer, entries, latestOverview, overview, plainProblem, problem } from "../state/solution";
import { state } from "../state/store";
import { useJob } from "../worker/job";
import { unasked, workers } from "../worker/queue";

type Chosen = (typeof METHODS)[number];

const CHOICES: Record<Chosen, readonly [name: string, how: string]> = {
  auto: [
    "Automatic",
    "Picks the method that should be quickest for these coins, which may be one that is not in this list.",
  ],
  vanilla: ["Vanilla", "Lists every protoelbow in the centre-line box, as in §7 of the paper."],
  light: [
    "Light protoelbows",
    "Uses only the light protoelbows, checks that the result is a gap, and falls back on all of them if it is not (§9 of the paper).",
  ],
  groebner: [
    "Gröbner basis",
    "Combines exchange rules in pairs until no new one appears, and enumerates nothing (§19 of the paper).",
  ],
  "residue-table": ["Residue table", "Finds the lightest amount for each remainder, one coin at a time."],
};

/** The runs made on the basis in the field. */
const runs = signal<{ coins?: Problem; by: Partial<Record<Chosen, Answer>> }>({ by: {} });
effect(() => {
  const [coins, found, earlier] = [plainProblem.value, answer.latestResult, runs.peek()];
  runs.value = {
    coins,
    by: { ...(earlier.coins === coins && earlier.by), ...(found && { [state.method.value]: found }) },
  };
});

function Runs(): JSX.Element {
  return (
    <ul class="runs" aria-label="Runs">
      {METHODS.flatMap((method) => {
        const run = runs.value.by[method];
        if (!run) return [];
        return (
          <li key={method}>
            <strong>{CHOICES[method][0]}</strong>: <span class="math">{elided(run.g, 14)}</span> in{" "}
            {duration(run.milliseconds)}
            {method === "auto" && `, by ${methodOf(run)}`}
            <div class="aside">{run.counts.map(([name, total]) => `${name}: ${count(total)}`).join("; ")}</div>
          </li>
        );
      })}
    </ul>
  );
}

function Axial({ bisect }: { bisect: boolean }): JSX.Element {
  const job = useJob(() => answer.latestResult && unasked(workers.panel.call("axial", plainProblem.value, bisect)));
  return (
    <Result of={job} offer={bisect ? "Try bisection" : "Try integer programming"}>
      {({ k, milliseconds }) => (
        <p>
          By {bisect ? "bisection" : "integer programming"}: <span class="math">{vectorText(k, 12)}</span> in{" "}
          {duration(milliseconds)}.
        </p>
      )}
    </Result>
  );
}

function Monomial({ exponents, from }: { exponents: string[]; from: number }): ComponentChildren {
  return exponents.map(
    (exponent, i) => exponent !== "0" && <Power key={i} base="x" index={i + from} exponent={exponent} />,
  );
}

/** Each binomial takes an integer program, so the file is a job that shows its progress and can be cancelled. */
function SaveBinomials(): JSX.Element {
  const wantedFor = useSignal<Problem>();
  const job = useJob(() => wantedFor.value === problem.value && workers.panel.call("groebnerBasis", problem.value));
  useSignalEffect(() => {
    if (job.result === undefined) return;
    download(new Blob([job.result], { type: "text/plain" }), "groebner-basis.txt");
    wantedFor.value = undefined;
  });
  return (
    <>
      <p>
        <Button onClick={() => (wantedFor.value = problem.value)}>Save the whole Gröbner basis</Button>
      </p>
      <Result of={job} />
    </>
  );
}

function Binomials(): JSX.Element {
  const job = useJob(() => latestOverview.value && unasked(workers.panel.call("binomials", problem.value)));
  const total = overview.value?.elbows.count ?? "0";
  return (
    <Result of={job}>
      {(binomials) => (
        <>
          <p>
            Each elbow can be traded for other coins of the same total. Here each trade is a difference of two products,
            where{" "}
            <span class="math">
              <Power base="x" index={1} exponent="1" />
            </span>{" "}
            stands for the coin {elided(entries.result?.[0] ?? "")}, and so on in order, and a power counts coins.
            {Number(total) > binomials.length && ` These are ${binomials.length} of ${count(total)}.`}
          </p>
          <Scroller label="Binomials">
            {binomials.map(([elbow, relation], i) => (
              <div key={i} class="math">
                <Monomial exponents={elbow} from={2} /> − {relation ? <Monomial exponents={relation} from={1} /> : "…"}
              </div>
            ))}
          </Scroller>
          <SaveBinomials />
        </>
      )}
    </Result>
  );
}

export function Methods(): JSX.Element {
  const hasAxes = (entries.result?.length ?? 0) > 1;
  return (
    <>
      <Choice
        label="Method"
        value={state.method.value}
        options={METHODS.map((method) => [method, CHOICES[method][0]])}
        onChange={(method) => (state.method.value = method)}
      />
      <p class="aside">{CHOICES[state.method.value][1]}</p>
      <Runs />
      {hasAxes && (
        <>
          <h2>
            Reduced <Term is="groebner">Gröbner basis</Term>
          </h2>
          <Binomials />
          <h2>
            <Term is="axial">Axial elbows</Term>
          </h2>
          <p class="aside">Two ways to find how far the domain reaches along each axis.</p>
          <Axial bisect={false} />
          <Axial bisect />
        </>
      )}
    </>
  );
}
