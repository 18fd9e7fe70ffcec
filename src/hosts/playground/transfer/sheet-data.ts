import { CellValueType, generateRandomId, type ICellData } from "@univerjs/core";
import { isErrorCode } from "../../../cells/cell.js";
import { usedExtent } from "../../../files/extent.js";
import type { FileCell, FileSheet } from "../../../files/workbook.js";
import { sheetSize, valueData, type SheetData, type StyleTable } from "../app/snapshot.js";

/** Beyond a file's own cells, for formulas beside and below them. */
const SPARE = { rows: 1000, columns: 26 };

function contentOf({ value, isError, formula, spilled }: FileCell): ICellData {
  if (formula !== undefined) return { f: formula };
  // A value in a spill's way would block it.
  if (spilled) return {};
  const looksLikeError = typeof value === "string" && !isError && isErrorCode(value);
  return looksLikeError ? { v: value, t: CellValueType.FORCE_STRING } : valueData(value);
}

/** A file's sheet in Univer's stored form. */
export function sheetDataOf({ name, rows, widths }: FileSheet, table: StyleTable): SheetData {
  const extent = usedExtent(rows);
  const size = sheetSize({ rows: extent.rows + SPARE.rows, columns: extent.columns + SPARE.columns });
  const cellData: Record<number, Record<number, ICellData>> = {};
  rows.slice(0, size.rowCount).forEach((cells, row) => {
    cells?.slice(0, size.columnCount).forEach((cell, column) => {
      if (!cell) return;
      const data = contentOf(cell);
      if (cell.format !== undefined) data.s = table.idOf({ n: { pattern: cell.format } });
      if (Object.keys(data).length > 0) (cellData[row] ??= {})[column] = data;
    });
  });
  const columnData = Object.fromEntries(
    widths.slice(0, size.columnCount).flatMap((w, column) => (w ? [[column, { w }]] : [])),
  );
  return { id: generateRandomId(), name, ...size, cellData, columnData };
}
