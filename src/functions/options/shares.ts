// The terms of an option on a real share: dates in place of years, and cash dividends.
import type { Grid } from "../../cells/cell.js";
import type { CellType } from "../../cells/cell-type.js";
import type { Args } from "../../cells/formula.js";
import { listCells, readCells } from "../../cells/list.js";
import { numberType } from "../../cells/number-types.js";
import { optional, optionalWhole, required, type ValuesOf } from "../../cells/parameter.js";
import { dateText } from "../../cells/text/date.js";
import { numberText } from "../../cells/text/number.js";
import { tenorText } from "../../cells/text/tenor.js";
import { date, years } from "../../cells/time-types.js";
import { formatNumber } from "../../core/format.js";
import type { CashDividend } from "../../core/options/dividends/escrow.js";
import type { VanillaOption } from "../../core/options/option.js";
import { allOf, failed, invalidInput, marketDataMissing, type Result } from "../../core/result.js";
import { formatDay, MAX_YEARS, type Day } from "../../core/time/day.js";
import { dayFrom, formatWhen, type When } from "../../core/time/tenor.js";
import { DAYS_A_YEAR } from "../../core/units.js";
import { DIVIDEND_YIELD, RATE, SPOT, STRIKE, TYPE, VOL } from "./parameters.js";

/** Years stay a bare number, which a long range reads fastest. A date's serial number is always above them. */
type OptionTime = number | When;

const isYears = (time: OptionTime): time is number => typeof time === "number" && time <= MAX_YEARS;

/** The serial number of 1950-01-01. A smaller one is a count of days. */
const FIRST_DATE = 18_264;

function timeType(inYears: CellType<number>): CellType<OptionTime> {
  const read = (value: number) => (value >= FIRST_DATE ? date.fromNumber(value) : inYears.fromNumber(value));
  return {
    expected: "a number of years, a date or a tenor such as 3M",
    zeroIsBlank: inYears.zeroIsBlank,
    fromNumber: Object.assign(read, inYears.fromNumber),
    fromText: (text, style) => {
      const number = numberText(text, style);
      if (number === undefined) return tenorText(text, style) ?? dateText(text, style);
      return failed(number) ? number : read(number);
    },
  };
}

export const EXPIRY = required(
  "time",
  timeType(years),
  'The years to expiry. With the term "as of", its date or a tenor.',
);

/** The arguments of a formula that takes a call or put on a spot price. */
export const OPTION = [TYPE, SPOT, STRIKE, RATE, VOL, EXPIRY, DIVIDEND_YIELD] as const;

/** A dividend may be past, so that one list serves every day. */
const dividendTime = timeType(
  numberType({
    text: numberText,
    expected: "a number of years",
    zeroIsBlank: true,
    min: -MAX_YEARS,
    max: MAX_YEARS,
    complaint: () => `is over the limit of ${MAX_YEARS} years: give years or a date, not days`,
  }),
);

const dividendAmount = numberType({
  text: numberText,
  expected: "a cash amount for one share",
  zeroIsBlank: true,
  min: 0,
  complaint: () => "must not be negative",
});

/** Every row goes through the list. */
const MAX_DIVIDENDS = 500;

/** A list's values by their places, without its blanks. */
interface SparseList<T> {
  readonly length: number;
  readonly values: ReadonlyMap<number, T>;
}

function sparseList<T>(type: CellType<T>, singular: string): (grid: Grid, name: string) => Result<SparseList<T>> {
  return (grid, name) => {
    const cells = listCells(grid, name);
    const read = failed(cells) ? cells : allOf(readCells(type, singular, cells));
    if (failed(read)) return read;
    const values = new Map(read.flatMap((value, at) => (value === undefined ? [] : [[at, value] as const])));
    return values.size > MAX_DIVIDENDS
      ? invalidInput(`${name} is over the limit of ${MAX_DIVIDENDS} entries: use fewer, or a dividend yield`)
      : { length: read.length, values };
  };
}

export const SHARE_TERMS = {
  asOf: optional("as of", date, "Today's date. Time and dividend times may then be dates or tenors, counted ACT/365."),
  dividendTimes: optionalWhole(
    "dividend times",
    sparseList(dividendTime, "dividend time"),
    "A list of the ex-dividend dates, or the years to each. Those up to and on expiry count.",
  ),
  dividends: optionalWhole(
    "dividends",
    sparseList(dividendAmount, "dividend"),
    "The cash dividend for one share at each of those times, or one amount for them all.",
  ),
};

type ShareTerms = ValuesOf<typeof SHARE_TERMS>;

function yearsTo(time: OptionTime, asOf: Day | undefined, name: string): Result<number> {
  if (isYears(time)) return time;
  if (asOf !== undefined) return (dayFrom(asOf, time) - asOf) / DAYS_A_YEAR;
  const given = `${name} ${formatWhen(time)} is a ${typeof time === "number" ? "date" : "tenor"}`;
  return invalidInput(`${given}: add the term "as of" with today's date, or give years`);
}

export function yearsToExpiry(expiry: OptionTime, asOf: Day | undefined): Result<number> {
  if (isYears(expiry)) return expiry;
  const time = yearsTo(expiry, asOf, "time");
  if (failed(time) || asOf === undefined || (time >= 0 && time <= MAX_YEARS)) return time;
  const fault = time < 0 ? "must not be before" : `must be within the limit of ${MAX_YEARS} years from`;
  return invalidInput(`time ${formatWhen(expiry)} ${fault} as of ${formatDay(asOf)}`);
}

const NO_DIVIDENDS: readonly CashDividend[] = [];

function pairDividends({ asOf, dividendTimes, dividends }: ShareTerms): Result<readonly CashDividend[]> {
  if (!dividends) {
    return dividendTimes?.values.size
      ? marketDataMissing('dividend times need amounts: add the term "dividends"')
      : NO_DIVIDENDS;
  }
  if (dividends.values.size === 0) return NO_DIVIDENDS;
  if (!dividendTimes?.values.size)
    return marketDataMissing('dividends need their dates: add the term "dividend times"');
  const each = dividends.length === 1 ? dividends.values.get(0) : undefined;
  if (each === undefined && dividends.length !== dividendTimes.length) {
    const lengths = `dividend times has ${dividendTimes.length} cells but dividends has ${dividends.length}`;
    return invalidInput(`${lengths}: give them the same number, or one dividend for them all`);
  }
  const paired: CashDividend[] = [];
  for (const at of (each === undefined ? dividends : dividendTimes).values.keys()) {
    const amount = each ?? dividends.values.get(at) ?? 0;
    const when = dividendTimes.values.get(at);
    if (when === undefined) return invalidInput(`dividend ${formatNumber(amount)} has a blank dividend time: give one`);
    const time = yearsTo(when, asOf, "dividend time");
    if (failed(time)) return time;
    paired.push({ time, amount });
  }
  return paired;
}

/** A call's rows nearly always share one as-of date, so its lists are paired once. They go when the call ends. */
const pairings = new WeakMap<object, { asOf: Day | undefined; paired: Result<readonly CashDividend[]> }>();

export function dividendsOf(terms: ShareTerms): Result<readonly CashDividend[]> {
  const { asOf, dividends } = terms;
  if (!dividends) return pairDividends(terms);
  const last = pairings.get(dividends);
  if (last && last.asOf === asOf) return last.paired;
  const paired = pairDividends(terms);
  pairings.set(dividends, { asOf, paired });
  return paired;
}

/** Whether a row has nothing for the terms to do. */
export function isPlain(time: OptionTime, { dividendTimes, dividends }: ShareTerms): time is number {
  return isYears(time) && dividendTimes === undefined && dividends === undefined;
}

type ShareArgs = Args<typeof OPTION, typeof SHARE_TERMS>;

export type ShareRun<Value> = (...args: ShareArgs) => Result<Value>;

/** `figure` for one row's option, with its dates turned into years. */
export function onShare<Value>(
  figure: (option: VanillaOption, dividends: readonly CashDividend[]) => Result<Value>,
  ...[type, spot, strike, rate, vol, expiry, dividendYield, terms]: ShareArgs
): Result<Value> {
  const time = yearsToExpiry(expiry, terms.asOf);
  if (failed(time)) return time;
  const dividends = dividendsOf(terms);
  return failed(dividends) ? dividends : figure({ type, spot, strike, rate, vol, time, dividendYield }, dividends);
}
