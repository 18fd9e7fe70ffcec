import { notPositive, outOfOrder } from "../refusals.js";
import { failed, finite, invalidInput, type Result } from "../result.js";
import { roundHalfUp } from "../rounding.js";
import { formatDay, monthOf, type Day } from "../time/day.js";
import { CONTRACTS, type ContractName } from "./contracts.js";
import type { Deliverable } from "./factor-rules.js";

/**
 * The exchange's conversion factor, rounded as it publishes it. `deliveryMonth` is any date in that month. It does not
 * ask whether the bond is in the contract's basket.
 */
export function conversionFactor(
  contract: ContractName,
  deliveryMonth: Day,
  bond: Deliverable,
  notionalCoupon: number = CONTRACTS[contract].notionalCoupon,
): Result<number> {
  const month = monthOf(deliveryMonth);
  // The short notes' last delivery day falls in the next month, whose factor would look just as likely.
  if (month % 3 !== 2) {
    return invalidInput(`delivery month ${formatDay(deliveryMonth)} must be in March, June, September or December`);
  }
  if (monthOf(bond.maturity) <= month)
    return outOfOrder("maturity", bond.maturity, "be after", "delivery month", deliveryMonth);
  if (!(notionalCoupon > 0)) return notPositive("notional coupon", notionalCoupon);
  const { rule, decimals } = CONTRACTS[contract];
  const factor = rule(month, bond, notionalCoupon);
  return failed(factor) ? factor : finite(roundHalfUp(factor, decimals), "the conversion factor");
}
