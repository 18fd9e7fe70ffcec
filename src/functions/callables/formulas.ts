import { defineFormula, defineTable, type Args, type Formula } from "../../cells/formula.js";
import { keywordType, themselves } from "../../cells/keyword-types.js";
import { ABOVE_ZERO, numberType, percentSlip } from "../../cells/number-types.js";
import { optional, required } from "../../cells/parameter.js";
import { rateText } from "../../cells/text/number.js";
import { CALL_EXERCISES, type CallExercise } from "../../core/callables/call-schedule.js";
import { USUAL_MEAN_REVERSION } from "../../core/callables/hull-white.js";
import {
  CALLABLE_WORK_LIMIT,
  callableOnCurve,
  callableWork,
  callRiskFromCleanPrice,
  oasFromCleanPrice,
  type CallableOnCurve,
} from "../../core/callables/oas.js";
import { shiftedCurve } from "../../core/curves/curve.js";
import { failed, type Result } from "../../core/result.js";
import { pairCalls } from "../bonds/formulas.js";
import { BOND, CALLS, MARKET, PRICE } from "../bonds/parameters.js";
import { ON_CURVE_TERMS } from "../curves/bond-parameters.js";
import { CURVE, PAYMENT_BUDGET, SAMPLE_CURVE } from "../curves/parameters.js";

/** A lognormal vol, or basis points without their unit, would be above this. */
const MAX_NORMAL_VOL = 0.08;

const normalVol = numberType({
  text: rateText,
  expected: "a volatility such as 100bp",
  min: ABOVE_ZERO,
  max: MAX_NORMAL_VOL,
  complaint: (value) =>
    value <= 0
      ? 'must be above 0: for next to none, type "0.001bp"'
      : 'is over the limit of 800bp: give the normal vol of rates, such as "100bp" or 0.01, not a lognormal one',
});

const meanReversion = numberType({
  text: rateText,
  expected: "a rate such as 3% or 0.03",
  min: 0,
  max: 1,
  complaint: (value) => (value < 0 ? "must not be negative" : percentSlip(value)),
});

const exercise = keywordType<CallExercise>({
  words: themselves(CALL_EXERCISES),
  aliases: { american: "any time", continuous: "any time" },
});

const PARAMS = [
  ...BOND,
  PRICE,
  ...CALLS,
  CURVE,
  required("vol", normalVol, 'The normal volatility of the short rate, a year: "100bp" or 0.01.'),
  ...MARKET,
] as const;

const TERMS = {
  exercise: optional(
    "exercise",
    exercise,
    "When the issuer may call: on the listed dates only, or from the first of them on coupon dates or at any time (listed).",
    "listed",
  ),
  meanReversion: optional("mean reversion", meanReversion, "Hull-White's, a year (0.03).", USUAL_MEAN_REVERSION),
  ...ON_CURVE_TERMS,
};

type CallableArgs = Args<typeof PARAMS, typeof TERMS>;

/** The arguments of `callableOnCurve`. */
function inputsOf(
  ...[settlement, maturity, coupon, , dates, prices, curve, vol, frequency, convention, terms]: CallableArgs
) {
  const calls = pairCalls(dates, prices);
  if (failed(calls)) return calls;
  const bond = { maturity, coupon, frequency, convention, terms, calls, exercise: terms.exercise };
  return [settlement, bond, shiftedCurve(curve, terms.shift), { vol, meanReversion: terms.meanReversion }] as const;
}

/** The declaration that both formulas share. `morePrices` is how many `figure` takes once it has the spread. */
function callable<Value>(figure: (bond: CallableOnCurve, price: number) => Result<Value>, morePrices: number) {
  const cost = (...args: CallableArgs) => {
    const inputs = inputsOf(...args);
    return failed(inputs) ? 0 : callableWork(...inputs, morePrices);
  };
  const run = (...args: CallableArgs) => {
    const { 3: price, 10: terms } = args;
    const inputs = inputsOf(...args);
    const bond = failed(inputs) ? inputs : callableOnCurve(...inputs, terms.compounding);
    return failed(bond) ? bond : figure(bond, price);
  };
  return {
    params: PARAMS,
    terms: TERMS,
    budget: { cost, limit: CALLABLE_WORK_LIMIT, unit: "lattice steps", reduce: PAYMENT_BUDGET.reduce },
    run,
  };
}

const OAS = defineFormula({
  name: "OAS",
  help: "A callable bond's option-adjusted spread over a curve, on the Hull-White model.",
  example: `=OAS("2026-12-22", "2036-05-15", 6%, 101.5, {"2031-05-15", "2032-05-15"}, {102, 100}, ${SAMPLE_CURVE}, "100bp", , "USCORP")`,
  ...callable(oasFromCleanPrice, 0),
});

const CALLRISK = defineTable({
  name: "CALLRISK",
  help: "A table of each callable bond's option-adjusted spread, option value, effective duration and effective convexity.",
  example: `=CALLRISK("2026-12-22", "2036-05-15", 6%, 101.5, "2031-05-15", 100, ${SAMPLE_CURVE}, "100bp", , "USCORP", "exercise", "coupon dates")`,
  columns: ["oas", "option value", "effective duration", "effective convexity"],
  ...callable((bond, price) => {
    const risk = callRiskFromCleanPrice(bond, price);
    if (failed(risk)) return risk;
    return {
      oas: risk.oas,
      "option value": risk.optionValue,
      "effective duration": risk.effectiveDuration,
      "effective convexity": risk.effectiveConvexity,
    };
  }, 2),
});

export const CALLABLE_FORMULAS: readonly Formula[] = [OAS, CALLRISK];
