import { lazy } from "../core/lazy.js";
import { allOf, failed, type Result } from "../core/result.js";
import { cellOfRow, emptyBatch } from "./batch.js";
import { isEmpty, isEmptyOrZero, toCell, type Grid, type Host } from "./cell.js";
import { readCell, type Bounds, type CellType } from "./cell-type.js";
import type { RowListParameter, ValueParameter, WholeParameter } from "./parameter.js";
import type { RangeStyle } from "./text/grammar.js";
import { styleOf, UNSETTLED } from "./text/style.js";

/** An argument as rows of the host's own values: a scalar or a skipped argument is one cell. */
export function asGrid(argument: unknown): Grid<unknown> {
  if (!Array.isArray(argument)) return [[argument]];
  const first: unknown = argument[0];
  if (!Array.isArray(first)) return [argument.length === 0 ? [""] : argument];
  return first.length === 0 ? [[""]] : (argument as Grid<unknown>);
}

export function isSingle(grid: Grid<unknown>): boolean {
  return grid.length === 1 && grid[0]!.length === 1;
}

export function readWhole<T>(parameter: WholeParameter<T>, raw: Grid<unknown>, host: Host<unknown>): Result<T> {
  const width = raw[0]!.length;
  const grid = raw.map((row) => {
    const cells = [];
    for (let column = 0; column < width; column++) cells.push(toCell(row[column], host));
    return cells;
  });
  return isSingle(grid) && isEmpty(grid[0]![0]!) ? parameter.blank : parameter.read(grid, parameter.name);
}

export function readSingle<T>(
  { type, name, blank }: ValueParameter<T>,
  value: unknown,
  host: Host<unknown>,
): Result<T> {
  return readCell(type, name, toCell(value, host), UNSETTLED) ?? blank;
}

/** An argument that differs from cell to cell of the result. A side of length 1 repeats. */
export interface Range {
  readonly name: string;
  readonly rows: number;
  readonly columns: number;
  /** False as long as no value read has been an error. */
  readonly hasFailures: boolean;
  /** The values of `count` cells from cell `start` on, counting along the rows. */
  read(start: number, count: number): unknown[];
  isBlankAt(row: number, column: number): boolean;
}

/** Enough for any column of keywords or dates, and it spares a column of distinct text a huge map. */
const REMEMBERED_TEXTS = 4096;

const NO_NUMBERS: Bounds = { min: 1, max: 0, whole: false };

export class CellRange implements Range {
  hasFailures = false;
  readonly rows: number;
  readonly columns: number;
  private readonly style: RangeStyle;
  private readonly texts = new Map<string, unknown>();

  constructor(
    readonly name: string,
    private readonly type: CellType<unknown>,
    private readonly blank: unknown,
    private readonly grid: Grid<unknown>,
    private readonly host: Host<unknown>,
  ) {
    this.rows = grid.length;
    this.columns = grid[0]!.length;
    this.style = styleOf(() => grid.flat());
  }

  read(start: number, count: number): unknown[] {
    const { grid, columns } = this;
    const { min, max, whole } = this.type.fromNumber.plain ?? NO_NUMBERS;
    // V8 knows that these are booleans, and so tests them in one step. It does not know that of a property.
    const [takesFractions, takesZero] = [!whole, !this.type.zeroIsBlank];
    const values = emptyBatch(count);
    let row = (start / columns) | 0;
    let column = start % columns;
    for (let index = 0; index < count; index++) {
      const raw = cellOfRow(grid[row]!, column);
      const isPlain =
        typeof raw === "number" &&
        raw >= min &&
        raw <= max &&
        (takesFractions || Number.isInteger(raw)) &&
        (takesZero || raw !== 0);
      values[index] = isPlain ? raw : this.readOther(raw);
      if (++column === columns) {
        column = 0;
        row++;
      }
    }
    return values;
  }

  isBlankAt(row: number, column: number): boolean {
    return isEmptyOrZero(toCell(this.grid[this.rows === 1 ? 0 : row]![this.columns === 1 ? 0 : column], this.host));
  }

  private readOther(raw: unknown): unknown {
    const known = typeof raw === "string" ? this.texts.get(raw) : undefined;
    if (known !== undefined) return known;
    const value = readCell(this.type, this.name, toCell(raw, this.host), this.style) ?? this.blank;
    if (failed(value)) this.hasFailures = true;
    if (typeof raw === "string" && this.texts.size < REMEMBERED_TEXTS) this.texts.set(raw, value);
    return value;
  }
}

/** Each row as one list. With `down`, the single column is the one list instead. */
export function rowListRange(
  { name, type }: RowListParameter<unknown>,
  grid: Grid<unknown>,
  host: Host<unknown>,
  down: boolean,
): Range {
  const cells = new CellRange(name, type, undefined, down ? [grid.flat()] : grid, host);
  const { rows, columns } = cells;
  const places = Array.from({ length: columns }, (_, column) => column);
  return {
    name,
    rows,
    columns: 1,
    hasFailures: true,
    read: (start, count) =>
      Array.from({ length: count }, (_, index) => allOf(cells.read((start + index) * columns, columns))),
    isBlankAt: (row) => places.every((column) => cells.isBlankAt(row, column)),
  };
}

/** A column or a row, repeated to fill a grid of `columns`. Each of its own cells is read once. */
export function repeated(range: Range, columns: number): Pick<Range, "read"> {
  const own = lazy(() => range.read(0, range.rows * range.columns));
  const read = (start: number, count: number) => {
    const values = own();
    const batch = emptyBatch(count);
    for (let index = 0, cell = start; index < count; index++, cell++) {
      batch[index] = values[range.rows === 1 ? cell % columns : (cell / columns) | 0];
    }
    return batch;
  };
  return { read };
}
