import type { Cell, Grid } from "../../../cells/cell.js";
import {
  usedPart,
  type Contents,
  type FormulaCall,
  type Names,
  type Place,
  type Region,
  type SpillArea,
} from "../../../pane/inspect/workbook.js";
import { onSheet } from "../../../starters/address.js";
import type * as formulas from "../functions.js";
import { SpreadsheetClock } from "../time-zone.js";

// The Check tab's side in Apps Script. It only reads and selects.

/** Code.js, which shares this file's global scope. */
declare const PricingDesk_: typeof formulas;

function sheetNamed(name: string): GoogleAppsScript.Spreadsheet.Sheet {
  const sheet = SpreadsheetApp.getActive().getSheetByName(name);
  if (sheet === null) throw new Error(`There is no sheet “${name}”.`);
  return sheet;
}

export function currentCell(): GoogleAppsScript.Spreadsheet.Range {
  const cell = SpreadsheetApp.getCurrentCell() as GoogleAppsScript.Spreadsheet.Range | null;
  if (cell === null) throw new Error("Select a cell first.");
  return cell;
}

/** With what the cell holds, so that the sidebar can tell when to look again. */
export function pricingDeskSelected(): Place & { readonly holds: string } {
  const cell = currentCell();
  const holds = `${cell.getFormula()} ${cell.getDisplayValue()}`;
  return { sheet: cell.getSheet().getName(), row: cell.getRow() - 1, column: cell.getColumn() - 1, holds };
}

export function pricingDeskSelect({ sheet, row, column }: Place): void {
  sheetNamed(sheet)
    .activate()
    .getRange(row + 1, column + 1)
    .activate();
}

export function pricingDeskRead(regions: readonly Region[]): (Contents | null)[] {
  const clock = new SpreadsheetClock();
  // A result that holds a Date does not reach the sidebar.
  const plain = (value: Cell | object) => (typeof value === "object" ? clock.serialOf(value) : value);
  const spreadsheet = SpreadsheetApp.getActive();
  return regions.map((region) => {
    const sheet = spreadsheet.getSheetByName(region.sheet);
    if (sheet === null) return null;
    const used = { rows: sheet.getLastRow(), columns: sheet.getLastColumn() };
    const part = usedPart(region, used);
    if (part === undefined) return { values: [], formulas: [], used };
    const range = sheet.getRange(part.row + 1, part.column + 1, part.rows, part.columns);
    const values = range.getValues() as (Cell | object)[][];
    return { values: values.map((line) => line.map(plain)), formulas: range.getFormulas(), used };
  });
}

export function pricingDeskNames(): Names {
  const names = SpreadsheetApp.getActive()
    .getNamedRanges()
    .flatMap((named) => {
      try {
        const range = named.getRange();
        return { name: named.getName(), formula: `=${onSheet(range.getSheet().getName(), range.getA1Notation())}` };
      } catch {
        // A name whose cells were deleted.
        return [];
      }
    });
  return { names, tables: [] };
}

/** Sheets does not say what spills where. It can only be a formula with no other between it and the cell. */
export function pricingDeskSpillsOver({ sheet, row, column }: Place): SpillArea[] {
  const formulas = sheetNamed(sheet)
    .getRange(1, 1, row + 1, column + 1)
    .getFormulas();
  const areas: SpillArea[] = [];
  for (let top = row, left = -1; top >= 0 && left < column; top--) {
    const nearest = formulas[top]?.map(Boolean).lastIndexOf(true) ?? -1;
    if (nearest <= left) continue;
    left = nearest;
    areas.push({ row: top, column: left, rows: row - top + 1, columns: column - left + 1, guessed: true });
  }
  return areas;
}

export function pricingDeskRun(calls: readonly FormulaCall[]): Grid[] {
  return calls.map(({ name, args }) => PricingDesk_.run(name, args));
}
