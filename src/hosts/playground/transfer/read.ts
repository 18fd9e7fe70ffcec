import { IFunctionService } from "@univerjs/engine-formula";
import { formatCount } from "../../../core/format.js";
import { widthOf } from "../../../files/extent.js";
import { openFile } from "../../../files/open.js";
import { shiftedRows } from "../../../files/shifted-rows.js";
import type { TextFile } from "../../../files/text/delimited.js";
import type { FileRows, OpenedWorkbook, Workbook } from "../../../files/workbook.js";
import { columnsNamed } from "../entry/paste.js";
import { readText } from "../entry/read-text.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { freezeForeignFormulas } from "./foreign-formulas.js";

interface Opened extends Workbook {
  /** Sentences on what was assumed or not kept. */
  readonly remarks: readonly string[];
  /** Why a list that it holds would be priced wrongly. */
  readonly problem?: string;
}

/** Excel allows 31 characters, and a copy needs room for its number. */
const LONGEST_SHEET_NAME = 28;

/** Wide enough for most of each column. A title or a footnote alone on its row does not count. */
function widthsFor(rows: FileRows): number[] {
  const sample = rows
    .slice(0, 200)
    .flatMap((cells = []) => (cells.filter((cell) => cell?.value).length > 2 ? [cells] : []));
  return Array.from({ length: widthOf(sample) }, (_, column) => {
    const lengths = sample.map(({ [column]: cell }) => String(cell?.value ?? "").length + (cell?.format ? 4 : 0));
    return Math.min(Math.max(88, 8 * Math.max(...lengths) + 16), 280);
  });
}

/** Once on a sheet, a shifted row looks like any other to a formula. */
function shiftProblem(grid: TextFile["grid"]): string | undefined {
  const [first, ...others] = shiftedRows(grid);
  if (first === undefined) return undefined;
  const subject =
    others.length === 0 ? `Row ${first + 1} has` : `Row ${first + 1} and ${formatCount(others.length)} more have`;
  return (
    `${subject} more cells than there are headings, so figures may be in the wrong columns. ` +
    "To price the list, put quotes round any cell of the file that holds a separator, and open it again."
  );
}

function fromText({ grid, guessedEncoding }: TextFile, fileName: string): Opened {
  const { rows, unsettled, mixed } = readText(grid);
  const stem = fileName.replace(/\.\w+$/, "").replace(/[\\/?*[\]:'"!]/g, " ");
  const name = stem.slice(0, LONGEST_SHEET_NAME).trim() || "List";
  const remarks = [
    guessedEncoding !== undefined && `It is not UTF-8, and was read as ${guessedEncoding}.`,
    unsettled.length > 0 &&
      `The dates in ${columnsNamed(unsettled)} could be day first or month first, so they stay text.`,
    mixed.length > 0 && `The dates in ${columnsNamed(mixed)} are written both ways round, so they stay text.`,
  ].filter((remark) => remark !== false);
  return { sheets: [{ name, rows, widths: widthsFor(rows) }], names: [], remarks, problem: shiftProblem(grid) };
}

function fromWorkbook({ sheets, names, lost }: OpenedWorkbook, functions: IFunctionService): Opened {
  const isKnown = (call: string) =>
    functions.hasExecutor(call) || names.some(({ name }) => name.toUpperCase() === call);
  const missing = new Set<string>();
  const runnable = sheets.map((sheet) => freezeForeignFormulas(sheet, isKnown, missing));
  const remarks = [
    lost.length > 0 && `Not kept: ${lost.join("; ")}.`,
    missing.size > 0 &&
      `Formulas that use ${[...missing].join(", ")} cannot run here: their last values stand in for them.`,
  ].filter((remark) => remark !== false);
  return { sheets: runnable, names, remarks };
}

/** A file as sheets that can run here. */
export async function readFile(file: File, { injector }: Spreadsheet): Promise<Opened> {
  const opened = await openFile(new Uint8Array(await file.arrayBuffer()));
  return opened.kind === "text" ? fromText(opened, file.name) : fromWorkbook(opened, injector.get(IFunctionService));
}
