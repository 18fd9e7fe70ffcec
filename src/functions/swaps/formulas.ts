import { defineFormula, type Formula } from "../../cells/formula.js";
import { frequency, keywordType, themselves } from "../../cells/keyword-types.js";
import { rate, volatility } from "../../cells/number-types.js";
import { mayBeBlank, optional, required } from "../../cells/parameter.js";
import { when } from "../../cells/time-types.js";
import { shiftedCurve, type Curve } from "../../core/curves/curve.js";
import { marketDataMissing } from "../../core/result.js";
import { parSwapRate, swapDv01, swapValue, type SwapSide } from "../../core/swaps/swap.js";
import { swaptionValue, type SwaptionModel } from "../../core/swaps/swaption.js";
import type { Day } from "../../core/time/day.js";
import { yearsUntil, type When } from "../../core/time/tenor.js";
import { CURVE, INDEX, PAYMENT_BUDGET, SAMPLE_CURVE } from "../curves/parameters.js";
import { CDSRISK } from "./credit.js";
import { CURVE_TERMS, NOTIONAL, SET_UP } from "./parameters.js";

const side = keywordType<SwapSide>({
  words: themselves(["pay", "receive"]),
  aliases: { payer: "pay", "pay fixed": "pay", receiver: "receive", "receive fixed": "receive", rec: "receive" },
});

const SIDE = required("side", side, '"pay" or "receive" the fixed rate.');
const DATES = [
  mayBeBlank("start", when, "The start date, or a tenor from spot. Spot if blank."),
  required("maturity", when, 'The unrolled maturity date, or a tenor from the start such as "5Y".'),
] as const;

const FREQUENCY = optional("frequency", frequency, "Payments a year, on both legs (1).");
const SWAP_TERMS = {
  frequency: FREQUENCY,
  spread: optional("spread", rate, "Added to the floating rate, after compounding (0)."),
  accruedRate: optional("accrued rate", rate, "The overnight rate compounded so far in a running period."),
  ...CURVE_TERMS,
};

/** A period rolls two dates and reads the curve twice. */
const PAYMENTS_A_PERIOD = 2;

/** A swap's work, which includes the periods of a running one that are already paid. */
function swapCost(
  { asOf }: Curve,
  start: When | undefined,
  maturity: When,
  terms: { frequency?: number; tradeDate?: Day },
) {
  const from = typeof start === "number" ? start : (asOf ?? terms.tradeDate);
  return PAYMENTS_A_PERIOD * (SET_UP + yearsUntil(from, maturity) * (terms.frequency ?? 1));
}

const SWAPRATE = defineFormula({
  name: "SWAPRATE",
  help: "The fixed rate at which an overnight-index swap is worth nothing.",
  example: `=SWAPRATE(${SAMPLE_CURVE}, "1Y", "5Y", "SOFR")`,
  params: [CURVE, ...DATES, INDEX],
  terms: SWAP_TERMS,
  budget: {
    ...PAYMENT_BUDGET,
    cost: (curve, start, maturity, _index, terms) => swapCost(curve, start, maturity, terms),
  },
  run: (curve, start, maturity, index, { shift, frequency, spread, accruedRate, tradeDate }) =>
    parSwapRate(shiftedCurve(curve, shift), { start, maturity, index, frequency, spread, accruedRate, tradeDate }),
});

function swapFigure(name: string, help: string, figure: typeof swapValue): Formula {
  return defineFormula({
    name,
    help,
    example: `=${name}("receive", ${SAMPLE_CURVE}, 0, "5Y", 4%, 10000000, "SOFR")`,
    params: [SIDE, CURVE, ...DATES, required("fixed rate", rate, "The fixed rate: 4% or 0.04."), NOTIONAL, INDEX],
    terms: SWAP_TERMS,
    budget: {
      ...PAYMENT_BUDGET,
      cost: (_side, curve, start, maturity, _rate, _notional, _index, terms) => swapCost(curve, start, maturity, terms),
    },
    run: (
      side,
      curve,
      start,
      maturity,
      fixedRate,
      notional,
      index,
      { shift, frequency, spread, accruedRate, tradeDate },
    ) =>
      figure(shiftedCurve(curve, shift), {
        side,
        start,
        maturity,
        fixedRate,
        notional,
        index,
        frequency,
        spread,
        accruedRate,
        tradeDate,
      }),
  });
}

const STRIKE = required("strike", rate, "The swap's fixed rate. Under bachelier it may be 0 or negative.");

const SWAPTION = defineFormula({
  name: "SWAPTION",
  help: "The value of a European option on the overnight-index swap that starts spot from expiry.",
  example: `=SWAPTION("pay", ${SAMPLE_CURVE}, "1Y", "5Y", 4%, "90bp", 10000000)`,
  params: [
    SIDE,
    CURVE,
    required("expiry", when, "The expiry date, or a tenor from the as-of date."),
    required("tenor", when, 'The swap\'s length, such as "5Y", or its maturity date.'),
    STRIKE,
    required("vol", volatility, 'A normal volatility such as "90bp", or under black a lognormal one such as 25%.'),
    NOTIONAL,
    INDEX,
  ],
  terms: {
    model: optional(
      "model",
      keywordType<SwaptionModel>({
        words: themselves(["bachelier", "black"]),
        aliases: { normal: "bachelier", lognormal: "black" },
      }),
      "bachelier (the default) or black.",
    ),
    frequency: FREQUENCY,
    ...CURVE_TERMS,
  },
  budget: {
    ...PAYMENT_BUDGET,
    cost: (_side, curve, expiry, tenor, _strike, _vol, _notional, _index, terms) =>
      swapCost(curve, expiry, tenor, terms),
  },
  run: (side, curve, expiry, tenor, strike, vol, notional, index, { model, frequency, shift, tradeDate }) =>
    model === "black" && strike === 0
      ? marketDataMissing("strike is blank or 0: the black model needs one above 0")
      : swaptionValue(shiftedCurve(curve, shift), {
          side,
          expiry,
          tenor,
          strike,
          vol,
          notional,
          index,
          model,
          frequency,
          tradeDate,
        }),
});

export const SWAP_FORMULAS: readonly Formula[] = [
  SWAPRATE,
  swapFigure("SWAPPV", "An overnight-index swap's value on the curve's as-of date.", swapValue),
  swapFigure("SWAPDV01", "The value that an overnight-index swap gains as zero rates fall one basis point.", swapDv01),
  SWAPTION,
  CDSRISK,
];
