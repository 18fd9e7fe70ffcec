import { flag, keywordType, themselves } from "../../cells/keyword-types.js";
import { positiveNumber } from "../../cells/number-types.js";
import { optional, type ValueParameter, type ValuesOf } from "../../cells/parameter.js";
import { headingType } from "../../cells/tables/field.js";
import { ratesIn } from "../../cells/tables/units.js";
import type { DateOrder } from "../../cells/text/grammar.js";
import { MARKET } from "../bonds/parameters.js";

/** How the list is to be read. Each is a flag of the command too. */
export const READING_TERMS = {
  frequency: optional("frequency", MARKET[0].type, "Coupons a year, for rows that give none."),
  convention: optional(
    "convention",
    MARKET[1].type,
    'The convention for rows with none in a column (the market that the row shows, or else "30/360").',
  ),
  ratesIn: optional("rates in", ratesIn, "percent or decimal, for a coupon or yield column that does not show which."),
  side: optional(
    "side",
    keywordType<"mid" | "bid" | "ask">({
      words: themselves(["mid", "bid", "ask"]),
      aliases: { offer: "ask", asked: "ask" },
    }),
    "mid, bid or ask, for a list with both sides (mid).",
  ),
  pricesIn: optional(
    "prices in",
    keywordType<"decimal" | "32nds">({ words: themselves(["decimal", "32nds"]), aliases: { decimals: "decimal" } }),
    "decimal, or 32nds where 100.062 means 100-062 (as the list's own figures show).",
  ),
  dateOrder: optional(
    "date order",
    keywordType<DateOrder>({
      words: { dmy: "day first", mdy: "month first" },
      aliases: themselves(["day first", "month first"]),
    }),
    "dmy or mdy, for dates such as 03/04/2030 that the list does not settle.",
  ),
  facePerUnit: optional(
    "face per unit",
    positiveNumber,
    "The face that one of quantity stands for, such as 1000 (as the list's own values show, or else 1).",
  ),
  valueIs: optional(
    "value is",
    keywordType({ words: themselves(["clean", "dirty"]) }),
    "clean or dirty, to price a list that has no prices from its market value and face.",
  ),
};

/** The fields whose column the user may name. */
// prettier-ignore
export const NAMED_FIELDS = [
  "id", "name", "description", "type", "currency", "maturity", "coupon", "price", "bid", "ask", "yield", "face",
  "quantity", "frequency", "convention", "issue", "first coupon", "last coupon", "redemption", "call date",
  "call price", "index ratio", "accrued", "dirty", "value",
] as const;

export type FieldName = (typeof NAMED_FIELDS)[number];

const OTHER_KEYS: Readonly<Partial<Record<FieldName, string>>> = { description: "name", quantity: "face" };

/** The key that spec.ts gives the field. */
export const keyOf = (name: FieldName) =>
  OTHER_KEYS[name] ?? name.replace(/ (.)/, (_, letter: string) => letter.toUpperCase());

const heading = headingType("a heading of the list");

const COLUMN_TERMS = Object.fromEntries(
  NAMED_FIELDS.map((name) => [
    `${name} column`,
    optional(`${name} column`, heading, `The heading of the column to use for ${name}.`),
  ]),
) as Record<`${FieldName} column`, ValueParameter<string | undefined>>;

export const HOLDINGS_TERMS = {
  ...READING_TERMS,
  detail: optional("detail", flag, "TRUE adds the columns kind, convention and note, to show what was assumed."),
  ...COLUMN_TERMS,
};

export type HoldingsTerms = Partial<ValuesOf<typeof HOLDINGS_TERMS>>;
