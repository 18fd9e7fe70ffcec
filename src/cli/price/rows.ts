import { PassedError, type Output } from "../../cells/cell.js";
import { invalidInput } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { isShifted } from "../../files/shifted-rows.js";
import { holdingsPricer } from "../../functions/holdings/pricer.js";
import { reportOn } from "../../functions/holdings/report.js";
import type { Holdings } from "../../functions/holdings/spec.js";
import type { HoldingsTerms } from "../../functions/holdings/terms.js";
import { namingFlags, orStop } from "./messages.js";
import { NoteTally } from "./notes.js";
import type { OutputRow } from "./output.js";
import type { Sheet } from "./sheet.js";

const SHIFTED = invalidInput(
  "the row has more cells than there are headings: put quotes round any that holds a separator",
);

/** The row with its problem and its note in the command's words. */
function asFileCells(cells: Output[], hasNote = false): Output[] {
  // In a file, a name such as #N/A is only text.
  if (cells[0] instanceof PassedError) cells[0] = cells[0].code;
  for (let at = cells.length - (hasNote ? 2 : 1); at < cells.length; at++) {
    cells[at] &&= namingFlags(cells[at] as string);
  }
  return cells;
}

/** "" for a row that has none. */
export const problemOf = (cells: readonly Output[]) => cells.at(-1) as string;

interface PricedRows {
  readonly length: number;
  /** Prices the row, and adds to `notes`. */
  readonly at: (row: number) => OutputRow;
  readonly notes: NoteTally;
}

/** BONDBOOK's table for the holdings of a sheet, a row at a time, so that the whole is never held. */
export function pricedRows(sheet: Sheet, table: Holdings, settlement: Day, terms: HoldingsTerms): PricedRows {
  const { isData, offset } = table;
  // A shifted row has no say in whether a column is in percent.
  const isSound = isData.map((data, row) => data && !(sheet.delimited && isShifted(sheet.grid, table, row)));
  const priceRow = orStop(holdingsPricer({ ...table, isData: isSound }, settlement, terms, true));
  const report = reportOn(table, terms.detail);
  const notes = new NoteTally();
  const cellsAt = (row: number): Output[] => {
    if (!isSound[row]) return isData[row] ? report.refused(row, SHIFTED) : report.aside(row);
    const priced = priceRow(row);
    notes.add(priced.notes, sheet.lineOf(offset + row));
    return report.priced(row, priced);
  };
  const at = (row: number): OutputRow => {
    const cells = asFileCells(cellsAt(row), terms.detail);
    return { line: isData[row] || problemOf(cells) ? sheet.lineOf(offset + row) : undefined, cells };
  };
  return { length: report.length, at, notes };
}
