// The parameters, terms and `run` that formulas share when they settle a bond and then ask it for one figure.
import type { Args } from "../../cells/formula.js";
import { settleBond, type SettledBond } from "../../core/bonds/settle.js";
import { failed, type Result } from "../../core/result.js";
import { BOND, BOND_TERMS, MARKET, type YIELD } from "./parameters.js";

/** From a bond and one quote: its yield or its price. */
export function quoted<Value>(quote: typeof YIELD, figure: (bond: SettledBond, quote: number) => Result<Value>) {
  const params = [...BOND, quote, ...MARKET] as const;
  const run: (...args: Args<typeof params, typeof BOND_TERMS>) => Result<Value> = (
    settlement,
    maturity,
    coupon,
    value,
    frequency,
    convention,
    terms,
  ) => {
    const bond = settleBond(settlement, { maturity, coupon, frequency, convention, terms });
    return failed(bond) ? bond : figure(bond, value);
  };
  return { params, terms: BOND_TERMS, run };
}

/** From the bond alone. */
export function unquoted<Value>(figure: (bond: SettledBond) => Result<Value>) {
  const params = [...BOND, ...MARKET] as const;
  const run: (...args: Args<typeof params, typeof BOND_TERMS>) => Result<Value> = (
    settlement,
    maturity,
    coupon,
    frequency,
    convention,
    terms,
  ) => {
    const bond = settleBond(settlement, { maturity, coupon, frequency, convention, terms });
    return failed(bond) ? bond : figure(bond);
  };
  return { params, terms: BOND_TERMS, run };
}
