import { required, whole } from "../../cells/parameter.js";
import { date } from "../../cells/time-types.js";
import type { Snapshot } from "../../core/book/snapshot.js";
import type { Trade } from "../../core/book/trade.js";
import type { Result } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { marketOn, readMarket, type MarketRow } from "./market.js";
import { readScenarios } from "./scenarios.js";
import { readTrades, tradesOf, type Trades } from "./trades.js";

export const TRADES = whole(
  "trades",
  readTrades,
  "The trades with their headings: id, type, side, quantity, currency, and each type's own.",
);
export const QUOTES = whole(
  "market",
  readMarket,
  "The market data with its headings: kind, name, value, and optionally tenor and date.",
);
export const AS_OF = required("as of", date, "The valuation date.");
export const SCENARIOS = whole(
  "scenarios",
  readScenarios,
  "The shocks with their headings: scenario, kind, name, shift and scale.",
);

/** A mixed book, as its formulas' arguments give it. */
export interface Book {
  readonly table: Trades;
  /** Row for row with the table. Undefined only keeps a place. */
  readonly trades: readonly (Result<Trade> | undefined)[];
  readonly market: Snapshot;
  /** The reporting currency. */
  readonly currency: string;
}

export function bookOf(table: Trades, quotes: readonly MarketRow[], asOf: Day, currency: string): Book {
  return { table, trades: tradesOf(table, currency), market: marketOn(asOf, quotes), currency };
}
