import { formatNumber } from "../format.js";
import { lazy } from "../lazy.js";
import { failed, invalidInput, marketDataMissing, type Result } from "../result.js";
import type { IndexName } from "../swaps/indices.js";
import { formatDay, type Day } from "../time/day.js";
import { yearsOf } from "../time/tenor.js";
import { INTERPOLATIONS, type CurveShape } from "./interpolation.js";
import type { ZeroRates } from "./zero-rates.js";
import { inKnotOrder, knotAt, knotName, type Knot, type Quote } from "./knots.js";

export interface Curve {
  /** Undefined for a flat rate, or a curve that knows only years and tenors. */
  readonly asOf: Day | undefined;
  readonly interpolation: CurveShape;
  /** In order of time. */
  readonly knots: readonly Knot[];
  /** Nelson-Siegel's, or Svensson's first, in years. */
  readonly decay: number | undefined;
  readonly secondDecay?: number;
  /** Of the swaps that it was built from. A swap that names no index takes this one. */
  readonly index?: IndexName;
  readonly zeroRate: ZeroRates;
  /** For each knot, how far the zero rate at any time moves when that knot's moves by 1. */
  readonly knotWeights: () => readonly ZeroRates[];
}

/** The curve with these zero rates at knots that are already in order. */
export function curveThrough(
  { asOf, interpolation, knots, decay, secondDecay }: Omit<Curve, "zeroRate" | "knotWeights">,
  rates: readonly number[],
): Curve {
  const times = knots.map(({ years }) => years);
  const through = (values: readonly number[]) =>
    INTERPOLATIONS[interpolation].through(times, values, decay, secondDecay);
  const knotWeights = lazy(() => times.map((_, moved) => through(times.map((_, at) => (at === moved ? 1 : 0)))));
  return { asOf, interpolation, knots, decay, secondDecay, zeroRate: through(rates), knotWeights };
}

export interface ZeroCurveInputs {
  readonly asOf?: Day;
  /** Continuously compounded zero rates, in any order. */
  readonly quotes: readonly Quote[];
  /** "log-discount" if left out. */
  readonly interpolation?: CurveShape;
  /** Holds Nelson-Siegel's decay, in years, which is otherwise fitted. */
  readonly decay?: number;
  /** Svensson needs both. */
  readonly secondDecay?: number;
}

export function zeroCurve(inputs: ZeroCurveInputs): Result<Curve> {
  const { asOf, quotes, interpolation = "log-discount", secondDecay } = inputs;
  const sorted = inKnotOrder(
    quotes.map(({ when, rate, name = knotName(when) }) => {
      if (!Number.isFinite(rate)) return invalidInput(`the ${name} rate ${formatNumber(rate)} is not a number`);
      const knot = knotAt(asOf, when, name);
      return failed(knot) ? knot : { knot, rate };
    }),
    interpolation,
  );
  if (failed(sorted)) return sorted;
  const { fit, decays } = INTERPOLATIONS[interpolation];
  if (inputs.decay !== undefined && !(decays && inputs.decay > 0)) {
    return invalidInput(
      `decay ${formatNumber(inputs.decay)} must be above 0, and only a fitted curve has one: remove it`,
    );
  }
  if (decays === 2 ? !(secondDecay !== undefined && secondDecay > 0) : secondDecay !== undefined) {
    return invalidInput("a svensson curve has a second decay above 0, and no other curve has one");
  }
  const knots = sorted.map(({ knot }) => knot);
  const times = knots.map(({ years }) => years);
  const rates = sorted.map(({ rate }) => rate);
  const decay = inputs.decay ?? fit?.(times, rates).decay;
  const curve = curveThrough({ asOf, interpolation, knots, decay, secondDecay }, rates);
  return times.every((time) => Number.isFinite(curve.zeroRate(time)))
    ? curve
    : invalidInput(`no ${interpolation} curve fits these knots: check their times and rates, and any decay`);
}

const FLAT_KNOTS: readonly Knot[] = [{ name: "flat", when: yearsOf(1), years: 1 }];

/** One continuously compounded rate at every time. */
export function flatCurve(rate: number, asOf?: Day): Curve {
  return curveThrough({ asOf, interpolation: "linear", knots: FLAT_KNOTS, decay: undefined }, [rate]);
}

export function isFlatRate(curve: Curve): boolean {
  return curve.knots === FLAT_KNOTS;
}

export type DatedCurve = Curve & { readonly asOf: Day };

/** For what needs real dates: a curve without an as-of date starts on `tradeDate`, and any other must agree with it. */
export function datedCurve(curve: Curve, tradeDate: Day | undefined): Result<DatedCurve> {
  const { asOf } = curve;
  if (asOf === undefined) {
    return tradeDate === undefined
      ? marketDataMissing('the curve has no as-of date: build it with one, or add the term "trade date"')
      : { ...curve, asOf: tradeDate };
  }
  if (tradeDate === undefined || tradeDate === asOf) return curve as DatedCurve;
  return invalidInput(
    `trade date ${formatDay(tradeDate)} is not the curve's as-of date ${formatDay(asOf)}: leave it out`,
  );
}

/** With `shift` added to every zero rate. Times before the as-of date stand for past fixings, which stay as they are. */
export function shiftedCurve(curve: Curve, shift: number): Curve {
  const { zeroRate } = curve;
  return shift === 0 ? curve : { ...curve, zeroRate: (years) => zeroRate(years) + (years < 0 ? 0 : shift) };
}

/** The logarithm of what 1 grows to over so many years from curve time `start`. */
export function growthFrom(zeroRate: ZeroRates, start: number): (years: number) => number {
  const toStart = zeroRate(start) * start;
  return (years) => zeroRate(start + years) * (start + years) - toStart;
}

export function discountAt(zeroRate: ZeroRates, years: number): number {
  return Math.exp(-zeroRate(years) * years);
}
