import { countAtMost } from "../math/search.js";
import { fitNelsonSiegel, nelsonSiegel } from "./nelson-siegel.js";
import type { ZeroRates } from "./zero-rates.js";

type Values = readonly number[];

export interface Interpolation {
  /** Times ascend. It must be linear in the rates and keep a flat curve flat: key rates and shifts rely on both. */
  readonly through: (times: Values, rates: Values, decay?: number, secondDecay?: number) => ZeroRates;
  readonly fewestKnots: number;
  /** Whether a knot leaves the curve alone before the previous knot, so that knots can be solved one by one. */
  readonly local: boolean;
  /** How many a stored curve has beside its knots. None if left out. */
  readonly decays?: 1 | 2;
  /** For a curve that passes near its knots, not through them. */
  readonly fit?: typeof fitNelsonSiegel;
}

/** Flat forwards between knots, and the last forward beyond them. */
function logDiscount(times: Values, rates: Values): ZeroRates {
  const last = times.length - 1;
  return (years) => {
    const passed = countAtMost(times, years) - 1;
    if (passed < 0 || last === 0) return rates[0]!;
    if (years === times[passed]) return rates[passed]!;
    const at = Math.min(passed, last - 1);
    const growth = rates[at]! * times[at]!;
    const forward = (rates[at + 1]! * times[at + 1]! - growth) / (times[at + 1]! - times[at]!);
    return (growth + forward * (years - times[at]!)) / years;
  };
}

/** Cubic pieces with these second derivatives at the knots, or straight ones without; flat outside the knots. */
function piecewise(times: Values, rates: Values, bends?: Values): ZeroRates {
  const last = times.length - 1;
  return (years) => {
    const at = countAtMost(times, years) - 1;
    if (at < 0 || at === last) return rates[Math.max(at, 0)]!;
    const width = times[at + 1]! - times[at]!;
    const gone = (years - times[at]!) / width;
    const straight = rates[at]! + gone * (rates[at + 1]! - rates[at]!);
    if (bends === undefined) return straight;
    return straight - (width * width * gone * (1 - gone) * ((2 - gone) * bends[at]! + (1 + gone) * bends[at + 1]!)) / 6;
  };
}

/** A natural spline's second derivatives: 0 at both ends, and a tridiagonal system between. */
function naturalBends(times: Values, rates: Values): Values {
  const bends = times.map(() => 0);
  const carried = times.map(() => 0);
  for (let at = 1; at < times.length - 1; at++) {
    const before = times[at]! - times[at - 1]!;
    const after = times[at + 1]! - times[at]!;
    const kink = (rates[at + 1]! - rates[at]!) / after - (rates[at]! - rates[at - 1]!) / before;
    const pivot = 2 * (before + after) - before * carried[at - 1]!;
    carried[at] = after / pivot;
    bends[at] = (6 * kink - before * bends[at - 1]!) / pivot;
  }
  for (let at = times.length - 2; at > 0; at--) bends[at]! -= carried[at]! * bends[at + 1]!;
  return bends;
}

export type InterpolationName = "log-discount" | "linear" | "spline" | "nelson-siegel";

/** Only a list of bonds has enough prices to fit "svensson". */
export type CurveShape = InterpolationName | "svensson";

export const INTERPOLATIONS: Readonly<Record<CurveShape, Interpolation>> = {
  "log-discount": { through: logDiscount, fewestKnots: 1, local: true },
  linear: { through: (times, rates) => piecewise(times, rates), fewestKnots: 1, local: true },
  spline: {
    through: (times, rates) => piecewise(times, rates, naturalBends(times, rates)),
    fewestKnots: 1,
    local: false,
  },
  "nelson-siegel": { through: nelsonSiegel, fewestKnots: 4, local: false, decays: 1, fit: fitNelsonSiegel },
  svensson: { through: nelsonSiegel, fewestKnots: 4, local: false, decays: 2 },
};
