// The sizes of a worksheet's figures, so that it fills one page of A4 or of Letter and no more.
import type { Construction, Facts, Hunt, Needed } from "../generated/core.js";

/** In millimetres, the width that both papers allow. */
const WIDTH = 180;
/** In millimetres: a grid's row can be as low as this and still be shaded, and a table's and still be written in. */
const LOWEST_GRID_ROW = 5;
const LOWEST_TABLE_ROW = 7;
const HIGHEST_ROW = 11;
/** In millimetres: the width of a printed digit, and of a written one. */
const PRINTED_DIGIT = 2.3;
const WRITTEN_DIGIT = 2.5;
/** Where the grid does not fit, each remainder gets a box, this many to a line. */
export const BOXES_IN_A_LINE = 12;

export interface Plan {
  coins: string[];
  hunt: Hunt;
  table: Construction;
  /** Whether the whole number grid is printed, or only a box for each remainder. */
  hasGrid: boolean;
  /** In millimetres. */
  gridCell: { width: number; height: number };
  tableCell: { width: number; height: number };
}

function fit(coins: string[], hunt: Hunt, table: Construction, hasGrid: boolean, height: number): Plan | undefined {
  const a = hunt.grid.firsts.length;
  const [across = 1, up = 1, storeys = 1] = table.sides;
  const gridColumns = hasGrid ? a : Math.min(a, BOXES_IN_A_LINE);
  const gridRows = hasGrid ? hunt.grid.rows + 1 : 2 * Math.ceil(a / BOXES_IN_A_LINE);
  const gridWidth = Math.min(15, WIDTH / gridColumns);
  if (gridWidth < 2 + PRINTED_DIGIT * String(a * hunt.grid.rows).length) return undefined;

  // Each storey has a row and a column of headings, and storeys stand side by side where they can.
  const narrowest = 1.5 + WRITTEN_DIGIT * String(table.sums.at(-1)?.weight).length;
  const abreast = Math.min(storeys, Math.floor(WIDTH / ((across + 1.5) * narrowest)));
  if (abreast === 0) return undefined;
  const tableWidth = Math.min(17, WIDTH / abreast / (across + 1.5));
  const tableRows = Math.ceil(storeys / abreast) * (up + (storeys > 1 ? 2 : 1));

  const stretch = height / (gridRows * LOWEST_GRID_ROW + tableRows * LOWEST_TABLE_ROW);
  if (stretch < 1) return undefined;
  const gridCell = { width: gridWidth, height: Math.min(HIGHEST_ROW, stretch * LOWEST_GRID_ROW) };
  const tableCell = { width: tableWidth, height: Math.min(HIGHEST_ROW, stretch * LOWEST_TABLE_ROW) };
  return { coins, hunt, table, hasGrid, gridCell, tableCell };
}

/** A fact that a sheet cannot do without. The error is the reason that these coins have no sheet. */
export function need<T>(fact: Needed<T>): T {
  if ("Err" in fact) throw new Error(fact.Err);
  return fact.Ok;
}

/** The plan of a sheet with a table of sums, whose words leave `height` millimetres for its figures. */
export function planTable(coins: string[], facts: Facts, height: number): Plan {
  const [hunt, table] = [need(facts.hunt), need(facts.construction)];
  const plan = fit(coins, hunt, table, true, height) ?? fit(coins, hunt, table, false, height);
  if (!plan) throw new Error("Their table of sums would not fit on one page.");
  return plan;
}

/** The size of a cell, for a sheet whose only figure is the number grid. */
export function planGrid({ grid }: Hunt, height: number): Plan["gridCell"] {
  const a = grid.firsts.length;
  const cell = { width: Math.min(15, WIDTH / a), height: Math.min(HIGHEST_ROW, height / grid.rows) };
  if (cell.width < 2 + PRINTED_DIGIT * String(a * grid.rows).length || cell.height < LOWEST_GRID_ROW) {
    throw new Error("Their number grid would not fit on one page.");
  }
  return cell;
}
