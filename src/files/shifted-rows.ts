import { isEmpty, type Grid } from "../cells/cell.js";
import { failed } from "../core/result.js";
import { readHoldings } from "../functions/holdings/list/read.js";
import type { Holdings } from "../functions/holdings/spec.js";

// In a text file, an unquoted 2,000,000 moves every later cell, so that a good number lands under the wrong heading.

/** `row` is counted from the first under the headings. */
export function isShifted(grid: Grid, { offset, headings }: Holdings, row: number): boolean {
  const cells = grid[offset + row] ?? [];
  return cells.length > headings.length && !cells.slice(headings.length).every(isEmpty);
}

/** The grid's rows whose holdings are shifted. A file that lists no holdings has none. */
export function shiftedRows(grid: Grid): number[] {
  const table = readHoldings(grid, "the list");
  if (failed(table)) return [];
  return table.isData.flatMap((isData, row) => (isData && isShifted(grid, table, row) ? table.offset + row : []));
}
