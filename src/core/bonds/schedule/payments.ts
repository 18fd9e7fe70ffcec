import { invalidInput, type Result } from "../../result.js";
import { cycleDate, periodOf } from "../../time/cycle.js";
import { addMonths, type Day } from "../../time/day.js";
import type { DatedValue } from "../dated-values.js";
import type { EndlessFlows, ListedFlows } from "../flows.js";
import { steppedInterest, type CouponRates } from "./changes.js";
import { interestBetween, periodsFrom, type PeriodCount } from "./periods.js";
import { comingDates, couponPeriodAt, endingAt, type Schedule } from "./schedule.js";

/** All that sizes a bond's payments. */
interface Payer extends CouponRates {
  readonly count: PeriodCount;
  readonly frequency: number;
  readonly steps: readonly DatedValue[];
  readonly sinks: readonly DatedValue[];
  readonly settlement: Day;
  readonly exDividend: boolean;
}

export function interestOn(payer: Payer, { cycle }: Schedule, from: Day, to: Day): number {
  return steppedInterest(payer, payer.frequency, from, to, (coupon, day) =>
    interestBetween(payer.count, cycle, coupon, from, day),
  );
}

/** Per 100 of original face, once the sinks up to `day` are paid. */
function outstandingAfter(sinks: readonly DatedValue[], day: Day): number {
  return sinks.reduce((left, { date, value }) => (date <= day ? left - value : left), 100);
}

/** Each coming payment, per 100 outstanding at settlement. What is left at the end is paid at `redemption`. */
export function listFlows(payer: Payer, schedule: Schedule, redemption: number): ListedFlows {
  const { count, sinks, settlement, exDividend } = payer;
  const dates = comingDates(schedule, settlement);
  const { start } = couponPeriodAt(schedule, settlement);
  const times = dates.map(periodsFrom(count, schedule.cycle, settlement));
  const coupons = dates.map((date, at) =>
    at === 0 && exDividend ? 0 : interestOn(payer, schedule, dates[at - 1] ?? start, date),
  );
  if (sinks.length === 0) return { kind: "listed", times, coupons, redemption };

  const atSettlement = outstandingAfter(sinks, settlement);
  const sunk = new Map(sinks.map(({ date, value }) => [date, (100 * value) / atSettlement]));
  const repayments = dates.map((date) => sunk.get(date) ?? 0);
  let outstanding = 100;
  for (const [at, repaid] of repayments.entries()) {
    coupons[at]! *= outstanding / 100;
    outstanding -= repaid;
  }
  const lastSink = repayments.pop()!;
  return { kind: "listed", times, coupons, repayments, redemption: lastSink + (outstanding * redemption) / 100 };
}

/** How far a perpetual's payments are listed for those who need their dates. */
export const HORIZON_YEARS = 100;

/** A perpetual's schedule up to its first coupon after `day`. */
export function through(schedule: Schedule, day: number): Schedule {
  const { cycle, first, end } = schedule;
  const index = Math.max(periodOf(cycle, Math.min(day, end) as Day) + 1, first);
  return endingAt(schedule, Math.min(cycleDate(cycle, index), end) as Day);
}

export const horizonOf = (settlement: Day) => addMonths(settlement, 12 * HORIZON_YEARS);

export const NO_PERPETUAL_COUPON = invalidInput("a perpetual with a coupon of 0 never pays: give its coupon");

/** Listed until nothing changes any more. Coupons sized by their days always do, and count at their mean past the horizon. */
export function endlessFlows(payer: Payer, schedule: Schedule): Result<EndlessFlows> {
  const { count, frequency, steps, sinks, settlement } = payer;
  const lastStep = steps[steps.length - 1];
  const rate = lastStep?.value ?? payer.coupon;
  if (rate === 0) return NO_PERPETUAL_COUPON;
  const interval = count.coupons === "equal" || count.yearDays === "actual" ? 1 : 365.25 / count.yearDays;
  const steady = Math.max(
    interval === 1 ? settlement : horizonOf(settlement),
    lastStep?.date ?? 0,
    sinks[sinks.length - 1]?.date ?? 0,
  );
  const head = listFlows(payer, through(schedule, steady), 0);
  const share = outstandingAfter(sinks, schedule.end) / outstandingAfter(sinks, settlement);
  return { kind: "endless", head, coupon: ((100 * rate) / frequency) * share * interval, interval, redemption: 0 };
}
