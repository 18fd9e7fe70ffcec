import { Random } from "../../math/random.js";
import { logDrift, type Underlying } from "../option.js";

const { exp, max, sqrt } = Math;

export const DEFAULT_SEED = 0;

/** The most paths × steps that one call may simulate. */
export const SIMULATION_STEP_LIMIT = 75_000_000;

/** Risk-neutral paths of `steps` even steps over `time` years. Each step is exact, so there is no discretisation bias. */
export interface Simulation extends Underlying {
  readonly time: number;
  readonly steps: number;
  readonly paths: number;
  readonly seed: number;
  /** Importance sampling: the mean of each step's normal draw. Paths are weighted to undo it. */
  readonly tilt?: ArrayLike<number>;
}

/** The prices after each step, and the logs of their ratios to spot. The arrays are reused for the next path. */
export interface Path {
  readonly prices: Float64Array;
  readonly logReturns: Float64Array;
}

/** What a path pays at its end. */
export type Payoff = (path: Path) => number;

function eachPath(simulation: Simulation, visit: (path: Path, weight: number) => void): void {
  const { spot, vol, time, steps, paths, seed } = simulation;
  const tilt = Float64Array.from({ length: steps }, (_, step) => simulation.tilt?.[step] ?? 0);
  const drift = (logDrift(simulation) * time) / steps;
  const stepVol = vol * sqrt(time / steps);
  const random = new Random(seed);
  const path = { prices: new Float64Array(steps), logReturns: new Float64Array(steps) };
  const { prices, logReturns } = path;
  for (let count = 0; count < paths; count++) {
    let logReturn = 0;
    let logWeight = 0;
    for (let step = 0; step < steps; step++) {
      const draw = random.normal();
      const mean = tilt[step]!;
      logWeight -= mean * (draw + 0.5 * mean);
      logReturns[step] = logReturn += drift + stepVol * (draw + mean);
      prices[step] = spot * exp(logReturn);
    }
    visit(path, exp(logWeight));
  }
}

/** One path a row, starting at spot. More paths leave the earlier ones as they were. */
export function pricePaths(simulation: Omit<Simulation, "tilt">): number[][] {
  const rows: number[][] = [];
  eachPath(simulation, ({ prices }) => rows.push([simulation.spot, ...prices]));
  return rows;
}

export interface Estimate {
  readonly price: number;
  readonly standardError: number;
}

/** A payoff that moves with the one wanted, and whose undiscounted mean is known. */
export interface ControlVariate {
  readonly payoff: Payoff;
  readonly mean: number;
}

/** The discounted mean of a payoff, less the part of its error that a regression on the control explains. */
export function simulatePrice(simulation: Simulation, payoff: Payoff, control: ControlVariate): Estimate {
  // Welford's running moments, of the control and of the payoff less the control: neither sum then cancels.
  const sums = { count: 0, control: 0, excess: 0, controlSquares: 0, excessSquares: 0, products: 0 };
  eachPath(simulation, (path, weight) => {
    const controlValue = weight * control.payoff(path);
    const controlGap = controlValue - sums.control;
    const excessGap = weight * payoff(path) - controlValue - sums.excess;
    const share = 1 / ++sums.count;
    sums.control += share * controlGap;
    sums.excess += share * excessGap;
    sums.controlSquares += (1 - share) * controlGap * controlGap;
    sums.excessSquares += (1 - share) * excessGap * excessGap;
    sums.products += (1 - share) * controlGap * excessGap;
  });
  const { count, controlSquares, excessSquares, products } = sums;
  const miss = sums.control - control.mean;
  const isFitted = controlSquares > 0;
  const slope = isFitted ? products / controlSquares : 0;
  const variance = max(excessSquares - slope * products, 0) / (count - (isFitted ? 2 : 1));
  const discount = exp(-simulation.rate * simulation.time);
  return {
    price: discount * (control.mean + sums.excess - slope * miss),
    standardError: discount * sqrt(variance * (1 / count + (isFitted ? (miss * miss) / controlSquares : 0))),
  };
}
