import { flatCurve, zeroCurve, type Curve } from "../curves/curve.js";
import { quote } from "../format.js";
import { failed, finite, invalidInput, marketDataMissing, type Result } from "../result.js";
import { formatDay, type Day } from "../time/day.js";
import { getOrAdd } from "./maps.js";
import type { Money } from "./money.js";
import {
  nameKey,
  type MarketQuote,
  type QuoteKind,
  type Series,
  type SeriesByName,
  type Snapshot,
} from "./snapshot.js";

function missing({ asOf }: Snapshot, what: string) {
  return marketDataMissing(`the market has no ${what} on ${formatDay(asOf)}: add a row for it`);
}

function onlyValue(series: Series): Result<number> {
  if (failed(series)) return series;
  const { kind, name, value } = series[0]!;
  return series.length === 1 ? value : invalidInput(`the ${kind} for ${quote(name)} has several tenors: keep one`);
}

export function findQuote(market: Snapshot, kind: QuoteKind, name: string): Result<number> | undefined {
  const series = market.quotes[kind].get(nameKey(kind, name));
  return series && onlyValue(series);
}

export function needQuote(market: Snapshot, kind: QuoteKind, name: string): Result<number> {
  return findQuote(market, kind, name) ?? missing(market, `${kind} for ${quote(name)}`);
}

function buildCurve(asOf: Day, rates: readonly MarketQuote[]): Result<Curve> {
  const { name, value } = rates[0]!;
  if (rates.length === 1) return flatCurve(value, asOf);
  const quotes = rates.flatMap(({ tenor, value: rate }) => (tenor === undefined ? [] : [{ when: tenor, rate }]));
  const curve =
    quotes.length < rates.length ? invalidInput("one has no tenor: give it one") : zeroCurve({ asOf, quotes });
  return failed(curve) ? invalidInput(`the rates for ${quote(name)} make no curve: ${curve.message}`) : curve;
}

const curves = new WeakMap<object, Result<Curve>>();

/** Built once for all the trades, and all the scenarios, that share the currency's rates. */
export function curveFor(market: Snapshot, currency: string): Result<Curve> {
  const rates = market.quotes.rate.get(nameKey("rate", currency)) ?? missing(market, `rate for ${quote(currency)}`);
  return failed(rates) ? rates : getOrAdd(curves, rates, () => buildCurve(market.asOf, rates));
}

type ExchangeRates = ReadonlyMap<string, Result<number>>;

/** What one unit of each reachable currency is worth in `target`, through the fewest pairs. */
function ratesInto(pairs: SeriesByName, target: string): ExchangeRates {
  const links = new Map<string, [currency: string, worth: Result<number>][]>();
  const link = (to: string, from: string, worth: Result<number>) => getOrAdd(links, to, () => []).push([from, worth]);
  // Where a pair is quoted both ways, the quote that needs no inverting comes first.
  for (const [pair, series] of pairs) link(pair.slice(3), pair.slice(0, 3), onlyValue(series));
  for (const [pair, series] of pairs) {
    const rate = onlyValue(series);
    link(pair.slice(0, 3), pair.slice(3), failed(rate) ? rate : 1 / rate);
  }
  const rates = new Map<string, Result<number>>([[target, 1]]);
  // A map's iterator visits what is added on the way, which makes this a breadth-first search.
  for (const [reached, rate] of rates) {
    for (const [currency, worth] of links.get(reached) ?? []) {
      if (!rates.has(currency)) rates.set(currency, failed(rate) ? rate : failed(worth) ? worth : rate * worth);
    }
  }
  return rates;
}

const exchangeRates = new WeakMap<SeriesByName, Map<string, ExchangeRates>>();

/** At the quoted pair, its inverse or a cross. */
export function convertMoney<const Currency extends string>(
  { amount, currency: from }: Money,
  currency: Currency,
  market: Snapshot,
): Result<Money<Currency>> {
  if (from === currency) return { amount, currency };
  const pairs = market.quotes.fx;
  const target = nameKey("fx", currency);
  const byTarget = getOrAdd(exchangeRates, pairs, () => new Map());
  const rates = getOrAdd(byTarget, target, () => ratesInto(pairs, target));
  const rate = rates.get(nameKey("fx", from)) ?? missing(market, `fx for ${quote(from + currency)}`);
  const converted = failed(rate) ? rate : finite(amount * rate, "the converted value");
  return failed(converted) ? converted : { amount: converted, currency };
}
