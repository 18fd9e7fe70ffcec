import type { Column } from "../../../cells/tables/column.js";
import { hasOwnUnit, inUnit, settleRates } from "../../../cells/tables/units.js";
import { shiftDecimal } from "../../../cells/text/number.js";
import { billPriceFromDiscount } from "../../../core/bonds/bills.js";
import { formatNumber, quote } from "../../../core/format.js";
import { allOf, failed, invalidInput, marketDataMissing, type Result } from "../../../core/result.js";
import type { Day } from "../../../core/time/day.js";
import { note, type Note } from "../notes.js";
import type { Holdings } from "../spec.js";
import type { HoldingsTerms } from "../terms.js";
import type { Securities } from "./security.js";

/** How a list writes its prices: "per 1" as 0.985, "per 1,000" as 985 and "pence" as 9850. */
export type PriceForm = "decimal" | "32nds" | "per 1" | "per 1,000" | "pence";

export interface Quote {
  /** The last two are a market value, for the face held. */
  readonly is: "clean" | "yield" | "dirty" | "clean value" | "dirty value";
  readonly value: number;
  /** The bid and the ask, between which the list's own yield may lie. */
  readonly range?: readonly number[];
}

/** Whether the quote is a market value, and so no price or yield. */
export const isValue = (is: Quote["is"]) => is === "clean value" || is === "dirty value";

const PLACES = { "per 1": -2, "per 1,000": 1, pence: 2 } as const;

/** 100.062 is 100 and 6¼ 32nds: two digits of 32nds and one of eighths. Undefined if the digits cannot be those. */
export function fromDotted(price: number): number | undefined {
  const thousandths = Math.round(price * 1000);
  const [ticks, eighths] = [Math.floor((thousandths % 1000) / 10), thousandths % 10];
  if (thousandths / 1000 !== price || ticks > 31 || eighths > 7) return undefined;
  return Math.floor(price) + (ticks + eighths / 8) / 32;
}

/** No bill is priced this low, but dealers quote one by its discount rate. */
export const LOWEST_BILL = 30;
const DISCOUNT = note("the bill's quote is taken as a discount rate");

/** A US bill's quote as a price, where it is a discount rate in percent. One under 1 may be a price per 1. */
export function undiscounted(given: Quote, settlement: Day, maturity: Day, notes: Note[]): Result<Quote> {
  const { is, value, range = [] } = given;
  if (is !== "clean" || value <= 1 || value >= LOWEST_BILL) return given;
  const priceAt = (rate: number) => billPriceFromDiscount(settlement, maturity, shiftDecimal(rate, 2));
  const prices = allOf([value, ...range].map(priceAt));
  if (failed(prices)) return prices;
  notes.push(DISCOUNT);
  const [price = value, ...sides] = prices;
  return { is, value: price, range: given.range && sides };
}

function priceIn(column: Column<number>, row: number, form: PriceForm): Result<number> | undefined {
  const price = column.at(row);
  if (form === "decimal" || typeof price !== "number") return price;
  if (form !== "32nds") return shiftDecimal(price, PLACES[form]);
  // Only digits after a decimal mark can be dotted 32nds: "99-08" and "99¼" say what they are.
  if (!/^\D*\d*[.,]/.test(String(column.cellAt(row)))) return price;
  return (
    fromDotted(price) ??
    invalidInput(`${column.field.name} ${formatNumber(price)} is not in 32nds, as the other prices are`)
  );
}

/** One place that a row's quote may come from. It gives undefined where the row leaves it blank. */
type Source = (row: number, form: PriceForm, notes: Note[]) => Result<Quote> | undefined;

/** A source for a column that the list has, and none otherwise. */
function single(column: Column<number>, is: Quote["is"], remark?: Note): Source[] {
  const source: Source = (row, form, notes) => {
    const value = priceIn(column, row, is === "clean" || is === "dirty" ? form : "decimal");
    if (typeof value !== "number") return value;
    if (remark) notes.push(remark);
    return { is, value };
  };
  return column.heading ? [source] : [];
}

const MID = note("the mid of bid and ask");

/** With `sorts`, the lower of the two is the bid: "Buy" and "Sell" may be the dealer's or the customer's. */
function twoSided(
  bids: Column<number>,
  asks: Column<number>,
  is: "clean" | "yield",
  side: HoldingsTerms["side"],
  sorts = false,
): Source[] {
  const source: Source = (row, pricesIn, notes) => {
    const form = is === "clean" ? pricesIn : "decimal";
    // A side that is not quoted shows a yield of 0.
    let [bid, ask] = [priceIn(bids, row, form) || undefined, priceIn(asks, row, form) || undefined];
    if (sorts && typeof bid === "number" && typeof ask === "number" && bid > ask) [bid, ask] = [ask, bid];
    if (!bid && !ask) return undefined;
    const quoted = allOf([bid, ask].filter((each) => each !== undefined));
    const isTwoSided = !failed(quoted) && quoted.length === 2;
    const range = isTwoSided && is === "clean" ? quoted : undefined;
    if (side === "bid" || side === "ask") {
      const value =
        (side === "bid" ? bid : ask) || marketDataMissing(`the row has no ${side}: give one, or use the other side`);
      return failed(value) ? value : { is, value, range };
    }
    if (failed(quoted)) return quoted;
    const [first, second = first] = quoted as [number, number?];
    notes.push(isTwoSided ? MID : note(`at the ${bid ? "bid" : "ask"}, the only side given`));
    return { is, value: (first + second) / 2, range };
  };
  return (sorts ? bids.heading && asks.heading : bids.heading || asks.heading) ? [source] : [];
}

function priceSources(table: Holdings, terms: HoldingsTerms): Source[] {
  const { price, last, bid, ask, buy, sell, endOfDay } = table.columns;
  const from = ({ title }: Column<number>) => note(`price from the column ${quote(title)}`);
  const sides = [...twoSided(bid, ask, "clean", terms.side), ...twoSided(sell, buy, "clean", terms.side, true)];
  const prices = single(price, "clean", table.every("price").length > 1 ? from(price) : undefined);
  const lasts = single(last, "clean", sides.length > 0 || price.heading ? from(last) : undefined);
  const closes = single(endOfDay, "clean", from(endOfDay));
  const isSideAsked = [terms.side, terms["bid column"], terms["ask column"]].some(Boolean);
  if (sides.length > 0 && isSideAsked && !terms["price column"]) return sides;
  const sidesArePrices = [bid, ask].some((column) => column.isHeaded(/price|px/));
  return [...prices, ...(sidesArePrices ? [...sides, ...lasts] : [...lasts, ...sides]), ...closes];
}

const FROM_YIELD = note("priced from its yield, as it has no price");
const NO_QUOTE = marketDataMissing("price and yield are both blank: give one");

/** Gives a row's price, or else its yield, its dirty price or, if the user says what that holds, its value. */
export function quoteReader(table: Holdings, { bondRows, coupons }: Securities, terms: HoldingsTerms) {
  const { columns } = table;
  const prices = priceSources(table, terms);
  const hasPrice = (row: number) => prices.some((source) => source(row, "decimal", []) !== undefined);
  const yieldColumns = [columns.yield, columns.bidYield, columns.askYield];
  const hasYields = yieldColumns.some(({ heading }) => heading);
  // Yields under a quarter of a percent go with small coupons.
  const areCouponsSmall = () => [...bondRows()].every((row) => !(Number(coupons.listed(row)) >= 0.01));
  // Beside a blank price, a bare 0 is Excel's blank or a vendor's "unpriced", not a yield of 0%.
  const isBlank = (column: Column<number>, row: number) => {
    const value = column.at(row);
    return (
      value === undefined ||
      (value === 0 && (prices.length > 0 || column !== columns.yield) && !hasOwnUnit(column, row))
    );
  };
  const settled = (column: Column<number>) => {
    const rates = settleRates(column, bondRows(), terms.ratesIn, areCouponsSmall);
    const isNeeded = failed(rates) && [...bondRows()].some((row) => !isBlank(column, row) && !hasPrice(row));
    return failed(rates) && !isNeeded ? column : rates;
  };
  const rates = allOf(yieldColumns.map(settled));
  if (failed(rates)) return rates;
  const [yields, bidYields, askYields] = rates as [Column<number>, Column<number>, Column<number>];
  const byYield = single(yields, "yield", prices.length > 0 ? FROM_YIELD : undefined).map(
    (source): Source =>
      (row, form, notes) =>
        isBlank(columns.yield, row) ? undefined : source(row, form, notes),
  );
  const { valueIs } = terms;
  const sources = [
    ...prices,
    ...byYield,
    ...twoSided(bidYields, askYields, "yield", terms.side),
    ...single(columns.dirty, "dirty", note("clean price from the dirty price")),
    ...(valueIs && columns.face.heading
      ? single(inUnit(columns.value), `${valueIs} value`, note(`price from the ${valueIs} value and the face`))
      : []),
  ];
  if (sources.length === 0) return noPrices(table);
  const first = [columns.price, columns.last, columns.bid, columns.ask, yields, columns.dirty, columns.value].find(
    ({ heading }) => heading,
  );
  return (row: number, form: PriceForm, notes: Note[]): Result<Quote> => {
    for (const source of sources) {
      const found = source(row, form, notes);
      if (found !== undefined) return found;
    }
    const blank = hasYields && prices.length > 0 ? NO_QUOTE : first?.required(row);
    return failed(blank) ? blank : marketDataMissing("price is blank: give it a value");
  };
}

function noPrices({ name, columns }: Holdings) {
  const { value, face } = columns;
  const remedy =
    value.heading && face.heading
      ? `to price it from ${quote(value.title)}, say whether that holds accrued interest: set the term "value is" to "dirty" or "clean"`
      : 'add one with that heading, or name the one to use with the term "price column"';
  return invalidInput(`${name} has no column for price or yield: ${remedy}`);
}
