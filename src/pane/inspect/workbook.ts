import type { Grid } from "../../cells/cell.js";
import type { Area, Position, Size } from "../../starters/plan.js";

// All that the Check tab asks of a spreadsheet, as plain data. Nothing here can change a cell.

export interface Place extends Position {
  readonly sheet: string;
}

export type Region = Place & Size;

export interface Cells {
  /** A blank is "", a date is its serial number, and an error is its code. */
  readonly values: Grid;
  /** With commas between arguments, and "" where a cell has none. */
  readonly formulas: Grid<string>;
}

/** The part of a region that is in use. */
export interface Contents extends Cells {
  /** How much of the whole sheet is in use, from A1. */
  readonly used: Size;
}

export interface DefinedName {
  readonly name: string;
  /** The one sheet that knows the name, if the others do not. */
  readonly sheet?: string;
  readonly formula: string;
}

export interface Table {
  readonly name: string;
  readonly body: Region;
  readonly headings: readonly string[];
}

export interface Names {
  readonly names: readonly DefinedName[];
  readonly tables: readonly Table[];
}

/** The cells that a formula fills. A guessed one reaches from a formula to the cell asked about, and may be none. */
export interface SpillArea extends Area {
  readonly guessed?: true;
}

export interface FormulaCall {
  readonly name: string;
  readonly args: readonly Grid[];
}

export interface Workbook {
  readonly selected: () => Promise<Place>;
  readonly select: (place: Place) => Promise<void>;
  /** Calls `changed` when the selection moves or cells are recalculated. It may rest while `isWanted` is false. */
  readonly watch: (changed: () => void, isWanted: () => boolean) => void;
  /** Gives null for a sheet that does not exist. */
  readonly read: (regions: readonly Region[]) => Promise<(Contents | null)[]>;
  readonly names: () => Promise<Names>;
  /** The spills that may cover a cell. */
  readonly spillsOver: (place: Place) => Promise<SpillArea[]>;
  /** Runs our formulas outside the sheet, and gives their results in the form of `Contents.values`. */
  readonly run: (calls: readonly FormulaCall[]) => Promise<Grid[]>;
}

/** What is left of an area inside the part of its sheet that is in use. */
export function usedPart({ row, column, rows, columns }: Area, used: Size): Area | undefined {
  const part = {
    row,
    column,
    rows: Math.min(rows, used.rows - row),
    columns: Math.min(columns, used.columns - column),
  };
  return part.rows > 0 && part.columns > 0 ? part : undefined;
}
