import { formatPercent } from "../format.js";
import { notPositive, outOfOrder } from "../refusals.js";
import { failed, finite, invalidInput, type Result } from "../result.js";
import { addDays, addMonths, type Day } from "../time/day.js";
import { spansLeapDay } from "../time/day-count.js";
import { toSixPlaces } from "./rules/rounding.js";

// US Treasury bills, by 31 CFR 356, Appendix B, section VI.

const LONGEST_BILL_DAYS = 366;
export const HALF_YEAR_DAYS = 183;

/** The year has 366 days if the one after settlement holds a 29 February. */
export function billYears(settlement: Day, days: number): number {
  return days / (spansLeapDay(addDays(settlement, 1), addMonths(settlement, 12)) ? 366 : 365);
}

function billDays(settlement: Day, maturity: Day): Result<number> {
  const days = maturity - settlement;
  if (days > 0 && days <= LONGEST_BILL_DAYS) return days;
  return outOfOrder("maturity", maturity, days > 0 ? "be within a year of" : "be after", "settlement", settlement);
}

/** Per 100, rounded to six places. */
export function billPriceFromDiscount(settlement: Day, maturity: Day, discount: number): Result<number> {
  const days = billDays(settlement, maturity);
  if (failed(days)) return days;
  const price = toSixPlaces(100 * (1 - (discount * days) / 360));
  if (price > 0) return finite(price, "the price");
  return invalidInput(`discount ${formatPercent(discount)} over ${days} days leaves no price: lower it`);
}

/** The investment rate (coupon-equivalent yield) from a price per 100. */
export function billYieldFromPrice(settlement: Day, maturity: Day, price: number): Result<number> {
  const days = billDays(settlement, maturity);
  if (failed(days)) return days;
  if (!(price > 0)) return notPositive("price", price);
  const years = billYears(settlement, days);
  const gain = (100 - price) / price;
  if (days <= HALF_YEAR_DAYS) return finite(gain / years, "the yield");
  // The root of (years/2 - 1/4) i² + years i - gain = 0, in the form that does not cancel.
  return finite((2 * gain) / (years + Math.sqrt(years * years + (2 * years - 1) * gain)), "the yield");
}
