import { isTextFormat, type ICellData, type Worksheet } from "@univerjs/core";
import { ISheetClipboardService, PREDEFINED_HOOK_NAME_PASTE } from "@univerjs/preset-sheets-core";
import { SetRangeValuesCommand, type ISheetRangeLocation } from "@univerjs/sheets";
import { widthOf } from "../../../files/extent.js";
import { formatClassifier } from "../../../files/number-format.js";
import type { FileCell } from "../../../files/workbook.js";
import { columnLetters } from "../../../starters/address.js";
import { closeNotice, notify } from "../app/notices.js";
import { valueData } from "../app/snapshot.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { browserHabits } from "./locale.js";
import { readText, type ReadText } from "./read-text.js";
import { splitTabbed } from "./tabbed-text.js";

/** "column C", or "columns C, E". */
export function columnsNamed(columns: readonly number[]): string {
  return `${columns.length === 1 ? "column" : "columns"} ${columns.map(columnLetters).join(", ")}`;
}

function reportDates({ unsettled, mixed }: ReadText, left: number): void {
  const named = (columns: readonly number[]) => columnsNamed(columns.map((column) => left + column));
  const sentences = [
    unsettled.length > 0 &&
      `The dates in ${named(unsettled)} could be read either way. They were read ${browserHabits().dateOrder}, as this browser writes them.`,
    mixed.length > 0 && `The dates in ${named(mixed)} are written both day first and month first, so they stay text.`,
  ].filter((sentence) => sentence !== false);
  if (sentences.length > 0) notify("entry", { text: sentences.join(" "), isProblem: mixed.length > 0 });
  else closeNotice("entry");
}

/** The rows to paste into, passing over those that a filter hides. A selection of several copies' height takes several. */
function targetRows(sheet: Worksheet, { range }: ISheetRangeLocation, height: number): number[] {
  const rows: number[] = [];
  for (let row = range.startRow; row <= range.endRow || rows.length < height; row++) {
    if (!sheet.getRowFiltered(row)) rows.push(row);
  }
  return rows.length % height === 0 ? rows : rows.slice(0, height);
}

function pasteText({ api, workbook }: Spreadsheet, text: string, target: ISheetRangeLocation): boolean {
  const sheet = workbook().getSheetBySheetId(target.subUnitId);
  if (sheet === null) return false;
  const written = splitTabbed(text);
  const read = readText(written, browserHabits());
  const [left, width] = [target.range.startColumn, widthOf(written)];
  const selected = target.range.endColumn - left + 1;
  const columns = selected % width === 0 ? selected : width;
  const rows = targetRows(sheet.getSheet(), target, written.length);
  const [top = 0, bottom = top] = [rows[0], rows.at(-1)];
  if (bottom >= sheet.getMaxRows()) sheet.setRowCount(bottom + 1);
  if (left + columns > sheet.getMaxColumns()) sheet.setColumnCount(left + columns);

  const kindOf = formatClassifier();
  function dataOf(typed: string, { value, format }: FileCell, old: string | undefined): ICellData {
    const cleared = { v: null, f: null, si: null, p: null };
    if (isTextFormat(old)) return { ...cleared, ...valueData(typed) };
    if (/^=./.test(typed) && value === typed) return { ...cleared, f: typed };
    // A cell keeps its own format while that suits the number.
    const suits = typeof value !== "number" || (old !== undefined && kindOf(old) === kindOf(format));
    return {
      ...cleared,
      ...valueData(value),
      ...(!suits && (old ?? format) && { s: { n: format ? { pattern: format } : null } }),
    };
  }
  const value: Record<number, Record<number, ICellData>> = {};
  for (const [down, row] of rows.entries()) {
    const [typed, cells] = [written[down % written.length], read.rows[down % written.length]];
    const into = (value[row] = {} as Record<number, ICellData>);
    for (let across = 0; across < columns; across++) {
      const old = sheet.getSheet().getCellStyle(row, left + across)?.n?.pattern;
      into[left + across] = dataOf(typed?.[across % width] ?? "", cells?.[across % width] ?? { value: "" }, old);
    }
  }
  const pasted = sheet.getRange(top, left, bottom - top + 1, columns);
  if (!api.syncExecuteCommand(SetRangeValuesCommand.id, { ...target, range: pasted.getRange(), value })) return false;
  pasted.activate();
  reportDates(read, left);
  return true;
}

/** Univer reads each pasted cell by itself, always day first. So it is left only the copies that it made. */
export function readPastes(spreadsheet: Spreadsheet): void {
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);
  const [byKey, byMenu] = [clipboard.legacyPaste.bind(clipboard), clipboard.paste.bind(clipboard)];
  const isOwnCopy = (html = "") => clipboard.copyContentCache().get(/data-copy-id="([^"]+)"/.exec(html)?.[1] ?? "");

  clipboard.legacyPaste = async (html, text, files, formulas, target = clipboard.capturePasteTarget()) =>
    text && target && !isOwnCopy(html)
      ? pasteText(spreadsheet, text, target)
      : byKey(html, text, files, formulas, target);

  clipboard.paste = async (item, kind, target = clipboard.capturePasteTarget()) => {
    const part = async (type: string) => (item.types.includes(type) ? (await item.getType(type)).text() : "");
    const [html, text] = await Promise.all([part("text/html"), part("text/plain")]);
    const { SPECIAL_PASTE_FORMAT, SPECIAL_PASTE_COL_WIDTH } = PREDEFINED_HOOK_NAME_PASTE;
    const takesValues = kind !== SPECIAL_PASTE_FORMAT && kind !== SPECIAL_PASTE_COL_WIDTH;
    return text && target && takesValues && !isOwnCopy(html)
      ? pasteText(spreadsheet, text, target)
      : byMenu(item, kind, target);
  };
}
