// A bond on a curve had four fields in the library's first release, and callers may still write one out with only those.
import * as core from "../curves/bond-on-curve.js";

/** A bond's flows discounted to settlement on one curve, for any number of spreads. Amounts are for its face. */
export type BondOnCurve = Pick<core.BondOnCurve, "curve" | "settles" | "discounted" | "accrued"> &
  Partial<core.BondOnCurve>;

function completed(bond: BondOnCurve): core.BondOnCurve {
  return { isEndless: false, periodGrowths: [], compounding: "continuous", indexRatio: 1, ...bond };
}

export function cleanPriceFromSpread(bond: BondOnCurve, spread?: number) {
  return core.cleanPriceFromSpread(completed(bond), spread);
}

/** The Z-spread. */
export function spreadFromCleanPrice(bond: BondOnCurve, cleanPrice: number) {
  return core.spreadFromCleanPrice(completed(bond), cleanPrice);
}

/** The price gained as each knot's zero rate alone falls one basis point. */
export function keyRateDv01s(bond: BondOnCurve, spread?: number) {
  return core.keyRateDv01s(completed(bond), spread);
}
