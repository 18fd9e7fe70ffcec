import { formatNumber } from "../format.js";
import { countAtMost } from "../math/search.js";
import { outOfOrder } from "../refusals.js";
import { failed, invalidInput, type PricingError, type Result } from "../result.js";
import type { Calendar } from "./calendar.js";
import { addDays, formatDay, LAST_DAY, monthOf, weekdayOf, yearOf, type Day } from "./day.js";

export const ROLLS = ["following", "modified following", "preceding", "unadjusted"] as const;
export type Roll = (typeof ROLLS)[number];

function covers(calendar: Calendar, day: number): boolean {
  return day >= calendar.first && day <= LAST_DAY;
}

function outside(calendar: Calendar, what: string): PricingError {
  const span = `${yearOf(calendar.first)} to ${yearOf(LAST_DAY)}`;
  return invalidInput(`${what} is outside calendar ${calendar.name}, which runs from ${span}`);
}

const holidayFlags = new WeakMap<Calendar, Uint8Array>();

/** 1 at each holiday. Searching the list for every payment of a bond would cost more than solving for its yield. */
function flagsOf(calendar: Calendar): Uint8Array {
  let flags = holidayFlags.get(calendar);
  if (flags === undefined) {
    holidayFlags.set(calendar, (flags = new Uint8Array(LAST_DAY + 1)));
    for (const day of calendar.holidays()) flags[day] = 1;
  }
  return flags;
}

// Weekdays are numbered from Monday 1900-01-01, which is day 2 and weekday number 1.
function weekdaysThrough(day: number): number {
  const weeks = Math.floor((day - 2) / 7);
  return 5 * weeks + Math.min(day - 1 - 7 * weeks, 5);
}

function nthWeekday(n: number): Day {
  return (n + 1 + 2 * Math.floor((n - 1) / 5)) as Day;
}

/** Skips the holidays passed so far until no more turn up: a few rounds, however far away the day is. */
function nthBusinessDay(holidays: readonly Day[], n: number, knownSkipped: number): Day {
  for (let skipped = knownSkipped; ;) {
    const day = nthWeekday(n + skipped);
    const passed = countAtMost(holidays, day);
    if (passed === skipped) return day;
    skipped = passed;
  }
}

/** So many business days on, or back when negative. Zero days from a closed day is the next business day. */
export function addBusinessDays(calendar: Calendar, day: Day, days: number): Result<Day> {
  if (!covers(calendar, day)) return outside(calendar, `date ${formatDay(day)}`);
  if (!Number.isInteger(days)) return invalidInput(`days ${formatNumber(days)} must be a whole number`);
  const holidays = calendar.holidays();
  const from = days > 0 ? day : day - 1;
  const passed = countAtMost(holidays, from);
  const target = weekdaysThrough(from) - passed + (days > 0 ? days : days + 1);
  const result = nthBusinessDay(holidays, target, days >= 0 ? passed : 0);
  if (covers(calendar, result)) return result;
  return outside(calendar, `${formatNumber(days)} business days from ${formatDay(day)}`);
}

function nearestOpen(calendar: Calendar, day: Day, step: 1 | -1): Result<Day> {
  const holidays = flagsOf(calendar);
  for (let date = day; covers(calendar, date); date = addDays(date, step)) {
    if (weekdayOf(date) < 5 && holidays[date] === 0) return date;
  }
  return outside(calendar, covers(calendar, day) ? `the roll of ${formatDay(day)}` : `date ${formatDay(day)}`);
}

export function rollDate(calendar: Calendar, day: Day, roll: Roll): Result<Day> {
  switch (roll) {
    case "unadjusted":
      return day;
    case "following":
      return nearestOpen(calendar, day, 1);
    case "preceding":
      return nearestOpen(calendar, day, -1);
    case "modified following": {
      const next = nearestOpen(calendar, day, 1);
      return failed(next) || next === day || monthOf(next) === monthOf(day) ? next : nearestOpen(calendar, day, -1);
    }
  }
}

/** The weekday holidays from `start` to `end`, both included. */
export function holidaysBetween(calendar: Calendar, start: Day, end: Day): Result<Day[]> {
  if (!covers(calendar, start)) return outside(calendar, `start ${formatDay(start)}`);
  if (!covers(calendar, end)) return outside(calendar, `end ${formatDay(end)}`);
  if (end < start) return outOfOrder("end", end, "not be before", "start", start);
  const holidays = calendar.holidays();
  return holidays.slice(countAtMost(holidays, start - 1), countAtMost(holidays, end));
}
