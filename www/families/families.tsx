// The Families tab: the plot, the formulas and the proof of a family (§17).
import type { JSX } from "preact";
import { SmallButton } from "../parts/controls";
import { Result } from "../parts/jobs";
import {
  familyText,
  formulaFamily,
  frobeniusFormulas,
  isReadingFamily,
  letter,
  offsets,
  typedFamily,
} from "../state/family";
import { setBasis, state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { FormulaTable } from "./formulas";
import { Offers, shortened } from "./offers";
import { Plot } from "./plot";
import { Proof } from "./proof";

function Formulas({ name }: { name: string }): JSX.Element {
  const gapFormulas = useJob(() => {
    const family = frobeniusFormulas.latestResult && formulaFamily.value;
    return family !== undefined && workers.formula.call("formulas", { text: family }, "gapCount");
  });
  const [frobenius, gaps] = [frobeniusFormulas.result, gapFormulas.result];
  return (
    <>
      <h2>
        The last gap, <var>g</var>
      </h2>
      <Result of={frobeniusFormulas}>{(found) => <FormulaTable symbol="g" letter={name} found={found} />}</Result>
      <Plot letter={name} />
      {frobenius && (
        <>
          <h2>
            The number of gaps, <var>N</var>
          </h2>
          <Result of={gapFormulas}>{(found) => <FormulaTable symbol="N" letter={name} found={found} />}</Result>
        </>
      )}
      {frobenius && !frobenius.tested && <Proof letter={name} frobenius={frobenius} gaps={gaps} />}
    </>
  );
}

function Family({ name }: { name: string }): JSX.Element {
  const reason = typedFamily.value?.notPolynomial;
  if (!reason) return <Formulas name={name} />;
  return (
    <>
      <p>
        {reason} So this family gets no formula here: only polynomial coins are sure to have one for each remainder of{" "}
        <var>{name}</var>.
      </p>
      <Plot letter={name} />
    </>
  );
}

/** With no letter in the field, the tab still shows a family: that of the link's offsets. */
function OffsetFamily(): JSX.Element {
  const text = familyText.value ?? "";
  return (
    <>
      <h2 class="row">
        <span>
          The family <span class="math">{shortened(text)}</span>
        </span>
        <SmallButton onClick={() => setBasis(text)}>Put it in the field</SmallButton>
      </h2>
      <Family name="n" />
    </>
  );
}

export function Families(): JSX.Element | null {
  if (letter.value) return <Family name={letter.value} />;
  if (isReadingFamily.value) return null;
  return (
    <>
      <Offers />
      <Result of={offsets} field={state.offsets}>
        {() => <OffsetFamily />}
      </Result>
    </>
  );
}
