import { addDays, dayOf, isLeapYear, monthOf, monthStart, yearOf, type Day, type Month } from "./day.js";

/** The days from one date to a later one, as some market counts them. */
export type DayCounter = (start: Day, end: Day) => number;

/** The 30/360 counts differ only in when a day number becomes 30. */
type Thirty360 = "us" | "excel" | "bond basis" | "european" | "isda";

function endsFebruary(day: Day, month: Month): boolean {
  return month % 12 === 1 && monthStart(month + 1) === day + 1;
}

function thirty360(start: Day, end: Day, rule: Thirty360): number {
  const startMonth = monthOf(start);
  const endMonth = monthOf(end);
  const startNumber = start - monthStart(startMonth) + 1;
  const endNumber = end - monthStart(endMonth) + 1;
  const months = 30 * (endMonth - startMonth);
  if (startNumber < 28 && endNumber < 28) return months + endNumber - startNumber;
  const fromFebruary = rule !== "bond basis" && rule !== "european" && endsFebruary(start, startMonth);
  const from = fromFebruary ? 30 : Math.min(startNumber, 30);
  const toFebruary = (fromFebruary || rule === "isda") && endsFebruary(end, endMonth);
  // Excel looks at the start's day number before February has moved it.
  const cuts31st = rule === "european" || rule === "isda" || (rule === "excel" ? startNumber : from) >= 30;
  return months + (toFebruary || (endNumber === 31 && cuts31st) ? 30 : endNumber) - from;
}

export const actualDays: DayCounter = (start, end) => end - start;

/** 30/360 US (SIA): February's last day is the 30th as a start, and as an end after such a start. */
export const days30US: DayCounter = (start, end) => thirty360(start, end, "us");

/** Excel's basis 0: as US, but 28 February to 31 March is 31 days, not 30. */
export const days30Excel: DayCounter = (start, end) => thirty360(start, end, "excel");

/** 30/360 with no rule for February, as in MSRB Rule G-33. */
export const days30BondBasis: DayCounter = (start, end) => thirty360(start, end, "bond basis");

/** 30E/360 (Eurobond basis, Excel's basis 4): every 31st is the 30th. */
export const days30European: DayCounter = (start, end) => thirty360(start, end, "european");

function leapDaysThrough(day: Day): number {
  const year = Math.floor((monthOf(addDays(day, 1)) - 2) / 12);
  return Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** Actual days, less each 29 February after the start and up to the end. */
export const daysWithoutLeapDays: DayCounter = (start, end) =>
  end - start - leapDaysThrough(end) + leapDaysThrough(start);

const newYear = (year: number) => dayOf(year, 1, 1);
const yearLength = (year: number) => (isLeapYear(year) ? 366 : 365);

/** ACT/ACT (ISDA): the days in each calendar year over that year's length. */
function actualActualIsda(start: Day, end: Day): number {
  const [first, last] = [yearOf(start), yearOf(end)];
  if (first === last) return (end - start) / yearLength(first);
  return (
    (newYear(first + 1) - start) / yearLength(first) + (last - first - 1) + (end - newYear(last)) / yearLength(last)
  );
}

/** Whether a 29 February lies from `start` to `end`, both included. */
export function spansLeapDay(start: Day, end: Day): boolean {
  for (let year = yearOf(start); year <= yearOf(end); year++) {
    if (isLeapYear(year) && start <= dayOf(year, 2, 29) && dayOf(year, 2, 29) <= end) return true;
  }
  return false;
}

/** YEARFRAC on basis 1: up to a year, 365 or 366 days; beyond it, the mean length of the years touched. */
function actualActualExcel(start: Day, end: Day): number {
  const [first, last] = [yearOf(start), yearOf(end)];
  const [startMonth, endMonth] = [monthOf(start), monthOf(end)];
  const months = endMonth - startMonth;
  const withinYear = months < 12 || (months === 12 && end - monthStart(endMonth) <= start - monthStart(startMonth));
  if (withinYear && first !== last) return (end - start) / (spansLeapDay(start, end) ? 366 : 365);
  return ((end - start) * (last - first + 1)) / (newYear(last + 1) - newYear(first));
}

/** Years from a date to a later one. */
export type DayCount = (start: Day, end: Day) => number;

export const DAY_COUNTS = {
  "30/360": (start, end) => days30US(start, end) / 360,
  "30/360 BOND BASIS": (start, end) => days30BondBasis(start, end) / 360,
  "30E/360": (start, end) => days30European(start, end) / 360,
  "30E/360 ISDA": (start, end) => thirty360(start, end, "isda") / 360,
  "ACT/360": (start, end) => (end - start) / 360,
  "ACT/365": (start, end) => (end - start) / 365,
  "ACT/ACT": actualActualIsda,
} as const satisfies Record<string, DayCount>;

export type DayCountName = keyof typeof DAY_COUNTS;

export const EXCEL_BASES = [0, 1, 2, 3, 4] as const;
export type ExcelBasis = (typeof EXCEL_BASES)[number];

/** Excel's YEARFRAC, by basis. */
const EXCEL_DAY_COUNTS: readonly DayCount[] = [
  (start, end) => days30Excel(start, end) / 360,
  actualActualExcel,
  DAY_COUNTS["ACT/360"],
  DAY_COUNTS["ACT/365"],
  DAY_COUNTS["30E/360"],
];

/** Dates given backwards count negative on a named day count, and positive on an Excel basis, as in YEARFRAC. */
export function yearFraction(dayCount: DayCountName | ExcelBasis, start: Day, end: Day): number {
  const named = typeof dayCount === "string";
  const count = named ? DAY_COUNTS[dayCount] : EXCEL_DAY_COUNTS[dayCount]!;
  if (start <= end) return count(start, end);
  return named ? 0 - count(end, start) : count(end, start);
}
