import { formatNumber, formatPercent } from "../../format.js";
import { invalidInput, type PricingError, type Result } from "../../result.js";

/** The unrounded dirty price per 100, minus its slope in yield, and its first two derivatives over that price. */
export type Figure = "dirty" | "slope" | "duration" | "convexity";

/** How far off a formula takes one flow to be, and what it multiplies that flow by. */
export interface Discount {
  readonly years: number;
  readonly factor: number;
}

/**
 * How one settled bond's price follows from its yield. A convention's rules choose it, and pricing only asks it.
 * One is made for every row of a range, so the classes `declare` their fields: compiled for Sheets, defining one is slow.
 */
export interface YieldFormula {
  /** One number and not a record of them all, which would be garbage on every row of a range. */
  figure(figure: Figure, annualYield: number): Result<number>;
  /** The flows' mean time in years, weighted by present value, at a yield that gives a price. */
  meanYears(annualYield: number): number;
  /** The working, up to the last flow, or for a perpetual's first `count`. A first flow of nothing may be left out. */
  discounts(annualYield: number, count: number): Discount[];
  /** The yield of a price per 100, which is given both ways. It is not finite where there is none. */
  solve(dirty: number, clean: number): number;
}

export function outOfRange(annualYield: number, bound: number): PricingError {
  const side = bound <= 0 ? "above" : "below";
  return invalidInput(`yield ${formatNumber(annualYield)} gives no price: it must be ${side} ${formatPercent(bound)}`);
}
