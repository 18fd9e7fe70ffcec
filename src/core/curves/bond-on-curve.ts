import type { Bond, Compounding } from "../bonds/bond.js";
import { settledPayments } from "../bonds/cash-flows.js";
import { lastTime, momentsOf, type ListedFlows, type Moments } from "../bonds/flows.js";
import { settleBond, type SettledBond } from "../bonds/settle.js";
import { solveGrowth } from "../bonds/yields/solver.js";
import { formatNumber } from "../format.js";
import { notPositive } from "../refusals.js";
import { allOf, failed, finite, modelDivergence, type Result } from "../result.js";
import type { Day } from "../time/day.js";
import { growthFrom, type Curve } from "./curve.js";
import { BASIS_POINT, DAYS_A_YEAR } from "../units.js";
import { curveTime } from "./knots.js";

/** A bond's flows discounted to settlement on one curve, for any number of spreads. Amounts are for its face. */
export interface BondOnCurve {
  readonly curve: Curve;
  /** The curve time of settlement. */
  readonly settles: number;
  /** Each payment's value at settlement, at its years from settlement. */
  readonly discounted: ListedFlows;
  /** Whether the last two of those stand for a perpetual's coupons for ever. */
  readonly isEndless: boolean;
  /** What 1 grows to in a compounding period at each payment's zero rate from settlement. Empty if continuous. */
  readonly periodGrowths: readonly number[];
  /** Of spreads. */
  readonly compounding: Compounding;
  readonly accrued: number;
  readonly indexRatio: number;
}

/** A calendar year in curve time, with its share of leap days. */
const MEAN_YEAR = 365.2425 / DAYS_A_YEAR;

/** A curve without an as-of date starts at settlement, and an undated bond settles where the curve starts. */
export function bondOnCurve(
  settlement: Day | undefined,
  bond: Bond,
  curve: Curve,
  compounding: Compounding = "continuous",
): Result<BondOnCurve> {
  const settled = settleBond(settlement, bond);
  return failed(settled) ? settled : settledOnCurve(settled, curve, compounding);
}

export function settledOnCurve(
  settled: SettledBond,
  curve: Curve,
  compounding: Compounding = "continuous",
): Result<BondOnCurve> {
  const payments = settledPayments(settled);
  if (failed(payments)) return payments;
  const { flows, thereafter } = payments;
  const { settlement, frequency, accrued, scale, indexRatio } = settled;
  const { asOf, zeroRate } = curve;
  const settles = settlement === undefined || asOf === undefined ? 0 : curveTime(asOf, settlement, "settlement");
  if (failed(settles)) return settles;
  const growthOver = growthFrom(zeroRate, settles);
  // A preceding roll can put a payment just before settlement; the buyer still receives it, undiscounted.
  const times = flows.map(({ paid }) =>
    typeof paid === "number" ? Math.max(paid - settlement!, 0) / DAYS_A_YEAR : paid.years,
  );
  const values = flows.map(({ coupon, principal }, at) => (coupon + principal) * Math.exp(-growthOver(times[at]!)));
  const isEndless = thereafter > 0;
  if (isEndless) {
    const period = (settlement === undefined ? 1 : MEAN_YEAR) / frequency;
    const last = times[times.length - 1]!;
    for (const time of [last + period, last + 2 * period]) {
      times.push(time);
      values.push(thereafter * Math.exp(-growthOver(time)));
    }
  }
  const periodGrowths =
    compounding === "continuous"
      ? []
      : times.map((time) => (time > 0 ? Math.exp(growthOver(time) / time / compounding) : 1));
  const discounted = { kind: "listed", times, coupons: values, redemption: 0 } as const;
  return { curve, settles, discounted, isEndless, periodGrowths, compounding, accrued: accrued * scale, indexRatio };
}

/**
 * A perpetual's last two payments start a geometric series. They are weighted so that their sum is that series, and so
 * that the same weights give its slope in any rate.
 */
function weighForEver(values: number[]): void {
  const at = values.length - 2;
  // Values this small have lost the digits that their ratio needs, and add nothing.
  if (values[at]! < 1e-300) return;
  const ratio = values[at + 1]! / values[at]!;
  const weight = 1 / (1 - ratio) ** 2;
  values[at]! *= ratio < 1 ? (1 - 2 * ratio) * weight : Infinity;
  values[at + 1]! *= weight;
}

/** Each payment's value with the spread added. */
function valuesAt({ discounted, periodGrowths, compounding, isEndless }: BondOnCurve, spread: number): number[] {
  const values = discounted.coupons.map((value, at) => {
    const extra =
      compounding === "continuous" ? spread : compounding * Math.log1p(spread / compounding / periodGrowths[at]!);
    return value * Math.exp(-extra * discounted.times[at]!);
  });
  if (isEndless) weighForEver(values);
  return values;
}

/** The dirty price, with the first two derivatives of its logarithm in the spread. A perpetual's second is rough. */
function momentsAt(bond: BondOnCurve, spread: number): Moments {
  const { discounted, periodGrowths, compounding, isEndless } = bond;
  if (compounding === "continuous" && !isEndless) return momentsOf(discounted, spread);
  const period = compounding === "continuous" ? 0 : 1 / compounding;
  let [sum, first, second] = [0, 0, 0];
  valuesAt(bond, spread).forEach((value, at) => {
    const time = discounted.times[at]!;
    const factor = (periodGrowths[at] ?? 1) + spread * period;
    sum += value;
    first += (value * time) / factor;
    second += (value * time * (time + period)) / (factor * factor);
  });
  const mean = sum === Infinity ? Infinity : first / sum;
  return { value: sum, mean, variance: second / sum - mean * mean };
}

/** `spread` is added to every zero rate from settlement, in the bond's compounding. A linker's price is real. */
export function dirtyPriceFromSpread(bond: BondOnCurve, spread = 0): Result<number> {
  const { value } = momentsAt(bond, spread);
  return bond.isEndless && value === Infinity
    ? modelDivergence("a perpetual has no price unless the curve's longest forward rate, with the spread, is above 0")
    : finite(value, "the price");
}

export function cleanPriceFromSpread(bond: BondOnCurve, spread = 0): Result<number> {
  const dirty = dirtyPriceFromSpread(bond, spread);
  return failed(dirty) ? dirty : finite(dirty - bond.accrued, "the price");
}

/** The Z-spread. */
export function spreadFromCleanPrice(bond: BondOnCurve, cleanPrice: number): Result<number> {
  if (!(cleanPrice > 0)) return notPositive("price", cleanPrice);
  const { discounted, accrued, compounding } = bond;
  // A compounded spread bends the price over one period, however soon the last payment is.
  const longest = lastTime(discounted) + (compounding === "continuous" ? 0 : 1);
  const dirty = cleanPrice + accrued;
  // Near a rate of 0 a perpetual's price is so steep that every step would look like the last.
  const guess = bond.isEndless ? 0.05 : 0;
  const spread = dirty > 0 ? solveGrowth({ moments: (at) => momentsAt(bond, at) }, dirty, guess, longest) : undefined;
  return spread !== undefined && Number.isFinite(spread)
    ? spread
    : modelDivergence(`no spread gives price ${formatNumber(cleanPrice)}: check it against the bond's payments`);
}

/** For each payment, the money gained as the logarithm of its discount factor on the curve rises one basis point. */
function exposures(bond: BondOnCurve, spread: number): number[] {
  const { periodGrowths, compounding, indexRatio } = bond;
  return valuesAt(bond, spread).map((value, at) => {
    const damping = compounding === "continuous" ? 1 : 1 + spread / compounding / periodGrowths[at]!;
    return (value * indexRatio * BASIS_POINT) / damping;
  });
}

/** The price gained as every zero rate falls one basis point: the slope, as a bond's DV01 is. */
export function parallelDv01(bond: BondOnCurve, spread = 0): Result<number> {
  const { times } = bond.discounted;
  return finite(
    exposures(bond, spread).reduce((sum, exposure, at) => sum + exposure * times[at]!, 0),
    "DV01",
  );
}

/** The same for each knot's zero rate alone. They sum to the parallel DV01. */
export function keyRateDv01s(bond: BondOnCurve, spread = 0): Result<number[]> {
  const { curve, settles } = bond;
  const { times } = bond.discounted;
  const values = exposures(bond, spread);
  return allOf(
    curve.knotWeights().map((weight) => {
      const movedOver = growthFrom(weight, settles);
      let slope = 0;
      for (let at = 0; at < times.length; at++) slope += values[at]! * movedOver(times[at]!);
      return finite(slope, "DV01");
    }),
  );
}
