// The grids and tables that a worksheet has to fill in. They use no colour and no background.
import type { JSX } from "preact";
import type { Sum } from "../generated/core.js";
import { firstInColumn } from "../parts/grid";
import { BOXES_IN_A_LINE, type Plan } from "./plan";

interface Props {
  plan: Plan;
  hasAnswers: boolean;
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

function sized({ width, height }: Plan["gridCell"]): Record<string, string> {
  return { "--width": `${width}mm`, "--height": `${height}mm` };
}

export function AmountGrid({
  hunt,
  gridCell,
  hasAnswers,
}: Pick<Plan, "hunt" | "gridCell"> & { hasAnswers: boolean }): JSX.Element {
  const { grid } = hunt;
  const a = grid.firsts.length;
  const markOf = (amount: number): string | undefined => {
    const first = firstInColumn(grid, amount);
    if (!hasAnswers || amount > first) return undefined;
    return amount === first ? "ringed" : "struck";
  };
  return (
    <table style={sized(gridCell)}>
      <tbody>
        {upTo(grid.rows).map((row) => (
          <tr key={row}>
            {upTo(a).map((column) => (
              <td key={column}>
                <span class={markOf(row * a + column)}>{row * a + column}</span>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function RemainderBoxes({ plan: { hunt, gridCell }, hasAnswers }: Props): JSX.Element {
  const { firsts } = hunt.grid;
  const lines = upTo(Math.ceil(firsts.length / BOXES_IN_A_LINE)).map((line) =>
    upTo(firsts.length).slice(line * BOXES_IN_A_LINE, (line + 1) * BOXES_IN_A_LINE),
  );
  return (
    <table style={sized(gridCell)}>
      {lines.map((remainders) => (
        <tbody key={remainders[0]}>
          <tr>
            {remainders.map((remainder) => (
              <th key={remainder}>{remainder}</th>
            ))}
          </tr>
          <tr>
            {remainders.map((remainder) => (
              <td key={remainder}>{hasAnswers && firsts[remainder]}</td>
            ))}
          </tr>
        </tbody>
      ))}
    </table>
  );
}

export function Storey({
  plan: { coins, table, tableCell },
  hasAnswers,
  storey,
}: Props & { storey: number }): JSX.Element {
  const [across = 1, up = 1] = table.sides;
  const sumAt = (x: number, y: number): Sum | undefined =>
    table.sums.find(({ cell }) => cell[0] === x && (cell[1] ?? 0) === y && (cell[2] ?? 0) === storey);
  const cell = (sum: Sum | undefined): JSX.Element => {
    const stays = sum?.beatenBy === undefined;
    if (!hasAnswers) return <td>{sum?.weight === 0 && 0}</td>;
    return (
      <td class={stays ? "stays" : undefined}>
        <span class={stays ? undefined : "struck"}>{sum?.weight}</span>
      </td>
    );
  };
  return (
    <table style={sized(tableCell)}>
      {coins[3] && (
        <caption>
          With {storey} × {coins[3]}
        </caption>
      )}
      <tbody>
        {upTo(up)
          .reverse()
          .map((y) => (
            <tr key={y}>
              <th>{coins[2] && `${y} × ${coins[2]}`}</th>
              {upTo(across).map((x) => cell(sumAt(x, y)))}
            </tr>
          ))}
        <tr>
          <th />
          {upTo(across).map((x) => (
            <th key={x}>
              {x}&nbsp;× {coins[1]}
            </th>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
