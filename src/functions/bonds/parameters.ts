import { zeroIsBlank } from "../../cells/cell-type.js";
import { FREQUENCY_SPELLINGS, flag, frequency, keywordType } from "../../cells/keyword-types.js";
import { anyRate, bondPrice, coupon, positiveNumber, wholeNumber } from "../../cells/number-types.js";
import { mayBeBlank, optional, required, rowList, type RowListParameter } from "../../cells/parameter.js";
import { bondMaturity, calendar, date, roll } from "../../cells/time-types.js";
import type { Compounding } from "../../core/bonds/bond.js";
import { convention } from "./convention-names.js";

export { convention };

const compounding = keywordType<Compounding>({
  ...FREQUENCY_SPELLINGS,
  words: { continuous: "continuous", ...FREQUENCY_SPELLINGS.words },
});

export const SETTLEMENT = mayBeBlank("settlement", date, "The settlement date. 0 for an undated bond.");
/** For a formula that has no undated bond. */
export const DATED_SETTLEMENT = required("settlement", date, "The settlement date.");
export const MATURITY = required(
  "maturity",
  bondMaturity,
  'A date, a tenor such as "10Y", a number of years, or "perpetual".',
);
export const COUPON = required("coupon", coupon, "The annual coupon rate: 5% or 0.05.");
export const FREQUENCY = optional(
  "frequency",
  frequency,
  "Coupons a year: 1, 2, 4 or 12. If blank, the market's, or else 2.",
);
export const CONVENTION = optional(
  "convention",
  convention,
  'A market such as "UST", a day count, or Excel\'s basis 0 to 4. "30/360" if blank.',
);

/** The arguments that every bond formula starts with. */
export const BOND = [SETTLEMENT, MATURITY, COUPON] as const;

/** The arguments that every bond formula ends with, before its terms. */
export const MARKET = [FREQUENCY, CONVENTION] as const;

export const YIELD = required("yield", anyRate, "The annual yield: 5% or 0.05.");
export const PRICE = required("price", bondPrice, 'The clean price per 100: 99.5 or "99-16".');

export const CALLS = [
  rowList("call dates", date, "The call dates, along each bond's row. One bond may list them down a column."),
  rowList("call prices", bondPrice, "The clean price at each call date."),
] as const;

/** A coupon left blank reaches us from Excel as 0, and would stop the bond paying. The text "0%" still does. */
const stepCoupon = zeroIsBlank(coupon);

function asTerm<T>(list: RowListParameter<T>): RowListParameter<T | undefined> {
  return { ...list, optional: true, blank: undefined };
}

export const BOND_TERMS = {
  face: optional("face", positiveNumber, "Scales prices, accrued, flows and DV01, going in and coming out (100)."),
  redemption: optional("redemption", bondPrice, "Paid at maturity, per 100 of face (100)."),
  issue: optional("issue", date, "The date that interest starts to accrue; gives a short first coupon."),
  firstCoupon: optional("first coupon", date, "With issue, gives a short or long first coupon."),
  lastCoupon: optional("last coupon", date, "The last regular coupon; gives a short or long last period."),
  compounding: optional("compounding", compounding, "continuous or a frequency, for every period (the coupon's)."),
  exDividendDays: optional("ex dividend days", wholeNumber(0, 180), "Business days ex-dividend (the market's)."),
  calendar: optional("calendar", calendar, "The calendar for ex-dividend and payment dates (the market's)."),
  roll: optional("roll", roll, "How a payment date moves to a business day (following)."),
  endOfMonth: optional(
    "end of month",
    flag,
    "Whether a cycle set by a month's last day stays on last days (the market's).",
  ),
  accruedDecimals: optional("accrued decimals", wholeNumber(1, 12), "Rounds accrued interest per 100 (the market's)."),
  indexRatio: optional(
    "index ratio",
    positiveNumber,
    "A linker's: multiplies accrued, dirty price, flows and DV01 (1).",
  ),
  stepDates: asTerm(rowList("step dates", date, "The dates from which the coupon changes, along each bond's row.")),
  stepCoupons: asTerm(rowList("step coupons", stepCoupon, "The annual rate that accrues from each step date.")),
  sinkDates: asTerm(rowList("sink dates", date, "The coupon dates on which principal is repaid, past ones too.")),
  sinkAmounts: asTerm(rowList("sink amounts", positiveNumber, "Repaid on each sink date, per 100 of original face.")),
  couponDate: optional("coupon date", date, "Any one coupon date of a perpetual."),
};
