/** Equal coupons a period apart, with the redemption beside the last. Times are in periods from settlement. */
export interface LevelFlows {
  readonly kind: "level";
  readonly count: number;
  readonly firstTime: number;
  readonly coupon: number;
  /** Ex-dividend: the seller keeps the first coupon. */
  readonly skipsFirst: boolean;
  readonly redemption: number;
}

/** Present value, with the mean and variance of the flows' times weighted by theirs. */
export interface Moments {
  readonly value: number;
  readonly mean: number;
  readonly variance: number;
}

// The geometric sum's derivatives are differences of two terms like 1/z, which cancel near a zero yield. With the
// pole taken out of 1/(e^z - 1), what is left is its Bernoulli series; these reach full precision for |z| < 1/4.
const SERIES_LIMIT = 0.25;

function meanSeries(z: number): number {
  const s = z * z;
  return -1 / 2 + z * (1 / 12 + s * (-1 / 720 + s * (1 / 30_240 + s * (-1 / 1_209_600 + s / 47_900_160))));
}

function varianceSeries(z: number): number {
  const s = z * z;
  return -1 / 12 + s * (1 / 240 + s * (-1 / 6048 + s * (1 / 172_800 + s * (-1 / 5_322_240 + s * 5.812609e-9))));
}

/** 1 - e^-z, without cancelling. */
function lossOver(z: number): number {
  return Math.abs(z) < SERIES_LIMIT ? z / (1 + z * (1 + meanSeries(z))) : 1 - Math.exp(-z);
}

/** e^-z. Over part of a period z is small, and the series is sooner than an exponential. */
function factorOver(z: number): number {
  return Math.abs(z) < SERIES_LIMIT ? 1 - z / (1 + z * (1 + meanSeries(z))) : Math.exp(-z);
}

/**
 * An annuity of n coupons and one redemption, whatever n is, at a yield that compounds with the coupons: its value, its
 * modified duration, or their product, which is minus its slope.
 */
export function levelFigure(
  figure: "dirty" | "duration" | "slope",
  flows: LevelFlows,
  annualYield: number,
  frequency: number,
): number {
  const { count, firstTime, coupon, redemption } = flows;
  const n = flows.skipsFirst ? count - 1 : count;
  const growth = Math.log1p(annualYield / frequency);
  const growthSlope = 1 / (frequency + annualYield);
  if (n <= 1 || coupon === 0) {
    const time = firstTime + (count - 1);
    if (figure === "duration") return time * growthSlope;
    return (redemption + n * coupon) * Math.exp(-growth * time) * (figure === "slope" ? time * growthSlope : 1);
  }
  // The share of value lost over a period.
  const stepLoss = annualYield * growthSlope;
  // The payments are valued at the first coupon, and their times count from it.
  const start = firstTime + (count - n);
  const total = n * growth;
  const isNearZero = Math.abs(total) < SERIES_LIMIT;
  const smallLoss = isNearZero ? lossOver(total) : 0;
  const lastFactor = isNearZero ? (1 - smallLoss) / (1 - stepLoss) : Math.exp(growth - total);
  const loss = isNearZero ? smallLoss : 1 - lastFactor * (1 - stepLoss);
  const coupons = coupon * (growth === 0 ? n : loss / stepLoss);
  const value = coupons + redemption * lastFactor;
  if (figure === "dirty") return value * factorOver(growth * start);
  const couponMean = isNearZero
    ? meanSeries(growth) - n * meanSeries(total)
    : 1 / stepLoss - 1 - (n * lastFactor * (1 - stepLoss)) / loss;
  const timed = start * value + coupons * couponMean + redemption * lastFactor * (n - 1);
  return growthSlope * (figure === "duration" ? timed / value : timed * factorOver(growth * start));
}

/** All the moments at once, for the solver and convexity. Split up, it would have V8 box every number passed on. */
export function levelMoments(flows: LevelFlows, growth: number): Moments {
  const { count, firstTime, coupon, redemption } = flows;
  const n = flows.skipsFirst ? count - 1 : count;
  if (n <= 1 || coupon === 0) {
    const mean = firstTime + (count - 1);
    return { value: (redemption + n * coupon) * Math.exp(-growth * mean), mean, variance: 0 };
  }
  const stepLoss = lossOver(growth);
  // Everything below is valued at the first coupon, and times count from it.
  const start = firstTime + (count - n);
  const total = n * growth;
  let lastFactor, annuity, annuityMean, annuityVariance;
  if (Math.abs(total) < SERIES_LIMIT) {
    const loss = lossOver(total);
    lastFactor = (1 - loss) / (1 - stepLoss);
    annuity = growth === 0 ? n : loss / stepLoss;
    annuityMean = meanSeries(growth) - n * meanSeries(total);
    annuityVariance = varianceSeries(growth) - n * n * varianceSeries(total);
  } else {
    lastFactor = Math.exp(growth - total);
    const endFactor = lastFactor * (1 - stepLoss);
    const step = 1 / stepLoss - 1;
    const span = endFactor / (1 - endFactor);
    annuity = (1 - endFactor) / stepLoss;
    annuityMean = step - n * span;
    annuityVariance = step * (1 + step) - n * n * span * (1 + span);
  }
  const value = coupon * annuity + redemption * lastFactor;
  const couponShare = (coupon * annuity) / value;
  const redemptionShare = (redemption * lastFactor) / value;
  const gap = n - 1 - annuityMean;
  return {
    value: value * factorOver(growth * start),
    mean: start + annuityMean + redemptionShare * gap,
    variance: couponShare * (annuityVariance + redemptionShare * gap * gap),
  };
}
