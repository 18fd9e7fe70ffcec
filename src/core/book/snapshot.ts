import { formatNumber, quote } from "../format.js";
import { failed, invalidInput, type PricingError, type Result } from "../result.js";
import { formatDay, type Day } from "../time/day.js";
import { formatWhen, tenorOf, type When } from "../time/tenor.js";
import { getOrAdd } from "./maps.js";

export const QUOTE_KINDS = ["spot", "vol", "dividend", "price", "spread", "rate", "fx"] as const;
export type QuoteKind = (typeof QUOTE_KINDS)[number];

/** One row of market data. A rate is named by its currency, and an exchange rate by its pair: "EURUSD". */
export interface MarketQuote<Value = number> {
  readonly kind: QuoteKind;
  readonly name: string;
  readonly value: Value;
  readonly tenor?: When;
  /** Without one it is the live quote, which counts on any date that dated quotes do not cover. */
  readonly date?: Day;
}

/** Moves quotes to value × (1 + scale) + shift. Without a name or a tenor, it moves them all. */
export interface Shock {
  readonly kind: QuoteKind;
  readonly name?: string;
  readonly tenor?: When;
  readonly shift?: number;
  readonly scale?: number;
}

/** The quotes that count for one name: one for each tenor. A bad one fails only the trades that ask for it. */
export type Series = Result<readonly MarketQuote[]>;
export type SeriesByName = ReadonlyMap<string, Series>;

/** The market on one date. Nothing in it ever changes, so snapshots share parts and what is built from them is kept. */
export interface Snapshot {
  readonly asOf: Day;
  readonly quotes: Readonly<Record<QuoteKind, SeriesByName>>;
  /** Set by a scenario. */
  readonly stress?: { readonly base: Snapshot; readonly shocks: readonly Shock[] };
}

/** Names ignore case, and a pair may be written "EUR/USD". */
export function nameKey(kind: QuoteKind, name: string): string {
  const key = name.toUpperCase();
  return kind === "fx" ? key.replace(/[\s/._-]/g, "") : key;
}

/** 2 years, "2Y" and "24M" are one tenor. */
export function tenorKey(tenor: When | undefined): string {
  if (tenor === undefined) return "";
  return formatWhen(typeof tenor !== "number" && tenor.kind === "years" ? tenorOf(12 * tenor.years) : tenor);
}

function describeQuote({ kind, name, tenor }: MarketQuote<unknown>): string {
  return `${tenor === undefined ? "" : `${formatWhen(tenor)} `}${kind} for ${quote(name)}`;
}

/** Why no trade can be valued on this quote, if so. A share or a bond may be worth nothing. */
export function checkQuote(row: MarketQuote): PricingError | undefined {
  const { kind, value } = row;
  const positive = kind === "vol" || kind === "fx";
  const least = positive ? Number.MIN_VALUE : kind === "spot" || kind === "price" ? 0 : -Number.MAX_VALUE;
  if (value >= least && value < Infinity) return undefined;
  const rule = !Number.isFinite(value) ? "be a number" : positive ? "be above 0" : "not be negative";
  return invalidInput(`the ${describeQuote(row)} comes to ${formatNumber(value)}: it must ${rule}`);
}

type Row = MarketQuote<Result<number>>;

const recency = ({ date }: Row) => date ?? Infinity;

function later(held: Row | undefined, row: Row): Row {
  if (held === undefined || recency(row) > recency(held)) return row;
  if (recency(row) < recency(held) || failed(held.value) || held.value === row.value) return held;
  if (failed(row.value)) return row;
  const when = row.date === undefined ? "" : ` on ${formatDay(row.date)}`;
  const both = `${formatNumber(held.value)} and ${formatNumber(row.value)}`;
  return { ...row, value: invalidInput(`the market gives the ${describeQuote(row)}${when} as ${both}: keep one`) };
}

function seriesOf(rows: Iterable<Row>): Series {
  const quotes: MarketQuote[] = [];
  for (const row of rows) {
    if (failed(row.value)) return row.value;
    const copy = Object.freeze({ ...row, value: row.value });
    const refusal = checkQuote(copy);
    if (refusal) return refusal;
    quotes.push(copy);
  }
  return Object.freeze(quotes);
}

/** The rows for one kind, name and tenor. */
interface History {
  undated?: Row;
  /** The latest on or before the as-of date. */
  dated?: Row;
  reachesAsOf?: boolean;
}

/** An undated row is the live quote: it follows on from the dated ones, so a backtest among them does not see it. */
function counting({ undated, dated, reachesAsOf }: History): Row[] {
  // A bad undated row may be a dated one whose date could not be read.
  const row = reachesAsOf && !failed(undated?.value) ? (dated ?? undated) : (undated ?? dated);
  return row ? [row] : [];
}

/** For each kind, name and tenor: the latest row on or before `asOf`. */
export function snapshotOf(asOf: Day, rows: Iterable<Row>): Snapshot {
  const histories = new Map(QUOTE_KINDS.map((kind) => [kind, new Map<string, Map<string, History>>()]));
  for (const row of rows) {
    const tenors = getOrAdd(histories.get(row.kind)!, nameKey(row.kind, row.name), () => new Map());
    const history = getOrAdd(tenors, tenorKey(row.tenor), () => ({}));
    if (row.date === undefined) history.undated = later(history.undated, row);
    else {
      if (row.date <= asOf) history.dated = later(history.dated, row);
      if (row.date >= asOf) history.reachesAsOf = true;
    }
  }
  const quotes = {} as Record<QuoteKind, SeriesByName>;
  for (const [kind, names] of histories) {
    const byName = new Map<string, Series>();
    for (const [name, tenors] of names) {
      const counted = [...tenors.values()].flatMap(counting);
      if (counted.length > 0) byName.set(name, seriesOf(counted));
    }
    quotes[kind] = byName;
  }
  return Object.freeze({ asOf, quotes: Object.freeze(quotes) });
}
