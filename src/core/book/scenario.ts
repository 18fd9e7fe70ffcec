import { formatNumber, quote } from "../format.js";
import { failed, invalidInput, marketDataMissing, type Result } from "../result.js";
import { formatDay } from "../time/day.js";
import { getOrAdd } from "./maps.js";
import {
  checkQuote,
  nameKey,
  QUOTE_KINDS,
  tenorKey,
  type MarketQuote,
  type Series,
  type Shock,
  type Snapshot,
} from "./snapshot.js";

/** A shock, and whether it is written for the inverse of the quoted pair. */
type Hit = readonly [shock: Shock, inverse: boolean];

const reaches = (shock: Shock, row: MarketQuote) =>
  shock.tenor === undefined || tenorKey(shock.tenor) === tenorKey(row.tenor);

/** Scales multiply and shifts add, so the order of a scenario's rows does not matter. */
function moved(value: number, hits: readonly Hit[], inverse: boolean): number {
  let [factor, sum] = [1, 0];
  for (const [{ shift = 0, scale = 0 }, isInverse] of hits) {
    if (isInverse !== inverse) continue;
    factor *= 1 + scale;
    sum += shift;
  }
  if (factor === 1 && sum === 0) return value;
  return inverse ? 1 / (factor / value + sum) : value * factor + sum;
}

function shocked(series: Series, hits: readonly Hit[]): Series {
  if (failed(series)) return series;
  const rows = series.map((row) => {
    const own = hits.filter(([shock]) => reaches(shock, row));
    return Object.freeze({ ...row, value: moved(moved(row.value, own, false), own, true) });
  });
  if (rows.every(({ value }, index) => value === series[index]!.value)) return series;
  return rows.map(checkQuote).find(failed) ?? Object.freeze(rows);
}

/** The names that a shock moves. A shock to "USDEUR" moves a quoted "EURUSD". */
function targets({ quotes }: Snapshot, shock: Shock): [name: string, inverse: boolean][] {
  const { kind } = shock;
  const key = shock.name === undefined ? undefined : nameKey(kind, shock.name);
  const names = key === undefined ? [...quotes[kind].keys()] : [key];
  const named = names.map((name): [string, boolean] => [name, false]);
  if (kind === "fx" && key !== undefined) named.push([key.slice(3) + key.slice(0, 3), true]);
  return named.filter(([name]) => {
    const series = quotes[kind].get(name);
    return series !== undefined && (failed(series) || series.some((row) => reaches(shock, row)));
  });
}

function unmatched({ asOf }: Snapshot, { kind, name, tenor }: Shock) {
  const what = `${tenorKey(tenor)} ${kind} ${name === undefined ? "" : `for ${quote(name)}`}`.trim();
  return marketDataMissing(`the shock to ${what} matches nothing in the market on ${formatDay(asOf)}: check its name`);
}

/**
 * The market under shocks that act together, with any that it already has. It shares every kind and every name
 * that they leave alone. A shock that matches no quote is an error.
 */
export function stressMarket(market: Snapshot, added: readonly Shock[]): Result<Snapshot> {
  const base = market.stress?.base ?? market;
  const shocks = [...(market.stress?.shocks ?? []), ...added.map((shock) => Object.freeze({ ...shock }))];
  const quotes = { ...base.quotes };
  for (const kind of QUOTE_KINDS) {
    const hitsByName = new Map<string, Hit[]>();
    for (const shock of shocks) {
      if (shock.kind !== kind) continue;
      const { scale = 0 } = shock;
      if (!(scale >= -1)) return invalidInput(`scale ${formatNumber(scale)} is a fall of over 100%: -0.1 is 10%`);
      const found = targets(base, shock);
      if (found.length === 0) return unmatched(base, shock);
      for (const [name, inverse] of found) getOrAdd(hitsByName, name, () => []).push([shock, inverse]);
    }
    if (hitsByName.size === 0) continue;
    const names = new Map(base.quotes[kind]);
    for (const [name, hits] of hitsByName) names.set(name, shocked(names.get(name)!, hits));
    quotes[kind] = names;
  }
  const stress = Object.freeze({ base, shocks: Object.freeze(shocks) });
  return Object.freeze({ asOf: base.asOf, quotes: Object.freeze(quotes), stress });
}
