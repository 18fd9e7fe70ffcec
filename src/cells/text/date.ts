import { invalidInput, type Result } from "../../core/result.js";
import { checkedDay, isInDateRange, type Day } from "../../core/time/day.js";
import type { DateOrder, Grammar } from "./grammar.js";

export const AMBIGUOUS_DATE = invalidInput(
  "is ambiguous: the day and the month could be either way round. Type it as yyyy-mm-dd",
);
const OUT_OF_RANGE = invalidInput("is not a date from 1901 to 2199");

const MONTHS = "january february march april may june july august september october november december".split(" ");

const TIME_OF_DAY = /(?:T|,? )\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M)? ?(?:Z|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/i;

const withoutTime = (text: string) => (text.includes(":") ? text.replace(TIME_OF_DAY, "") : text);
const fullYear = (year = "") => Number(year) + (year.length === 2 ? 2000 : 0);

/** A serial number, whose time of day is dropped, or eight digits such as 20300515. */
export function dayFromNumber(value: number): Result<Day> {
  if (isInDateRange(value)) return (value | 0) as Day;
  if (!Number.isInteger(value) || value < 1e7 || value >= 1e8) return OUT_OF_RANGE;
  return checkedDay(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
}

function orderOf(first: number, second: number): DateOrder | undefined {
  if (first > 12) return first <= 31 && second <= 12 ? "day first" : undefined;
  return second > 12 && second <= 31 ? "month first" : undefined;
}

/** The order that the text proves, if it is a date that reads only one way. */
export function dateOrderShown(text: string): DateOrder | undefined {
  const [matched, first, , second] = YEAR_LAST.exec(withoutTime(text)) ?? [];
  return matched === undefined ? undefined : orderOf(Number(first), Number(second));
}

function namedMonthDate(year: string | undefined, name = "", day = ""): Result<Day> | undefined {
  const month = MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
  return month === 0 ? undefined : checkedDay(fullYear(year), month, Number(day));
}

export const dateText: Grammar<Day> = (typed, style) => {
  const text = withoutTime(typed);
  let parts = YEAR_FIRST.exec(text);
  if (parts) return checkedDay(Number(parts[1]), Number(parts[3]), Number(parts[4]));
  if ((parts = YEAR_LAST.exec(text))) {
    const [first, second, year] = [Number(parts[1]), Number(parts[3]), fullYear(parts[4])];
    if (first === second || Math.min(first, second) > 12) return checkedDay(year, first, second);
    // Dates written with dots put the day first, unless their neighbours say otherwise.
    const order = orderOf(first, second) ?? style.dateOrder() ?? (parts[2] === "." ? "day first" : undefined);
    if (order === undefined) return AMBIGUOUS_DATE;
    return order === "day first" ? checkedDay(year, second, first) : checkedDay(year, first, second);
  }
  if ((parts = DAY_THEN_NAME.exec(text))) return namedMonthDate(parts[3], parts[2], parts[1]);
  if ((parts = NAME_THEN_DAY.exec(text))) return namedMonthDate(parts[3], parts[1], parts[2]);
  return /^\d+(\.\d+)?$/.test(text) ? dayFromNumber(Number(text)) : undefined;
};
