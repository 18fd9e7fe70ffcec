import { defineFormula, defineTable, type Args } from "../../cells/formula.js";
import { frequency, keywordType, themselves } from "../../cells/keyword-types.js";
import { anyNumber, anyRate, numberType, positiveNumber, rate } from "../../cells/number-types.js";
import { optional, required, type ValueParameter } from "../../cells/parameter.js";
import { rateText } from "../../cells/text/number.js";
import { when } from "../../cells/time-types.js";
import { formatNumber, formatPercent } from "../../core/format.js";
import { floaterPriceFromMargin, floaterRiskFromCleanPrice } from "../../core/indexed/floater-price.js";
import {
  FLOATER_CONVENTIONS,
  settleFloater,
  type FloaterConventionName,
  type SettledFloater,
} from "../../core/indexed/floater.js";
import { failed, type Result } from "../../core/result.js";
import { yearsUntil } from "../../core/time/tenor.js";
import { PRICE, SETTLEMENT } from "../bonds/parameters.js";
import { aliasesOf } from "../dates/day-count-names.js";

const NAMES = Object.keys(FLOATER_CONVENTIONS) as FloaterConventionName[];

const convention = keywordType({
  words: themselves(NAMES),
  aliases: aliasesOf(NAMES, { "UST FRN": ["UST", "Treasury"] }),
});

const spread = numberType({
  text: rateText,
  expected: "a spread such as 45bp or 0.45%",
  min: -1,
  max: 1,
  complaint: (value) => `means ${formatPercent(value)}: type "${formatNumber(value)}bp" or ${formatNumber(value)}%`,
});

const NOTE = [
  { ...SETTLEMENT, help: "The settlement date. 0 for an undated note." },
  required("maturity", when, 'The maturity date, a tenor such as "5Y", or a number of years.'),
  required("spread", spread, 'The quoted margin that the note pays over its index: "45bp" or 0.45%.'),
  required("index rate", rate, "The index, such as SOFR or Euribor, assumed flat to maturity."),
] as const;

const MARKET = [
  optional("frequency", frequency, "Coupons a year: 1, 2, 4 or 12. 4 if blank."),
  optional("convention", convention, 'A day count, or "UST FRN" for the Treasury\'s method. "ACT/360" if blank.'),
] as const;

const TERMS = {
  currentCoupon: optional("current coupon", rate, "The rate set for the running period (index rate + spread)."),
  accrued: optional("accrued", anyNumber, "Accrued interest per 100, in place of that where the rate resets daily."),
  stub: optional("stub rate", rate, "The index from settlement to the next payment (the index rate)."),
  face: optional("face", positiveNumber, "Scales prices, accrued and DV01, going in and coming out (100)."),
};

/** A list of both kinds of note has both columns, and Excel hands each row's blank one over as 0. */
function runningCoupon(currentCoupon: number | undefined, accrued: number | undefined) {
  const hasBoth = currentCoupon !== undefined && accrued !== undefined;
  const given = (value: number | undefined) => (hasBoth && value === 0 ? undefined : value);
  return { currentCoupon: given(currentCoupon), accrued: given(accrued) };
}

/** The declaration shared by the formulas that take a note and one quote: its margin or its price. */
function quoted<Value>(quote: ValueParameter<number>, figure: (note: SettledFloater, quote: number) => Result<Value>) {
  const params = [...NOTE, quote, ...MARKET] as const;
  type Arguments = Args<typeof params, typeof TERMS>;
  const run = (...[settlement, maturity, spread, index, value, frequency, convention, terms]: Arguments) => {
    const { currentCoupon, accrued } = runningCoupon(terms.currentCoupon, terms.accrued);
    const floater = { maturity, spread, frequency, convention, face: terms.face };
    const note = settleFloater(settlement, floater, { index, stub: terms.stub, currentCoupon, accrued });
    return failed(note) ? note : figure(note, value);
  };
  const budget = {
    cost: (...[settlement, maturity, , , , frequency = 4]: Arguments) => frequency * yearsUntil(settlement, maturity),
    limit: 20_000_000,
    unit: "coupons",
    reduce: "the number of rows, or split them between formulas",
  };
  return { params, terms: TERMS, budget, run };
}

export const FRNPRICE = defineFormula({
  name: "FRNPRICE",
  help: "A floating-rate note's clean price per 100, from its discount margin.",
  example: '=FRNPRICE("2026-12-21", "2030-05-15", "85bp", 3.7%, "110bp", , , "current coupon", 4.62%)',
  ...quoted(required("discount margin", anyRate, 'The margin over the index: "60bp" or 0.6%.'), floaterPriceFromMargin),
});

export const FRNRISK = defineTable({
  name: "FRNRISK",
  help: "A table of each floating-rate note's discount margin, prices and durations, from its clean price.",
  example: '=FRNRISK("2026-12-21", "2030-05-15", "85bp", 3.7%, {99.25; 100.1})',
  columns: [
    "discount margin",
    "simple margin",
    "clean",
    "accrued",
    "dirty",
    "spread duration",
    "spread dv01",
    "rate duration",
  ],
  ...quoted(PRICE, (note, price) => {
    const risk = floaterRiskFromCleanPrice(note, price);
    if (failed(risk)) return risk;
    return {
      "discount margin": risk.discountMargin,
      "simple margin": risk.simpleMargin,
      clean: risk.clean,
      accrued: risk.accrued,
      dirty: risk.dirty,
      "spread duration": risk.spreadDuration,
      "spread dv01": risk.spreadDv01,
      "rate duration": risk.rateDuration,
    };
  }),
});
