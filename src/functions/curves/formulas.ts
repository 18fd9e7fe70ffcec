import { readList, readPayments, readQuotes, type List } from "../../cells/curves/lists.js";
import { storeCurve } from "../../cells/curves/stored.js";
import { curveWhen, ratesTypedIn, overnightIndex } from "../../cells/curves/types.js";
import { defineBlock, defineFormula, type Formula } from "../../cells/formula.js";
import { FREQUENCY_SPELLINGS, keywordType } from "../../cells/keyword-types.js";
import { anyNumber, rate } from "../../cells/number-types.js";
import { mayBeBlank, optional, required, whole } from "../../cells/parameter.js";
import type { RatesIn } from "../../cells/tables/units.js";
import { date } from "../../cells/time-types.js";
import { shiftedCurve, zeroCurve, type Curve } from "../../core/curves/curve.js";
import type { Quote } from "../../core/curves/knots.js";
import { parCurve } from "../../core/curves/par-curve.js";
import {
  annuityValue,
  discountFactor,
  forwardRate,
  presentValue,
  zeroRate,
  type Payment,
  type RateCompounding,
} from "../../core/curves/rates.js";
import { failed, type Result } from "../../core/result.js";
import { swapCurve } from "../../core/swaps/swap-curve.js";
import type { Day } from "../../core/time/day.js";
import { BOND_ON_CURVE_FORMULAS } from "./bonds.js";
import { AS_OF, CURVE, INTERPOLATION, PAYMENT_BUDGET, RATES_IN, SAMPLE_CURVE, SHIFT, TENORS } from "./parameters.js";

function spillCurve(
  asOf: Day | undefined,
  whens: List,
  rates: List,
  unit: RatesIn | undefined,
  build: (quotes: Quote[]) => Result<Curve>,
) {
  const quotes = readQuotes(asOf, whens, rates, ratesTypedIn(rate, unit));
  const curve = failed(quotes) ? quotes : build(quotes);
  return failed(curve) ? curve : storeCurve(curve);
}

const A_TIME = 'A date, a tenor such as "5Y" or a number of years; 0 is the as-of date.';
const WHENS = whole("whens", readList, "Dates, tenors or numbers of years, down or across.");

const ZEROCURVE = defineBlock({
  name: "ZEROCURVE",
  help: "A curve from continuous zero rates, as a range to pass to other formulas.",
  example: `=${SAMPLE_CURVE}`,
  params: [
    mayBeBlank("as of", date, "The curve's date. If blank, it knows only years and tenors."),
    WHENS,
    whole("rates", readList, "The continuously compounded zero rate for each. Blanks are skipped."),
    INTERPOLATION,
  ],
  terms: RATES_IN,
  run: (asOf, whens, rates, interpolation, { ratesIn }) =>
    spillCurve(asOf, whens, rates, ratesIn, (quotes) => zeroCurve({ asOf, quotes, interpolation })),
});

const PARCURVE = defineBlock({
  name: "PARCURVE",
  help: "A curve from US Treasury par yields, as a range to pass to other formulas.",
  example: '=PARCURVE("2026-12-21", {"3 Mo", "1 Yr", "5 Yr", "10 Yr"}, {0.037, 0.036, 0.038, 0.042})',
  params: [
    AS_OF,
    TENORS,
    whole("yields", readList, "The par yield for each: 4.2% or 0.042. Blanks are skipped."),
    INTERPOLATION,
  ],
  terms: RATES_IN,
  run: (asOf, tenors, yields, interpolation, { ratesIn }) =>
    spillCurve(asOf, tenors, yields, ratesIn, (quotes) => parCurve({ asOf, quotes, interpolation })),
});

const SWAPCURVE = defineBlock({
  name: "SWAPCURVE",
  help: "A curve from par overnight-index swap rates, as a range to pass to other formulas.",
  example: '=SWAPCURVE("2026-12-21", {"6M", "2Y", "5Y", "10Y"}, {0.036, 0.034, 0.035, 0.038}, "SOFR")',
  params: [
    AS_OF,
    TENORS,
    whole("rates", readList, "The par swap rate for each. Blanks are skipped."),
    optional("index", overnightIndex, "SOFR (if blank), ESTR or SONIA. The curve remembers it."),
    INTERPOLATION,
  ],
  terms: RATES_IN,
  run: (asOf, tenors, rates, index, interpolation, { ratesIn }) =>
    spillCurve(asOf, tenors, rates, ratesIn, (quotes) => swapCurve({ asOf, quotes, index, interpolation })),
});

const WHEN = required("when", curveWhen, A_TIME);

const RATE_TERMS = {
  compounding: optional(
    "compounding",
    keywordType<RateCompounding>({
      ...FREQUENCY_SPELLINGS,
      words: { continuous: "continuous", simple: "simple", ...FREQUENCY_SPELLINGS.words },
    }),
    "continuous (the default), simple or a frequency, on ACT/365.",
  ),
  ...SHIFT,
};

const DISCOUNTFACTOR = defineFormula({
  name: "DISCOUNTFACTOR",
  help: "What 1 paid at a later time is worth on the curve's as-of date.",
  example: `=DISCOUNTFACTOR(${SAMPLE_CURVE}, "2030-05-15")`,
  params: [CURVE, WHEN],
  terms: SHIFT,
  run: (curve, when, { shift }) => discountFactor(shiftedCurve(curve, shift), when),
});

const ZERORATE = defineFormula({
  name: "ZERORATE",
  help: "The curve's zero rate from its as-of date to a later time.",
  example: `=ZERORATE(${SAMPLE_CURVE}, "7Y", "compounding", "annual")`,
  params: [CURVE, WHEN],
  terms: RATE_TERMS,
  run: (curve, when, { compounding, shift }) => zeroRate(shiftedCurve(curve, shift), when, compounding),
});

const FORWARDRATE = defineFormula({
  name: "FORWARDRATE",
  help: "The curve's forward rate between two times.",
  example: `=FORWARDRATE(${SAMPLE_CURVE}, "5Y", "10Y")`,
  params: [
    CURVE,
    required("start", curveWhen, A_TIME),
    required("end", curveWhen, "The same; a tenor counts from the as-of date."),
  ],
  terms: RATE_TERMS,
  run: (curve, start, end, { compounding, shift }) => forwardRate(shiftedCurve(curve, shift), start, end, compounding),
});

/** The lists are paired once, however many shifts value them. */
function readAmounts(...cells: Parameters<typeof readList>): Result<(whens: List) => Result<Payment[]>> {
  const amounts = readList(...cells);
  let payments: Result<Payment[]> | undefined;
  return failed(amounts) ? amounts : (whens) => (payments ??= readPayments(whens, amounts));
}

const PVFLOWS = defineFormula({
  name: "PVFLOWS",
  help: "The present value of a list of payments, on the curve's as-of date.",
  example: "=PVFLOWS(4%, {1, 2, 3}, {5, 5, 105})",
  params: [CURVE, WHENS, whole("amounts", readAmounts, "The amount paid at each.")],
  terms: SHIFT,
  budget: { ...PAYMENT_BUDGET, reduce: "the payments or the shifts", cost: (_curve, whens) => whens.cells.length },
  run: (curve, whens, paidAt, { shift }) => {
    const payments = paidAt(whens);
    return failed(payments) ? payments : presentValue(shiftedCurve(curve, shift), payments);
  },
});

const ANNUITYPV = defineFormula({
  name: "ANNUITYPV",
  help: "The present value of level payments, each at the end of its period.",
  example: "=ANNUITYPV(100, 5%, 10)",
  params: [
    required("payment", anyNumber, "The amount paid each period."),
    required("rate", rate, "The interest rate per period: 5% or 0.05."),
    required("periods", anyNumber, "The number of payments."),
  ],
  run: (payment, rate, periods) => annuityValue({ payment, rate, periods }),
});

export const CURVE_FORMULAS: readonly Formula[] = [
  ZEROCURVE,
  PARCURVE,
  SWAPCURVE,
  DISCOUNTFACTOR,
  ZERORATE,
  FORWARDRATE,
  PVFLOWS,
  ANNUITYPV,
  ...BOND_ON_CURVE_FORMULAS,
];
