import type { Result } from "../../result.js";
import type { Frequency } from "../../time/tenor.js";
import { firstFlows, lastTime, momentsOf, type Flows, type Moments } from "../flows.js";
import type { Compounding } from "../terms.js";
import { levelFigure } from "./closed-form.js";
import { outOfRange, type Discount, type Figure, type YieldFormula } from "./formula.js";
import { solveGrowth } from "./solver.js";

/** Swaps the compound factor of the first `part` of a period for 1 + part × y/f. */
function withSimplePart(moments: Moments, part: number, growth: number): Moments {
  const simple = 1 + part * Math.expm1(growth);
  const slope = 1 - (1 - part) / simple;
  return {
    value: (moments.value * Math.exp(part * growth)) / simple,
    mean: moments.mean - part + slope,
    variance: moments.variance - slope * (1 - slope),
  };
}

/** Income and pull to redemption over a weighted mean of price and redemption: within basis points near par. */
function guessGrowth(flows: Flows, clean: number): number {
  if (flows.kind === "endless") return Math.log1p(flows.coupon / clean);
  const coupon = flows.kind === "level" ? flows.coupon : flows.coupons[flows.coupons.length >> 1]!;
  const periods = Math.max(lastTime(flows), 1);
  const rate = (coupon + (flows.redemption - clean) / periods) / (0.6 * clean + 0.4 * flows.redemption);
  return Math.max(-1 / periods, Math.min(rate / (1 + Math.abs(rate) / 2), 1));
}

/** Every flow discounted at compound interest. It works in growth: the continuous rate per coupon period. */
export class CompoundYield implements YieldFormula {
  declare private readonly flows: Flows;
  declare private readonly frequency: Frequency;
  declare private readonly compounding: Compounding;
  /** Periods at the start that earn simple interest. */
  declare readonly simplePart: number;

  constructor(flows: Flows, frequency: Frequency, compounding: Compounding, simplePart: number) {
    this.flows = flows;
    this.frequency = frequency;
    this.compounding = compounding;
    this.simplePart = simplePart;
  }

  figure(figure: Figure, annualYield: number): Result<number> {
    const { flows, frequency } = this;
    const isUsual = flows.kind === "level" && this.compounding === frequency && this.simplePart === 0;
    return isUsual && annualYield > -frequency && figure !== "convexity"
      ? levelFigure(figure, flows, annualYield, frequency)
      : this.figureFromMoments(figure, annualYield);
  }

  private figureFromMoments(figure: Figure, annualYield: number): Result<number> {
    const { flows, frequency, compounding } = this;
    const periodYears = typeof compounding === "string" ? 0 : 1 / compounding;
    const factor = 1 + annualYield * periodYears;
    if (annualYield <= 0 && flows.kind === "endless") return outOfRange(annualYield, 0);
    if (!(factor > 0)) return outOfRange(annualYield, -1 / periodYears);
    const growthSlope = 1 / (frequency * factor);
    const { value, mean, variance } = this.moments(this.growthAt(annualYield));
    const duration = mean * growthSlope;
    if (figure === "duration") return duration;
    if (figure === "convexity")
      return variance * growthSlope * growthSlope + duration * (duration + periodYears / factor);
    return figure === "slope" ? value * duration : value;
  }

  meanYears(annualYield: number): number {
    return momentsOf(this.flows, this.growthAt(annualYield)).mean / this.frequency;
  }

  discounts(annualYield: number, count: number): Discount[] {
    const growth = this.growthAt(annualYield);
    const simpleOverCompound = withSimplePart({ value: 1, mean: 0, variance: 0 }, this.simplePart, growth).value;
    return firstFlows(this.flows, count).times.map((time) => ({
      years: time / this.frequency,
      factor: Math.exp(-growth * time) * simpleOverCompound,
    }));
  }

  solve(dirty: number, clean: number): number {
    const { flows, frequency, compounding } = this;
    const growth = solveGrowth(this, dirty, guessGrowth(flows, clean), lastTime(flows)) ?? NaN;
    if (typeof compounding === "string") return growth * frequency;
    const annualYield = compounding * Math.expm1((growth * frequency) / compounding);
    // A yield that rounds to its floor gives no price back.
    return annualYield > -compounding ? annualYield : NaN;
  }

  /** The dirty price per 100, with the first two derivatives of its logarithm in `growth` as `mean` and `variance`. */
  moments(growth: number): Moments {
    const moments = momentsOf(this.flows, growth);
    return this.simplePart === 0 ? moments : withSimplePart(moments, this.simplePart, growth);
  }

  private growthAt(annualYield: number): number {
    const { frequency, compounding } = this;
    if (typeof compounding === "string") return annualYield / frequency;
    return (compounding / frequency) * Math.log1p(annualYield / compounding);
  }
}
