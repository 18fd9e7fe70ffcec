import type { Grid } from "../../cells/cell.js";
import { zeroIsBlank, type CellType } from "../../cells/cell-type.js";
import { withoutBlankZeros } from "../../cells/curves/blank-zeros.js";
import { keywordType, themselves } from "../../cells/keyword-types.js";
import { anyNumber, bondPrice, positiveNumber, rate, volatility } from "../../cells/number-types.js";
import type { Column } from "../../cells/tables/column.js";
import { fieldsHeaded, label } from "../../cells/tables/field.js";
import { dataRows, readTable, rowName } from "../../cells/tables/table.js";
import { date, when } from "../../cells/time-types.js";
import { getOrAdd } from "../../core/book/maps.js";
import {
  nameKey,
  QUOTE_KINDS,
  snapshotOf,
  type MarketQuote,
  type QuoteKind,
  type Snapshot,
} from "../../core/book/snapshot.js";
import type { Quote } from "../../core/curves/knots.js";
import { quote } from "../../core/format.js";
import { lazy } from "../../core/lazy.js";
import { failed, invalidInput, type Result } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { located } from "./failures.js";
import { MARKET_HEADINGS } from "./headings.js";

const inputs = fieldsHeaded(MARKET_HEADINGS);

/** The columns that the market and its scenarios share. */
export function quoteFields() {
  const kind = keywordType<QuoteKind>({
    words: themselves(QUOTE_KINDS),
    aliases: { volatility: "vol", div: "dividend", "dividend yield": "dividend", rates: "rate", "fx rate": "fx" },
  });
  return { ...inputs("other", kind, "kind"), ...inputs("text", label, "name"), ...inputs("other", when, "tenor") };
}

const spec = lazy(() => ({
  fields: { ...quoteFields(), ...inputs("number", anyNumber, "value"), ...inputs("other", date, "date") },
  needs: [["kind"], ["name"], ["value"]],
  anchor: "kind",
}));

const VALUE_TYPES: Readonly<Record<QuoteKind, CellType<number>>> = {
  spot: positiveNumber,
  vol: zeroIsBlank(volatility),
  dividend: rate,
  price: bondPrice,
  spread: zeroIsBlank(rate),
  rate,
  fx: positiveNumber,
};

export type MarketRow = MarketQuote<Result<number>>;

/** Every row that has a value. A bad one holds its error, for the trades that ask for its name. */
export function readMarket(grid: Grid, tableName: string): Result<MarketRow[]> {
  const table = readTable(spec(), grid, tableName);
  if (failed(table)) return table;
  const { columns } = table;
  const values = {} as Record<QuoteKind, Column<number>>;
  for (const kind of QUOTE_KINDS) values[kind] = columns.value.as(VALUE_TYPES[kind], kind);
  const rows: MarketRow[] = [];
  for (const row of dataRows(table)) {
    const kind = columns.kind.required(row);
    const value = (failed(kind) ? columns.value : values[kind]).at(row);
    if (value === undefined) continue;
    const listed = columns.name.required(row);
    if (failed(listed)) return located(listed, rowName(table, row));
    const name = String(listed);
    const [tenor, day] = [columns.tenor.at(row), columns.date.at(row)];
    const place = () => `${rowName(table, row)}, for ${quote(name)}`;
    if (failed(kind)) {
      // A misspelt dividend or price would otherwise be left out without a word.
      const error = located(kind, place());
      for (const any of QUOTE_KINDS) if (any !== "fx" || isPair(name)) rows.push({ kind: any, name, value: error });
    } else if (kind === "fx" && !isPair(name)) {
      return located(invalidInput("name a pair of currencies, such as EURUSD"), place());
    } else if (failed(day)) rows.push({ kind, name, value: located(day, place()) });
    else if (failed(tenor)) rows.push({ kind, name, value: located(tenor, place()), date: day });
    else rows.push({ kind, name, value: failed(value) ? located(value, place()) : value, tenor, date: day });
  }
  return rows;
}

function isPair(name: string): boolean {
  return /^[A-Z]{6}$/.test(nameKey("fx", name));
}

/** Each day's rates for a currency are a curve's quotes, in which Excel's 0 may be a blank. */
function blankRates(asOf: Day, rows: readonly MarketRow[]): Set<MarketRow> {
  const curves = new Map<string, Map<Quote, MarketRow>>();
  for (const row of rows) {
    const { kind, name, value, tenor, date: day = "" } = row;
    if (kind !== "rate" || tenor === undefined || failed(value)) continue;
    getOrAdd(curves, `${day} ${nameKey(kind, name)}`, () => new Map()).set({ when: tenor, rate: value }, row);
  }
  const blanks = new Set<MarketRow>();
  for (const curve of curves.values()) {
    const quotes = [...curve.keys()];
    const zeros = new Set(quotes.filter((each) => each.rate === 0));
    if (zeros.size === 0) continue;
    for (const kept of withoutBlankZeros(asOf, quotes, zeros)) curve.delete(kept);
    for (const row of curve.values()) blanks.add(row);
  }
  return blanks;
}

export function marketOn(asOf: Day, rows: readonly MarketRow[]): Snapshot {
  const blanks = blankRates(asOf, rows);
  return snapshotOf(asOf, blanks.size === 0 ? rows : rows.filter((row) => !blanks.has(row)));
}
