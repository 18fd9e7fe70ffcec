import { quote } from "../../core/format.js";
import { failed, invalidInput, marketDataMissing, type Result } from "../../core/result.js";
import { isEmpty, isErrorCode, PassedError, type Cell } from "../cell.js";
import { readCell, type CellType } from "../cell-type.js";
import type { DecimalMark } from "../text/grammar.js";
import { styleOf, UNSETTLED } from "../text/style.js";
import { tidyText } from "../text/tidy.js";
import type { Field } from "./field.js";
import type { Heading } from "./heading.js";
import { remembering } from "./remembering.js";

/** A name may well be "NA" or "null", so only the plainest marks empty one. */
const NO_NAME = /^(?:[-–—]+|n\/a)?$/i;
const NO_VALUE = /^(?:[-–—−]+|n\/?a|n\.a\.?|null|nan|#n\/a .+)?$/i;

/** Whether the cell is blank or holds a vendor's mark for a missing value. */
export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && NO_VALUE.test(cell.trim());
}

/** Digits that read one way in every country, as "99.25" does and "99.250" does not. */
const PLAIN_NUMBER = /^\d+(?:\.(?:\d\d?|\d{4,}))?$/;
const DOT_BEFORE_THREE = /^\D*[1-9]\d{0,2}\.\d{3}\D*$/;

/** The rows that a column is read from, and what they settle between them. */
export interface Body {
  readonly cellAt: (row: number, column: number) => Cell;
  readonly dataCells: (column: number) => Iterable<Cell>;
  /** The mark that all the table's numbers agree on. */
  readonly decimalMark: () => DecimalMark | undefined;
}

/** One field of a table. A field that has no column is blank in every row. */
export class Column<T> {
  private readonly own = styleOf(() => this.dataCells());
  private readonly textValue = remembering((text) => (isMissing(text) ? undefined : this.readText(text)));

  constructor(
    readonly field: Field<T>,
    private readonly body: Body,
    readonly index?: number,
    readonly heading?: Heading,
  ) {}

  /** The same cells read as another type, for a column whose meaning depends on its row or its other cells. */
  as<U>(type: CellType<U>, name = this.field.name): Column<U> {
    return new Column({ ...this.field, name, type }, this.body, this.index, this.heading);
  }

  /** Its heading as written, or "". */
  get title(): string {
    return this.heading?.text ?? "";
  }

  /** Whether the pattern fits its heading's words, run together in lower case. */
  isHeaded(pattern: RegExp): boolean {
    return this.heading !== undefined && pattern.test(this.heading.wholeKey);
  }

  cellAt(row: number): Cell {
    return this.index === undefined ? "" : this.body.cellAt(row, this.index);
  }

  dataCells(): Iterable<Cell> {
    return this.index === undefined ? [] : this.body.dataCells(this.index);
  }

  /** Undefined for a blank. */
  at(row: number): Result<T> | undefined {
    const cell = this.cellAt(row);
    const { name, kind, type } = this.field;
    if (cell === "") return undefined;
    if (typeof cell !== "string") return readCell(type, name, cell, UNSETTLED);
    if (kind === "text") {
      const text = cell.trim();
      if (isErrorCode(text)) return new PassedError(text, name);
      return NO_NAME.test(text) ? undefined : type.fromText(text, UNSETTLED);
    }
    if (kind !== "other" && PLAIN_NUMBER.test(cell)) {
      const plain = readCell(type, name, Number(cell), UNSETTLED);
      if (!failed(plain)) return plain;
    }
    return this.textValue(cell);
  }

  required(row: number): Result<T> {
    const { name } = this.field;
    const value = this.at(row);
    if (value !== undefined) return value;
    const cell = this.cellAt(row);
    if (this.index === undefined) return marketDataMissing(`there is no ${name} column: add one`);
    const found = typeof cell === "string" && !isEmpty(cell) ? quote(cell.trim()) : "blank";
    return marketDataMissing(`${name} is ${found}: give it a value`);
  }

  private readText(text: string): Result<T> | undefined {
    const { name, kind, type } = this.field;
    const value = readCell(type, name, text, {
      dateOrder: () => this.heading?.dateOrder ?? this.own.dateOrder(),
      decimalMark: () => this.own.decimalMark() ?? this.borrowedMark(text),
    });
    const mayBeThousands = kind === "amount" && !failed(value) && DOT_BEFORE_THREE.test(tidyText(text) ?? "");
    return mayBeThousands && (this.own.decimalMark() ?? this.body.decimalMark()) === undefined
      ? invalidInput(`${name} ${quote(text)} is ambiguous: its point may mark thousands. Enter it without one`)
      : value;
  }

  /**
   * Where a column does not settle "250,000" or "4,125" itself, the table's other numbers do, but only in favour of
   * the likely reading: thousands in an amount, and decimals in a rate or a price per 100.
   */
  private borrowedMark(text: string): DecimalMark | undefined {
    const { kind } = this.field;
    const mark = this.body.decimalMark();
    if (mark === undefined || kind === "number") return mark;
    return text.includes(mark) === (kind !== "amount") ? mark : undefined;
  }
}
