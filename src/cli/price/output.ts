import type { Writable } from "node:stream";
import { stringify } from "csv-stringify/sync";
import { errorCodeOf, type Host, type Output } from "../../cells/cell.js";
import { toHost } from "../../cells/spill.js";
import { failed } from "../../core/result.js";
import { formatDay } from "../../core/time/day.js";
import { codeOf, CommandError } from "../command-error.js";

export type OutputStream = Writable & { readonly isTTY?: boolean };

export const TEXT_HOST: Host<string> = { decode: () => "#VALUE!", date: formatDay, error: (code) => code };

export interface OutputRow {
  /** Undefined for a blank row or a note, which only keeps its place. */
  readonly line: number | undefined;
  readonly cells: readonly Output[];
}

export interface Format {
  readonly start: string;
  readonly rows: (rows: readonly OutputRow[]) => string;
  readonly end: string;
}

// Text that a spreadsheet would run gets an apostrophe. Quotes keep it in one cell where ";" or a tab separates.
const CSV = { escape_formulas: true, quoted_match: /[;\t\r]/, eof: false };
/** Text that needs neither. Most cells are such, and the library is slow to find that out. */
const PLAIN_TEXT = /^(?:[\w#][\w #!%&'()+./:-]*)?$/;

function csvCell(output: Output): string {
  const cell = toHost(output, TEXT_HOST);
  // The same digits as String gives, but V8 keeps those in its old heap: 350 MB for a million rows.
  if (typeof cell === "number") return JSON.stringify(cell);
  return PLAIN_TEXT.test(cell) ? cell : stringify([[cell]], CSV);
}

const csvLine = (cells: readonly Output[]) => `${cells.map(csvCell).join(",")}\n`;

export function csvFormat(columns: readonly string[], header: boolean): Format {
  return {
    start: header ? csvLine(columns) : "",
    rows: (rows) => rows.map(({ cells }) => csvLine(cells)).join(""),
    end: "",
  };
}

/** One array, with a holding on each line. A figure that failed is null. */
export function jsonFormat(columns: readonly string[]): Format {
  let written = 0;
  const record = ({ line, cells }: OutputRow) => {
    const fields: Record<string, unknown> = { line };
    columns.forEach((name, index) => (fields[name] = failed(cells[index]) ? null : cells[index]));
    const error = cells.find(failed);
    fields.error = error ? errorCodeOf(error) : null;
    return `${written++ === 0 ? "" : ","}\n${JSON.stringify(fields)}`;
  };
  return {
    start: "[",
    rows: (rows) => rows.map((row) => (row.line === undefined ? "" : record(row))).join(""),
    end: "\n]\n",
  };
}

/** Writes at the reader's pace. The result is false once the reader has gone, as `head` does. */
export function writerTo(stream: Writable): (text: string) => Promise<boolean> {
  // The same failure reaches the callback below; an "error" event that nobody hears would crash the process.
  stream.on("error", () => undefined);
  return (text) =>
    new Promise((resolve, reject) => {
      stream.write(text, (error) => {
        if (!error || codeOf(error) === "EPIPE" || codeOf(error) === "ERR_STREAM_DESTROYED") resolve(!error);
        else reject(new CommandError(`cannot write the results: ${error.message}`));
      });
    });
}
