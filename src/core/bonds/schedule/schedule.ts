import { outOfOrder } from "../../refusals.js";
import { failed, invalidInput, marketDataMissing, type PricingError, type Result } from "../../result.js";
import { cycleDate, isOnCycle, periodOf, type Cycle } from "../../time/cycle.js";
import { addDays, addMonths, formatDay, LAST_DAY, MAX_YEARS, type Day } from "../../time/day.js";
import { dayFrom, formatWhen, isPerpetual, type Frequency, type When } from "../../time/tenor.js";
import type { MonthEndRule } from "../rules/month-end.js";
import type { BondTerms } from "../terms.js";

/** A bond's dates. Coupons fall on the cycle's dates `first` to `last`, and then at `end`. */
export interface Schedule {
  readonly cycle: Cycle;
  readonly issue: Day | undefined;
  readonly first: number;
  readonly last: number;
  /** For a perpetual, the last coupon that has a date. */
  readonly end: Day;
  /** Whether the period that closes at `end` is a whole one. */
  readonly endsRegularly: boolean;
}

/** An index before any date, for a bond whose issue date is not given. */
const ALWAYS = -10_000;

function maturityDate(settlement: Day, maturity: When): Result<Day> {
  const day = dayFrom(settlement, maturity);
  if (!(day > settlement)) return outOfOrder("maturity", day, "be after", "settlement", settlement);
  if (day > LAST_DAY) return invalidInput(`maturity ${formatWhen(maturity)} ends after 2199, the last year for dates`);
  if (day - settlement > 365 * MAX_YEARS && day > addMonths(settlement, 12 * MAX_YEARS)) {
    return outOfOrder("maturity", day, `be within the limit of ${MAX_YEARS} years from`, "settlement", settlement);
  }
  return day;
}

function contradiction(settlement: Day, maturity: Day, terms: BondTerms): PricingError | undefined {
  const { issue, firstCoupon, lastCoupon } = terms;
  if (issue !== undefined && settlement < issue)
    return outOfOrder("settlement", settlement, "not be before", "issue", issue);
  if (firstCoupon !== undefined) {
    if (firstCoupon > maturity) return outOfOrder("first coupon", firstCoupon, "not be after", "maturity", maturity);
    if (issue !== undefined && firstCoupon <= issue)
      return outOfOrder("first coupon", firstCoupon, "be after", "issue", issue);
    if (issue === undefined && settlement < firstCoupon) {
      const dates = `first coupon ${formatDay(firstCoupon)} is after settlement ${formatDay(settlement)}`;
      return invalidInput(`${dates}, so its size depends on the issue date: add the term "issue"`);
    }
  }
  if (lastCoupon === undefined) return undefined;
  if (lastCoupon >= maturity) return outOfOrder("last coupon", lastCoupon, "be before", "maturity", maturity);
  if (firstCoupon !== undefined && lastCoupon < firstCoupon) {
    return outOfOrder("last coupon", lastCoupon, "not be before", "first coupon", firstCoupon);
  }
  return issue !== undefined && lastCoupon < issue
    ? outOfOrder("last coupon", lastCoupon, "not be before", "issue", issue)
    : undefined;
}

/** The last regular date sets the cycle, unless the first coupon is off that cycle. */
function cycleOf(maturity: Day, frequency: Frequency, terms: BondTerms, monthEnd: MonthEndRule): Result<Cycle> {
  const { firstCoupon, lastCoupon, endOfMonth } = terms;
  const fromEnd = monthEnd(lastCoupon ?? maturity, frequency, endOfMonth);
  if (firstCoupon === undefined || isOnCycle(fromEnd, firstCoupon)) return fromEnd;
  const fromStart = monthEnd(firstCoupon, frequency, endOfMonth);
  if (lastCoupon === undefined || isOnCycle(fromStart, lastCoupon)) return fromStart;
  return outOfOrder("last coupon", lastCoupon, "be a whole number of periods after", "first coupon", firstCoupon);
}

/** The same coupons, cut short at `end`: the schedule to a call. */
export function endingAt(schedule: Schedule, end: Day): Schedule {
  const { cycle, issue, first } = schedule;
  const last = Math.min(schedule.last, periodOf(cycle, addDays(end, -1)));
  return { cycle, issue, first, last, end, endsRegularly: cycleDate(cycle, last + 1) === end };
}

function scheduleOn(cycle: Cycle, end: Day, { issue, firstCoupon, lastCoupon }: BondTerms): Schedule {
  const firstAfterIssue = issue === undefined ? ALWAYS : periodOf(cycle, issue) + 1;
  const first = firstCoupon === undefined ? firstAfterIssue : periodOf(cycle, firstCoupon);
  const last = periodOf(cycle, lastCoupon ?? end);
  return endingAt({ cycle, issue, first, last, end, endsRegularly: false }, end);
}

/** Why a date that must be one of the bond's coupon dates is not. */
export function offSchedule(name: string, day: Day, schedule: Schedule): PricingError | undefined {
  const { cycle, issue, first, last, end } = schedule;
  const period = periodOf(cycle, day);
  if (day === end || (period >= first && period <= last && cycleDate(cycle, period) === day)) return undefined;
  if (day > end) return outOfOrder(name, day, "not be after", "maturity", end);
  if (issue !== undefined && day <= issue) return outOfOrder(name, day, "be after", "issue", issue);
  return invalidInput(
    `${name} ${formatDay(day)} is not a coupon date: the next is ${formatDay(couponPeriodAt(schedule, day).end)}`,
  );
}

function perpetualSchedule(
  settlement: Day,
  frequency: Frequency,
  terms: BondTerms,
  monthEnd: MonthEndRule,
): Result<Schedule> {
  const { firstCoupon, lastCoupon, couponDate = firstCoupon } = terms;
  if (couponDate === undefined) {
    return marketDataMissing('a perpetual has no maturity to set its coupon dates: add the term "coupon date"');
  }
  if (lastCoupon !== undefined)
    return invalidInput(`a perpetual has no last coupon: leave out ${formatDay(lastCoupon)}`);
  const cycle = monthEnd(couponDate, frequency, terms.endOfMonth);
  if (firstCoupon !== undefined && !isOnCycle(cycle, firstCoupon)) {
    return outOfOrder("first coupon", firstCoupon, "be a whole number of periods from", "coupon date", couponDate);
  }
  // A week short of the last date of all, so that the payment can be rolled.
  const end = cycleDate(cycle, periodOf(cycle, addDays(LAST_DAY, -7)));
  if (settlement >= end) return outOfOrder("settlement", settlement, "be before", "the last coupon date of 2199,", end);
  return contradiction(settlement, end, terms) ?? scheduleOn(cycle, end, terms);
}

export function scheduleOf(
  settlement: Day,
  maturity: When,
  frequency: Frequency,
  terms: BondTerms,
  monthEnd: MonthEndRule,
): Result<Schedule> {
  if (isPerpetual(maturity)) return perpetualSchedule(settlement, frequency, terms, monthEnd);
  const end = maturityDate(settlement, maturity);
  if (failed(end)) return end;
  const { issue, firstCoupon, lastCoupon, couponDate } = terms;
  if ((issue ?? firstCoupon ?? lastCoupon ?? couponDate) === undefined) {
    const cycle = monthEnd(end, frequency, terms.endOfMonth);
    return { cycle, issue, first: ALWAYS, last: -1, end, endsRegularly: true };
  }
  const cycle = contradiction(settlement, end, terms) ?? cycleOf(end, frequency, terms, monthEnd);
  if (failed(cycle)) return cycle;
  const schedule = scheduleOn(cycle, end, terms);
  return (couponDate === undefined ? undefined : offSchedule("coupon date", couponDate, schedule)) ?? schedule;
}

/** The dates of the payments after settlement. */
export function comingDates(schedule: Schedule, settlement: Day): Day[] {
  const { cycle, first, last, end } = schedule;
  const dates = [];
  for (let index = Math.max(periodOf(cycle, settlement) + 1, first); index <= last; index++) {
    dates.push(cycleDate(cycle, index));
  }
  dates.push(end);
  return dates;
}

/** The span over which one coupon accrues. An odd one is not a period of the cycle. */
export interface CouponPeriod {
  readonly start: Day;
  readonly end: Day;
}

export function couponPeriodAt({ cycle, issue, first, last, end }: Schedule, day: Day): CouponPeriod {
  const period = periodOf(cycle, day);
  const paid = Math.min(period, last);
  const coming = Math.max(period + 1, first);
  return {
    start: paid >= first ? cycleDate(cycle, paid) : issue!,
    end: coming <= last ? cycleDate(cycle, coming) : end,
  };
}
