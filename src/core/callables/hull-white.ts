import { timesBetween, type Pace } from "../stopping/any-time.js";
import type { Stage } from "../stopping/lattice.js";
import { schedulesOf, schedulesValue, type Schedule } from "../stopping/schedules.js";
import { DAYS_A_YEAR } from "../units.js";
import type { CallDay } from "./call-schedule.js";

const { abs, exp, expm1, max, min, sqrt } = Math;

/** One-factor Hull-White from settlement, fitted to the curve. */
export interface HullWhite {
  /** The short rate's normal volatility a year, 0 or more: 0.01 is 100 bp. */
  readonly vol: number;
  /** From 0 to 1 a year. 0.03 if left out. */
  readonly meanReversion?: number;
}

export const USUAL_MEAN_REVERSION = 0.03;

/** The integral of exp(rate × t) from 0 to `time`. */
const grown = (rate: number, time: number) => (abs(rate * time) < 1e-16 ? time : expm1(rate * time) / rate);

/**
 * In units of the zero-coupon bond that ends at `end`, money at `time` is lognormal in one Brownian motion. So the
 * curve enters only through today's discount factors, and there is nothing to fit.
 */
function stageAt(time: number, end: number, { vol, meanReversion = USUAL_MEAN_REVERSION }: HullWhite): Stage {
  return {
    variance: grown(2 * meanReversion, time),
    loading: vol * exp(-meanReversion * time) * grown(-meanReversion, end - time),
  };
}

export type CallLattice = Schedule<CallDay>;

// Nodes to a step's standard deviation. Steps between any-time calls are short, and so are their kinks.
const FINENESS = 2.5;
const ANY_TIME_FINENESS = 1.6;

/** Below this vol the best time to call is nearly certain, and steps must be short to find it. */
const LOW_VOL = 0.002;

/** A call that costs this share less than it did just before is at a lower listed price. */
const PRICE_STEP = 1e-3;

/** For calls from `start` on. Short steps cost more the later they come, and a bond that is callable soon needs them most. */
function paceFrom(start: number, end: number, vol: number): Pace {
  const steps = max(7, 36 / sqrt(end + 15 * start), min(7 * sqrt(LOW_VOL / vol), 28));
  return { origin: 0.95 * start, steps };
}

/** A knot closer than this to a day of the schedule would need a vast stage, and changes little. */
const LEAST_GAP = 2.5 / DAYS_A_YEAR;

/** With days added wherever a call may come at any time. A forward rate may jump at a knot, so each is one of them. */
function refined(days: readonly CallDay[], knots: readonly number[], vol: number, splits: number): CallDay[] {
  const end = days[days.length - 1]!.time;
  let pace: Pace;
  return days.flatMap((day, at) => {
    const { callBefore } = day;
    if (!callBefore) return [day];
    const last = days[at - 1]!;
    // Calls crowd in after the first date, and again after each fall in their price.
    const costBefore = last.callBefore?.(last.time) ?? Infinity;
    if (last.payment + last.call < (1 - PRICE_STEP) * costBefore) pace = paceFrom(last.time, end, vol);
    const edges = [last.time];
    for (const knot of knots) {
      if (knot > edges[edges.length - 1]! + LEAST_GAP && knot < day.time - LEAST_GAP) edges.push(knot);
    }
    const times = edges.flatMap((from, edge) => [
      from,
      ...timesBetween(from, edges[edge + 1] ?? day.time, pace, splits),
    ]);
    return [...times.slice(1).map((time) => ({ time, payment: 0, call: callBefore(time) })), day];
  });
}

/** One lattice, or three for calls at any time, the coarsest first. `knots` are the curve's, in years from settlement. */
export function callLattices(days: readonly CallDay[], knots: readonly number[], model: HullWhite): CallLattice[] {
  const end = days[days.length - 1]!.time;
  const isAnyTime = days.some(({ callBefore }) => callBefore);
  return schedulesOf(
    isAnyTime,
    isAnyTime ? ANY_TIME_FINENESS : FINENESS,
    (splits) => (isAnyTime ? refined(days, knots, model.vol, splits) : days),
    ({ time }) => stageAt(time, end, model),
  );
}

/** The dirty price if the bond is not called today. The issuer does the stopping, and pays all that the holder receives. */
export function latticePrice(lattices: readonly CallLattice[], discount: (time: number) => number): number {
  const toIssuer = schedulesValue(lattices, ({ time, payment, call }) => {
    const factor = discount(time);
    const paid = -payment * factor;
    return call < Infinity ? { paid, fixed: 0, floating: -call * factor } : { paid, fixed: -Infinity, floating: 0 };
  });
  return lattices[0]!.days[0]!.payment - toIssuer;
}
