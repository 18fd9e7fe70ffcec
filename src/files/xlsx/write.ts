import { utils, write, type CellObject, type WorkSheet } from "@e965/xlsx";
import { addressOf } from "../../starters/address.js";
import { widthOf } from "../extent.js";
import { FileError, messageOf } from "../file-error.js";
import type { FileCell, FileSheet, Workbook } from "../workbook.js";
import { storedFormula } from "./stored-formula.js";
import { PIXELS_A_DIGIT } from "./worksheet.js";

const VALUE_ERROR = 0x0f;
/** A file stores no others. Excel itself stores #SPILL! and #CALC! as #VALUE!. */
const ERROR_NUMBERS: Readonly<Partial<Record<string, number>>> = {
  "#NULL!": 0x00,
  "#DIV/0!": 0x07,
  "#REF!": 0x17,
  "#NAME?": 0x1d,
  "#NUM!": 0x24,
  "#N/A": 0x2a,
};

function contentOf({ value, isError, formula, spilled }: FileCell): CellObject {
  if (isError) return { t: "e", v: ERROR_NUMBERS[String(value)] ?? VALUE_ERROR };
  if (typeof value !== "string") return { t: typeof value === "number" ? "n" : "b", v: value };
  if (value === "" && formula === undefined && !spilled) return { t: "z" };
  // Text that looks like an escaped control code must have its own underscore escaped.
  return { t: "s", v: value.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_") };
}

function cellOf(cell: FileCell, row: number, column: number): CellObject {
  const content = { ...contentOf(cell), ...(cell.format !== undefined && { z: cell.format }) };
  if (cell.formula === undefined) return content;
  // Unless a formula is marked as a dynamic array, Excel cuts each range in it down to one cell.
  const isDynamic = cell.spill !== undefined || /[:#{]/.test(cell.formula);
  const dynamic = isDynamic && { F: addressOf({ row, column, rows: 1, columns: 1, ...cell.spill }), D: true };
  return { ...content, f: storedFormula(cell.formula), ...dynamic };
}

function worksheetOf({ rows, widths }: FileSheet): WorkSheet {
  const data = Array.from(rows, (cells, row) => {
    const written: CellObject[] = [];
    cells?.forEach((cell, column) => {
      if (cell) written[column] = cellOf(cell, row, column);
    });
    return written;
  });
  const columns = Math.max(widthOf(data), 1);
  if (data.length === 0) data.push([]);
  const sheet: WorkSheet = { "!data": data, "!ref": addressOf({ row: 0, column: 0, rows: data.length, columns }) };
  // SheetJS skips holes, and would write an empty list of columns, which Excel refuses.
  const sized: NonNullable<WorkSheet["!cols"]> = [];
  widths.forEach((pixels, column) => {
    if (pixels !== undefined) sized[column] = { width: pixels / PIXELS_A_DIGIT };
  });
  return sized.length > 0 ? { ...sheet, "!cols": sized } : sheet;
}

/** An .xlsx file with values, number formats, column widths and live formulas. */
export function writeWorkbook({ sheets, names }: Workbook): Uint8Array<ArrayBuffer> {
  const book = utils.book_new();
  book.Workbook = {
    Names: names.map(({ name, formula, sheet }) => ({ Name: name, Ref: storedFormula(formula), Sheet: sheet })),
  };
  try {
    for (const sheet of sheets) utils.book_append_sheet(book, worksheetOf(sheet), sheet.name);
    return new Uint8Array(write(book, { type: "array", bookType: "xlsx", compression: true }) as ArrayBuffer);
  } catch (error) {
    // Such as a sheet's name or a cell's text that is longer than Excel allows.
    throw new FileError(`the workbook cannot be saved as .xlsx: ${messageOf(error)}`);
  }
}
