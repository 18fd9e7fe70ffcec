import type { Grid, Output } from "../../cells/cell.js";
import { oversized } from "../../cells/spill.js";
import { rowName } from "../../cells/tables/table.js";
import { convertMoney } from "../../core/book/lookup.js";
import { money, type Money } from "../../core/book/money.js";
import { reportedValue, valueTrade } from "../../core/book/pricer.js";
import { stressMarket } from "../../core/book/scenario.js";
import type { Snapshot } from "../../core/book/snapshot.js";
import { addTrade, type Totals } from "../../core/book/totals.js";
import type { Trade } from "../../core/book/trade.js";
import { RISKS, type AnyRisk } from "../../core/book/valuation.js";
import { BOOK_WORK_LIMIT, tradeWork } from "../../core/book/work.js";
import { formatCount, quote } from "../../core/format.js";
import { allOf, failed, invalidInput, type PricingError, type Result } from "../../core/result.js";
import type { Book } from "./book.js";
import { located } from "./failures.js";
import { groupRows } from "./groups.js";
import type { Scenario } from "./scenarios.js";
import { idAt } from "./trades.js";

export const VALUE_COLUMNS = ["id", "currency", "value", "reported value", ...RISKS, "problem"];

function overLimit(work: number): PricingError | undefined {
  return work > BOOK_WORK_LIMIT
    ? invalidInput(
        `this call is over the limit of ${formatCount(BOOK_WORK_LIMIT)} units of work: reduce the scenarios, or the ` +
          "American options, swaps, CDS and bonds on a curve",
      )
    : undefined;
}

function workOf({ trades }: Book, market: Snapshot, withRisk: boolean): number {
  let work = 0;
  for (const trade of trades) if (trade && !failed(trade)) work += tradeWork(trade, market, withRisk);
  return work;
}

/** A label and its figures, then the `problem` column: the message of the first figure that failed. */
function withProblem(cells: Output[]): Output[] {
  cells.push(cells.slice(1).find(failed)?.message ?? "");
  return cells;
}

const amountOf = (value: Result<Money>) => (failed(value) ? value : value.amount);
const riskCells = (risk: Result<AnyRisk>) => RISKS.map((name) => (failed(risk) ? risk : (risk[name] ?? "")));

function tradeName({ table }: Book, row: number): string {
  const id = idAt(table, row);
  return id === "" || failed(id) ? rowName(table, row) : `trade ${quote(String(id))}`;
}

export function valueReport(book: Book): Result<Grid<Output>> {
  const { table, trades, market, currency } = book;
  const valueRow = (trade: Result<Trade> | undefined, row: number) => {
    if (trade === undefined) return VALUE_COLUMNS.map(() => "");
    const valuation = failed(trade) ? trade : valueTrade(trade, market);
    const value = failed(valuation) ? valuation : valuation.value;
    const reported = failed(value) ? value : convertMoney(value, currency, market);
    const own = failed(trade) ? table.columns.currency.at(row) : trade.currency;
    const figures = [amountOf(value), amountOf(reported), ...riskCells(valuation)];
    return withProblem([idAt(table, row), typeof own === "string" ? own : "", ...figures]);
  };
  return (
    oversized(trades.length, VALUE_COLUMNS.length) ?? overLimit(workOf(book, market, true)) ?? trades.map(valueRow)
  );
}

export function totalsReport(book: Book, by: string): Result<Grid<Output>> {
  const { trades, market, currency } = book;
  const groups = overLimit(workOf(book, market, true)) ?? groupRows(book, by);
  if (failed(groups)) return groups;
  const totalOf = (rows: readonly number[]) => {
    let totals: Totals = { value: money(0, currency) };
    for (const row of rows) {
      const trade = trades[row];
      const next = trade === undefined ? totals : failed(trade) ? trade : addTrade(totals, trade, market);
      if (failed(next)) return located(next, tradeName(book, row));
      totals = next;
    }
    return totals;
  };
  const body = groups.map(({ label, rows }) => {
    const totals = totalOf(rows);
    return withProblem([label, failed(totals) ? totals : totals.value.amount, ...riskCells(totals)]);
  });
  return [[by, "reported value", ...RISKS, "problem"], ...body];
}

/** Each scenario's market, unless building them and valuing the book on each is too much work. */
function stressedMarkets(book: Book, scenarios: readonly Scenario[]): Result<Result<Snapshot>[]> {
  const { market } = book;
  const markets = [];
  let work = workOf(book, market, false);
  for (const scenario of scenarios) {
    const shocks = allOf(scenario.shocks);
    if (!failed(shocks)) {
      // Each kind that moves is copied once, and a shock without a name moves every quote of its kind.
      for (const kind of new Set(shocks.map((shock) => shock.kind))) work += market.quotes[kind].size;
      for (const { kind, name } of shocks) if (name === undefined) work += market.quotes[kind].size;
    }
    if (work > BOOK_WORK_LIMIT) break;
    const stressed = failed(shocks) ? shocks : stressMarket(market, shocks);
    if (!failed(stressed)) work += workOf(book, stressed, false);
    markets.push(failed(stressed) ? located(stressed, `scenario ${quote(String(scenario.name))}`) : stressed);
  }
  return overLimit(work) ?? markets;
}

export function stressReport(book: Book, scenarios: readonly Scenario[]): Result<Grid<Output>> {
  const { table, trades, market, currency } = book;
  const markets = oversized(trades.length + 1, scenarios.length + 2) ?? stressedMarkets(book, scenarios);
  if (failed(markets)) return markets;
  const totals = markets.map((stressed): Result<number> => (failed(stressed) ? stressed : 0));
  const body = trades.map((trade, row) => {
    if (trade === undefined) return new Array<Output>(markets.length + 2).fill("");
    const valueOn = (at: Result<Snapshot>) =>
      failed(at) ? at : failed(trade) ? trade : amountOf(reportedValue(trade, at, currency));
    const before = valueOn(market);
    const changes = markets.map((stressed, column) => {
      const after = failed(before) ? before : valueOn(stressed);
      const change = failed(after) ? after : after - Number(before);
      const total = totals[column] ?? 0;
      if (!failed(total)) totals[column] = failed(change) ? located(change, tradeName(book, row)) : total + change;
      return change;
    });
    return withProblem([idAt(table, row), ...changes]);
  });
  return [["id", ...scenarios.map(({ name }) => name), "problem"], ...body, withProblem(["total", ...totals])];
}
