// The bounds of §8 and §15 on a log scale, like the paper's Table 2.
import type { JSX } from "preact";
import type { BoundsPanel, Plotted } from "../generated/core.js";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { answer, bounds, boundsSoFar } from "../state/solution";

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
  const rows = (title: string, mark: string, found: Plotted[]): JSX.Element | false =>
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
            <tr key={name} title={value.length < 200 ? value : undefined}>
              <td>{name}</td>
              <td class="track">
                <span class="band" style={band} />
                <span class={`mark ${mark}`} style={{ left: `${place(log)}%` }} />
              </td>
              <td class="math number">{log.toFixed(3)}</td>
            </tr>
          ))}
      </tbody>
    );
  return (
    <>
      <p>
        Without solving, it is proven that <var>g</var> is at least <Num value={lower.value} /> and at most{" "}
        <Num value={upper.value} />.
      </p>
      <table class="bounds" aria-label="Bounds">
        <thead>
          <tr>
            <th>Method</th>
            <th>Log scale</th>
            <th class="number">
              log<sub>10</sub>
            </th>
          </tr>
        </thead>
        {rows("Lower bounds", "lower", below)}
        {rows("The Frobenius number", "exact", exact)}
        {rows("Upper bounds", "upper", above)}
        {rows("An estimate, not a bound", "estimate", [estimate])}
      </table>
      <p class="aside">The band is the proven range. A bound below 1 is drawn at 0, and a far one at the edge.</p>
    </>
  );
}

export function Bounds(): JSX.Element {
  const isExplained = answer.outcome.value.failure?.code === "not-coprime";
  return (
    <>
      {!isExplained && <Result of={bounds}>{() => null}</Result>}
      {boundsSoFar.value && <Chart {...boundsSoFar.value} />}
    </>
  );
}
