// Nelson and Siegel's zero rate is level + slope × (1 - e^-x)/x + hump × ((1 - e^-x)/x - e^-x), with x = years / decay.
// For a given decay it is linear in the three weights, so only the decay needs a search.
import { linearLeastSquares, nonlinearLeastSquares, sumOfSquares } from "../math/least-squares.js";
import { findMinimum } from "../math/minimum.js";
import type { ZeroRates } from "./zero-rates.js";

type Weights = readonly number[];

/** The slope's share of the zero rate, from 1 at the start to 0 at the far end. */
export function slopeAt(x: number): number {
  return x <= 0 ? 1 : -Math.expm1(-x) / x;
}

/** A hump's share, from `slopeAt` the same x. It peaks near 1.8. */
export function humpAt(x: number, slope: number): number {
  return x <= 0 ? 0 : slope * (1 + x) - 1;
}

/** Svensson adds a second hump, with a decay of its own. */
export function zeroRatesOf(weights: Weights, decay: number, secondDecay?: number): ZeroRates {
  const [level = NaN, slope = NaN, hump = NaN, secondHump = NaN] = weights;
  return (years) => {
    const x = years / decay;
    const share = slopeAt(x);
    const rate = level + slope * share + hump * humpAt(x, share);
    if (secondDecay === undefined) return rate;
    return rate + secondHump * humpAt(years / secondDecay, slopeAt(years / secondDecay));
  };
}

/** No weights, and so a curve of NaN, where a decay is too far from the times to tell the factors apart. */
function weightsFor(times: readonly number[], rates: readonly number[], decay: number, secondDecay?: number): Weights {
  const factors = secondDecay === undefined ? [0, 1, 2] : [0, 1, 2, 3];
  const alone = (factor: number) => factors.map((other) => (other === factor ? 1 : 0));
  const loadings = factors.map((factor) => times.map(zeroRatesOf(alone(factor), decay, secondDecay)));
  return linearLeastSquares(loadings, rates) ?? [];
}

/** The curve of those decays which is nearest to the rates. With no decay there is none, and its rates are NaN. */
export function nelsonSiegel(
  times: readonly number[],
  rates: readonly number[],
  decay = NaN,
  secondDecay?: number,
): ZeroRates {
  return zeroRatesOf(weightsFor(times, rates, decay, secondDecay), decay, secondDecay);
}

/** Further than this factor outside the knots, a decay bends the curve only where there are no quotes to hold it. */
const DECAY_REACH = 4;
const SCAN_STEPS = 60;
/** Quotes are nearly linear in the weights, so real ones settle in two or three rounds. */
const STOP = { leastGain: 1e-6, maxRounds: 6 };

/**
 * The least-squares fit, decay included, to the zero rates. With `quoteErrors` it is the fit to those instead, and
 * the zero rates are only its starting point.
 */
export function fitNelsonSiegel(
  times: readonly number[],
  rates: readonly number[],
  quoteErrors?: (zeroRate: ZeroRates) => number[],
): { readonly decay: number; readonly rates: number[] } {
  const errorsOf = quoteErrors ?? ((zeroRate) => times.map((time, at) => zeroRate(time) - rates[at]!));
  const bestAt = (decay: number) => {
    const start = weightsFor(times, rates, decay);
    const errorsAt = (weights: Weights) => errorsOf(zeroRatesOf(weights, decay));
    return zeroRatesOf(quoteErrors ? nonlinearLeastSquares(errorsAt, start, STOP) : start, decay);
  };
  const shortest = Math.log(times.find((time) => time > 0)! / DECAY_REACH);
  const longest = Math.log(times[times.length - 1]! * DECAY_REACH);
  const misfit = (logDecay: number) => sumOfSquares(errorsOf(bestAt(Math.exp(logDecay))));
  const decay = Math.exp(findMinimum(misfit, shortest, longest, SCAN_STEPS));
  return { decay, rates: times.map(bestAt(decay)) };
}
