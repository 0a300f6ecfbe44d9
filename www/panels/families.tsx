// Families a + (offsets), and their quadratic formulas (§17).
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FamilyPanel } from "../generated/core.js";
import { Scroller, Slider, TextField } from "../parts/controls";
import { count, listText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Fraction } from "../parts/numbers";
import { entries, plainProblem } from "../state/solution";
import { setBasis, state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";

const PLOT = { width: 360, height: 150, left: 46, bottom: 18, top: 8, right: 14 };

function Plot({ values, a }: { values: FamilyPanel["values"]; a: number | undefined }): JSX.Element {
  const top = useMemo(() => values.reduce<number>((most, g) => Math.max(most, g ?? 0), 1), [values]);
  const x = (at: number): number => PLOT.left + ((PLOT.width - PLOT.left - PLOT.right) * at) / values.length;
  const y = (g: number): number => PLOT.height - PLOT.bottom - ((PLOT.height - PLOT.bottom - PLOT.top) * g) / top;
  const dots = useMemo(
    () => values.flatMap((g, i) => (g === undefined ? [] : [`M${x(i + 1).toFixed(1)} ${y(g).toFixed(1)}h0`])).join(""),
    [values],
  );
  const g = a === undefined ? undefined : values[a - 1];
  return (
    <svg
      class="plot"
      role="img"
      aria-label={`The Frobenius number rises to ${top} as a goes from 1 to ${values.length}.`}
      viewBox={`0 0 ${PLOT.width} ${PLOT.height}`}
    >
      <path class="axis" d={`M${x(0)} ${y(top)}V${y(0)}H${x(values.length)}`} />
      <path class="dots" d={dots} />
      {a !== undefined && g !== undefined && <circle cx={x(a)} cy={y(g)} r={4.5} />}
      <text x={x(0) - 4} y={y(top) + 4} text-anchor="end">
        {top}
      </text>
      <text x={x(0) - 4} y={y(top / 2)} text-anchor="end" font-style="italic">
        g
      </text>
      <text x={x(0) - 4} y={y(0) + 4} text-anchor="end">
        0
      </text>
      <text x={x(values.length / 2)} y={PLOT.height - 4} text-anchor="middle" font-style="italic">
        a
      </text>
      <text x={PLOT.width - 2} y={PLOT.height - 4} text-anchor="end">
        {values.length}
      </text>
    </svg>
  );
}

function Quadratic({
  formula: [leading, c, d],
  period,
}: {
  formula: [number, number, number];
  period: number;
}): JSX.Element {
  const signed = (value: number): string => `${value < 0 ? " − " : " + "}${Math.abs(value)}`;
  const top = (
    <>
      {leading !== 1 && leading}
      <var>a</var>
      <sup>2</sup>
      {c !== 0 && (
        <>
          {signed(c).replace(/ 1$/, " ")}
          <var>a</var>
        </>
      )}
    </>
  );
  return (
    <>
      <var>g</var> = {period === 1 ? top : <Fraction top={top} bottom={period} />}
      {d !== 0 && signed(-d)}
    </>
  );
}

function Family({ offsets, values, formulas, checkedFrom, theoremFrom }: FamilyPanel): JSX.Element {
  const member = (a: number): string => offsets.map((offset) => a + offset).join(", ");
  const typed = Number(entries.result?.[0]);
  const a = typed <= values.length && entries.result?.join(", ") === member(typed) ? typed : undefined;
  const last = useSignal(Math.min(values.length, Math.max(checkedFrom, 40)));
  const slide = (to: number): void => setBasis(member((last.value = to)));
  return (
    <>
      <Slider
        label="Slide a"
        min={1}
        max={values.length}
        value={a ?? last.value}
        shown={String(a ?? "")}
        onInput={slide}
      />
      <Plot values={values} a={a} />
      <p>
        {theoremFrom === undefined ? <strong>Checked, not proven: </strong> : <strong>The paper's Theorem 5: </strong>}
        {theoremFrom !== undefined && (
          <>
            these formulas hold for every{" "}
            <span class="math">
              <var>a</var> ≥ {theoremFrom}
            </span>
            . Here{" "}
          </>
        )}
        they were fitted to computed values, and match all of those for{" "}
        <span class="math">
          {count(checkedFrom)} ≤ <var>a</var> ≤ {count(values.length)}
        </span>
        .
      </p>
      <Scroller label="Formulas">
        <table class="formulas math">
          <tbody>
            {formulas.map((formula, residue) => (
              <tr key={residue} class={a !== undefined && a % formulas.length === residue ? "selected" : undefined}>
                <th scope="row">
                  <var>a</var> ≡ {residue} (mod {formulas.length})
                </th>
                <td>{formula ? <Quadratic formula={formula} period={formulas.length} /> : "a common factor"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}

function OwnOffsets(): JSX.Element | null {
  const own = useJob(() => entries.result && workers.panel.call("offsets", plainProblem.value)).result;
  if (!own || own.offsets.length < 2 || own.offsets.join() === state.offsets.value.replaceAll(" ", "")) return null;
  if (own.passedLimit !== undefined) {
    return (
      <p class="aside">
        Your own coins have the offsets {listText(own.offsets)}. This tab takes offsets only up to {own.passedLimit}.
      </p>
    );
  }
  return (
    <button type="button" onClick={() => (state.offsets.value = own.offsets.join(", "))}>
      Use your coins' offsets: {listText(own.offsets)}
    </button>
  );
}

export function Families(): JSX.Element {
  const job = useJob(() => workers.panel.call("family", { text: state.offsets.value, method: undefined }));
  return (
    <>
      <p class="aside">
        A family is a pattern of coins: a number <var>a</var> plus each offset. Its last gap, <var>g</var>, follows one
        formula for each remainder of <var>a</var>. The slider puts a member of the family in place of your coins.
      </p>
      <TextField label="Offsets from a" text={state.offsets} placeholder="0, 1, 4, 9" />
      <OwnOffsets />
      <Result of={job} field={state.offsets}>
        {(family) => <Family {...family} />}
      </Result>
    </>
  );
}
