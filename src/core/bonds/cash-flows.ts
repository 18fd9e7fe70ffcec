import { failed, finite, invalidInput, type Result } from "../result.js";
import type { Day } from "../time/day.js";
import { yearsOf, type Years } from "../time/tenor.js";
import type { Bond } from "./bond.js";
import { firstFlows, listed, meanOverFace, principalAt, type EndlessFlows } from "./flows.js";
import { dirtyPriceFromYield } from "./price.js";
import { HORIZON_YEARS, horizonOf, through } from "./schedule/payments.js";
import { comingDates } from "./schedule/schedule.js";
import { settleBond } from "./settle.js";
import { paymentDate, type SettledBond } from "./settled-bond.js";
import type { Discount } from "./yields/formula.js";

/** Amounts are for the bond's face. An undated bond's flows have years from now in place of dates. */
export interface CashFlow {
  readonly scheduled: Day | Years;
  /** The scheduled date, rolled to a business day. */
  readonly paid: Day | Years;
  readonly coupon: number;
  readonly principal: number;
}

/** A bond's payments. Those of a perpetual are listed for a century, or to its last step or sink if that is later. */
export interface Payments {
  readonly flows: CashFlow[];
  /** The coupon that a perpetual pays in each period after those, for ever. 0 for a bond that ends. */
  readonly thereafter: number;
}

/** What a buyer on `settlement` receives, of a bond that ends. A coupon that is ex-dividend stays with the seller. */
export function cashFlows(settlement: Day | undefined, bond: Bond): Result<CashFlow[]> {
  const settled = settleBond(settlement, bond);
  return failed(settled) ? settled : unlessPerpetual(paymentsInMoney(settled));
}

/** The same for a bond that is already settled, in real terms like its clean price: without the index ratio. */
export function settledCashFlows(settled: SettledBond): Result<CashFlow[]> {
  return unlessPerpetual(settledPayments(settled));
}

function unlessPerpetual(payments: Result<Payments>): Result<CashFlow[]> {
  if (failed(payments)) return payments;
  if (payments.thereafter === 0) return payments.flows;
  return invalidInput("maturity is perpetual, but this needs a last payment: give a call date as the maturity");
}

function perpetualCount({ settlement, schedule, frequency }: SettledBond, { head }: EndlessFlows): number {
  if (settlement === undefined || schedule === undefined) return HORIZON_YEARS * frequency;
  return Math.max(comingDates(through(schedule, horizonOf(settlement)), settlement).length, head.times.length);
}

function listOf(settled: SettledBond) {
  const { flows } = settled;
  return flows.kind === "endless" ? firstFlows(flows, perpetualCount(settled, flows)) : listed(flows);
}

/** In real terms, and for a perpetual too: whoever values these must add `thereafter`. */
export function settledPayments(settled: SettledBond, terms = settled.terms, scale = settled.scale): Result<Payments> {
  const { settlement, schedule, frequency, exDividend } = settled;
  const list = listOf(settled);
  const dates = schedule ? comingDates(schedule, settlement!) : list.times.map((time) => yearsOf(time / frequency));
  const flows: CashFlow[] = [];
  for (let at = 0; at < list.times.length; at++) {
    const principal = principalAt(list, at) * scale;
    if (at === 0 && exDividend && principal === 0) continue;
    const scheduled = dates[at]!;
    const paid = typeof scheduled === "number" ? paymentDate(settled, scheduled, terms) : scheduled;
    if (failed(paid)) return paid;
    flows.push({ scheduled, paid, coupon: list.coupons[at]! * scale, principal });
  }
  return { flows, thereafter: settled.flows.kind === "endless" ? settled.flows.coupon * scale : 0 };
}

/** The same, times the index ratio. */
export function paymentsInMoney(settled: SettledBond): Result<Payments> {
  return settledPayments(settled, settled.terms, settled.scale * settled.indexRatio);
}

/** How a yield values `paymentsInMoney`: each amount times its factor adds up to the dirty price. */
export interface Working {
  readonly discounts: readonly Discount[];
  /** The sum of the factors of a perpetual's later coupons. */
  readonly factorThereafter: number;
}

export function workingAt(settled: SettledBond, { flows, thereafter }: Payments, annualYield: number): Result<Working> {
  const dirty = dirtyPriceFromYield(settled, annualYield);
  if (failed(dirty)) return dirty;
  // Two more of a perpetual's factors give the ratio of the series that is left.
  const more = thereafter > 0 ? 2 : 0;
  const own = settled.formula.discounts(annualYield, listOf(settled).times.length + more).slice(-flows.length - more);
  const [next = 0, after = 0] = own.splice(flows.length).map(({ factor }) => factor);
  const rest = next && next / (1 - after / next);
  const listedValue = flows.reduce((sum, { coupon, principal }, at) => sum + (coupon + principal) * own[at]!.factor, 0);
  // What a market rounds, or accrues on another day count, is spread over the flows.
  const spread = finite(dirty / (listedValue + thereafter * rest), "the present value");
  if (failed(spread)) return spread;
  const discounts = own.map(({ years, factor }) => ({ years, factor: factor * spread }));
  return { discounts, factorThereafter: rest * spread };
}

/** The mean time in years to each repayment of face, on the bond's day count. */
export function averageLife({ flows, frequency }: SettledBond): Result<number> {
  if (flows.kind === "endless")
    return invalidInput("maturity is perpetual, so the principal is never repaid: give a call date as the maturity");
  const list = listed(flows);
  return meanOverFace(list, list.times) / frequency;
}
