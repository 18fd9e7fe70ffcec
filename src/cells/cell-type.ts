import { formatNumber, quote } from "../core/format.js";
import { failed, invalidInput, type Result } from "../core/result.js";
import { isErrorCode, PassedError, type Cell } from "./cell.js";
import type { RangeStyle } from "./text/grammar.js";
import { tidyText } from "./text/tidy.js";

/** Both ends are included. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
}

export interface NumberReader<T> {
  (value: number): Result<T> | undefined;
  /** The numbers that it returns unchanged, so that a long range need not ask it about each. */
  readonly plain?: Bounds;
}

/**
 * One kind of value, and how a cell becomes it. A reader returns undefined for a cell that is not of this kind.
 * Its error messages continue a sentence: `readCell` puts the argument's name and the cell in front.
 */
export interface CellType<T> {
  /** Completes "… is not": "a date such as 2030-05-15". */
  readonly expected: string;
  /** Whether 0, which is how Excel sends a blank, cannot be meant. */
  readonly zeroIsBlank: boolean;
  /** The accepted words, for help. */
  readonly keywords?: readonly string[];
  readonly fromNumber: NumberReader<T>;
  readonly fromText: (tidied: string, style: RangeStyle) => Result<T> | undefined;
  readonly fromBoolean?: (value: boolean) => T;
}

/** The same type, for a place where 0 cannot be meant. */
export function zeroIsBlank<T>(type: CellType<T>): CellType<T> {
  return { ...type, zeroIsBlank: true };
}

const ZERO_TEXT = /^0+([.,]0+)?$/;

function formatCell(cell: Cell): string {
  if (typeof cell === "string") return quote(cell);
  return typeof cell === "number" ? formatNumber(cell) : cell ? "TRUE" : "FALSE";
}

/** The cell's value, an error that names the argument, or undefined for a blank. */
export function readCell<T>(type: CellType<T>, name: string, cell: Cell, style: RangeStyle): Result<T> | undefined {
  let value: Result<T> | undefined;
  if (typeof cell === "number") {
    if (cell === 0 && type.zeroIsBlank) return undefined;
    value = type.fromNumber(cell);
  } else if (typeof cell === "boolean") {
    value = type.fromBoolean?.(cell);
  } else {
    const text = cell === "" ? cell : tidyText(cell);
    if (text === "") return undefined;
    if (text !== undefined) {
      if (isErrorCode(text)) return new PassedError(text, name);
      if (type.zeroIsBlank && ZERO_TEXT.test(text)) return undefined;
      value = type.fromText(text, style);
    }
  }
  if (value !== undefined && !failed(value)) return value;
  const complaint = failed(value) ? value.message : `is not ${type.expected}`;
  // Joined, because a template would keep all its pieces alive for as long as the message, on every bad row.
  return invalidInput([name, formatCell(cell), complaint].join(" "));
}
