import { formatNumber } from "../format.js";
import { notPositive } from "../refusals.js";
import { invalidInput, type PricingError } from "../result.js";
import type { Frequency, When } from "../time/tenor.js";
import { CONVENTIONS, type ConventionName } from "./conventions.js";
import type { Convention } from "./settled-bond.js";
import type { BondTerms } from "./terms.js";

export type { BondTerms, Compounding } from "./terms.js";

export interface Bond {
  /** A span counts from settlement. With no settlement it makes an undated bond. `PERPETUAL` never ends. */
  readonly maturity: When;
  /** A year's coupons as a decimal: 0.05 is 5%. */
  readonly coupon: number;
  /** The convention's if left out. */
  readonly frequency?: Frequency;
  /** "30/360" if left out. */
  readonly convention?: ConventionName;
  readonly terms?: BondTerms;
}

export const NO_TERMS: BondTerms = {};

export function conventionOf(bond: Bond): Convention {
  return CONVENTIONS[bond.convention ?? "30/360"];
}

/** The amounts that would make the arithmetic meaningless. */
export function checkAmounts(coupon: number, terms: BondTerms): PricingError | undefined {
  const { face = 100, redemption = 100, indexRatio = 1, accruedDecimals = 0 } = terms;
  if (!(coupon >= 0)) return invalidInput(`coupon ${formatNumber(coupon)} must not be negative`);
  if (!(face > 0)) return notPositive("face", face);
  if (!(redemption > 0)) return notPositive("redemption", redemption);
  if (!(indexRatio > 0)) return notPositive("index ratio", indexRatio);
  if (Number.isInteger(accruedDecimals) && accruedDecimals >= 0) return undefined;
  return invalidInput(`accrued decimals ${formatNumber(accruedDecimals)} must be a whole number`);
}
