import { levelMoments, type LevelFlows, type Moments } from "./yields/closed-form.js";

export type { LevelFlows, Moments };

export interface ListedFlows {
  readonly kind: "listed";
  readonly times: readonly number[];
  readonly coupons: readonly number[];
  /** Principal repaid before the last payment, beside each coupon. */
  readonly repayments?: readonly number[];
  readonly redemption: number;
}

/** A perpetual's: the listed ones, and then the same coupon every `interval` for ever. */
export interface EndlessFlows {
  readonly kind: "endless";
  readonly head: ListedFlows;
  readonly coupon: number;
  readonly interval: number;
  readonly redemption: 0;
}

export type FiniteFlows = LevelFlows | ListedFlows;
export type Flows = FiniteFlows | EndlessFlows;

export function flowCount(flows: Flows): number {
  return flows.kind === "level" ? flows.count : flows.kind === "listed" ? flows.times.length : Infinity;
}

export function lastTime(flows: Flows): number {
  if (flows.kind === "level") return flows.firstTime + (flows.count - 1);
  return flows.kind === "listed" ? flows.times[flows.times.length - 1]! : Infinity;
}

export function listed(flows: FiniteFlows): ListedFlows {
  if (flows.kind === "listed") return flows;
  const { count, firstTime, coupon, skipsFirst, redemption } = flows;
  const times = [];
  const coupons = [];
  for (let index = 0; index < count; index++) {
    times.push(firstTime + index);
    coupons.push(index === 0 && skipsFirst ? 0 : coupon);
  }
  return { kind: "listed", times, coupons, redemption };
}

/** Every flow of a bond that ends, and at least the first `count` of a perpetual. */
export function firstFlows(flows: Flows, count: number): ListedFlows {
  if (flows.kind !== "endless") return listed(flows);
  const { head, coupon, interval } = flows;
  const [times, coupons] = [[...head.times], [...head.coupons]];
  for (let more = 1; times.length < count; more++) {
    times.push(lastTime(head) + more * interval);
    coupons.push(coupon);
  }
  return { ...head, times, coupons };
}

export function principalAt({ times, repayments, redemption }: ListedFlows, index: number): number {
  return index === times.length - 1 ? redemption : (repayments?.[index] ?? 0);
}

export function lastPayment(flows: FiniteFlows): number {
  if (flows.kind === "listed") return flows.redemption + flows.coupons[flows.coupons.length - 1]!;
  return flows.redemption + (flows.skipsFirst && flows.count === 1 ? 0 : flows.coupon);
}

/** The mean of `times`, one for each flow, weighted by the face repaid then, whatever price it is redeemed at. */
export function meanOverFace({ repayments = [] }: ListedFlows, times: readonly number[]): number {
  const last = times[times.length - 1]!;
  return repayments.reduce((mean, repaid, index) => mean - (repaid / 100) * (last - times[index]!), last);
}

/** `value`, `first` and `second` start the sums of present value, and of that times time and times its square. */
function listedMoments(flows: ListedFlows, growth: number, value = 0, first = 0, second = 0): Moments {
  const { times, coupons } = flows;
  for (let index = 0; index < times.length; index++) {
    const time = times[index]!;
    const present = (coupons[index]! + principalAt(flows, index)) * Math.exp(-growth * time);
    value += present;
    first += present * time;
    second += present * time * time;
  }
  const mean = first / value;
  return { value, mean, variance: second / value - mean * mean };
}

function endlessMoments({ head, coupon, interval }: EndlessFlows, growth: number): Moments {
  if (!(growth > 0)) return { value: Infinity, mean: Infinity, variance: Infinity };
  const annuity = 1 / Math.expm1(growth * interval);
  const value = coupon * annuity * Math.exp(-growth * lastTime(head));
  const mean = lastTime(head) + interval * (1 + annuity);
  const variance = interval * interval * annuity * (1 + annuity);
  return listedMoments(head, growth, value, value * mean, value * (variance + mean * mean));
}

/** `growth` is the continuously compounded rate per period. The mean is -d ln(value)/d growth; the variance, its slope. */
export function momentsOf(flows: Flows, growth: number): Moments {
  if (flows.kind === "level") return levelMoments(flows, growth);
  return flows.kind === "listed" ? listedMoments(flows, growth) : endlessMoments(flows, growth);
}
