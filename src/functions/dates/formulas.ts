import { DateCell } from "../../cells/cell.js";
import { defineBlock, defineFormula } from "../../cells/formula.js";
import { keywordType, themselves } from "../../cells/keyword-types.js";
import { listOf } from "../../cells/list.js";
import { wholeNumber } from "../../cells/number-types.js";
import { optional, optionalWhole, required } from "../../cells/parameter.js";
import { calendar, date, roll } from "../../cells/time-types.js";
import { failed, type Result } from "../../core/result.js";
import { addBusinessDays, holidaysBetween, rollDate } from "../../core/time/business-days.js";
import { CALENDARS, withHolidays, type Calendar } from "../../core/time/calendar.js";
import type { Day } from "../../core/time/day.js";
import {
  DAY_COUNTS,
  EXCEL_BASES,
  yearFraction,
  type DayCountName,
  type ExcelBasis,
} from "../../core/time/day-count.js";
import { aliasesOf } from "./day-count-names.js";

const NAMES = Object.keys(DAY_COUNTS) as DayCountName[];

const dayCount = keywordType<DayCountName | ExcelBasis>({
  words: themselves(NAMES),
  aliases: aliasesOf(NAMES, { "ACT/ACT": ["ACT/ACT ISDA"] }),
  numbers: EXCEL_BASES,
});

type AddHolidays = (base: Calendar) => Calendar;

/** Merges the user's holidays into each calendar once a call, however many rows use it. */
function addingHolidays(days: readonly Day[]): AddHolidays {
  const merged = new Map<Calendar, Calendar>();
  return (base) => {
    const result = merged.get(base) ?? withHolidays(base, days);
    merged.set(base, result);
    return result;
  };
}

const HOLIDAY_TERMS = {
  holidays: optionalWhole(
    "holidays",
    (grid, name) => {
      const days = listOf(date)([grid.flat()], name);
      return failed(days) ? days : addingHolidays(days);
    },
    "Your own holidays, added to the calendar's.",
  ),
};

const CALENDAR_HELP = 'A calendar such as USGOV, SIFMA, UK, TARGET or JAPAN, or several joined as "UK+TARGET".';
const optionalCalendar = optional("calendar", calendar, `${CALENDAR_HELP} WEEKENDS if blank.`, CALENDARS.WEEKENDS);
const start = required("start", date, "The first date.");
const end = required("end", date, "The last date.");

function asDate(day: Result<Day>): Result<DateCell> {
  return failed(day) ? day : new DateCell(day);
}

const YEARFRACTION = defineFormula({
  name: "YEARFRACTION",
  help: "The years between two dates on a day count.",
  example: '=YEARFRACTION("2026-12-21", "2030-05-15", "ACT/360")',
  params: [start, end, required("day count", dayCount, "A day count such as ACT/360, or 0 to 4 as in YEARFRAC.")],
  run: (from, to, count) => yearFraction(count, from, to),
});

const BUSINESSDAY = defineFormula({
  name: "BUSINESSDAY",
  help: "The date so many business days on or back.",
  example: '=BUSINESSDAY("2026-12-23", 2, "UK")',
  params: [
    required("date", date, "The date to count from."),
    required("days", wholeNumber(-100_000, 100_000), "Business days on, or back if negative: T+2 is 2."),
    optionalCalendar,
  ],
  terms: HOLIDAY_TERMS,
  run: (day, days, base, { holidays }) => asDate(addBusinessDays(holidays?.(base) ?? base, day, days)),
});

const ROLLDATE = defineFormula({
  name: "ROLLDATE",
  help: "The date moved to a business day, if it is not one.",
  example: '=ROLLDATE("2027-05-31", "modified following", "USGOV")',
  params: [
    required("date", date, "The date to roll."),
    optional("roll", roll, "following (if blank), modified following, preceding or unadjusted.", "following"),
    optionalCalendar,
  ],
  terms: HOLIDAY_TERMS,
  run: (day, rule, base, { holidays }) => asDate(rollDate(holidays?.(base) ?? base, day, rule)),
});

const HOLIDAYS = defineBlock({
  name: "HOLIDAYS",
  help: "A column of a calendar's weekday holidays, both ends included.",
  example: '=HOLIDAYS("TARGET", "2027-01-01", "2027-12-31")',
  params: [required("calendar", calendar, CALENDAR_HELP), start, end],
  terms: HOLIDAY_TERMS,
  run: (base, from, to, { holidays }) => {
    const days = holidaysBetween(holidays?.(base) ?? base, from, to);
    return failed(days) ? days : days.map((day) => [new DateCell(day)]);
  },
});

export const DATE_FORMULAS = [YEARFRACTION, BUSINESSDAY, ROLLDATE, HOLIDAYS];
