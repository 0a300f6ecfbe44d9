// The cases of a family in several letters, or with powers or Fibonacci numbers, and the proof of the one on show.
import type { JSX } from "preact";
import type { CaseList, CaseStatement, Standing } from "../generated/core.js";
import { latexCases, plainCases } from "../notation";
import { Copy, Scroller } from "../parts/controls";
import { Disclosure } from "../parts/disclosure";
import { Result } from "../parts/jobs";
import { familyText, latestValues, letters, typedFamily } from "../state/family";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { CaseMap } from "./case-map";
import { colourOf } from "./cases";
import { casesDocument } from "./document";
import { SaveProof } from "./save-proof";
import { Formula, Formulas } from "./typeset";
import { Steps } from "./working";

function indexOf(standing: Standing | undefined): number | undefined {
  return typeof standing === "object" ? standing.case : undefined;
}

function Cases(props: { symbol: "g" | "N"; cases: CaseStatement[]; current: number | undefined }): JSX.Element {
  const { symbol, cases, current } = props;
  return (
    <Scroller label={`Formulas for ${symbol}`}>
      <table class="formulas cases-of-family">
        <tbody>
          {cases.map(({ where, frobeniusNumber, gapCount }, i) => (
            <tr key={i} class={i === current && cases.length > 1 ? "selected" : undefined} aria-current={i === current}>
              {where.length > 0 && (
                <th scope="row" class="math">
                  <span class="swatch" style={{ background: colourOf(i) }} />
                  <Formulas of={where} between=", " />
                </th>
              )}
              <td class="math">
                <var>{symbol}</var>&nbsp;=&nbsp;
                <Formula of={symbol === "g" ? frobeniusNumber : gapCount} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function ProofOfCase({ index, where }: { index: number; where: string[] }): JSX.Element {
  const job = useJob(
    () => familyText.value !== undefined && workers.formula.call("caseProofs", { text: familyText.value }, index),
  );
  return (
    <Result of={job}>
      {([workings = []]) => (
        <>
          {where.length > 0 && (
            <p>
              This is the proof for{" "}
              <span class="math">
                <Formulas of={where} between=", " />
              </span>
              .
            </p>
          )}
          {workings.length > 1 && <p>Each of its members has one of these {workings.length} shapes.</p>}
          {workings.map((working, i) => (
            <Steps key={i} of={working} />
          ))}
        </>
      )}
    </Result>
  );
}

function Found({ found }: { found: CaseList }): JSX.Element {
  const { cases, coverage } = found;
  const job = useJob(() => {
    const [text, values] = [familyText.value, latestValues.value];
    return text !== undefined && values && workers.formula.call("standings", { text }, [values.map(String)]);
  });
  const standing = job.result?.[0];
  const current = indexOf(standing);
  const shown = current ?? 0;
  if (cases.length === 0)
    return <p>{coverage} A formula needs a fixed number of coins, and a shape with a fixed number of steps.</p>;
  return (
    <>
      <p>
        <strong>Proven</strong> wherever the letters and the coins are positive whole numbers, and no factor divides
        every coin.
      </p>
      <Cases symbol="g" cases={cases} current={current} />
      <p class="aside">
        {standing === "uncovered" && <strong>The member on show is in no case. </strong>}
        {cases.some(({ where }) => where.length > 0) && coverage}
      </p>
      <div class="row">
        <Copy label="Copy as LaTeX" text={latexCases(cases)} what="the formulas" />
        <Copy label="Copy as text" text={plainCases(cases, ["g", "N"])} what="the formulas" />
      </div>
      {letters.value.length === 2 && <CaseMap />}
      <Disclosure title="The number of gaps">
        <Cases symbol="N" cases={cases} current={current} />
      </Disclosure>
      <Disclosure title="The proof">
        <ProofOfCase key={shown} index={shown} where={cases[shown]?.where ?? []} />
        <SaveProof
          call={(text) => workers.formula.call("caseProofs", { text }, undefined)}
          write={(proofs) => casesDocument(typedFamily.value?.spelling ?? "", found, proofs)}
        />
      </Disclosure>
    </>
  );
}

export function CasesOfFamily(): JSX.Element {
  const job = useJob(() => familyText.value !== undefined && workers.formula.call("cases", { text: familyText.value }));
  return <Result of={job}>{(found) => <Found found={found} />}</Result>;
}
