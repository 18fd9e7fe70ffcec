import { isErrorCode, type Cell, type Grid } from "../../cells/cell.js";
import type { Position, Size } from "../../starters/plan.js";

export const CORNER: Position = { row: 0, column: 0 };

export const sizeOf = (grid: Grid<unknown>): Size => ({ rows: grid.length, columns: grid[0]?.length ?? 0 });
export const cellCount = ({ rows, columns }: Size) => rows * columns;
export const isOneCell = (size: Size) => cellCount(size) === 1;

export function gridOf<T>({ rows, columns }: Size, cellAt: (position: Position) => T): T[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cellAt({ row, column })),
  );
}

/** The size that ranges broadcast to. */
export function largest(sizes: readonly Size[]): Size {
  const most = (side: keyof Size) => Math.max(1, ...sizes.map((size) => size[side]));
  return { rows: most("rows"), columns: most("columns") };
}

/** Where a range is read for one cell of a larger result: a side of length 1 repeats. */
export function broadcast({ rows, columns }: Size, { row, column }: Position): Position {
  return { row: rows === 1 ? 0 : row, column: columns === 1 ? 0 : column };
}

export function cellAt<T>(grid: Grid<T>, position: Position): T | undefined {
  const { row, column } = broadcast(sizeOf(grid), position);
  return grid[row]?.[column];
}

/** Any spreadsheet's error, and not only those that our formulas give. */
export function isError(cell: Cell | undefined): cell is `#${string}` {
  return typeof cell === "string" && isErrorCode(cell);
}
