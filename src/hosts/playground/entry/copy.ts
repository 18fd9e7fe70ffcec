import { CellModeEnum, type ICellDataWithSpanAndDisplay, type IRange, type ObjectMatrix } from "@univerjs/core";
import { COPY_TYPE, ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { formatClassifier } from "../../../files/number-format.js";
import type { FileCell } from "../../../files/workbook.js";
import { covers } from "../app/ranges.js";
import { valueData } from "../app/snapshot.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { cellsOf, type SheetCells } from "../transfer/sheet-cells.js";
import { exactText } from "./exact-text.js";
import { browserHabits } from "./locale.js";

interface Copying {
  readonly cells: SheetCells;
  /** Univer's own cells, which know their merges. */
  readonly stored: ObjectMatrix<ICellDataWithSpanAndDisplay>;
  /** The spills whose formulas are not copied. Here their cells paste as values; the others spill again. */
  readonly orphans: readonly IRange[];
}

/** Excel's mark on a cell whose text it must not read as a date, a number or a formula. */
const AS_TEXT = { style: "mso-number-format:'\\@';" };

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\n", "<br>");

/** Left to itself, Univer copies numbers as they are shown, and passes over spilled cells. */
export function copyExactly({ injector, workbook }: Spreadsheet): void {
  const kindOf = formatClassifier();
  let copying: Copying | undefined;

  function textOf({ value, format }: FileCell = { value: "" }): string {
    if (typeof value === "number") return exactText(value, kindOf(format), browserHabits().decimalMark);
    return typeof value === "string" ? value : String(value).toUpperCase();
  }

  injector.get(ISheetClipboardService).addClipboardHook({
    id: "exact-copy",
    priority: -1,
    onBeforeCopy(_, sheetId, range, copyType) {
      const sheet = workbook().getSheetBySheetId(sheetId)?.getSheet();
      if (sheet === undefined) return;
      const cells = cellsOf(injector, sheet);
      const { startRow, startColumn, endRow, endColumn } = range;
      const isOrphan = (spill: IRange) => !covers(range, spill.startRow, spill.startColumn);
      copying = {
        cells,
        stored: sheet.getMatrixWithMergedCells(startRow, startColumn, endRow, endColumn, CellModeEnum.Raw),
        orphans: copyType === COPY_TYPE.CUT ? [] : cells.spills.filter(isOrphan),
      };
    },
    getCellValueBySpecialMatrix(row, column) {
      const cell = copying?.cells.at(row, column);
      if (copying === undefined || cell === undefined) return undefined;
      const asValue = cell.spilled && copying.orphans.some((spill) => covers(spill, row, column));
      const format = cell.format !== undefined && { s: { n: { pattern: cell.format } } };
      const stored = copying.stored.getValue(row, column);
      return { ...(asValue && format), ...stored, ...(asValue && valueData(cell.value)), displayV: textOf(cell) };
    },
    onCopyCellContent: (row, column) => escaped(textOf(copying?.cells.at(row, column))),
    onCopyCellStyle(row, column) {
      const { value, isError } = copying?.cells.at(row, column) ?? {};
      return typeof value === "string" && value !== "" && !isError ? AS_TEXT : null;
    },
    onAfterCopy() {
      copying = undefined;
    },
  });
}
