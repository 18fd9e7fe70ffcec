import * as flows from "../bonds/cash-flows.js";
import * as price from "../bonds/price.js";
import * as risk from "../bonds/risk.js";
import * as yields from "../bonds/yield.js";
import { onSettledBond } from "./settled-bond.js";

export const accruedInterest = onSettledBond(price.accruedInterest);
export const cleanPriceFromYield = onSettledBond(price.cleanPriceFromYield);
export const dirtyPriceFromYield = onSettledBond(price.dirtyPriceFromYield);
/** What the buyer pays. */
export const dirtyFromCleanPrice = onSettledBond(price.dirtyFromCleanPrice);
/** The yield to maturity, as a decimal, from a clean price for the bond's face. */
export const yieldFromCleanPrice = onSettledBond(yields.yieldFromCleanPrice);
/** The price gained as the yield falls one basis point. */
export const dv01FromYield = onSettledBond(price.dv01FromYield);
export const modifiedDuration = onSettledBond(price.modifiedDuration);
/** The flows' mean time in years, weighted by present value. */
export const macaulayDuration = onSettledBond(price.macaulayDuration);
export const convexityFromYield = onSettledBond(price.convexityFromYield);
export const bondRiskFromCleanPrice = onSettledBond(risk.bondRiskFromCleanPrice);
/** In real terms, and for a perpetual too: whoever values these must add `thereafter`. */
export const settledPayments = onSettledBond(flows.settledPayments);
/** The mean time in years to each repayment of face, on the bond's day count. */
export const averageLife = onSettledBond(flows.averageLife);
