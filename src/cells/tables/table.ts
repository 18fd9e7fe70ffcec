import { lazy } from "../../core/lazy.js";
import { failed, invalidInput, type Result } from "../../core/result.js";
import type { Cell, Grid } from "../cell.js";
import { styleOf } from "../text/style.js";
import { Column, type Body } from "./column.js";
import type { Fields, FieldValue, TableSpec } from "./field.js";
import { findHeader, type Header } from "./header.js";
import { rowSorter } from "./rows.js";

/** Rows count from the one under the headings to the last with data. Blanks and asides between them keep a place. */
export interface Table<F extends Fields> {
  readonly name: string;
  /** Where row 0 is in the grid. */
  readonly offset: number;
  readonly isData: readonly boolean[];
  readonly columns: { readonly [Key in keyof F]: Column<FieldValue<F[Key]>> };
  /** Every column that could be the field, the best first. */
  readonly every: <Key extends keyof F & string>(key: Key) => Column<FieldValue<F[Key]>>[];
  /** The row that starts another table, with other columns, and so ends this one. */
  readonly nextTable: number | undefined;
  readonly headings: readonly Cell[];
  readonly body: Body;
}

/** Finds the headings and the data rows. Cells are read when they are asked for, and rows may be ragged. */
export function readTable<F extends Fields>(spec: TableSpec<F>, grid: Grid, name: string): Result<Table<F>> {
  const header = findHeader(grid, spec, name);
  return failed(header) ? header : onlyTable(tableUnder(header, spec, grid, name));
}

/** Refuses a table that another follows. */
export function onlyTable<F extends Fields>(table: Table<F>): Result<Table<F>> {
  const { name, offset, nextTable } = table;
  if (nextTable === undefined) return table;
  return invalidInput(
    `row ${offset + nextTable + 1} of ${name} starts a second table with other columns: give one at a time`,
  );
}

export function tableUnder<F extends Fields>(header: Header, spec: TableSpec<F>, grid: Grid, name: string): Table<F> {
  const { matches } = header;
  const offset = header.row + 1;
  const kindOf = rowSorter(spec, matches);
  const isData: boolean[] = [];
  let nextTable: number | undefined;
  for (let row = offset, afterGap = false; row < grid.length; row++) {
    const kind = kindOf(grid[row]!, afterGap);
    if (kind === "other table") {
      nextTable = row - offset;
      break;
    }
    isData.push(kind === "data");
    afterGap = kind === "blank" || (afterGap && kind === "aside");
  }
  isData.length = isData.lastIndexOf(true) + 1;

  const cellAt = (row: number, column: number) => grid[offset + row]![column] ?? "";
  function* dataCells(...columns: number[]) {
    for (let row = 0; row < isData.length; row++) {
      if (isData[row]) for (const column of columns) yield cellAt(row, column);
    }
  }
  const style = lazy(() => {
    const numeric = [...matches].filter(([key]) => !["text", "other"].includes(spec.fields[key]!.kind));
    return styleOf(() => dataCells(...numeric.map(([, [place]]) => place!.index)));
  });
  const body: Body = { cellAt, dataCells, decimalMark: () => style().decimalMark() };
  const every = (key: string) =>
    (matches.get(key) ?? []).map(({ index, heading }) => new Column(spec.fields[key]!, body, index, heading));
  const columns = Object.entries(spec.fields).map(([key, field]) => [key, every(key)[0] ?? new Column(field, body)]);
  return {
    name,
    offset,
    isData,
    nextTable,
    headings: grid[header.row]!,
    body,
    columns: Object.fromEntries(columns) as Table<F>["columns"],
    every: every as Table<F>["every"],
  };
}

/** The numbers of the rows that hold data. */
export function dataRows({ isData }: Pick<Table<Fields>, "isData">): number[] {
  const rows: number[] = [];
  isData.forEach((data, row) => data && rows.push(row));
  return rows;
}

/** As the user counts it, from the top of the range. */
export function rowName({ name, offset }: Pick<Table<Fields>, "name" | "offset">, row: number): string {
  return `${name} row ${offset + row + 1}`;
}
