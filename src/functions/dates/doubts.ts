import type { Cell, Grid } from "../../cells/cell.js";
import type { Parameter } from "../../cells/parameter.js";
import { isHalfConverted } from "../../cells/tables/swapped-dates.js";
import { formatCount } from "../../core/format.js";
import { dayOf, dayOfMonth, formatDay, isInDateRange, monthOf, yearOf, type Day } from "../../core/time/day.js";
import { holdsDates } from "../checks/date-parameters.js";
import { doubt, onlyIn, type Doubt } from "../checks/doubt.js";
import { numberNamed } from "../checks/inputs.js";

const asDay = (cell: Cell | undefined) =>
  typeof cell === "number" && isInDateRange(cell) ? (Math.floor(cell) as Day) : undefined;

/** A year, or 2026-12-21 without quotes, is a serial number in 1905; a spreadsheet reads 5/15/30 as 1930. */
function tooEarly(name: string, day: Day): string | undefined {
  const year = yearOf(day);
  const read = () => `${name} is read as ${formatDay(day)}`;
  if (year < 1907) return `${read()}, from the number ${day}: give a whole date, in quotes if it is in the formula`;
  return year >= 1930 && year < 1950
    ? `${read()}: if it is ${year + 100}, type all four digits of the year`
    : undefined;
}

function swapped(name: string, day: Day): string | undefined {
  const other = dayOf(yearOf(day), dayOfMonth(day), (monthOf(day) % 12) + 1);
  if (other === day) return undefined;
  return (
    `${name} ${formatDay(day)} may be ${formatDay(other)}: the spreadsheet converted only some of these dates, ` +
    "and may have swapped the day and the month. Paste them again as text"
  );
}

/** The message for each of a parameter's cells. A list has one for each row, or one for all. */
function messagesFor({ name, reading }: Parameter, grid: Grid, oneBond: boolean): Grid<string | undefined> {
  const halfConverted = isHalfConverted(grid.flat());
  const messages = grid.map((row) =>
    row.map((cell) => {
      const day = asDay(cell);
      return day && (tooEarly(name, day) ?? (halfConverted ? swapped(name, day) : undefined));
    }),
  );
  if (reading === "value") return messages;
  return (reading === "whole" || oneBond ? [messages.flat()] : messages).map((list) => [list.find(Boolean)]);
}

const broadcast = <T>(items: readonly T[], at: number) => items[items.length > 1 ? at : 0];

/** It reads the cells as they were given, as a date's value no longer shows whether it was text. */
const MISREAD_DATES: Doubt = {
  concerns: ({ params, terms }) => [...params, ...terms].some(holdsDates),
  prepare: ({ signature, cellsOf, rows }) => {
    const grids = [...signature.params, ...Object.values(signature.terms)]
      .filter(holdsDates)
      .map((parameter) => messagesFor(parameter, cellsOf(parameter), rows === 1))
      .filter((grid) => grid.some((row) => row.some(Boolean)));
    return (_values, row, column) => grids.map((grid) => broadcast(broadcast(grid, row) ?? [], column)).find(Boolean);
  },
};

/** The serial number of 1982, and over a century of business days. */
const LIKE_A_DATE = 30_000;

export function dateDoubts(): Doubt[] {
  return [
    MISREAD_DATES,
    ...onlyIn(
      ["BUSINESSDAY"],
      doubt(
        { days: numberNamed("days") },
        ({ days }) => days > LIKE_A_DATE && `days ${formatCount(days)} looks like a date: give a count, such as 2`,
      ),
    ),
  ];
}
