import type { Grid } from "../../cells/cell.js";
import { readList, readQuotes, type List } from "../../cells/curves/lists.js";
import { defineFormula } from "../../cells/formula.js";
import { whole } from "../../cells/parameter.js";
import { shiftedCurve } from "../../core/curves/curve.js";
import type { Quote } from "../../core/curves/knots.js";
import { lazyFrom } from "../../core/lazy.js";
import { assetSwapSpread } from "../../core/relative-value/asset-swap.js";
import { parYield } from "../../core/relative-value/par-yield.js";
import { yieldSpread } from "../../core/relative-value/yield-spread.js";
import { failed, type Result } from "../../core/result.js";
import { MARKET, MATURITY, PRICE, SETTLEMENT, YIELD } from "../bonds/parameters.js";
import { AT_SPREAD_TERMS, bondPayments, SAMPLE_BOND } from "../curves/bond-parameters.js";
import { CURVE, INDEX, PAYMENT_BUDGET, SAMPLE_CURVE, SHIFT } from "../curves/parameters.js";
import { DATED_BOND, FLOW_TERMS } from "./parameters.js";

/** The lists are paired once, however many bonds they serve. */
function readBenchmarkYields(grid: Grid, name: string): Result<(maturities: List) => Result<Quote[]>> {
  const yields = readList(grid, name);
  return failed(yields) ? yields : lazyFrom((maturities: List) => readQuotes(undefined, maturities, yields));
}

export const YIELDSPREAD = defineFormula({
  name: "YIELDSPREAD",
  help: "A bond's yield less the benchmark yield at its maturity: the G-spread to governments, or I-spread to swaps.",
  example: '=YIELDSPREAD("2026-12-22", "2033-05-15", 4.73%, {"2Y", "5Y", "10Y"}, {0.035, 0.038, 0.042})',
  params: [
    SETTLEMENT,
    MATURITY,
    YIELD,
    whole("benchmark maturities", readList, "Dates, or tenors from settlement, down or across and in any order."),
    whole("benchmark yields", readBenchmarkYields, "The yield or swap rate for each. Blanks are skipped."),
  ],
  budget: {
    limit: 40_000_000,
    unit: "bonds times benchmarks",
    reduce: "the number of either",
    cost: (_settlement, _maturity, _yield, maturities, yieldsAt) => {
      const benchmarks = yieldsAt(maturities);
      return failed(benchmarks) ? 0 : benchmarks.length;
    },
  },
  run: (settlement, maturity, annualYield, maturities, yieldsAt) => {
    const benchmarks = yieldsAt(maturities);
    return failed(benchmarks) ? benchmarks : yieldSpread(settlement, maturity, annualYield, benchmarks);
  },
});

export const PARYIELD = defineFormula({
  name: "PARYIELD",
  help: "The par yield on a curve: the coupon at which a bond of that maturity would price at 100.",
  example: `=PARYIELD(${SAMPLE_CURVE}, "2026-12-22", {"2Y"; "5Y"; "10Y"}, , "UST")`,
  params: [CURVE, SETTLEMENT, MATURITY, ...MARKET],
  terms: AT_SPREAD_TERMS,
  budget: {
    ...PAYMENT_BUDGET,
    cost: (_curve, settlement, maturity, frequency) => 3 * bondPayments(settlement, maturity, frequency),
  },
  run: (curve, settlement, maturity, frequency, convention, terms) =>
    parYield(settlement, { maturity, frequency, convention, terms }, shiftedCurve(curve, terms.shift), terms),
});

export const ASSETSWAP = defineFormula({
  name: "ASSETSWAP",
  help: "A bond's par asset swap spread (ASW) over SOFR, ESTR or SONIA, from its clean price.",
  example: `=ASSETSWAP(${SAMPLE_BOND}, 101.5, ${SAMPLE_CURVE}, , "USCORP", "index", "SOFR")`,
  params: [...DATED_BOND, PRICE, CURVE, ...MARKET],
  terms: { index: INDEX, ...SHIFT, ...FLOW_TERMS },
  budget: {
    ...PAYMENT_BUDGET,
    cost: (settlement, maturity, _coupon, _price, _curve, frequency) =>
      3 * bondPayments(settlement, maturity, frequency),
  },
  run: (settlement, maturity, coupon, price, curve, frequency, convention, terms) => {
    const bond = { maturity, coupon, frequency, convention, terms };
    return assetSwapSpread(settlement, bond, price, shiftedCurve(curve, terms.shift), terms.index);
  },
});
