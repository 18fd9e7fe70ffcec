import { failed } from "../../result.js";
import { cycleDate, periodOf } from "../../time/cycle.js";
import { addMonths, type Day } from "../../time/day.js";
import { daysWithoutLeapDays } from "../../time/day-count.js";
import { DAYS_A_YEAR } from "../../units.js";
import { firstFlows, lastTime, listed, meanOverFace, principalAt, type FiniteFlows } from "../flows.js";
import { shareElapsed } from "../schedule/periods.js";
import { comingDates } from "../schedule/schedule.js";
import { paymentDate, type Convention, type SettledBond } from "../settled-bond.js";
import { CompoundYield } from "../yields/compound.js";
import { CleanSimpleYield, OffsetYield } from "../yields/offset.js";
import { SimpleYield } from "../yields/simple.js";
import { streetAccrued } from "./accrual.js";

type Discounting = Convention["discounting"];

/** Compound interest at the coupon's frequency, to the scheduled dates. */
export const street: Discounting = (bond) => bond.formula;

/** The share of the current period that is still to run. */
export function periodLeft({ convention, settlement, schedule, flows }: SettledBond): number {
  if (settlement === undefined || schedule === undefined) return firstFlows(flows, 1).times[0]!;
  return 1 - shareElapsed(convention, schedule.cycle, periodOf(schedule.cycle, settlement), settlement);
}

/** 31 CFR 356, Appendix B: the rest of the current period earns simple interest. */
export const simpleFirstPeriod: Discounting = (bond) =>
  bond.compounding ? bond.formula : new CompoundYield(bond.flows, bond.frequency, bond.frequency, periodLeft(bond));

/** Canada: the clean price is the street's, whatever accrued interest the buyer then pays. */
export const streetCleanPrice: Discounting = (bond) =>
  new OffsetYield(bond.formula, bond.accrued - streetAccrued(bond));

/** Italy and Spain: annual compounding, to the day each flow is paid. A delay is a share of the period it falls in. */
export const annualToPaymentDates: Discounting = (bond) => {
  const { flows, frequency, compounding = 1, settlement, schedule } = bond;
  if (settlement === undefined || schedule === undefined || flows.kind === "endless") {
    return new CompoundYield(flows, frequency, compounding, 0);
  }
  const { cycle } = schedule;
  const scheduled = listed(flows);
  const times = scheduled.times.slice();
  const dates = comingDates(schedule, settlement);
  for (let at = 0; at < dates.length; at++) {
    const date = dates[at]!;
    const paid = paymentDate(bond, date);
    if (paid === date) continue;
    if (failed(paid)) return paid;
    const period = periodOf(cycle, date);
    times[at]! += (paid - date) / (cycleDate(cycle, period + 1) - cycleDate(cycle, period));
  }
  return new CompoundYield({ ...scheduled, times }, frequency, compounding, 0);
};

/** Leap days count only within a year. */
function japaneseYears(start: Day, end: Day): number {
  return (end < addMonths(start, 12) ? end - start : daysWithoutLeapDays(start, end)) / DAYS_A_YEAR;
}

/** The principal, plus the coupons that accrue over the bond's life, discounted once over that life. */
function overLife(bond: SettledBond, flows: FiniteFlows): SimpleYield {
  const { frequency, settlement, schedule } = bond;
  if (flows.kind === "level") {
    const life = schedule ? japaneseYears(settlement!, schedule.end) : lastTime(flows) / frequency;
    return new SimpleYield(flows.redemption + flows.coupon * frequency * life, life);
  }
  // With steps and sinks, the coupon is its mean and the life is the average life.
  const years = comingDates(schedule!, settlement!).map((date) => japaneseYears(settlement!, date));
  const life = meanOverFace(flows, years);
  const earned = flows.coupons.reduce((sum, coupon) => sum + coupon, -streetAccrued(bond));
  const principal = years.reduce((sum, _, at) => sum + principalAt(flows, at), 0);
  return new SimpleYield(principal + (earned / meanOverFace(flows, flows.times)) * frequency * life, life);
}

/** Japan: a year's coupon and a year's share of the gain at redemption, over the clean price. */
export const simpleOnCleanPrice: Discounting = (bond) =>
  bond.compounding || bond.flows.kind === "endless"
    ? bond.formula
    : new CleanSimpleYield(overLife(bond, bond.flows), bond.accrued, bond.formula);
