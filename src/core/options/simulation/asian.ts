import { failed, finite, type Result } from "../../result.js";
import { blackPrice } from "../european/black.js";
import { closestGeometricAverage } from "./geometric-average.js";
import { forwardPrice, intrinsicValue, type OptionType, type VanillaOption } from "../option.js";
import { simulatePrice, type Estimate, type Path } from "./simulation.js";

const { abs, exp, floor, max, min, sqrt } = Math;

/** An option on the arithmetic average of past fixings and of `fixings` more, evenly spaced up to expiry. */
export interface AsianOption extends VanillaOption {
  readonly fixings: number;
  readonly past?: { readonly fixings: number; readonly average: number } | undefined;
}

/** With fewer, the standard error is itself too uncertain to quote. */
export const LEAST_PATHS = 100;

/** 200,000 paths, or as many as make 5,000,000 steps. */
export function defaultPaths(fixings: number): number {
  return max(min(200_000, floor(5_000_000 / fixings)), LEAST_PATHS);
}

/** In path steps. A path's payoffs cost as much as two more steps, and setting up as much as 200 more paths. */
export function asianWork(fixings: number, paths: number): number {
  return (fixings + 2) * (paths + 200);
}

function mean(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index]!;
  return sum / values.length;
}

/** Monte Carlo, with the same option on a geometric average as a control variate. */
export function asianPrice(option: AsianOption, paths: number, seed: number): Result<Estimate> {
  const { fixings, past } = option;
  // Past fixings leave a smaller holding of an option on the rest, at another strike.
  const pastPerComing = past ? past.fixings / fixings : 0;
  const strike = option.strike + (past ? pastPerComing * (option.strike - past.average) : 0);
  // In units of spot, so that no square of a payoff overflows.
  const unit = freshPrice({ ...option, spot: 1, strike: strike / option.spot }, paths, seed);
  const size = option.spot / (1 + pastPerComing);
  const price = finite(size * unit.price, "the price");
  const standardError = finite(size * unit.standardError, "the price");
  return failed(price) ? price : failed(standardError) ? standardError : { price, standardError };
}

/** Further out than this many deviations, paths' weights would underflow when squared. */
const GREATEST_TILT = 20;

/** With no past fixings, and a strike that may be 0 or negative. */
function freshPrice(option: AsianOption, paths: number, seed: number): Estimate {
  const { type, spot, strike, rate, vol, time, dividendYield, fixings } = option;
  const discount = exp(-rate * time);
  const forward = mean(
    Float64Array.from({ length: fixings }, (_, at) =>
      forwardPrice(spot, rate, (time * (at + 1)) / fixings, dividendYield),
    ),
  );
  const certain = discount * intrinsicValue(type, forward, strike);
  if (strike <= 0) return { price: certain, standardError: 0 };
  if (fixings === 1) return { price: discount * blackPrice(type, forward, strike, vol * sqrt(time)), standardError: 0 };
  const { weights, logScale, logMedian, totalVol, deviations, direction } = closestGeometricAverage(option, fixings);

  // The put, whose payoff is bounded, is simulated unless the call is out of the money; parity gives the other.
  // Paths are aimed at an out-of-the-money strike, so that about half of them pay however far away it is.
  const simulated: OptionType = deviations > max(0.5, totalVol) ? "call" : "put";
  const aim = simulated === "call" ? deviations : min(deviations, 0);
  if (totalVol === 0 || abs(aim) > GREATEST_TILT) return { price: certain, standardError: 0 };

  const geometric = ({ logReturns }: Path) => {
    let sum = logScale;
    for (let at = 0; at < fixings; at++) sum += weights[at]! * logReturns[at]!;
    return spot * exp(sum);
  };
  const { price, standardError } = simulatePrice(
    { spot, rate, vol, dividendYield, time, steps: fixings, paths, seed, tilt: direction.map((share) => aim * share) },
    ({ prices }) => intrinsicValue(simulated, mean(prices), strike),
    {
      payoff: (path) => intrinsicValue(simulated, geometric(path), strike),
      mean: blackPrice(simulated, spot * exp(logMedian + 0.5 * totalVol * totalVol), strike, totalVol),
    },
  );
  const timeValue = price - discount * intrinsicValue(simulated, forward, strike);
  return { price: certain + max(timeValue, 0), standardError };
}
