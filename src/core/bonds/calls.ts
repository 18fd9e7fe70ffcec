import { formatNumber } from "../format.js";
import { outOfOrder } from "../refusals.js";
import { failed, invalidInput, type PricingError, type Result } from "../result.js";
import { formatDay, type Day } from "../time/day.js";
import { formatWhen, isPerpetual } from "../time/tenor.js";
import type { Bond } from "./bond.js";
import { settleBond, type SettledBond } from "./settle.js";
import { yieldFromCleanPrice } from "./yield.js";

/** The price is clean and, like every price, for the bond's face. */
export interface BondCall {
  readonly date: Day;
  readonly price: number;
}

export interface WorstYield {
  readonly yield: number;
  /** Undefined for an undated bond, and for a perpetual that is not called. */
  readonly date: Day | undefined;
}

/** Yields this close are a tie, which rounding must not decide: the later date keeps it. */
const TIE = 1e-12;

/** A call price this far from a face other than 100 was given per 100, or for another face. */
const isOffScale = (per100: number, scale: number) => scale !== 1 && (per100 < 50 || per100 > 200);

/** Why the call cannot be one of this bond's, which `held` settles to maturity. */
export function callRefusal(held: SettledBond, bond: Bond, { date, price }: BondCall): PricingError | undefined {
  const { schedule, scale } = held;
  if (schedule === undefined) {
    const undated = `a bond with maturity ${formatWhen(bond.maturity)} and no settlement`;
    return invalidInput(`call date ${formatDay(date)} has no place on ${undated}: give a settlement`);
  }
  if (date > schedule.end) return outOfOrder("call date", date, "not be after", "maturity", schedule.end);
  if (price > 0 && !isOffScale(price / scale, scale)) return undefined;
  const face = `face ${formatNumber(100 * scale)}`;
  return invalidInput(`call price ${formatNumber(price)} does not fit ${face}: give it for that face, like the price`);
}

/** A perpetual that names no coupon date pays on the cycle of its first call. Any other bond is returned as it is. */
function datedByCalls(bond: Bond, calls: readonly BondCall[]): Bond {
  const { maturity, terms } = bond;
  if (!isPerpetual(maturity) || calls.length === 0 || (terms?.couponDate ?? terms?.firstCoupon)) return bond;
  const couponDate = calls.reduce((first, call) => (call.date < first.date ? call : first)).date;
  return { ...bond, terms: { ...terms, couponDate } };
}

/** The lowest of the yields to each coming call and to maturity. Calls on or before settlement have lapsed. */
export function yieldToWorst(
  settlement: Day | undefined,
  given: Bond,
  cleanPrice: number,
  calls: readonly BondCall[],
): Result<WorstYield> {
  const bond = settlement === undefined ? given : datedByCalls(given, calls);
  const held = settleBond(settlement, bond);
  if (failed(held)) return held;
  const toMaturity = yieldFromCleanPrice(held, cleanPrice);
  if (failed(toMaturity)) return toMaturity;
  let worst: WorstYield = { yield: toMaturity, date: held.flows.kind === "endless" ? undefined : held.schedule?.end };
  for (const call of [...calls].sort((a, b) => b.date - a.date)) {
    const refusal = callRefusal(held, bond, call);
    if (refusal) return refusal;
    const { date, price } = call;
    if (date <= settlement!) continue;
    const called = settleBond(settlement, bond, { date, redemption: price / held.scale });
    const toCall = failed(called) ? called : yieldFromCleanPrice(called, cleanPrice);
    if (failed(toCall)) return toCall;
    if (toCall < worst.yield - TIE) worst = { yield: toCall, date };
  }
  return worst;
}
