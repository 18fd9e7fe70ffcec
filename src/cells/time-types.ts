import { allOf, failed, invalidInput, type Result } from "../core/result.js";
import { ROLLS } from "../core/time/business-days.js";
import { CALENDARS, joinCalendars, type Calendar } from "../core/time/calendar.js";
import { FIRST_DAY, LAST_DAY, MAX_YEARS, type Day } from "../core/time/day.js";
import { PERPETUAL, yearsOf, type When } from "../core/time/tenor.js";
import type { CellType, NumberReader } from "./cell-type.js";
import { keywordType, themselves } from "./keyword-types.js";
import { numberType } from "./number-types.js";
import { dateText, dayFromNumber } from "./text/date.js";
import { numberText } from "./text/number.js";
import { tenorText, TOO_MANY_YEARS } from "./text/tenor.js";

/** Marks a reader that returns a whole serial number as it is. */
function keepingSerials<T>(read: NumberReader<T>): NumberReader<T> {
  return Object.assign((value: number) => read(value), { plain: { min: FIRST_DAY, max: LAST_DAY, whole: true } });
}

export const date: CellType<Day> = {
  expected: "a date such as 2030-05-15",
  zeroIsBlank: true,
  fromNumber: keepingSerials(dayFromNumber),
  fromText: dateText,
};

function whenFromNumber(value: number): Result<When> | undefined {
  if (value >= FIRST_DAY) return dayFromNumber(value);
  if (value > MAX_YEARS) return invalidInput(TOO_MANY_YEARS);
  return value >= 0 ? yearsOf(value) : undefined;
}

/** A date, a tenor or a number of years. */
export const when: CellType<When> = {
  expected: "a date, a tenor such as 5Y, or a number of years",
  zeroIsBlank: true,
  fromNumber: keepingSerials(whenFromNumber),
  fromText: (text, style) => {
    const number = numberText(text, style);
    if (number === undefined) return tenorText(text, style) ?? dateText(text, style);
    return failed(number) ? number : whenFromNumber(number);
  },
};

const NEVER = invalidInput('is in the year 9999, which stands for no maturity: type "perpetual" in its place');

/** As a serial number, or as eight digits. */
const isIn9999 = (value: number) => (value >= 2_958_101 && value < 2_958_466) || Math.floor(value / 1e4) === 9999;

/** A bond's maturity: the same, or "perpetual". */
export const bondMaturity: CellType<When> = {
  ...when,
  fromNumber: keepingSerials((value) => (isIn9999(value) ? NEVER : whenFromNumber(value))),
  fromText: (text, style) => {
    if (/^perp(etual|\.)?$/i.test(text)) return PERPETUAL;
    const value = when.fromText(text, style);
    return failed(value) && (/\b9999\b/.test(text) || isIn9999(Number(text))) ? NEVER : value;
  },
};

/** The time to an option's expiry, where 0 is expiry itself. */
export const years = numberType({
  text: numberText,
  expected: "a number of years",
  min: 0,
  max: MAX_YEARS,
  complaint: (value) => (value < 0 ? "must not be negative" : `${TOO_MANY_YEARS}: give years, not days or a date`),
});

export const roll = keywordType({
  words: themselves(ROLLS),
  aliases: { F: "following", MF: "modified following", P: "preceding", none: "unadjusted" },
});

const singleCalendar = keywordType<Calendar>({
  words: CALENDARS,
  aliases: {
    London: CALENDARS.UK,
    Tokyo: CALENDARS.JAPAN,
    Toronto: CALENDARS.CANADA,
    Sydney: CALENDARS.AUSTRALIA,
    Zurich: CALENDARS.SWITZERLAND,
  },
});

/** There are few joins, and merging their holidays costs more than most calls. */
const joins = new Map<string, Calendar>();

export const calendar: CellType<Calendar> = {
  ...singleCalendar,
  fromText: (text, style) => {
    const parts = allOf(text.split("+").map((part) => singleCalendar.fromText(part, style)!));
    if (failed(parts)) return parts;
    const joined = joinCalendars([...new Set(parts)]);
    if (!joins.has(joined.name)) joins.set(joined.name, parts.length === 1 ? parts[0]! : joined);
    return joins.get(joined.name);
  },
};
