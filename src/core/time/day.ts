import { invalidInput, type Result } from "../result.js";

/** A date as whole days since 1899-12-30, which is its spreadsheet serial number. */
export type Day = number & { readonly unit: "Day" };

/** A month as 12 × year + months since January, so that stepping months is addition. */
export type Month = number;

export const FIRST_DAY = 367 as Day; // 1901-01-01
export const LAST_DAY = 109_574 as Day; // 2199-12-31
export const MAX_YEARS = 200;

/** Whether a serial number falls on a day from 1901 to 2199. It may have a time of day. */
export function isInDateRange(serial: number): boolean {
  return serial >= FIRST_DAY && serial < LAST_DAY + 1;
}

export function isDay(value: unknown): value is Day {
  return Number.isInteger(value) && isInDateRange(value as number);
}

// This counts from 1 March of year 0, which puts each leap day at the end of a year.
// Neri and Schneider, "Euclidean affine functions and their application to calendar algorithms" (2022).
// Truncating each step lets the engine divide by multiplying, with no overflow checks.
const MARCH_EPOCH = -693_899;

function computeMonthStart(month: Month): Day {
  const months = (month - 2) >>> 0;
  const year = (months / 12) >>> 0;
  const century = (year / 100) >>> 0;
  const inYear = (979 * (months - 12 * year) + 18) >>> 5;
  return ((((1461 * year) >>> 2) - century + (century >>> 2) + inYear + MARCH_EPOCH) | 0) as Day;
}

/** Filled as months are asked for. No month starts on day 0. */
const monthStarts = new Int32Array(12 * 2400);

const rememberMonthStart = (month: Month) => (monthStarts[month] = computeMonthStart(month));

export function monthStart(month: Month): Day {
  return (monthStarts[month] || rememberMonthStart(month)) as Day;
}

/** No month starts more than three days from where months of the mean length would put it. */
export function monthOf(day: Day): Month {
  // Half a month earlier, so that this is the month or the one before. The sign bit then adds 1 without a branch.
  const estimate = ((day + 693_944) * (4800 / 146_097)) | 0;
  return estimate + ((monthStart(estimate + 1) - 1 - day) >>> 31);
}

export function yearOf(day: Day): number {
  return (monthOf(day) / 12) | 0;
}

export function dayOfMonth(day: Day): number {
  return day - monthStart(monthOf(day)) + 1;
}

/** That day of the month, or its last day where the month is shorter. */
export function dayInMonth(month: Month, dayNumber: number): Day {
  const day = monthStart(month) + dayNumber - 1;
  return (dayNumber <= 28 ? day : Math.min(day, monthStart(month + 1) - 1)) as Day;
}

/** For parts known to be a date, with January as 1. `checkedDay` takes any others. */
export function dayOf(year: number, month: number, dayNumber: number): Day {
  return dayInMonth(12 * year + month - 1, dayNumber);
}

export function checkedDay(year: number, month: number, dayNumber: number): Result<Day> {
  if (!(year >= 1901 && year <= 2199)) return invalidInput("is outside the years 1901 to 2199");
  const day = dayOf(year, month, dayNumber);
  const exists = Number.isInteger(year) && Number.isInteger(month) && month >= 1 && month <= 12;
  return exists && Number.isInteger(day) && dayOfMonth(day) === dayNumber
    ? day
    : invalidInput("is not a day of the calendar");
}

export function addDays(day: Day, days: number): Day {
  return (day + days) as Day;
}

/** Keeps the day number, cut to the month's length. */
export function addMonths(day: Day, months: number): Day {
  return dayInMonth(monthOf(day) + months, dayOfMonth(day));
}

/** Monday is 0 and Sunday is 6. */
export function weekdayOf(day: Day): number {
  return (day + 5) % 7;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

const twoDigits = (value: number) => (value < 10 ? `0${value}` : `${value}`);

/** As 2030-05-15. */
export function formatDay(day: Day): string {
  const month = monthOf(day);
  return `${(month / 12) | 0}-${twoDigits((month % 12) + 1)}-${twoDigits(day - monthStart(month) + 1)}`;
}
