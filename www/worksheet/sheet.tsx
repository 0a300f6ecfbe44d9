// The printed pages: the worksheet, and the same with its answers. They use no colour and no background.
import type { ComponentChildren, JSX } from "preact";
import type { Sum } from "../generated/core.js";
import { listText } from "../parts/format";
import { firstInColumn } from "../parts/grid";
import { BOXES_IN_A_LINE, type Plan } from "./plan";

export { planSheet } from "./plan";

/** Where the cells with one coin fewer lie, for two, three and four coins. */
const BEHIND = ["to its left", "to its left or below it", "to its left, below it, or in the table before"];

interface Props {
  plan: Plan;
  hasAnswers: boolean;
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

function sized({ width, height }: Plan["gridCell"]): Record<string, string> {
  return { "--width": `${width}mm`, "--height": `${height}mm` };
}

function AmountGrid({ plan: { hunt, gridCell }, hasAnswers }: Props): JSX.Element {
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

function RemainderBoxes({ plan: { hunt, gridCell }, hasAnswers }: Props): JSX.Element {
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

function Storey({ plan: { coins, table, tableCell }, hasAnswers, storey }: Props & { storey: number }): JSX.Element {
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

function Sheet({ plan, hasAnswers }: Props): JSX.Element {
  const { coins, hunt, table, hasGrid } = plan;
  const [a, amounts] = [coins[0], hunt.samples.map(({ amount }) => amount)];
  const elbows = table.sums.filter((sum) => sum.isElbow).map((sum) => sum.weight);
  const heaviest = Math.max(...hunt.grid.firsts);
  const blank = (answer: ComponentChildren): JSX.Element => <span class="blank">{hasAnswers && answer}</span>;
  return (
    <article class="sheet">
      <div class="sheet-heading">
        <h2>Coins of {listText(coins)}</h2>
        {hasAnswers ? <strong>Answers</strong> : <span>Name {blank(null)}</span>}
      </div>
      <p>You have as many of each coin as you like, and no change is given. An amount that you cannot pay is a gap.</p>
      <ol>
        <li>
          <p>
            One of {listText(amounts)} can be paid. Which, and how?{" "}
            {blank(hunt.samples.find(({ counts }) => counts)?.explanation)}
          </p>
        </li>
        {hasGrid && (
          <li>
            <p>
              Cross out each gap, and ring the first amount that can be paid in each column. How many gaps are there?{" "}
              {blank(hunt.gapCount)}
            </p>
            <AmountGrid plan={plan} hasAnswers={hasAnswers} />
          </li>
        )}
        <li>
          <p>
            Fill in the table of sums. Take its cells in order, smallest sum first, and divide each by {a}. If the
            remainder is new, the cell stays. If not, cross it out. Draw a line round the cells that stay.
          </p>
          <div class="storeys">
            {upTo(table.sides[2] ?? 1).map((storey) => (
              <Storey key={storey} plan={plan} hasAnswers={hasAnswers} storey={storey} />
            ))}
          </div>
        </li>
        {!hasGrid && (
          <li>
            <p>As each cell stays, write its sum under its remainder.</p>
            <RemainderBoxes plan={plan} hasAnswers={hasAnswers} />
          </li>
        )}
        <li>
          <p>
            An elbow is a crossed cell with no crossed cell {BEHIND[coins.length - 2]}. Which sums are the elbows?{" "}
            {blank(elbows.join(", "))}
          </p>
        </li>
        <li>
          <p>
            Which cell stays last? {blank(heaviest)} How does it give the last gap?{" "}
            {blank(`${heaviest} − ${a} = ${hunt.lastGap}`)}
          </p>
        </li>
      </ol>
    </article>
  );
}

export function Sheets({ plan }: { plan: Plan }): JSX.Element {
  return (
    <div class="worksheet">
      <Sheet plan={plan} hasAnswers={false} />
      <Sheet plan={plan} hasAnswers />
    </div>
  );
}
