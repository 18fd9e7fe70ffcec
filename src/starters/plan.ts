import type { Cell, Grid } from "../cells/cell.js";

// A sheet as plain data, ready for one host to write. It holds nothing that JSON would lose.

/** Counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

export type Area = Position & Size;

export interface Look {
  readonly format?: string;
  readonly color?: string;
  readonly fill?: string;
  readonly bold?: boolean;
  /** In points. */
  readonly size?: number;
  readonly align?: "left" | "right";
}

export interface Paint {
  readonly area: Area;
  readonly look: Look;
}

/** Cells as a user would type them: "=" starts a formula, and an apostrophe keeps what follows as text. */
export interface Entry {
  readonly area: Area;
  readonly cells: Grid;
}

export interface Axis {
  readonly title: string;
  readonly format: string;
}

export interface Series {
  readonly name: string;
  readonly color: string;
  /** One column, with its header in the row above. */
  readonly values: Area;
}

export interface Chart {
  readonly kind: "line" | "points" | "bars";
  readonly title: string;
  readonly x: Axis & { readonly values: Area };
  readonly y: Axis;
  readonly series: readonly Series[];
  /** One column that names each point, such as its bond. */
  readonly labels?: Area;
  /** The cells that it covers. */
  readonly place: Area;
}

export interface DropDown {
  readonly area: Area;
  readonly choices: readonly string[];
}

export interface SheetPlan {
  readonly name: string;
  /** In pixels, from column A on. */
  readonly widths: readonly number[];
  /** A later paint adds to an earlier one. */
  readonly paints: readonly Paint[];
  readonly entries: readonly Entry[];
  readonly chart?: Chart;
  readonly dropDowns?: readonly DropDown[];
  /** The rows and columns that the sheet must have, where that is more than a new sheet's. */
  readonly size?: Size;
  /** The cell to select. */
  readonly start: Area;
}

export function isFormula(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && cell.startsWith("=");
}

/** `wanted`, or "wanted 2" and so on. Sheet names ignore case. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const isTaken = (name: string) => taken.some((other) => other.toLowerCase() === name.toLowerCase());
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = `${wanted} ${copy}`;
  return name;
}
