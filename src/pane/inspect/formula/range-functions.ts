import type { Cell, Grid } from "../../../cells/cell.js";
import type { Area } from "../../../starters/plan.js";
import { gridOf, isError, isOneCell, sizeOf } from "../grid.js";
import { truthOf } from "./cell-functions.js";

// The spreadsheets' commonest functions of whole ranges. Lookups are exact ones only: the rest give undefined.

type RangeFunction = (...args: (Grid | undefined)[]) => Grid | undefined;

const LONGEST_SEQUENCE = 100_000;

const only = (grid: Grid | undefined) => (grid && isOneCell(sizeOf(grid)) ? grid[0]?.[0] : undefined);
const transposed = (grid: Grid) =>
  gridOf({ rows: sizeOf(grid).columns, columns: grid.length }, ({ row, column }) => grid[column]?.[row] ?? "");

const cellsIn = (args: readonly (Grid | undefined)[]) => args.flatMap((grid = []) => grid.flat());

function overCells(work: (cells: Cell[]) => Cell): RangeFunction {
  return (...args) => {
    const cells = cellsIn(args);
    return [[cells.find(isError) ?? work(cells)]];
  };
}

const numbersIn = (cells: readonly Cell[]) => cells.filter((cell) => typeof cell === "number");
const sum = (cells: readonly Cell[]) => numbersIn(cells).reduce((total, each) => total + each, 0);

function extreme(pick: (a: number, b: number) => number): RangeFunction {
  return overCells((cells) => {
    const numbers = numbersIn(cells);
    return numbers.reduce((best, each) => pick(best, each), numbers[0] ?? 0);
  });
}

/** The part of `grid` that INDEX gives, where 0 is a whole row or column. */
export function indexedArea(grid: Grid, first: Grid | undefined, second: Grid | undefined): Area | undefined {
  const size = sizeOf(grid);
  const numbers = [first, second].map((given) => (given ? Math.trunc(Number(only(given))) : 0));
  const [down = 0, across = 0] = size.rows === 1 && !second ? numbers.reverse() : numbers;
  if (!(down >= 0 && down <= size.rows && across >= 0 && across <= size.columns)) return undefined;
  const [row, column] = [Math.max(down - 1, 0), Math.max(across - 1, 0)];
  return { row, column, rows: down ? 1 : size.rows, columns: across ? 1 : size.columns };
}

const keyOf = (cell: Cell) => (typeof cell === "string" ? cell.toLowerCase() : cell);
/** A lookup filled down asks about one list thousands of times. */
const positions = new WeakMap<Grid, Map<Cell, number>>();

/** Where `wanted` first stands in the first column of `list`, or in its one row. */
function positionOf(wanted: Grid | undefined, list: Grid, down = list.length > 1): number | undefined {
  const key = only(wanted);
  if (key === undefined || key === "" || isError(key) || /[*?~]/.test(String(key))) return undefined;
  if (!down) return list[0]?.map(keyOf).indexOf(keyOf(key));
  const known = positions.get(list) ?? new Map(list.map(([cell = ""], row) => [keyOf(cell), row] as const).reverse());
  positions.set(list, known);
  return known.get(keyOf(key)) ?? -1;
}

const NOT_FOUND = [["#N/A"]];
const isExact = (mode: Grid | undefined) => truthOf(only(mode)) === false;

export const RANGE_FUNCTIONS: Readonly<Record<string, RangeFunction>> = {
  AND: overCells((cells) => cells.every((cell) => typeof cell === "string" || cell)),
  OR: overCells((cells) => cells.some((cell) => typeof cell !== "string" && cell)),
  SUM: overCells(sum),
  AVERAGE: overCells((cells) => (numbersIn(cells).length > 0 ? sum(cells) / numbersIn(cells).length : "#DIV/0!")),
  MAX: extreme(Math.max),
  MIN: extreme(Math.min),
  COUNT: (...args) => [[numbersIn(cellsIn(args)).length]],
  COUNTA: (...args) => [[cellsIn(args).filter((cell) => cell !== "").length]],
  FILTER: (grid = [], keep = [], ...rest) => {
    const kept = keep.map((row) => (row.length === 1 ? truthOf(row[0]) : undefined));
    if (rest.length > 0 || kept.length !== grid.length || kept.includes(undefined)) return undefined;
    return kept.includes(true) ? grid.filter((_, row) => kept[row]) : undefined;
  },
  ROWS: (grid = []) => [[grid.length]],
  TRANSPOSE: (grid) => grid && transposed(grid),
  SEQUENCE: (...args) => {
    const [rows = 1, columns = 1, start = 1, step = 1] = args.map((arg) => (only(arg) === "" ? 1 : Number(only(arg))));
    if (!(rows >= 1 && columns >= 1 && rows * columns <= LONGEST_SEQUENCE) || Number.isNaN(start + step))
      return undefined;
    return gridOf({ rows, columns }, ({ row, column }) => start + step * (row * Math.trunc(columns) + column));
  },
  INDEX: (grid = [], first, second) => {
    const area = indexedArea(grid, first, second);
    const error = [only(first), only(second)].find(isError);
    if (error !== undefined) return [[error]];
    return area && gridOf(area, ({ row, column }) => grid[area.row + row]?.[area.column + column] ?? "");
  },
  MATCH: (wanted, list = [], mode) => {
    const at = isExact(mode) ? positionOf(wanted, list) : undefined;
    return at === undefined ? undefined : at < 0 ? NOT_FOUND : [[at + 1]];
  },
  VLOOKUP: (wanted, table = [], column, mode) => {
    const at = isExact(mode) ? positionOf(wanted, table, true) : undefined;
    if (at === undefined) return undefined;
    const cell = at < 0 ? "#N/A" : table[at]?.[Number(only(column)) - 1];
    return cell === undefined ? undefined : [[cell]];
  },
  XLOOKUP: (wanted, list = [], results = [], otherwise, ...modes) => {
    const at = modes.length === 0 ? positionOf(wanted, list) : undefined;
    if (at === undefined) return undefined;
    if (at < 0) return otherwise ?? NOT_FOUND;
    const found = list.length > 1 ? results.slice(at, at + 1) : results.map((row) => row.slice(at, at + 1));
    return found[0]?.length ? found : undefined;
  },
};
