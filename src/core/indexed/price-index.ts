// The three-month-lag indexation of US, UK and euro linkers: 31 CFR 356, Appendix B, section I.B.
import { formatNumber } from "../format.js";
import { notPositive } from "../refusals.js";
import { failed, finite, invalidInput, marketDataMissing, type Result } from "../result.js";
import { roundHalfUp } from "../rounding.js";
import { formatDay, monthOf, monthStart, type Day, type Month } from "../time/day.js";

export interface IndexLevel {
  /** Any date in the month. */
  readonly month: Day;
  /** A failure here spoils only the dates that need this month. */
  readonly level: Result<number>;
}

/** A monthly index such as CPI or RPI. */
export interface PriceIndex {
  readonly levels: ReadonlyMap<Month, Result<number>>;
  readonly lastMonth: Month;
}

const LAG_MONTHS = 3;
const PLACES = 5;

const formatMonth = (month: Month) => formatDay(monthStart(month)).slice(0, -3);

/** From levels in any order. */
export function priceIndex(entries: readonly IndexLevel[]): Result<PriceIndex> {
  const levels = new Map<Month, Result<number>>();
  let lastMonth = -Infinity;
  for (const { month: day, level } of entries) {
    const month = monthOf(day);
    if (levels.has(month)) return invalidInput(`the month ${formatMonth(month)} is repeated: keep one level for it`);
    if (!failed(level) && !(level > 0)) {
      return invalidInput(`level ${formatNumber(level)} for ${formatMonth(month)} must be above 0`);
    }
    levels.set(month, level);
    // A lookup of months that are not yet published finds nothing.
    if (!failed(level) || level.kind !== "MarketDataMissing") lastMonth = Math.max(lastMonth, month);
  }
  return lastMonth > 0 ? { levels, lastMonth } : marketDataMissing("the index has no month with a level: give some");
}

function levelOf(index: PriceIndex, month: Month, day: Day, inflation: number | undefined): Result<number> {
  const isFuture = month > index.lastMonth;
  const level = index.levels.get(isFuture && inflation !== undefined ? index.lastMonth : month);
  if (level === undefined) {
    const remedy = isFuture ? 'add it, or project it with the term "inflation"' : "add that month";
    return marketDataMissing(`${formatDay(day)} needs the index for ${formatMonth(month)}: ${remedy}`);
  }
  return failed(level) || !isFuture ? level : level * (1 + (inflation ?? 0)) ** ((month - index.lastMonth) / 12);
}

/** The day's reference index, to five places. `inflation`, compounded yearly, projects the months after the last. */
export function referenceIndex(index: PriceIndex, day: Day, inflation?: number): Result<number> {
  if (inflation !== undefined && !(inflation > -1)) return invalidInput("inflation must be above -100%");
  const month = monthOf(day);
  const share = (day - monthStart(month)) / (monthStart(month + 1) - monthStart(month));
  const from = levelOf(index, month - LAG_MONTHS, day, inflation);
  if (failed(from)) return from;
  const to = share === 0 ? from : levelOf(index, month - LAG_MONTHS + 1, day, inflation);
  return failed(to) ? to : finite(roundHalfUp(from + share * (to - from), PLACES), "the reference index");
}

/** The reference index over the bond's `base` index, to five places. */
export function indexRatio(index: PriceIndex, day: Day, base: number, inflation?: number): Result<number> {
  if (!(base > 0)) return notPositive("base", base);
  const reference = referenceIndex(index, day, inflation);
  return failed(reference) ? reference : finite(roundHalfUp(reference / base, PLACES), "the index ratio");
}
