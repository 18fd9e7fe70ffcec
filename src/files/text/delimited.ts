import { MAX_TITLE_ROWS } from "../../cells/tables/header.js";
import { FileError } from "../file-error.js";
import { checkLimit } from "../limits.js";
import { headingCount } from "../list-detection.js";
import { decodeText, type TextChunk } from "./decode.js";
import { occurrences, RecordSplitter, strayQuote } from "./records.js";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_CHARACTERS = 100_000;
const MOST_SHARED_TEXTS = 20_000;
const SHORTEST_VIEW = 13;

export interface TextOptions {
  /** A name that `TextDecoder` knows. */
  readonly encoding?: string | undefined;
  readonly onProgress?: (share: number) => void;
}

export interface TextFile {
  readonly grid: readonly (readonly string[])[];
  /** The line of the file on which a row of the grid starts. */
  readonly lineOf: (row: number) => number;
  /** The code page, where nothing in the file showed it. */
  readonly guessedEncoding: string | undefined;
}

interface Layout {
  readonly delimiter: string;
  readonly width: number;
}

/** How well the first rows read under a delimiter: by a bond list's headings, and by how many rows share a width. */
function fitOf(sample: string, delimiter: string): Layout & { headings: number; evenRows: number } {
  const fit = { delimiter, width: 1, headings: 0, evenRows: 0 };
  const rowsOfWidth = new Map<number, number>();
  new RecordSplitter(delimiter, (cells, line) => {
    if (line > MAX_TITLE_ROWS + 1 || cells.length === 1) return;
    const [headings, evenRows] = [headingCount(cells), (rowsOfWidth.get(cells.length) ?? 0) + 1];
    rowsOfWidth.set(cells.length, evenRows);
    if (headings > fit.headings || (fit.headings === 0 && evenRows > fit.evenRows)) fit.width = cells.length;
    fit.headings = Math.max(fit.headings, headings);
    fit.evenRows = Math.max(fit.evenRows, evenRows);
  }).write(`${sample}\n`);
  return fit;
}

function sniff(sample: string): Layout {
  return DELIMITERS.map((delimiter) => fitOf(sample, delimiter)).reduce((best, fit) =>
    (fit.headings - best.headings || fit.evenRows - best.evenRows) > 0 ? fit : best,
  );
}

/** A NUL among other control codes is some other kind of file. Alone, it is damage, and may stand for lost text. */
function nulError(text: string, linesBefore: number): FileError {
  if (/[^\P{Cc}\0\t\n]/u.test(text)) return new FileError("the file is not CSV, TSV or .xlsx: save it as one of those");
  const line = linesBefore + occurrences(text.slice(0, text.indexOf("\0")), "\n") + 1;
  return new FileError(`line ${line} holds a NUL character (a zero byte): remove it, or export the file again`);
}

/** Sniffs the start of the file, then counts the whole against the limits, which is far quicker than parsing it. */
function survey(chunks: () => Iterable<TextChunk>): Layout {
  let sample = "";
  for (const { text } of chunks()) if ((sample += text).length > SAMPLE_CHARACTERS) break;
  const layout = sniff(sample);
  let [rows, separators] = [0, 0];
  for (const { text } of chunks()) {
    if (text.includes("\0")) throw nulError(text, rows);
    checkLimit((rows += occurrences(text, "\n")), "rows");
    checkLimit(rows + (separators += occurrences(text, layout.delimiter)), "cells");
  }
  return layout;
}

/** Exports write ="037833100" to stop a spreadsheet from dropping the zero. */
const unwrapped = (cell: string) => (cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell);

/** V8 keeps a long slice as a view that holds its whole chunk in memory. Joining makes a text of its own. */
const copied = (cell: string) => (cell.length < SHORTEST_VIEW ? cell : [cell.slice(0, 1), cell.slice(1)].join(""));

/** Keeps one copy of each text in a column of dates, coupons or keywords, and gives up on a column of distinct ones. */
function textSharer(): (cell: string) => string {
  const texts = new Map<string, string>();
  return (cell) => {
    const isSharing = texts.size < MOST_SHARED_TEXTS;
    const known = isSharing ? texts.get(cell) : undefined;
    if (known !== undefined) return known;
    const own = copied(cell);
    if (isSharing) texts.set(own, own);
    return own;
  };
}

/** Reads CSV, TSV and their kin. Every cell stays text. */
export function readDelimited(bytes: Uint8Array, { encoding, onProgress }: TextOptions): TextFile {
  const { chunks, guessedEncoding } = decodeText(bytes, encoding);
  const { delimiter, width } = survey(chunks);
  const sharers = Array.from({ length: width }, textSharer);
  const kept = (cell: string, column: number) => sharers[column]?.(unwrapped(cell)) ?? unwrapped(cell);
  // Two stray quotation marks make one cell of the rows between them. Prose has a space after its commas.
  const holdsRows = (cell: string) =>
    cell.includes("\n") && occurrences(cell, delimiter) - occurrences(cell, `${delimiter} `) >= Math.max(width - 1, 2);
  const grid: string[][] = [];
  const laterLines: number[] = [];
  const splitter = new RecordSplitter(delimiter, (cells, line, lastLine) => {
    if (lastLine > line && cells.some(holdsRows)) throw strayQuote(line);
    grid.push(cells.map(kept));
    if (line !== grid.length) laterLines.push(line);
  });
  for (const { text, share } of chunks()) {
    onProgress?.(share);
    splitter.write(text);
  }
  splitter.end();
  return { grid, lineOf: lineFinder(laterLines, grid.length - laterLines.length), guessedEncoding };
}

/** Rows and lines keep in step until a cell holds a line end. It stands apart so as not to keep the file's bytes alive. */
function lineFinder(laterLines: readonly number[], rowsInStep: number): (row: number) => number {
  return (row) => (row < rowsInStep ? row + 1 : (laterLines[row - rowsInStep] ?? row + 1));
}
