import { formatCount, formatPercent } from "../format.js";
import { nonlinearLeastSquares } from "../math/least-squares.js";
import { findRoot } from "../math/root.js";
import { failed, invalidInput, modelDivergence, type PricingError, type Result } from "../result.js";
import type { Day } from "../time/day.js";
import type { When } from "../time/tenor.js";
import { curveThrough, type Curve } from "./curve.js";
import { INTERPOLATIONS, type Interpolation, type InterpolationName } from "./interpolation.js";
import type { ZeroRates } from "./zero-rates.js";
import { inKnotOrder, knotAt, knotName, MAX_KNOTS, type Knot, type Quote } from "./knots.js";

/** What a par rate is quoted for. */
export interface Instrument {
  /** Its knot. */
  readonly lastPayment: Day;
  readonly payments: number;
  readonly parRate: (zeroRate: ZeroRates) => number;
}

export interface ParQuotes {
  readonly asOf: Day;
  /** Par rates by maturity, in any order. */
  readonly quotes: readonly Quote[];
  /** "log-discount" if left out. */
  readonly interpolation?: InterpolationName;
}

interface Target extends Instrument {
  readonly knot: Knot;
  readonly rate: number;
}

// Together these bound the work of a spline or a fit, where every quote depends on every knot.
const MAX_QUOTES = 100;
const MAX_PAYMENTS = 2500;

const TOLERANCE = 1e-12;
const LARGEST_RATE = 1;
const STOP = { leastGain: 1e-3, maxRounds: 25 };

function cannotFit({ knot, rate }: Target): PricingError {
  const reason = "no zero rate within ±100% reprices it beside the other quotes";
  return modelDivergence(
    `the ${knot.name} quote ${formatPercent(rate)} cannot be fitted: ${reason}. Check it and its neighbours`,
  );
}

/** Solves each knot's zero rate in turn. From the first with no solution, which is `unfitted`, the rates stay level. */
function solveInTurn(targets: readonly Target[], { through }: Interpolation): { rates: number[]; unfitted?: Target } {
  const times: number[] = [];
  const rates: number[] = [];
  for (const [at, target] of targets.entries()) {
    const guess = rates[at - 1] ?? 0;
    times.push(target.knot.years);
    const errorAt = (rate: number) => {
      rates[at] = rate;
      return target.parRate(through(times, rates)) - target.rate;
    };
    const root = findRoot(errorAt, { guess, low: -LARGEST_RATE, high: LARGEST_RATE, tolerance: TOLERANCE });
    if (root === undefined)
      return { rates: targets.map((_, knot) => (knot < at ? rates[knot]! : guess)), unfitted: target };
    rates[at] = root;
  }
  return { rates };
}

function solve(
  targets: readonly Target[],
  method: Interpolation,
): Result<{ rates: readonly number[]; decay?: number }> {
  const { rates: start, unfitted } = solveInTurn(targets, method.local ? method : INTERPOLATIONS["log-discount"]);
  if (method.local) return unfitted ? cannotFit(unfitted) : { rates: start };

  const times = targets.map(({ knot }) => knot.years);
  const errorsOf = (zeroRate: ZeroRates) => targets.map(({ parRate, rate }) => parRate(zeroRate) - rate);
  // A fit would absorb an impossible quote and bend the whole curve towards it.
  if (method.fit) return unfitted ? cannotFit(unfitted) : method.fit(times, start, errorsOf);

  const errorsAt = (rates: readonly number[]) => errorsOf(method.through(times, rates));
  const rates = nonlinearLeastSquares(errorsAt, start, STOP);
  const misses = errorsAt(rates).map((error) => (Number.isNaN(error) ? Infinity : Math.abs(error)));
  const worst = Math.max(...misses);
  return worst <= TOLERANCE ? { rates } : cannotFit(unfitted ?? targets[misses.indexOf(worst)]!);
}

/** The curve, with a knot a quote, on which each instrument has its quoted par rate, or the nearest fit to them. */
export function bootstrap(
  { asOf, quotes, interpolation = "log-discount" }: ParQuotes,
  instrumentTo: (maturity: When) => Result<Instrument>,
): Result<Curve> {
  const method = INTERPOLATIONS[interpolation];
  const most = method.local ? MAX_KNOTS : MAX_QUOTES;
  if (quotes.length > most) {
    return invalidInput(
      `${formatCount(quotes.length)} quotes is over the limit of ${most} for ${interpolation}: use fewer`,
    );
  }
  const targets = inKnotOrder(
    quotes.map(({ when, rate, name = knotName(when) }): Result<Target> => {
      const instrument = instrumentTo(when);
      if (failed(instrument)) return instrument;
      const knot = knotAt(asOf, instrument.lastPayment, name);
      return failed(knot) ? knot : { ...instrument, knot, rate };
    }),
    interpolation,
  );
  if (failed(targets)) return targets;
  if (!method.local && targets.reduce((sum, { payments }) => sum + payments, 0) > MAX_PAYMENTS) {
    return invalidInput(
      `the quotes are over the limit of ${formatCount(MAX_PAYMENTS)} payments in all for ${interpolation}: use fewer long ones`,
    );
  }
  const solved = solve(targets, method);
  if (failed(solved)) return solved;
  const knots = targets.map(({ knot }) => knot);
  const curve = curveThrough({ asOf, interpolation, knots, decay: solved.decay }, solved.rates);
  const wild = targets.find(({ knot }) => !(Math.abs(curve.zeroRate(knot.years)) <= LARGEST_RATE));
  return wild ? cannotFit(wild) : curve;
}
