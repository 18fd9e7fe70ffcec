import { failed, invalidInput, type Result } from "../result.js";
import { roundHalfUp } from "../rounding.js";
import { cycleDate, periodOf } from "../time/cycle.js";
import { formatDay, type Day } from "../time/day.js";
import { isPerpetual, type Frequency } from "../time/tenor.js";
import { checkAmounts, conventionOf, NO_TERMS, type Bond, type BondTerms } from "./bond.js";
import { flowCount, type Flows } from "./flows.js";
import { isExDividend } from "./rules/ex-dividend.js";
import { changesOf, listsChanges, type CouponRates } from "./schedule/changes.js";
import { endlessFlows, interestOn, listFlows } from "./schedule/payments.js";
import { periodDays } from "./schedule/periods.js";
import { couponPeriodAt, endingAt, scheduleOf, type Schedule } from "./schedule/schedule.js";
import { undatedFlows } from "./schedule/undated.js";
import type { Convention, SettledBond } from "./settled-bond.js";
import { CompoundYield } from "./yields/compound.js";

export type { SettledBond } from "./settled-bond.js";

/** Repayment before maturity, at a price per 100 of face. */
export interface Workout {
  readonly date: Day;
  readonly redemption: number;
}

type Draft = { -readonly [Key in keyof SettledBond]: SettledBond[Key] };

/** Settles the bond on the street formula, then lets each of its convention's rules change its own part. */
function underRules(
  convention: Convention,
  source: Bond & CouponRates,
  flows: Flows,
  accrued: number,
  exDividend: boolean,
  settlement?: Day,
  schedule?: Schedule,
): Result<SettledBond> {
  const { frequency = convention.frequency, terms = NO_TERMS } = source;
  const { compounding, face, indexRatio = 1, accruedDecimals = convention.accruedDecimals } = terms;
  const bond: Draft = {
    convention,
    terms,
    frequency,
    rates: source,
    compounding,
    scale: face === undefined ? 1 : face / 100,
    indexRatio,
    accrued,
    exDividend,
    flows,
    formula: new CompoundYield(flows, frequency, compounding ?? frequency, 0),
    settlement,
    schedule,
  };
  const paid = convention.accrual(bond);
  bond.accrued = accruedDecimals === undefined ? paid : roundHalfUp(paid, accruedDecimals);
  // A year's coupons and two odd ones are the most that any market's last period holds.
  const mayBeLast = compounding === undefined && flowCount(flows) <= frequency + 2;
  const formula = (mayBeLast && convention.lastPeriod(bond)) || convention.discounting(bond);
  if (formula === bond.formula) return bond;
  if (failed(formula)) return formula;
  bond.formula = formula;
  return bond;
}

function exDividendAt(
  convention: Convention,
  terms: BondTerms,
  frequency: Frequency,
  settlement: Day,
  coupon: Day,
): Result<boolean> {
  const { exDividendDays: days = convention.exDividendDays } = terms;
  return (
    days !== 0 &&
    isExDividend(convention.exDividend, settlement, coupon, days, frequency, terms.calendar ?? convention.calendar)
  );
}

/** Sizes and times each payment. */
function settleListed(
  convention: Convention,
  settlement: Day,
  bond: Bond,
  whole: Schedule,
  workout: Workout | undefined,
): Result<SettledBond> {
  const { coupon, frequency = convention.frequency, terms = NO_TERMS } = bond;
  const changes = changesOf(terms, whole);
  if (failed(changes)) return changes;
  const { steps, sinks, repaid } = changes;
  if (repaid !== undefined && repaid <= settlement) {
    return invalidInput(
      `sink amounts repay all 100 by ${formatDay(repaid)}: nothing is left at settlement ${formatDay(settlement)}`,
    );
  }
  const own = repaid === undefined ? whole : endingAt(whole, repaid);
  const { start, end } = couponPeriodAt(own, settlement);
  const exDividend = exDividendAt(convention, terms, frequency, settlement, end);
  if (failed(exDividend)) return exDividend;
  const payer = { count: convention, coupon, frequency, steps, sinks, settlement, exDividend };
  const schedule = workout ? endingAt(own, workout.date) : own;
  const flows =
    isPerpetual(bond.maturity) && !workout && repaid === undefined
      ? endlessFlows(payer, schedule)
      : listFlows(payer, schedule, workout?.redemption ?? terms.redemption ?? 100);
  if (failed(flows)) return flows;
  const accrued = interestOn(payer, own, start, settlement) - (exDividend ? interestOn(payer, own, start, end) : 0);
  return underRules(convention, { ...bond, steps }, flows, accrued, exDividend, settlement, schedule);
}

/** Equal coupons a period apart price in closed form. Any other bond is listed. */
function settleDated(convention: Convention, settlement: Day, bond: Bond, workout?: Workout): Result<SettledBond> {
  const { maturity, frequency = convention.frequency, terms = NO_TERMS } = bond;
  const own = scheduleOf(settlement, maturity, frequency, terms, convention.monthEnd);
  if (failed(own)) return own;
  const schedule = workout ? endingAt(own, workout.date) : own;
  const { cycle, first, last } = schedule;
  const period = periodOf(cycle, settlement);
  const start = cycleDate(cycle, period);
  const startsRegularly = period >= first || (period + 1 === first && start === schedule.issue);
  const endsRegularly = schedule.endsRegularly && (workout !== undefined || !isPerpetual(maturity));
  if (!startsRegularly || !endsRegularly || convention.coupons !== "equal" || listsChanges(terms)) {
    return settleListed(convention, settlement, bond, own, workout);
  }
  const end = cycleDate(cycle, period + 1);
  const exDividend = exDividendAt(convention, terms, frequency, settlement, end);
  if (failed(exDividend)) return exDividend;
  const coupon = (100 * bond.coupon) / frequency;
  const elapsed = convention.days(start, settlement) / periodDays(convention, cycle, start, end);
  const redemption = workout?.redemption ?? terms.redemption ?? 100;
  const count = last + 1 - period;
  const flows = { kind: "level", count, firstTime: 1 - elapsed, coupon, skipsFirst: exDividend, redemption } as const;
  const accrued = coupon * elapsed - (exDividend ? coupon : 0);
  return underRules(convention, bond, flows, accrued, exDividend, settlement, schedule);
}

/** A part period accrues pro rata. */
function settleUndated(convention: Convention, bond: Bond): Result<SettledBond> {
  const { maturity, frequency = convention.frequency, terms = NO_TERMS } = bond;
  const flows = undatedFlows(maturity, frequency, (100 * bond.coupon) / frequency, terms);
  if (failed(flows)) return flows;
  return underRules(convention, bond, flows, flows.kind === "level" ? flows.coupon * (1 - flows.firstTime) : 0, false);
}

/** Resolves a bond's dates once, for any number of prices. A `workout` lies after settlement and by maturity. */
export function settleBond(settlement: Day | undefined, bond: Bond, workout?: Workout): Result<SettledBond> {
  const refusal = checkAmounts(bond.coupon, bond.terms ?? NO_TERMS);
  if (refusal) return refusal;
  const convention = conventionOf(bond);
  return settlement === undefined
    ? settleUndated(convention, bond)
    : settleDated(convention, settlement, bond, workout);
}
