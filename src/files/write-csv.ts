import { stringify } from "csv-stringify/browser/esm/sync";
import { formatDay, isDay } from "../core/time/day.js";
import { valueGrid } from "./extent.js";
import { formatClassifier } from "./number-format.js";
import type { FileCell, FileRows } from "./workbook.js";

/** Text that a spreadsheet would run as a formula. */
const RUNS = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Identifiers that it would spoil by reading them as numbers: 037833100, 12345E108, or over eleven digits. */
const SPOILS = /^(0\d+|\d+e\d+|\d{12,})$/i;

function guarded(text: string): string {
  return RUNS.test(text) ? `'${text}` : SPOILS.test(text) ? `="${text}"` : text;
}

/** A sheet's values in full precision, after the byte-order mark that Excel needs to read UTF-8. */
export function writeCsv(rows: FileRows): string {
  const kindOf = formatClassifier();
  const textOf = ({ value, format }: FileCell = { value: "" }): string => {
    if (typeof value === "string") return guarded(value);
    if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
    return kindOf(format) === "date" && isDay(value) ? formatDay(value) : String(value);
  };
  // Quotes keep text in one cell where ";" or a tab separates.
  return `\ufeff${stringify(valueGrid(rows, textOf), { record_delimiter: "\r\n", quoted_match: /[;\t\r\n]/ })}`;
}
