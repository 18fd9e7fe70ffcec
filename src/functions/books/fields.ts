import { zeroIsBlank, type CellType } from "../../cells/cell-type.js";
import { frequency } from "../../cells/keyword-types.js";
import { coupon } from "../../cells/number-types.js";
import type { Column } from "../../cells/tables/column.js";
import { fieldsHeaded } from "../../cells/tables/field.js";
import { when } from "../../cells/time-types.js";
import type { ConventionName } from "../../core/bonds/conventions.js";
import { invalidInput } from "../../core/result.js";
import { convention } from "../bonds/parameters.js";
import { BOND_HEADINGS } from "./headings.js";

/** Data tools write a column of whole numbers as 2.0. */
const exportedFrequency: typeof frequency = {
  ...frequency,
  fromText: (text, style) => frequency.fromText(text.replace(/[.,]0+$/, ""), style),
};

const inputs = fieldsHeaded(BOND_HEADINGS);

/** The columns that holdings and trades share. */
export const BOND_FIELDS = {
  ...inputs("other", when, "maturity"),
  ...inputs("rate", coupon, "coupon"),
  ...inputs("other", exportedFrequency, "frequency"),
  ...inputs("other", convention, "convention"),
};

export const currencyCode: CellType<string> = {
  expected: "a currency code such as USD",
  zeroIsBlank: true,
  fromNumber: () => undefined,
  fromText: (text) => {
    if (text === "GBp") return invalidInput("means pence: use GBP, with prices in pounds");
    return /^[a-z]{3}$/i.test(text) ? text.toUpperCase() : undefined;
  },
};

/** Excel sends a blank as 0, so a 0 is Excel's basis 0 only under "Basis" or beside the other basis numbers. */
export function settleConventions(
  column: Column<ConventionName>,
  rows: () => Iterable<number>,
): Column<ConventionName> {
  if (column.heading === undefined || column.heading.keys.includes("basis")) return column;
  const named = column.as(zeroIsBlank(convention));
  for (const row of rows()) if (typeof named.at(row) === "number") return column;
  return named;
}
