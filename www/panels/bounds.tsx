// The bounds of §8 and §15 on a log scale, like the paper's Table 2.
import { Fragment, type JSX } from "preact";
import type { BoundsPanel, Plotted } from "../generated/core.js";
import { Button } from "../parts/controls";
import { count, elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num, Subscripted } from "../parts/numbers";
import { openWhole } from "../parts/whole-text";
import { answer, bounds, boundsSoFar, hasCommonFactor } from "../state/solution";

const NOTATION =
  "Below, a is the smallest coin, b_1 … b_m are the others in rising order, and the domain reaches k_i cells along the axis of b_i. Σ adds over those coins, and m! is 1 × 2 × ⋯ × m.";
const LOWER_FORMULAS: Record<string, string> = {
  "Smallest entry": "a − 1",
  "Corollary 1": "from the paper: the m-th root of (m! × a × b_1 × ⋯ × b_m), minus the sum of the coins",
  Axial: "the largest (k_i − 1) × b_i, minus a",
  "Axial and minimal": "the heaviest cell just behind an axial or the minimal elbow, minus a",
  "Dual axial": "the same, or a cell that an axial elbow is traded for, minus a",
  "Random points": "the heaviest of up to 100 random cells, minus a",
  "Random corners": "the heaviest of up to 4 random corners, minus a",
};
const UPPER_FORMULAS: Record<string, string> = {
  Schur: "(a − 1) × (b_m − 1) − 1",
  Brauer: "Σ b_i × (d_{i−1}/d_i − 1) − a, where d_i = gcd(a, b_1, …, b_i) and d_0 = a",
  "Initial segment":
    "d + d × (the answer for the first few coins ÷ d) + (Brauer's bound for d and the rest), where d is their gcd",
  "Centre-line": "Σ (c_i − 1) × b_i − a, where c is the looser box of the algorithm's step 3",
  Axial: "Σ (k_i − 1) × b_i − a",
  "Axial and minimal": "the heaviest corner that the axial and minimal elbows leave, minus a",
};
const ESTIMATE_FORMULA = { "L(A)": "the m-th root of ((m + 1)! × a × b_1 × ⋯ × b_m ÷ 2), minus the sum of the coins" };

/** A number of more digits than this is shown by its size. */
const MOST_DIGITS = 15;

function Value({ value }: { value: string }): JSX.Element {
  if (value.length <= MOST_DIGITS || value.startsWith("-")) return <>{elided(value, MOST_DIGITS)}</>;
  return (
    <Button class="link" title="Open it whole" onClick={() => openWhole(`All ${count(value.length)} digits`, value)}>
      {value.slice(0, 1)}.{value.slice(1, 4)}… × 10<sup>{value.length - 1}</sup>
    </Button>
  );
}

function Chart({ lower, upper, below, above, estimate }: BoundsPanel): JSX.Element {
  const exact = answer.result ? [{ name: "Exact", value: answer.result.g, log: answer.result.log }] : [];
  // The crudest bounds would squeeze the rest together, so they may run off the ends.
  const width = Math.max(0.15, upper.log - lower.log);
  const logs = [...below, ...above, estimate]
    .map(({ log }) => log)
    .filter((log) => log > lower.log - 6 * width && log < upper.log + 6 * width);
  const [from, to] = [Math.min(...logs) - width / 4, Math.max(...logs) + width / 4];
  const place = (log: number): number => 100 * Math.max(0, Math.min(1, (log - from) / (to - from)));
  const band = { left: `${place(lower.log)}%`, right: `${100 - place(upper.log)}%` };
  const rows = (title: string, mark: string, found: Plotted[], formulas: Record<string, string>): JSX.Element | false =>
    found.length > 0 && (
      <tbody>
        <tr>
          <th colSpan={3} scope="rowgroup">
            {title}
          </th>
        </tr>
        {found
          .toSorted((x, y) => x.log - y.log)
          .map(({ name, value, log }) => (
            <Fragment key={name}>
              <tr>
                <td>{name}</td>
                <td class="track">
                  <span class="band" style={band} />
                  <span class={`mark ${mark}`} style={{ left: `${place(log)}%` }} />
                </td>
                <td class="math number">
                  <Value value={value} />
                </td>
              </tr>
              {formulas[name] && (
                <tr>
                  <td colSpan={3} class="bound-formula aside">
                    <Subscripted text={formulas[name]} />
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
      </tbody>
    );
  return (
    <>
      <p>
        Quick formulas fence in the answer, <var>g</var>, before it is worked out.{" "}
        {lower.value === upper.value ? (
          <>
            Here the best lower and upper bounds are both <Num value={lower.value} />, so they settle it.
          </>
        ) : (
          <>
            Here they prove that it is at least <Num value={lower.value} /> and at most <Num value={upper.value} />.
          </>
        )}
      </p>
      <p class="aside">
        <Subscripted text={NOTATION} />
      </p>
      <table class="bounds" aria-label="Bounds">
        <thead>
          <tr>
            <th>Method</th>
            <th>Log scale</th>
            <th class="number">Value</th>
          </tr>
        </thead>
        {rows("Lower bounds", "lower", below, LOWER_FORMULAS)}
        {rows("The Frobenius number", "exact", exact, {})}
        {rows("Upper bounds", "upper", above, UPPER_FORMULAS)}
        {rows("An estimate, not a bound", "estimate", [estimate], ESTIMATE_FORMULA)}
      </table>
      <p class="aside">
        The grey band, a line where the bounds meet, is the proven range. A bound below 1 is drawn as if it were 1, and
        a far one at the edge.
      </p>
    </>
  );
}

export function Bounds(): JSX.Element {
  return (
    <>
      {!hasCommonFactor.value && <Result of={bounds} />}
      {boundsSoFar.value && <Chart {...boundsSoFar.value} />}
    </>
  );
}
