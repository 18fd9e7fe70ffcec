import { failed, invalidInput } from "../../core/result.js";
import { dayOfMonth, isInDateRange, monthOf, type Day } from "../../core/time/day.js";
import type { Cell } from "../cell.js";
import type { CellType } from "../cell-type.js";
import { dateOrderShown } from "../text/date.js";
import { tidyText } from "../text/tidy.js";
import type { Column } from "./column.js";

const MAY_BE_SWAPPED = invalidInput(
  "may have its day and month swapped: a spreadsheet turned only some of this column into dates. " +
    "Import the column again as text, or in the file's own date order",
);

const isSerial = (cell: Cell): cell is Day => typeof cell === "number" && isInDateRange(cell);

/**
 * A spreadsheet that expects the month first converts 03/04/2030, wrongly, and leaves 26/10/2034 as text. So the
 * sign is text that reads one way, beside date cells of which none is past the 12th.
 */
export function isHalfConverted(cells: Iterable<Cell>): boolean {
  let [dates, hasText] = [0, false];
  for (const cell of cells) {
    if (!isSerial(cell)) hasText ||= typeof cell === "string" && dateOrderShown(tidyText(cell) ?? "") !== undefined;
    else if (dayOfMonth(Math.floor(cell) as Day) > 12) return false;
    else dates++;
  }
  return hasText && dates >= 2;
}

/** The column read as `type`, with an error for each date cell that a spreadsheet may have read backwards. */
export function refusingSwaps<T>(column: Column<T>, type: CellType<T>): Column<T> {
  let isSuspect: boolean | undefined;
  const fromNumber = (value: number) => {
    const read = type.fromNumber(value);
    if (failed(read) || !isSerial(value)) return read;
    isSuspect ??= isHalfConverted(column.dataCells());
    if (!isSuspect) return read;
    const day = Math.floor(value) as Day;
    return dayOfMonth(day) === (monthOf(day) % 12) + 1 ? read : MAY_BE_SWAPPED;
  };
  return column.as({ ...type, fromNumber });
}
