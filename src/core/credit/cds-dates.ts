import { invalidInput, type Result } from "../result.js";
import type { Period } from "../swaps/periods.js";
import { cycleDate, periodOf, type Cycle } from "../time/cycle.js";
import { addDays, addMonths, formatDay, LAST_DAY, MAX_YEARS, weekdayOf, type Day } from "../time/day.js";
import { formatWhen, tenorOf, type When } from "../time/tenor.js";

const MARCH = 2;
const COUPON_DATES: Cycle = { month: 12 * 2000 + MARCH, dayNumber: 20, stepMonths: 3 };
const ROLL_DATES: Cycle = { ...COUPON_DATES, stepMonths: 6 };
const CASH_SETTLEMENT_DAYS = 3;

/** The standard model knows weekends but no holidays. */
function following(day: Day): Day {
  const weekday = weekdayOf(day);
  return weekday < 5 ? day : addDays(day, 7 - weekday);
}

/** A tenor counts from 20 June for trades from 20 March, and from 20 December for trades from 20 September. */
export function cdsMaturity(trade: Day, maturity: When): Result<Day> {
  if (typeof maturity === "number") return maturity;
  const { months, days } = maturity.kind === "tenor" ? maturity : tenorOf(12 * maturity.years);
  if (months % 3 !== 0 || days !== 0) {
    return invalidInput(
      `maturity ${formatWhen(maturity)} is not a whole number of quarters: give a tenor such as 5Y, or a date`,
    );
  }
  return addMonths(cycleDate(ROLL_DATES, periodOf(ROLL_DATES, trade)), 3 + months);
}

export interface CdsDates {
  /** From the one that holds the day after the trade, when protection steps in, to the one that holds maturity. */
  readonly periods: readonly Period[];
  readonly cashSettlement: Day;
}

export function cdsDates(trade: Day, maturity: Day): Result<CdsDates> {
  if (!(maturity > trade && maturity <= LAST_DAY && maturity <= addMonths(trade, 12 * MAX_YEARS + 3))) {
    const limits = `within ${MAX_YEARS} years and by 2199`;
    return invalidInput(`maturity ${formatDay(maturity)} must be after the trade date ${formatDay(trade)}, ${limits}`);
  }
  const couponDate = (index: number) => following(cycleDate(COUPON_DATES, index));
  const latestStart = Math.min(trade + 1, maturity - 1) as Day;
  let index = periodOf(COUPON_DATES, latestStart);
  if (couponDate(index) > latestStart) index--;
  const periods: Period[] = [];
  let start = couponDate(index);
  for (let end = couponDate(++index); end < maturity; start = end, end = couponDate(++index)) {
    periods.push({ start, end, paid: end });
  }
  periods.push({ start, end: addDays(maturity, 1), paid: following(maturity) });
  let cashSettlement = trade;
  for (let day = 0; day < CASH_SETTLEMENT_DAYS; day++) cashSettlement = following(addDays(cashSettlement, 1));
  return { periods, cashSettlement };
}
