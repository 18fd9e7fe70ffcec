// The street formula: each period is discounted at simple interest, at the index plus the discount margin.
import { formatNumber, formatPercent } from "../format.js";
import { findRoot } from "../math/root.js";
import { notPositive } from "../refusals.js";
import { failed, finite, invalidInput, modelDivergence, type Result } from "../result.js";
import { BASIS_POINT } from "../units.js";
import type { SettledFloater } from "./floater.js";

/** Prices, accrued interest and DV01 are for the note's face. */
export interface FloaterRisk {
  readonly discountMargin: number;
  readonly simpleMargin: number;
  readonly clean: number;
  readonly accrued: number;
  readonly dirty: number;
  readonly spreadDuration: number;
  readonly spreadDv01: number;
  /** To a move in the index and the stub rate together. A coupon that is already set stays. */
  readonly rateDuration: number;
}

/** Far above any distressed note's. It only closes the solver's bracket. */
const HIGHEST_MARGIN = 1e9;

/** At this margin some period's growth factor is 0. */
function lowestMargin({ periods: { toNext, later }, index, stub }: SettledFloater): number {
  const longest = later.reduce((most, years) => Math.max(most, years), 0);
  return Math.max(-1 / toNext - stub, -1 / longest - index, -HIGHEST_MARGIN);
}

/** Per 100, rolled back from maturity. */
function dirtyAt(note: SettledFloater, margin: number, round?: (growth: number) => number): number {
  const { periods, laterInterest } = note;
  let value = 100;
  for (let period = periods.later.length - 1; period >= 0; period--) {
    const years = periods.later[period]!;
    const growth = 1 + (note.index + margin) * years;
    value = (value + laterInterest * years) / (round ? round(growth) : growth);
  }
  const growth = 1 + (note.stub + margin) * periods.toNext;
  return (value + note.nextCoupon) / (round ? round(growth) : growth);
}

/** The same roll back, carrying the dirty price's derivatives in the margin and in the coupons' index. */
function slopesAt(note: SettledFloater, margin: number): { inMargin: number; inCoupons: number } {
  const { later, toNext } = note.periods;
  let [value, inMargin, inCoupons] = [100, 0, 0];
  const rollBack = (rate: number, years: number, coupon: number, couponSlope: number) => {
    const growth = 1 + (rate + margin) * years;
    value = (value + coupon) / growth;
    inMargin = (inMargin - value * years) / growth;
    inCoupons = (inCoupons + couponSlope) / growth;
  };
  for (let period = later.length - 1; period >= 0; period--) {
    const years = later[period]!;
    rollBack(note.index, years, note.laterInterest * years, note.laterInterestSlope * years);
  }
  rollBack(note.stub, toNext, note.nextCoupon, note.nextCouponSlope);
  return { inMargin, inCoupons };
}

/** The clean price for the note's face, from a discount margin as a decimal. */
export function floaterPriceFromMargin(note: SettledFloater, margin: number): Result<number> {
  const lowest = lowestMargin(note);
  if (!(margin > lowest)) {
    const bound = formatPercent(lowest);
    return invalidInput(`discount margin ${formatNumber(margin)} gives no price: it must be above ${bound}`);
  }
  const { roundGrowth, roundPrice } = note.convention;
  return finite(roundPrice(dirtyAt(note, margin, roundGrowth) - note.accrued) * note.scale, "the price");
}

function marginFromDirty(note: SettledFloater, dirty: number): number | undefined {
  const { life } = note.periods;
  if (!(dirty > 0 && life > 0)) return undefined;
  // Over the life, the logarithm of the price falls about one for one with the margin. Negative coupons can take
  // the price below 0 at huge margins, which is still too low.
  const miss = (margin: number) => Math.log(dirty / Math.max(dirtyAt(note, margin), Number.MIN_VALUE)) / life;
  return findRoot(miss, { guess: note.spread, low: lowestMargin(note), high: HIGHEST_MARGIN, tolerance: 1e-12 / life });
}

/** From a clean price for the note's face. The margin inverts the price before any rounding of it. */
export function floaterRiskFromCleanPrice(note: SettledFloater, cleanPrice: number): Result<FloaterRisk> {
  if (!(cleanPrice > 0)) return notPositive("price", cleanPrice);
  const { scale, accrued, spread, periods } = note;
  const clean = cleanPrice / scale;
  const dirty = clean + accrued;
  const margin = marginFromDirty(note, dirty);
  if (margin === undefined) {
    return modelDivergence(`no discount margin gives price ${formatNumber(cleanPrice)}: check the price and the dates`);
  }
  const { inMargin, inCoupons } = slopesAt(note, margin);
  const risk = {
    discountMargin: margin,
    simpleMargin: (((100 - clean) / (100 * periods.life) + spread) * 100) / clean,
    clean: cleanPrice,
    accrued: accrued * scale,
    dirty: dirty * scale,
    spreadDuration: -inMargin / dirty,
    spreadDv01: -inMargin * BASIS_POINT * scale,
    rateDuration: -(inMargin + inCoupons) / dirty,
  };
  const total = finite(risk.simpleMargin + risk.dirty + risk.spreadDv01 + risk.rateDuration, "the note's risk");
  return failed(total) ? total : risk;
}
