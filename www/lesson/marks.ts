// The number grid as the class has marked it.
import type { Grid } from "../generated/core.js";
import { firstInColumn, type Marking } from "../parts/grid";

/** The first of a amounts in a row that the class has made, if it has such a run. */
export function runStart(grid: Grid, tried: ReadonlySet<number>): number | undefined {
  const a = grid.firsts.length;
  let length = 0;
  for (let amount = 0; amount < a * grid.rows; amount++) {
    length = tried.has(amount) && amount >= firstInColumn(grid, amount) ? length + 1 : 0;
    if (length === a) return amount - a + 1;
  }
  return undefined;
}

/** Some marks, and over them the run from `start`, which settles every later amount. */
export function withRun(grid: Grid, start: number | undefined, marking: Marking): Marking {
  return (amount) => {
    if (start === undefined || amount < start) return marking(amount);
    return amount < start + grid.firsts.length ? "run" : "settled";
  };
}
