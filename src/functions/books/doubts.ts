import { refusingSwaps } from "../../cells/tables/swapped-dates.js";
import { findQuote } from "../../core/book/lookup.js";
import { nameKey, type QuoteKind, type Shock, type Snapshot } from "../../core/book/snapshot.js";
import type { Trade } from "../../core/book/trade.js";
import { formatNumber, formatPercent, quote } from "../../core/format.js";
import { failed } from "../../core/result.js";
import { yearsUntil } from "../../core/time/tenor.js";
import { asMeant, couponDoubt, governmentOf, priceDoubt } from "../checks/bond-quotes.js";
import { doubt, type Doubt, type Message } from "../checks/doubt.js";
import { ifGiven, wordNamed } from "../checks/inputs.js";
import { dividendInCash, unitsDiffer, volInPercent, volTooSmall } from "../checks/option-quotes.js";
import { anyOf, inPercent, spreadTooWide, tooManyYears, unlikelyRates } from "../checks/slips.js";
import { AS_OF, bookOf, QUOTES, SCENARIOS, TRADES } from "./book.js";
import { groupRows } from "./groups.js";

/** Tests the market's quote for a name, if it has one. */
function quoted(market: Snapshot, kind: QuoteKind, name: string | undefined, test: (value: number) => Message) {
  if (name === undefined) return undefined;
  const value = findQuote(market, kind, name);
  const message = value !== undefined && !failed(value) && test(value);
  return message && `for ${quote(name)}, ${message}`;
}

/** A trade's own terms, and the quotes that value it. */
function tradeDoubts(trade: Trade, market: Snapshot): Message[] {
  const spread = (name?: string) => quoted(market, "spread", name, (value) => spreadTooWide("spread", value, 0.4));
  switch (trade.type) {
    case "stock":
    case "convertible":
      return [];
    case "forward":
    case "future":
    case "call":
    case "put":
    case "warrant": {
      const { type, underlying, strike, expiry } = trade;
      const years = yearsUntil(market.asOf, expiry);
      return [
        tooManyYears("expiry", expiry, 10),
        quoted(market, "spot", underlying, (spot) => unitsDiffer("spot", spot, strike)),
        quoted(market, "dividend", underlying, (value) => dividendInCash("dividend", value)),
        type !== "forward" &&
          type !== "future" &&
          quoted(market, "vol", underlying, (vol) => volInPercent(vol, years) || volTooSmall(vol, false)),
      ];
    }
    case "bond":
    case "zero": {
      const bond = {
        years: yearsUntil(market.asOf, trade.maturity),
        coupon: trade.type === "bond" ? trade.coupon : 0,
        government: governmentOf(trade.convention, market.asOf),
      };
      return [
        couponDoubt(bond),
        quoted(market, "price", trade.id, (price) => priceDoubt(asMeant(bond), price)),
        spread(trade.id),
        spread(trade.underlying),
      ];
    }
    case "swap":
      return [trade.coupon >= 0.5 && inPercent("coupon", trade.coupon)];
    case "cds":
      return [spreadTooWide("coupon", trade.coupon, 0.2), trade.coupon < 0.05 && spread(trade.underlying)];
  }
}

/** Currencies of which a dollar, euro or pound has always bought several. */
const SMALL_UNITS = /^(JPY|KRW|INR|IDR|HUF|CZK|SEK|NOK|DKK|HKD|CNY|CNH|MXN|ZAR|THB|TWD|CLP|COP|PHP)$/;
const LARGE_UNITS = /^(USD|EUR|GBP|CHF)$/;

/** A pair of `currency` whose quote is the other way up. */
function invertedPair(market: Snapshot, currency: string): Message {
  return anyOf([...market.quotes.fx.keys()], (pair) => {
    const [first, second] = [pair.slice(0, 3), pair.slice(3)];
    const isInverted = (rate: number) =>
      rate < 1
        ? LARGE_UNITS.test(first) && SMALL_UNITS.test(second)
        : SMALL_UNITS.test(first) && LARGE_UNITS.test(second);
    const test = (rate: number) =>
      isInverted(rate) && `fx ${formatNumber(rate)} looks the wrong way up: name it ${second}${first}`;
    return (first === currency || second === currency) && quoted(market, "fx", pair, test);
  });
}

function currencyDoubt(market: Snapshot, currency: string, reporting: string): Message {
  const rates = market.quotes.rate.get(nameKey("rate", currency));
  const values = rates && !failed(rates) && rates.map(({ value }) => value);
  const message = values && unlikelyRates("rate", values);
  return message ? `for ${currency}, ${message}` : currency !== reporting && invertedPair(market, currency);
}

function shockDoubt({ kind, name, shift = 0 }: Shock): Message {
  if (kind === "rate") return spreadTooWide("shift", shift, 0.1001);
  if (kind === "spread") return spreadTooWide("shift", shift, 0.25);
  const movesEveryPrice = kind === "spot" && name === undefined && shift !== 0 && Math.abs(shift) < 1;
  return (
    movesEveryPrice &&
    `shift ${formatNumber(shift)} is added to every spot: for a move of ${formatPercent(shift)}, put it under scale`
  );
}

export function bookDoubts(): Doubt[] {
  const inputs = {
    table: TRADES,
    quotes: QUOTES,
    asOf: AS_OF,
    currency: wordNamed("currency"),
    by: ifGiven(wordNamed("by")),
  };
  return [
    doubt(inputs, ({ table, quotes, asOf, currency, by }) => {
      const book = bookOf(table, quotes, asOf, currency);
      const { trades, market } = book;
      const byCurrency = new Map<string, Message>();
      const { maturity, expiry, start } = table.columns;
      const dates = [maturity, expiry, start].map(
        (column) => [column, refusingSwaps(column, column.field.type)] as const,
      );
      const messages = trades.map((trade, row) => {
        if (trade === undefined || failed(trade)) return undefined;
        if (!byCurrency.has(trade.currency))
          byCurrency.set(trade.currency, currencyDoubt(market, trade.currency, currency));
        const swapped = anyOf(dates, ([plain, strict]) => {
          const date = strict.at(row);
          return failed(date) && !failed(plain.at(row)) && date.message;
        });
        return swapped ?? tradeDoubts(trade, market).find(Boolean) ?? byCurrency.get(trade.currency);
      });
      // A total is as doubtful as any trade in it. BOOKSTRESS has its own below the last trade.
      if (by === undefined) return (row) => (row < messages.length ? messages[row] : messages.find(Boolean));
      const groups = groupRows(book, by);
      return (row) => !failed(groups) && anyOf(groups[row]?.rows ?? [], (trade) => messages[trade]);
    }),
    doubt({ scenarios: SCENARIOS }, ({ scenarios }) =>
      anyOf(scenarios, ({ name, shocks }) => {
        const message = anyOf(shocks, (shock) => !failed(shock) && shockDoubt(shock));
        return message && `in scenario ${quote(String(name))}, ${message}`;
      }),
    ),
  ];
}
