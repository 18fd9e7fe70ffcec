import type { IRange } from "@univerjs/core";
import type { FRange, FWorksheet } from "@univerjs/sheets/facade";
import type { Area } from "../../../starters/plan.js";

// Between our areas and Univer's ranges.

export function areaOfRange({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

export function rangeIn(sheet: FWorksheet, { row, column, rows, columns }: Area): FRange {
  return sheet.getRange(row, column, rows, columns);
}

export function covers({ startRow, startColumn, endRow, endColumn }: IRange, row: number, column: number): boolean {
  return row >= startRow && row <= endRow && column >= startColumn && column <= endColumn;
}
