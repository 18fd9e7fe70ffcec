import { formatNumber } from "../format.js";
import { notPositive } from "../refusals.js";
import { modelDivergence, type PricingError, type Result } from "../result.js";
import { lastTime } from "./flows.js";
import type { SettledBond } from "./settled-bond.js";

function noYield(cleanPrice: number, reason: string): PricingError {
  return modelDivergence(`no yield gives price ${formatNumber(cleanPrice)}: ${reason}`);
}

/** The yield to maturity, as a decimal, from a clean price for the bond's face. */
export function yieldFromCleanPrice(bond: SettledBond, cleanPrice: number): Result<number> {
  if (!(cleanPrice > 0)) return notPositive("price", cleanPrice);
  const clean = cleanPrice / bond.scale;
  const dirty = clean + bond.accrued;
  if (!(dirty > 0)) return noYield(cleanPrice, "with the negative accrued interest, nothing is paid for the bond");
  const annualYield = bond.formula.solve(dirty, clean);
  if (Number.isFinite(annualYield)) return annualYield;
  return lastTime(bond.flows) <= 0
    ? noYield(cleanPrice, "the day count leaves no time before the last payment")
    : noYield(cleanPrice, `it is too ${clean > bond.flows.redemption ? "high" : "low"} for the bond's payments`);
}
