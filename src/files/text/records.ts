import { formatCount } from "../../core/format.js";
import { FileError } from "../file-error.js";

const QUOTE = '"'.charCodeAt(0);
const MAX_RECORD_CHARACTERS = 1_000_000;

export function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

export function strayQuote(line: number): FileError {
  return new FileError(`line ${line} opens a quotation mark that its row does not close: close or remove it`);
}

/** The quotation mark that closes the one at `open`, or -1. Two in a row stand for one. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** Gets a record's cells in an array that the next record reuses, and the lines on which it starts and ends. */
type Visit = (cells: readonly string[], line: number, lastLine: number) => void;

/**
 * Splits text into records by RFC 4180, a chunk at a time. It forgives what exports do: rows of any width, and
 * quotation marks inside a cell. It cuts with `indexOf`, several times quicker than a parser that visits each byte.
 */
export class RecordSplitter {
  private readonly cells: string[] = [];
  /** The start of a record that the chunks so far have not ended. */
  private rest = "";
  private line = 1;

  constructor(
    private readonly delimiter: string,
    private readonly visit: Visit,
  ) {}

  write(chunk: string): void {
    const text = this.rest + chunk;
    this.rest = text.slice(this.split(text));
    if (this.rest.length <= MAX_RECORD_CHARACTERS) return;
    if (this.rest.includes("\n")) throw strayQuote(this.line);
    throw new FileError(`line ${this.line} is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`);
  }

  end(): void {
    if (this.rest !== "") this.write("\n");
    if (this.rest !== "") throw strayQuote(this.line);
  }

  /** Visits each whole record, and gives the place after the last. */
  private split(text: string): number {
    const { cells, delimiter } = this;
    let [recordStart, count, innerLines] = [0, 0, 0];
    // Each is searched for again only once it has been passed, so a long gap is crossed once.
    let [nextDelimiter, nextLineEnd] = [-1, -1];
    for (let start = 0; start < text.length;) {
      const isQuoted = text.charCodeAt(start) === QUOTE;
      const from = isQuoted ? closingQuote(text, start) + 1 : start;
      if (isQuoted && from === 0) break;
      const spansLines = nextLineEnd < from;
      if (spansLines && (nextLineEnd = text.indexOf("\n", from)) < 0) break;
      if (nextDelimiter < from && (nextDelimiter = text.indexOf(delimiter, from)) < 0) nextDelimiter = text.length;
      const end = Math.min(nextDelimiter, nextLineEnd);
      const isWrapped = isQuoted && end === from;
      const cell = isWrapped ? text.slice(start + 1, end - 1) : text.slice(start, end);
      if (isQuoted && spansLines) innerLines += occurrences(cell, "\n");
      cells[count++] = isWrapped && cell.includes('"') ? cell.replaceAll('""', '"') : cell;
      start = end + 1;
      if (end === nextLineEnd) {
        if (cells.length !== count) cells.length = count;
        this.visit(cells, this.line, this.line + innerLines);
        this.line += innerLines + 1;
        recordStart = start;
        count = innerLines = 0;
      }
    }
    return recordStart;
  }
}
