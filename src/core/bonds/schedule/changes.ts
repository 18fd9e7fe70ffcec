import { formatNumber, formatPercent } from "../../format.js";
import { outOfOrder } from "../../refusals.js";
import { failed, invalidInput, type Result } from "../../result.js";
import { formatDay, type Day } from "../../time/day.js";
import { pairWithDates, type DatedValue } from "../dated-values.js";
import type { BondTerms } from "../terms.js";
import { offSchedule, type Schedule } from "./schedule.js";

/** How a bond's coupon and principal change over its life, each in date order. */
interface Changes {
  /** The annual rate from each date. */
  readonly steps: readonly DatedValue[];
  /** The principal repaid on each date, per 100 of original face. */
  readonly sinks: readonly DatedValue[];
  /** The date of the sink that leaves nothing outstanding, if one does. */
  readonly repaid: Day | undefined;
}

const NO_CHANGES: Changes = { steps: [], sinks: [], repaid: undefined };

/** Amounts typed to six places, such as sevenths of 100, still add up to the whole. */
const ROUNDING = 1e-4;

const isFilled = (list: BondTerms["stepCoupons"]) => list !== undefined && list.some((cell) => cell !== undefined);

/** Whether any of the four lists holds more than blanks. */
export function listsChanges(terms: BondTerms): boolean {
  return (
    isFilled(terms.stepDates) || isFilled(terms.stepCoupons) || isFilled(terms.sinkDates) || isFilled(terms.sinkAmounts)
  );
}

function inDateOrder(dateName: string, pairs: Result<DatedValue[]>): Result<DatedValue[]> {
  if (failed(pairs)) return pairs;
  pairs.sort((a, b) => a.date - b.date);
  const repeated = pairs.find(({ date }, at) => date === pairs[at - 1]?.date);
  return repeated ? invalidInput(`${dateName} ${formatDay(repeated.date)} is given twice: keep one`) : pairs;
}

/** Pairs and checks the terms' lists. */
export function changesOf(terms: BondTerms, schedule: Schedule): Result<Changes> {
  if (!listsChanges(terms)) return NO_CHANGES;
  const { stepDates, stepCoupons, sinkDates, sinkAmounts } = terms;
  const steps = inDateOrder(
    "step date",
    pairWithDates("step date", "step coupon", stepDates, stepCoupons, formatPercent),
  );
  if (failed(steps)) return steps;
  const sinks = inDateOrder("sink date", pairWithDates("sink date", "sink amount", sinkDates, sinkAmounts));
  if (failed(sinks)) return sinks;
  const late = steps.find(({ date }) => date > schedule.end);
  if (late) return outOfOrder("step date", late.date, "not be after", "maturity", schedule.end);
  let total = 0;
  let repaid: Day | undefined;
  for (const { date, value } of sinks) {
    const refusal = offSchedule("sink date", date, schedule);
    if (refusal) return refusal;
    total += value;
    if (total > 100 + ROUNDING) {
      const sum = `sink amounts add up to ${formatNumber(total)} by ${formatDay(date)}`;
      return invalidInput(`${sum}, which is over 100: give each repayment per 100 of original face`);
    }
    if (total > 100 - ROUNDING) repaid ??= date;
  }
  if (total > 0 && total <= 1 + ROUNDING) {
    const sum = `sink amounts add up to only ${formatNumber(total)} per 100`;
    return invalidInput(`${sum}, so they look like percentages: type 25 for a quarter of the face, not 25%`);
  }
  return { steps, sinks, repaid };
}

export interface CouponRates {
  /** A year's coupons as a decimal, until the first of the steps. */
  readonly coupon: number;
  readonly steps?: readonly DatedValue[];
}

/**
 * The interest from `start` to `end`, at each rate for its own days.
 * `interest` gives it from `start` to any day, for a regular coupon of any size.
 */
export function steppedInterest(
  { coupon, steps = [] }: CouponRates,
  frequency: number,
  start: Day,
  end: Day,
  interest: (coupon: number, day: Day) => number,
): number {
  let rate = coupon;
  let beforeLastStep = 0;
  for (const { date, value } of steps) {
    if (date >= end) break;
    if (date > start) beforeLastStep += interest((100 * (rate - value)) / frequency, date);
    rate = value;
  }
  return interest((100 * rate) / frequency, end) + beforeLastStep;
}
