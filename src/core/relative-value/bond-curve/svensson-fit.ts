// Near any curve, a bond's Z-spread is a fixed rate less a weighted mean of the zero rates at its payments. Svensson's
// zero rates are linear in four weights, so for any two decays the best weights solve a linear problem. Only the decays
// need a search, and repeating it from the curve that it found makes the Z-spreads exact.
import { momentsOf } from "../../bonds/flows.js";
import { solveGrowth } from "../../bonds/yields/solver.js";
import { humpAt, slopeAt, zeroRatesOf } from "../../curves/nelson-siegel.js";
import type { ZeroRates } from "../../curves/zero-rates.js";
import { chebyshevPoints, coordinatesIn, vectorAt } from "../../math/small-space.js";
import { less, limitedLeastSquares, type Limits } from "../../math/least-squares.js";
import { descend, valleyFloors, searchPlane, type PlanePoint } from "../../math/plane-minimum.js";
import { median, type Observation } from "./observation.js";

export interface SvenssonFit {
  readonly decay: number;
  readonly secondDecay: number;
  readonly zeroRate: ZeroRates;
}

/** Every payment of every bond, end to end. Most fall on a few dates, and the curve is read once a date. */
interface Layout {
  readonly times: Float64Array;
  /** Each payment's place in `times`. */
  readonly places: Int32Array;
  /** Where each bond's payments end. */
  readonly ends: readonly number[];
}

function layOut(bonds: readonly Observation[]): Layout {
  const all = bonds.flatMap(({ flows }) => flows.times);
  const times = [...new Set(all)];
  const placeOf = new Map(times.map((time, at) => [time, at]));
  let end = 0;
  return {
    times: Float64Array.from(times),
    places: Int32Array.from(all, (time) => placeOf.get(time)!),
    ends: bonds.map(({ flows }) => (end += flows.times.length)),
  };
}

/** Each bond's weighted Z-spread on a nearby curve is its target less the sum of its shares times the zero rates. */
function linearise(bonds: readonly Observation[], zeroRate: ZeroRates): { shares: Float64Array; targets: number[] } {
  const shares: number[] = [];
  const targets = bonds.map(({ flows, dirty, flatRate, duration, weight }) => {
    const { times } = flows;
    const rates = times.map(zeroRate);
    const discounted = {
      ...flows,
      coupons: flows.coupons.map((amount, at) => amount * Math.exp(-rates[at]! * times[at]!)),
    };
    const guess = flatRate - zeroRate(duration);
    const spread =
      solveGrowth({ moments: (at) => momentsOf(discounted, at) }, dirty, guess, times[times.length - 1]!) ?? NaN;
    const slopes = times.map((time, at) => discounted.coupons[at]! * Math.exp(-spread * time) * time);
    const total = slopes.reduce((sum, slope) => sum + slope);
    for (const slope of slopes) shares.push((weight * slope) / total);
    return weight * slopes.reduce((sum, slope, at) => sum + (slope / total) * rates[at]!, spread);
  });
  return { shares: Float64Array.from(shares), targets };
}

/** How far the slope's and a hump's weights move each bond's rate, at one decay. */
function loadings({ times, places, ends }: Layout, shares: Float64Array, decay: number) {
  const slopes = new Float64Array(times.length);
  const humps = new Float64Array(times.length);
  for (let at = 0; at < times.length; at++)
    humps[at] = humpAt(times[at]! / decay, (slopes[at] = slopeAt(times[at]! / decay)));
  const slope: number[] = [];
  const hump: number[] = [];
  let at = 0;
  for (const end of ends) {
    let slopeSum = 0;
    let humpSum = 0;
    for (; at < end; at++) {
      slopeSum += shares[at]! * slopes[places[at]!]!;
      humpSum += shares[at]! * humps[places[at]!]!;
    }
    slope.push(slopeSum);
    hump.push(humpSum);
  }
  return { slope, hump };
}

/** No bond holds the curve at either end, so each end stays this near the bonds closest to it, or within half their rate. */
const [SHORT_END_REACH, LONG_END_REACH] = [0.04, 0.06];

function around(bonds: readonly Observation[], reach: number): Limits {
  const rate = median(bonds.map(({ flatRate }) => flatRate));
  const width = Math.max(reach, Math.abs(rate) / 2);
  return { low: rate - width, high: rate + width };
}

/** In logarithms. A decay much shorter than the shortest bond, or longer than the longest, only fits noise. */
function decayLimits(shortest: number, longest: number): Limits {
  const low = Math.min(Math.max(shortest / 3, 0.2), longest / 8, 1);
  return { low: Math.log(low), high: Math.log(Math.min(2 * longest, 30)) };
}

/** Equal decays make the two humps one, and close ones lose a stored curve its digits. In logarithms. */
const LEAST_GAP = 0.01;

const apart = (x: number, y: number) => (Math.abs(y - x) >= LEAST_GAP ? y : x + (y < x ? -LEAST_GAP : LEAST_GAP));

/** The loadings at this many decays give those at any other to about nine digits. */
const SAMPLES = 32;

/**
 * The best weights for the logarithms of two decays: the rates at the long and short ends, within `ends`, and then the
 * humps. Each fit costs the same however many bonds there are, and its error leaves out what no curve can remove.
 */
function weightFitter(bonds: readonly Observation[], layout: Layout, near: ZeroRates, limits: Limits, ends: Limits[]) {
  const { shares, targets } = linearise(bonds, near);
  const logs = chebyshevPoints(limits, SAMPLES);
  const samples = logs.map((log) => loadings(layout, shares, Math.exp(log)));
  const weights = bonds.map(({ weight }) => weight);
  const shorten = coordinatesIn([weights, ...samples.flatMap(({ slope, hump }) => [slope, hump])]);
  const [level, target] = [shorten(weights), shorten(targets)];
  const slopes = samples.map(({ slope }) => shorten(slope));
  const humps = samples.map(({ hump }) => shorten(hump));
  return (x: number, y: number) => {
    const slope = vectorAt(logs, slopes, x);
    const columns = [less(level, 1, slope), slope, vectorAt(logs, humps, x), vectorAt(logs, humps, apart(x, y))];
    return limitedLeastSquares(columns, target, ends);
  };
}

const GRID_STEPS = 24;
const POLISHES = 2;

/** The Svensson curve with the least sum of squared, weighted Z-spreads, if any can be found. */
export function fitSvensson(byDuration: readonly Observation[], longest: number): SvenssonFit | undefined {
  const layout = layOut(byDuration);
  const trusted = byDuration.filter(({ weight }) => weight === 1);
  const anchors = trusted.length >= 3 ? trusted : byDuration;
  const ends = [around(anchors.slice(-3), LONG_END_REACH), around(anchors.slice(0, 3), SHORT_END_REACH)];
  const limits = decayLimits(anchors[0]!.duration, longest);

  /** One round from the curve `near`, with `search` for the logarithms of the decays. */
  const round = (near: ZeroRates, search: (surface: (x: number, y: number) => number) => PlanePoint) => {
    const fitAt = weightFitter(byDuration, layout, near, limits, ends);
    const point = search((x, y) => fitAt(x, y)?.squaredError ?? Infinity);
    const [long = NaN, short = NaN, ...humps] = fitAt(point.x, point.y)?.weights ?? [];
    const [decay, secondDecay] = [Math.exp(point.x), Math.exp(apart(point.x, point.y))];
    return { point, decay, secondDecay, zeroRate: zeroRatesOf([long, short - long, ...humps], decay, secondDecay) };
  };

  let fit = round(
    () => 0,
    (surface) => valleyFloors(surface, limits, GRID_STEPS / 4)[0]!,
  );
  fit = round(fit.zeroRate, (surface) => searchPlane(surface, limits, GRID_STEPS));
  for (let polish = 0; polish < POLISHES; polish++) {
    const { point } = fit;
    fit = round(fit.zeroRate, (surface) => descend(surface, limits, point, 0.01, 1e-7));
  }
  return Number.isFinite(fit.zeroRate(longest)) ? fit : undefined;
}
