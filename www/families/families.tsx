// The Family tab: the plot, the formulas and the proof of a family (§17).
import type { JSX } from "preact";
import { SmallButton, Switch } from "../parts/controls";
import { Disclosure } from "../parts/disclosure";
import { Result } from "../parts/jobs";
import {
  familyText,
  formulaFamily,
  frobeniusFormulas,
  isReadingFamily,
  letter,
  letters,
  offsets,
  stepsByPeriod,
  typedFamily,
} from "../state/family";
import { DEFAULTS } from "../state/model";
import { setBasis, state } from "../state/store";
import { useJob } from "../worker/job";
import { unasked, workers } from "../worker/queue";
import { CasesOfFamily } from "./case-list";
import { FormulaTable } from "./formulas";
import { Offers, shortened } from "./offers";
import { Plot } from "./plot";
import { Proof } from "./proof";
import { FamilyTable } from "./table";

function Formulas({ name }: { name: string }): JSX.Element {
  const gapFormulas = useJob(() => {
    const family = frobeniusFormulas.latestResult && formulaFamily.value;
    return family !== undefined && unasked(workers.formula.call("formulas", { text: family }, "gapCount"));
  });
  const [frobenius, gaps] = [frobeniusFormulas.result, gapFormulas.result];
  return (
    <>
      <Result of={frobeniusFormulas} offer="Find the formula">
        {(found) => <FormulaTable symbol="g" letter={name} found={found} />}
      </Result>
      <Plot letter={name} />
      {frobenius && typedFamily.value && (
        <Switch
          label={`Move the slider by the period, ${frobenius.formulas.length}`}
          on={stepsByPeriod.value}
          onChange={(on) => (stepsByPeriod.value = on)}
        />
      )}
      {frobenius && (
        <Disclosure title="The number of gaps">
          <Result of={gapFormulas}>{(found) => <FormulaTable symbol="N" letter={name} found={found} />}</Result>
        </Disclosure>
      )}
      {frobenius && !frobenius.tested && (
        <Disclosure title="The proof">
          <Proof letter={name} frobenius={frobenius} gaps={gaps} />
          {!gaps && <Result of={gapFormulas} offer="Find the formula for the gaps, which the saved proof needs" />}
        </Disclosure>
      )}
    </>
  );
}

function Family({ name }: { name: string }): JSX.Element {
  const hasClasses = typedFamily.value?.hasClasses ?? true;
  return (
    <>
      <h2>
        The last gap, <var>g</var>
      </h2>
      {hasClasses ? <Formulas name={name} /> : <CasesOfFamily />}
      {!hasClasses && letters.value.length === 1 && <Plot letter={name} />}
      <Disclosure title="A table">
        <FamilyTable letter={name} />
      </Disclosure>
    </>
  );
}

/** With no letter in the field, the tab still shows a family: that of the link's offsets. */
function OffsetFamily(): JSX.Element {
  const text = familyText.value ?? "";
  return (
    <Disclosure
      isOpen={state.offsets.value !== DEFAULTS.offsets}
      title={
        <>
          An example: <span class="math">{shortened(text)}</span>
        </>
      }
    >
      <SmallButton onClick={() => setBasis(text)}>Put it in the field</SmallButton>
      <Family name="n" />
    </Disclosure>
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
