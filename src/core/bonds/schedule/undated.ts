import { invalidInput, marketDataMissing, type Result } from "../../result.js";
import { MAX_YEARS } from "../../time/day.js";
import { formatWhen, isPerpetual, spanYears, type When } from "../../time/tenor.js";
import type { EndlessFlows, LevelFlows } from "../flows.js";
import type { BondTerms } from "../terms.js";
import { listsChanges } from "./changes.js";
import { NO_PERPETUAL_COUPON } from "./payments.js";

/** A `coupon` every 1/frequency years back from maturity. A perpetual's first is a whole period away. */
export function undatedFlows(
  maturity: When,
  frequency: number,
  coupon: number,
  terms: BondTerms,
): Result<LevelFlows | EndlessFlows> {
  if (typeof maturity === "number") {
    return marketDataMissing(`settlement is blank: a bond with maturity ${formatWhen(maturity)} needs one`);
  }
  const years = spanYears(maturity);
  if (!(years > 0 && years <= MAX_YEARS) && !isPerpetual(maturity)) {
    return invalidInput(`maturity ${formatWhen(maturity)} must be above 0 and within the limit of ${MAX_YEARS} years`);
  }
  if (terms.issue ?? terms.firstCoupon ?? terms.lastCoupon ?? terms.couponDate ?? terms.exDividendDays) {
    const dated = "issue, first coupon, last coupon, coupon date and ex dividend days need dates";
    return invalidInput(`${dated}, but maturity is ${formatWhen(maturity)} and settlement is blank: give a settlement`);
  }
  if (listsChanges(terms)) return invalidInput("steps and sinks need dates, but settlement is blank: give one");
  if (isPerpetual(maturity)) {
    const head = { kind: "listed", times: [1], coupons: [coupon], redemption: 0 } as const;
    return coupon > 0 ? { kind: "endless", head, coupon, interval: 1, redemption: 0 } : NO_PERPETUAL_COUPON;
  }
  // 7/12 of a year typed to nine places is still seven whole months.
  const nearest = Math.round(years * frequency);
  const periods = nearest > 0 && Math.abs(years * frequency - nearest) < 1e-8 ? nearest : years * frequency;
  const count = Math.ceil(periods);
  const { redemption = 100 } = terms;
  return { kind: "level", count, firstTime: periods - (count - 1), coupon, skipsFirst: false, redemption };
}
