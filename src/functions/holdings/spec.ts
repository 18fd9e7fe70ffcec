import { zeroIsBlank, type CellType } from "../../cells/cell-type.js";
import { anyNumber, anyRate, bondPrice, numberType } from "../../cells/number-types.js";
import { fieldsHeaded, label, type Field, type TableSpec } from "../../cells/tables/field.js";
import type { Table } from "../../cells/tables/table.js";
import { numberText } from "../../cells/text/number.js";
import { date } from "../../cells/time-types.js";
import type { BondTerms } from "../../core/bonds/bond.js";
import { lazy } from "../../core/lazy.js";
import { BOND_TERMS } from "../bonds/parameters.js";
import { BOND_FIELDS, currencyCode } from "../books/fields.js";
import { HEADINGS } from "./vocabulary/headings.js";

/** European lists quote a price as a percentage of par, and Fidelity adds the size on offer: 99.04/1000(25). */
const AFTER_PRICE = / ?%$| ?\/ ?[\d,]+ ?\([\d,]+\)$/;

const price: CellType<number> = {
  ...bondPrice,
  fromText: (text, style) => bondPrice.fromText(text.replace(AFTER_PRICE, ""), style),
};

/** A column headed "Redemption" may hold the date. */
const redemption: CellType<number> = {
  ...price,
  fromNumber: (value) => (value > 1000 ? undefined : price.fromNumber(value)),
};

/** Pence per pound of face are pounds per 100. */
const currency: CellType<string> = {
  ...currencyCode,
  fromText: (text, style) => (/^GB[PX]$/i.test(text) ? "GBP" : currencyCode.fromText(text, style)),
};

const amount = zeroIsBlank(anyNumber);

const ratio = (per: number) =>
  numberType({
    text: numberText,
    expected: `a ratio such as ${1.25 * per}`,
    zeroIsBlank: true,
    min: per / 2,
    max: per * 20,
  });

const inputs = fieldsHeaded(HEADINGS);
const clues = fieldsHeaded(HEADINGS, { isClue: true, names: { last: "price", endOfDay: "price" } });

/** The terms of the bond formulas that a list may hold, each in a column. */
export const TERM_KEYS = [
  "issue",
  "firstCoupon",
  "lastCoupon",
  "compounding",
  "exDividendDays",
  "calendar",
  "roll",
  "endOfMonth",
  "accruedDecimals",
] as const;

type TermFields = { [Key in (typeof TERM_KEYS)[number]]: Field<NonNullable<BondTerms[Key]>> };

/** What follows the key of each call's date and price. */
export const CALLS = ["", 2, 3, 4, 5] as const;

const fields = lazy(() => ({
  ...clues("text", label, "id", "name", "type", "flag", "country", "direction"),
  ...clues("other", currency, "currency"),
  ...BOND_FIELDS,
  ...inputs("price", price, "price", ...CALLS.map((n) => `callPrice${n}` as const)),
  ...clues("price", price, "last", "bid", "ask", "buy", "sell", "endOfDay", "dirty"),
  ...inputs("rate", anyRate, "yield"),
  ...clues("rate", anyRate, "bidYield", "askYield", "otherYield"),
  ...clues("price", amount, "accrued"),
  ...clues("amount", amount, "value"),
  ...clues("other", amount, "fx", "holding"),
  ...clues("number", amount, "factor"),
  ...inputs("amount", amount, "face"),
  ...inputs("price", redemption, "redemption"),
  ...(Object.assign(
    {},
    ...TERM_KEYS.map((key) => inputs<string, unknown>("other", BOND_TERMS[key].type, key)),
  ) as TermFields),
  ...inputs("other", date, ...CALLS.map((n) => `callDate${n}` as const)),
  ...clues("other", date, "couponDate"),
  ...inputs("number", ratio(1), "indexRatio"),
  ...inputs("amount", ratio(1000), "accruedPrincipal"),
}));

type HoldingFields = ReturnType<typeof fields>;
export type Holdings = Table<HoldingFields>;

// prettier-ignore
const QUOTES: readonly (keyof HoldingFields)[] = [
  "price", "yield", "last", "bid", "ask", "buy", "endOfDay", "bidYield", "askYield", "dirty", "value",
];

/** A list with columns of its own for the terms. */
export function holdingsSpec(): TableSpec<HoldingFields> {
  return { fields: fields(), needs: [["maturity"], ["coupon"], QUOTES], anchor: "maturity" };
}
