import type { Moments } from "../flows.js";

const MAX_EVALUATIONS = 100;
/** Halley's step leaves an error near the cube of its own size, in units of the last flow's time. */
const FINAL_STEP = 1e-5;

/**
 * The growth at which `flows` are worth `target`, or undefined. The logarithm of a price is convex in growth and
 * close to straight, so Halley's method on it takes two or three evaluations; a bracket catches any wild step.
 */
export function solveGrowth(
  flows: { moments(growth: number): Moments },
  target: number,
  guess: number,
  longestTime: number,
): number | undefined {
  let low = -Infinity;
  let high = Infinity;
  let growth = guess;
  for (let evaluation = 0; evaluation < MAX_EVALUATIONS; evaluation++) {
    const { value, mean, variance } = flows.moments(growth);
    const miss = Math.log(value / target);
    let next = NaN;
    if (Number.isFinite(miss) && mean > 0) {
      const newton = miss / mean;
      const bend = (newton * variance) / (2 * mean);
      const step = Math.abs(bend) < 0.5 ? newton / (1 - bend) : newton;
      next = growth + step;
      // Flows without end have no last time, but their weight falls away within a few times the mean.
      const reach = longestTime < Infinity ? longestTime : mean + variance / mean;
      if (Math.abs(step) * reach < FINAL_STEP || Math.abs(miss) < 2 * Number.EPSILON) return next;
    }
    // A price that overflows lies below the root. One that has stopped falling lies above it.
    if (Number.isFinite(miss) ? miss > 0 && mean > 0 : growth < 0 || (miss > 0 && mean > 0)) low = growth;
    else high = growth;
    if (next > low && next < high) growth = next;
    else if (high === Infinity) growth = low < 0 ? low / 2 : 2 * low + 1;
    else growth = low === -Infinity ? Math.min(high / 2, high - 1) : (low + high) / 2;
  }
  return undefined;
}
