import { zeroIsBlank, type CellType } from "../../cells/cell-type.js";
import { defineFormula, defineTable } from "../../cells/formula.js";
import { keywordType, themselves } from "../../cells/keyword-types.js";
import { ABOVE_ZERO, bondPrice, coupon, numberType } from "../../cells/number-types.js";
import { optional, required } from "../../cells/parameter.js";
import { monthText } from "../../cells/text/month.js";
import { numberText } from "../../cells/text/number.js";
import { date } from "../../cells/time-types.js";
import { bondBasis } from "../../core/futures/basis.js";
import { CONTRACTS, type ContractName } from "../../core/futures/contracts.js";
import { conversionFactor } from "../../core/futures/conversion-factor.js";
import { failed } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { BOND_TERMS, COUPON, MARKET, PRICE } from "../bonds/parameters.js";
import { bondPayments } from "../curves/bond-parameters.js";
import { PAYMENT_BUDGET } from "../curves/parameters.js";
import { DATED_BOND, REPO, REPO_BASIS } from "./parameters.js";

const NAMES = Object.keys(CONTRACTS) as ContractName[];

const contract = keywordType<ContractName>({
  words: themselves(NAMES),
  aliases: Object.fromEntries(NAMES.flatMap((name) => CONTRACTS[name].codes.map((code) => [code, name]))),
});

const month: CellType<Day> = { ...date, expected: "a month such as Mar 2027, or any date in it", fromText: monthText };

export const CONVERSIONFACTOR = defineFormula({
  name: "CONVERSIONFACTOR",
  help: "A bond's conversion factor for delivery into a bond futures contract, as the exchange publishes it.",
  example: '=CONVERSIONFACTOR("TY", "2027-03-01", "2033-11-15", 4.5%)',
  params: [
    required("contract", contract, 'A contract such as "TY", "BUND" or "LONG GILT", or its exchange code: "ZN".'),
    required("delivery month", month, 'Any date in the delivery month, or text such as "Mar 2027".'),
    required("maturity", date, "The bond's maturity date."),
    COUPON,
  ],
  terms: {
    notionalCoupon: optional(
      "notional coupon",
      zeroIsBlank(coupon),
      "The contract's (6%, or 4% for BUXL and LONG GILT).",
    ),
    issue: BOND_TERMS.issue,
    firstCoupon: BOND_TERMS.firstCoupon,
  },
  run: (name, month, maturity, coupon, { notionalCoupon, issue, firstCoupon }) =>
    conversionFactor(name, month, { maturity, coupon, issue, firstCoupon }, notionalCoupon),
});

/**
 * In a cash price the third digit counts eighths of a 32nd. CME prints the fraction's first decimal there, so that
 * 110-165 is 16½ and 110-167 is 16¾: from 5 up, one more than the eighths.
 */
const futuresPrice: CellType<number> = {
  ...bondPrice,
  fromText: (text, style) =>
    bondPrice.fromText(
      text.replace(/^(\d+[-']\d\d)([5-8])$/, (_, start: string, digit: string) => `${start}${Number(digit) - 1}`),
      style,
    ),
};

/** A 20% coupon for 30 years comes to less. */
const LARGEST_FACTOR = 4;

const factor = numberType({
  text: numberText,
  expected: "a conversion factor such as 0.9187",
  zeroIsBlank: true,
  min: ABOVE_ZERO,
  max: LARGEST_FACTOR,
});

export const BONDBASIS = defineTable({
  name: "BONDBASIS",
  help: "A table of each bond's gross and net futures basis and implied repo, to find the cheapest to deliver (CTD) or a hedge.",
  example: '=BONDBASIS("2026-12-22", "2033-11-15", 4.5%, "103-08", "112-025", 0.9202, "2027-03-31", 3.7%, , "UST")',
  columns: ["gross basis", "net basis", "implied repo", "invoice"],
  params: [
    ...DATED_BOND,
    PRICE,
    required(
      "futures price",
      futuresPrice,
      'The futures price: 112.5, or as CME prints it, where "112-165" is 16½ 32nds.',
    ),
    required("factor", factor, "The bond's conversion factor, from CONVERSIONFACTOR."),
    required("delivery", date, "The delivery date."),
    REPO,
    ...MARKET,
  ],
  terms: { repoBasis: REPO_BASIS, ...BOND_TERMS },
  budget: {
    ...PAYMENT_BUDGET,
    cost: (settlement, maturity, _coupon, _price, _futures, _factor, _delivery, _repo, frequency) =>
      bondPayments(settlement, maturity, frequency),
  },
  run: (settlement, maturity, coupon, price, futuresPrice, factor, delivery, repo, frequency, convention, terms) => {
    const trade = { price, futuresPrice, factor, delivery, repo, repoBasis: terms.repoBasis };
    const basis = bondBasis(settlement, { maturity, coupon, frequency, convention, terms }, trade);
    if (failed(basis)) return basis;
    const { grossBasis, netBasis, impliedRepo, invoice } = basis;
    return { "gross basis": grossBasis, "net basis": netBasis, "implied repo": impliedRepo, invoice };
  },
});
