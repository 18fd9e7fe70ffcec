import { defineBlock, type Formula } from "../../cells/formula.js";
import { optional, required } from "../../cells/parameter.js";
import { headingType } from "../../cells/tables/field.js";
import { AS_OF, bookOf, QUOTES, SCENARIOS, TRADES } from "./book.js";
import { currencyCode } from "./fields.js";
import { stressReport, totalsReport, VALUE_COLUMNS, valueReport } from "./reports.js";

const BOOK = [TRADES, QUOTES, AS_OF] as const;
const BOOK_TERMS = { currency: optional("currency", currencyCode, "The reporting currency (USD).", "USD") };

const SAMPLE_BOOK =
  '{"id", "type", "quantity", "underlying", "strike", "expiry"; "shares", "stock", 100, "XYZ", "", ""; ' +
  '"hedge", "put", 100, "XYZ", 95, "2027-06-18"}, {"kind", "name", "value"; "spot", "XYZ", 100; "vol", "XYZ", 0.25; ' +
  '"rate", "USD", 0.04}, "2026-12-21"';

const BOOKVALUE = defineBlock({
  name: "BOOKVALUE",
  help: "A table of each trade's value and risks in a mixed book, row for row.",
  example: `=BOOKVALUE(${SAMPLE_BOOK})`,
  columns: VALUE_COLUMNS,
  params: BOOK,
  terms: BOOK_TERMS,
  run: (trades, market, asOf, { currency }) => valueReport(bookOf(trades, market, asOf, currency)),
});

const BOOKSTRESS = defineBlock({
  name: "BOOKSTRESS",
  help: "A table of each trade's change in reported value under each scenario, with totals.",
  example: `=BOOKSTRESS(${SAMPLE_BOOK}, {"scenario", "kind", "shift", "scale"; "crash", "spot", 0, -0.2; "crash", "vol", 0.1, 0})`,
  columns: "first row",
  params: [...BOOK, SCENARIOS],
  terms: BOOK_TERMS,
  run: (trades, market, asOf, scenarios, { currency }) =>
    stressReport(bookOf(trades, market, asOf, currency), scenarios),
});

const heading = headingType('a heading of the trades, such as "rating"');

const BOOKTOTALS = defineBlock({
  name: "BOOKTOTALS",
  help: "A table of a mixed book's reported value and risks, summed by any column of its trades.",
  example: `=BOOKTOTALS(${SAMPLE_BOOK}, "underlying")`,
  columns: "first row",
  params: [...BOOK, required("by", heading, 'The heading of the column to group by, such as "rating".')],
  terms: BOOK_TERMS,
  run: (trades, market, asOf, by, { currency }) => totalsReport(bookOf(trades, market, asOf, currency), by),
});

export const BOOK_FORMULAS: readonly Formula[] = [BOOKVALUE, BOOKSTRESS, BOOKTOTALS];
