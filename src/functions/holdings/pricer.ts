import { failed, invalidInput, type Result } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { blankCoupon, checker, disagreement, unnamedTips, type Valued } from "./evidence/checks.js";
import { settleReading, type Reading } from "./evidence/reading.js";
import { note, type Note } from "./notes.js";
import { MAY_BE_BLANK } from "./rows/coupon.js";
import { faceReader } from "./rows/face.js";
import { figuresOf, usBillMaturity } from "./rows/figures.js";
import { isValue, quoteReader, undiscounted } from "./rows/quote.js";
import { securityReader, type Securities, type Security } from "./rows/security.js";
import type { Holdings } from "./spec.js";
import type { HoldingsTerms } from "./terms.js";

export interface PricedRow {
  readonly security: Security;
  readonly valued: Result<Valued>;
  readonly notes: readonly Note[];
}

/** Enough to judge how a list is written. */
const SAMPLE_ROWS = 200;

/** Rows from all through the list. */
function sampleOf({ isData }: Holdings, securities: Securities): number[] {
  const step = Math.ceil(isData.length / (5 * SAMPLE_ROWS));
  const rows: number[] = [];
  for (let row = 0; row < isData.length; row += step) {
    if (isData[row] && !failed(securities.at(row, []).bond)) rows.push(row);
  }
  return rows.filter((_, at) => at % Math.ceil(rows.length / SAMPLE_ROWS) === 0);
}

function hasSeveralCurrencies({ isData }: Holdings, securities: Securities): boolean {
  let first: string | undefined;
  return isData.some((data, row) => {
    const currency = data ? securities.currencyAt(row) : undefined;
    return currency !== undefined && currency !== (first ||= currency);
  });
}

const FOREIGN_VALUE = invalidInput(
  "the list has several currencies, so its value may not be in this bond's: give a price",
);

/**
 * Settles what a list's columns mean, then prices any of its rows. BONDBOOK and the command both run this. Comparing
 * each row with the list's own figures only gives notes, so it is left out unless `isChecked`.
 */
export function holdingsPricer(
  table: Holdings,
  settlement: Day,
  terms: HoldingsTerms,
  isChecked: boolean,
): Result<(row: number) => PricedRow> {
  const securities = securityReader(table, settlement, terms);
  if (failed(securities)) return securities;
  const quoteAt = quoteReader(table, securities, terms);
  if (failed(quoteAt)) return quoteAt;
  const sample = sampleOf(table, securities);
  const faceAt = faceReader(table, sample, terms);
  const checksOf = checker(table);
  let severalCurrencies: boolean | undefined;
  const mixesCurrencies = () => (severalCurrencies ??= hasSeveralCurrencies(table, securities));

  const value = (row: number, security: Security, reading: Reading, notes: Note[]): Result<Valued> => {
    if (failed(security.bond)) return security.bond;
    const given = quoteAt(row, reading.form, notes);
    const bill = terms.pricesIn === "decimal" ? undefined : usBillMaturity(security);
    const quote = bill && !failed(given) ? undiscounted(given, settlement, bill, notes) : given;
    if (failed(quote)) return quote;
    const face = faceAt(row, reading.facePerUnit, notes);
    if (failed(face)) return face;
    if (reading.priceNote && quote.is !== "yield") notes.push(reading.priceNote);
    if (reading.faceNote && face !== undefined) notes.push(reading.faceNote);
    if (isValue(quote.is) && mixesCurrencies()) return FOREIGN_VALUE;
    const figures = reading.refuse?.(quote, security) || figuresOf(security, quote, face, settlement, notes);
    return failed(figures) ? figures : { security, bond: security.bond, quote, face, figures };
  };

  const checksAt = (row: number, reading: Reading) => {
    const valued = checksOf && value(row, securities.at(row, []), reading, []);
    return !valued || failed(valued) ? undefined : checksOf(row, valued);
  };
  const prices = sample.flatMap((row) => {
    const quote = quoteAt(row, "decimal", []);
    return failed(quote) || quote.is !== "clean" ? [] : quote.range || quote.value;
  });
  const reading = settleReading({ rows: sample, prices, checksAt }, terms);

  /** Why a row that could be priced is not what it was taken for. */
  const misread = (row: number, valued: Valued, notes: readonly Note[]) => {
    if (notes.includes(MAY_BE_BLANK)) return blankCoupon(valued, table.columns.accrued.at(row));
    const tips = checksOf && unnamedTips(valued, () => checksOf(row, valued));
    // The list's value may be in another currency, and the user may have said that the row is not indexed.
    return tips && table.columns.indexRatio.at(row) === undefined && !mixesCurrencies() ? tips : undefined;
  };

  return (row) => {
    const notes: Note[] = [];
    const security = securities.at(row, notes);
    const priced = value(row, security, reading, notes);
    const valued = failed(priced) ? priced : (misread(row, priced, notes) ?? priced);
    if (failed(valued)) return { security, valued, notes: [] };
    if (isChecked) {
      const { currency } = security.identity;
      if (currency !== undefined && mixesCurrencies()) notes.unshift(note(`money figures are in ${currency}`));
      const doubt = securities.coupons.disputed(row, valued.bond.coupon, security.identity);
      if (doubt) notes.push(doubt);
      if (checksOf) for (const check of checksOf(row, valued)) if (!check.agrees) notes.push(disagreement(check));
    }
    return { security, valued, notes };
  };
}
