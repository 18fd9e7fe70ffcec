import type { FileCell, FileRows } from "./workbook.js";

/** The length of the longest row. */
export function widthOf(rows: readonly (readonly unknown[] | undefined)[]): number {
  return rows.reduce((most, cells) => Math.max(most, cells?.length ?? 0), 0);
}

/** The rectangle from A1 that holds every cell that `counts`. */
function extentOf(rows: FileRows, counts: (cell: FileCell) => boolean): { rows: number; columns: number } {
  const extent = { rows: 0, columns: 0 };
  rows.forEach((cells, row) => {
    cells?.forEach((cell, column) => {
      if (!cell || !counts(cell)) return;
      extent.rows = row + 1;
      extent.columns = Math.max(extent.columns, column + 1);
    });
  });
  return extent;
}

/** The rectangle from A1 that holds every value, formula and spill. */
export function usedExtent(rows: FileRows): { rows: number; columns: number } {
  return extentOf(rows, ({ value, formula, spilled = false }) => value !== "" || formula !== undefined || spilled);
}

/** The rectangle from A1 that holds every value, with each cell and each hole passed through `convert`. */
export function valueGrid<T>(rows: FileRows, convert: (cell: FileCell | undefined) => T): T[][] {
  const extent = extentOf(rows, ({ value }) => value !== "");
  const columns = Array.from({ length: extent.columns }, (_, column) => column);
  return Array.from({ length: extent.rows }, (_, row) => columns.map((column) => convert(rows[row]?.[column])));
}
