import type { Compounding } from "../bonds/bond.js";
import { bondOnCurve, dirtyPriceFromSpread, spreadFromCleanPrice, type BondOnCurve } from "../curves/bond-on-curve.js";
import { growthFrom, shiftedCurve, type Curve } from "../curves/curve.js";
import { formatNumber } from "../format.js";
import { findRoot } from "../math/root.js";
import { allOf, failed, finite, invalidInput, modelDivergence, type PricingError, type Result } from "../result.js";
import { isTooWide } from "../stopping/lattice.js";
import { schedulesWork } from "../stopping/schedules.js";
import type { Day } from "../time/day.js";
import { yearsUntil } from "../time/tenor.js";
import { BASIS_POINT, DAYS_A_YEAR } from "../units.js";
import { callSchedule, roughCallSchedule, type CallableBond, type CallDay } from "./call-schedule.js";
import { callLattices, latticePrice, USUAL_MEAN_REVERSION, type CallLattice, type HullWhite } from "./hull-white.js";

const { abs, exp, log, log1p, max, min } = Math;

/** A callable bond laid out on one curve and model, for any number of spreads. Amounts are for its face. */
export interface CallableOnCurve {
  /** The same bond without its calls. */
  readonly straight: BondOnCurve;
  /** Empty where no call is left. */
  readonly lattices: readonly CallLattice[];
  /** `straight` with this added to every zero rate. */
  readonly shiftedBy: (shift: number) => Result<BondOnCurve>;
}

type Priceable = Omit<CallableOnCurve, "shiftedBy">;

function modelRefusal({ vol, meanReversion = USUAL_MEAN_REVERSION }: HullWhite): PricingError | undefined {
  if (!(vol >= 0)) return invalidInput(`vol ${formatNumber(vol)} must not be negative`);
  return meanReversion >= 0 && meanReversion <= 1
    ? undefined
    : invalidInput(`mean reversion ${formatNumber(meanReversion)} must be from 0 to 1`);
}

function latticesOf(
  days: readonly CallDay[],
  settlement: Day | undefined,
  { asOf, knots }: Curve,
  model: HullWhite,
): Result<CallLattice[]> {
  const refusal = modelRefusal(model);
  if (refusal) return refusal;
  if (days.every(({ call }) => call === Infinity)) return [];
  const settles = asOf === undefined ? 0 : (settlement! - asOf) / DAYS_A_YEAR;
  const lattices = callLattices(
    days,
    knots.map(({ years }) => years - settles),
    model,
  );
  return isTooWide(lattices[0]!.lattice)
    ? modelDivergence(
        `vol ${formatNumber(model.vol)} spreads rates too far by maturity: lower it, or raise the mean reversion`,
      )
    : lattices;
}

/** `compounding` is that of its spreads. */
export function callableOnCurve(
  settlement: Day | undefined,
  bond: CallableBond,
  curve: Curve,
  model: HullWhite,
  compounding: Compounding = "continuous",
): Result<CallableOnCurve> {
  const days = callSchedule(settlement, bond);
  if (failed(days)) return days;
  const shiftedBy = (shift: number) => bondOnCurve(settlement, bond, shiftedCurve(curve, shift), compounding);
  const straight = shiftedBy(0);
  if (failed(straight)) return straight;
  const lattices = latticesOf(days, settlement, curve, model);
  return failed(lattices) ? lattices : { straight, lattices, shiftedBy };
}

/** The most `callableWork` that one call may hold. */
export const CALLABLE_WORK_LIMIT = 8_000_000_000;

// The prices that a search usually takes: with calls at any time, most of them are on the coarsest lattice alone.
const SEARCH_PRICES = 6;
const ANY_TIME_SEARCH_PRICES = 2.75;
/** Laying out one payment of a called bond, in the lattice's multiplications. */
const PAYMENT_WORK = 150;
/** Pricing the bond without its calls costs about as much as laying out this many. */
const SET_UP_PASSES = 20;

/** The work of finding the spread and then `morePrices`, in the lattice's multiplications. */
export function callableWork(
  settlement: Day | undefined,
  bond: CallableBond,
  curve: Curve,
  model: HullWhite,
  morePrices: number,
): number {
  const days = roughCallSchedule(settlement, bond);
  if (failed(days)) return 0;
  const calls = days.filter(({ call }) => call < Infinity).length;
  const payments = max(days.length, yearsUntil(settlement, bond.maturity) * (bond.frequency ?? 2));
  const layingOut = PAYMENT_WORK * payments * (calls + SET_UP_PASSES);
  const lattices = latticesOf(days, settlement, curve, model);
  if (failed(lattices)) return layingOut;
  const prices = morePrices + (lattices.length > 1 ? ANY_TIME_SEARCH_PRICES : SEARCH_PRICES);
  return layingOut + prices * schedulesWork(lattices);
}

/** The dirty price of a call at settlement. Infinity where there is none. */
const callToday = ({ days }: CallLattice) => days[0]!.payment + days[0]!.call;

/** NaN where there is none. */
function dirtyPrice({ straight, lattices }: Priceable, spread: number): number {
  const uncalled = dirtyPriceFromSpread(straight, spread);
  if (failed(uncalled)) return NaN;
  const [coarsest] = lattices;
  if (!coarsest) return uncalled;
  const { curve, settles, compounding } = straight;
  const growthOver = growthFrom(curve.zeroRate, settles);
  const discount = (time: number) => {
    const growth = growthOver(time);
    if (compounding === "continuous") return exp(-growth - spread * time);
    return exp(-growth - compounding * time * log1p(spread / compounding / exp(growth / time / compounding)));
  };
  // Rounding must not give a call that is out of reach a value below 0.
  return min(latticePrice(lattices, discount), uncalled, callToday(coarsest));
}

/** The clean price with `spread` added to every zero rate. */
export function cleanPriceFromOas(bond: CallableOnCurve, spread: number): Result<number> {
  return finite(dirtyPrice(bond, spread) - bond.straight.accrued, "the price");
}

/** Discounting at a lower spread than this, over the years to maturity, would overflow. */
const LEAST_GROWTH = -500;

interface Search {
  readonly guess: number;
  readonly low: number;
  readonly high: number;
  /** About the price's duration at the root. */
  readonly duration: number;
  /** A secant step this short is the last, and is taken without another price. */
  readonly lastStep: number;
}

function spreadWhere(bond: Priceable, dirty: number, search: Search): number | undefined {
  let [last, lastMiss, step] = [NaN, NaN, NaN];
  const shortfall = (spread: number) => {
    // A spread may be too low to give any price.
    const miss = log(dirty / (dirtyPrice(bond, spread) || Infinity)) / search.duration;
    const slope = (miss - lastMiss) / (spread - last);
    [last, lastMiss, step] = [spread, miss, slope > 0 && slope < Infinity ? miss / slope : miss];
    return max(abs(step), abs(miss)) < search.lastStep ? 0 : miss;
  };
  const found = findRoot(shortfall, { ...search, tolerance: 0 });
  return found === undefined ? undefined : found - step;
}

/** The option-adjusted spread. It is never above the Z-spread. */
export function oasFromCleanPrice(bond: CallableOnCurve, cleanPrice: number): Result<number> {
  const { straight, lattices } = bond;
  const zSpread = spreadFromCleanPrice(straight, cleanPrice);
  const [coarsest] = lattices;
  if (failed(zSpread) || !coarsest) return zSpread;
  const dirty = cleanPrice + straight.accrued;
  const { days } = coarsest;
  const callNow = callToday(coarsest);
  if (dirty >= callNow) {
    const call = `the price of ${formatNumber(callNow - straight.accrued)} at which the issuer can call today`;
    const advice = "start the call dates at the end of the notice period";
    return modelDivergence(
      `price ${formatNumber(cleanPrice)} is not below ${call}, so it has no one spread: ${advice}`,
    );
  }
  const end = days[days.length - 1]!.time;
  const bounds = { low: LEAST_GROWTH / end, high: zSpread + BASIS_POINT };
  const rough = { straight, lattices: [{ ...coarsest, weight: 1 }] };
  let spread = spreadWhere(rough, dirty, { ...bounds, guess: zSpread, duration: 0.6 * end, lastStep: 1e-9 });
  if (spread !== undefined && lattices.length > 1) {
    const duration = max(log(dirty / dirtyPrice(rough, spread + BASIS_POINT)) / BASIS_POINT, 1e-3);
    spread = spreadWhere(bond, dirty, { ...bounds, guess: spread, duration, lastStep: 2e-6 });
  }
  return spread === undefined
    ? modelDivergence(`no spread gives price ${formatNumber(cleanPrice)}: check it against the call prices`)
    : min(spread, zSpread);
}

export interface CallRisk {
  readonly oas: number;
  /** The price without the calls at that spread, less the price. */
  readonly optionValue: number;
  readonly effectiveDuration: number;
  readonly effectiveConvexity: number;
}

const BUMP = 10 * BASIS_POINT;

/** The effective figures move zero rates 10 bp each way at the bond's spread, and are over its dirty price. */
export function callRiskFromCleanPrice(bond: CallableOnCurve, cleanPrice: number): Result<CallRisk> {
  const oas = oasFromCleanPrice(bond, cleanPrice);
  if (failed(oas)) return oas;
  const uncalled = dirtyPriceFromSpread(bond.straight, oas);
  if (failed(uncalled)) return uncalled;
  const dirty = cleanPrice + bond.straight.accrued;
  const moved = allOf([bond.shiftedBy(-BUMP), bond.shiftedBy(BUMP)]);
  if (failed(moved)) return moved;
  const [down = NaN, up = NaN] = moved.map((straight) => dirtyPrice({ ...bond, straight }, oas));
  const effectiveConvexity = finite((down + up - 2 * dirty) / (dirty * BUMP * BUMP), "the convexity");
  if (failed(effectiveConvexity)) return effectiveConvexity;
  const optionValue = bond.lattices.length === 0 ? 0 : max(uncalled - dirty, 0);
  return { oas, optionValue, effectiveDuration: (down - up) / (2 * BUMP * dirty), effectiveConvexity };
}
