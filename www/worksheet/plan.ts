// What goes on a worksheet, and at what size, so that it fills one page of A4 or of Letter and no more.
import type { Construction, Facts, Hunt } from "../generated/core.js";

/** In millimetres: the width that both papers allow, and the height that the words leave for the figures. */
const WIDTH = 180;
const HEIGHT = 155;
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

function fit(coins: string[], hunt: Hunt, table: Construction, hasGrid: boolean): Plan | undefined {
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

  const stretch = HEIGHT / (gridRows * LOWEST_GRID_ROW + tableRows * LOWEST_TABLE_ROW);
  if (stretch < 1) return undefined;
  const gridCell = { width: gridWidth, height: Math.min(HIGHEST_ROW, stretch * LOWEST_GRID_ROW) };
  const tableCell = { width: tableWidth, height: Math.min(HIGHEST_ROW, stretch * LOWEST_TABLE_ROW) };
  return { coins, hunt, table, hasGrid, gridCell, tableCell };
}

/** The plan, or the reason that these coins have none. */
export function planSheet(coins: string[], { hunt, construction }: Facts): Plan | string {
  if ("Err" in hunt) return hunt.Err;
  if ("Err" in construction) return construction.Err;
  return (
    fit(coins, hunt.Ok, construction.Ok, true) ??
    fit(coins, hunt.Ok, construction.Ok, false) ??
    "Their table of sums would not fit on one page."
  );
}
