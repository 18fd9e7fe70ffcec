import type { Bond } from "../bonds/bond.js";
import { dv01FromYield } from "../bonds/price.js";
import { settleBond } from "../bonds/settle.js";
import { yieldFromCleanPrice } from "../bonds/yield.js";
import { cdsRisk } from "../credit/cds.js";
import { bondOnCurve, dirtyPriceFromSpread, parallelDv01, spreadFromCleanPrice } from "../curves/bond-on-curve.js";
import { quote } from "../format.js";
import { failed, invalidInput, marketDataMissing, PricingError, type Result } from "../result.js";
import type { IndexName } from "../swaps/indices.js";
import { swapDv01, swapValue, type Swap } from "../swaps/swap.js";
import { curveFor, findQuote, needQuote } from "./lookup.js";
import { nameKey, type Snapshot } from "./snapshot.js";
import type { BondTrade, CdsTrade, SwapTrade, ZeroTrade } from "./trade.js";
import { times, type CreditRisk, type DebtRisk, type Priced, type RateRisk } from "./valuation.js";

type Debt = BondTrade | ZeroTrade;

function spreadFor({ id, underlying }: Debt, market: Snapshot): Result<number> | undefined {
  return (
    findQuote(market, "spread", id) ?? (underlying === undefined ? undefined : findQuote(market, "spread", underlying))
  );
}

function debtRisk(dv01: Result<number>, hasSpread: boolean): DebtRisk {
  return hasSpread ? { dv01, cs01: times(dv01, -1, "CS01") } : { dv01 };
}

function onCurve(bond: Bond, currency: string, market: Snapshot) {
  const curve = curveFor(market, currency);
  return failed(curve) ? curve : bondOnCurve(market.asOf, bond, curve);
}

/** Whether a scenario moves the curve or the spread under a bond's quoted price. */
export function isRepriced(trade: Debt, market: Snapshot): boolean {
  if (market.stress === undefined) return false;
  const { base, shocks } = market.stress;
  const key = nameKey("rate", trade.currency);
  const rates = market.quotes.rate.get(key);
  if (rates !== base.quotes.rate.get(key) || spreadFor(trade, market) !== spreadFor(trade, base)) return true;
  // A move in all rates must not pass a bond by because its currency's are missing or bad.
  const lacksCurve = rates === undefined || failed(rates);
  return lacksCurve && shocks.some(({ kind, name = key }) => kind === "rate" && nameKey(kind, name) === key);
}

/** The Z-spread of the quoted price before the scenario, plus what the scenario adds to the market's spread. */
function keptSpread(trade: Debt, bond: Bond, price: number, spread: number, base: Snapshot): Result<number> {
  const before = onCurve(bond, trade.currency, base);
  const zSpread = failed(before) ? before : spreadFromCleanPrice(before, price);
  const baseSpread = spreadFor(trade, base) ?? 0;
  return failed(zSpread) ? zSpread : failed(baseSpread) ? baseSpread : zSpread + spread - baseSpread;
}

function atQuote(bond: Bond, price: number, market: Snapshot, hasSpread: boolean): Result<Priced<DebtRisk>> {
  const settled = settleBond(market.asOf, bond);
  if (failed(settled)) return settled;
  const risk = () => {
    const annualYield = yieldFromCleanPrice(settled, price);
    return debtRisk(failed(annualYield) ? annualYield : dv01FromYield(settled, annualYield), hasSpread);
  };
  return { value: price + settled.accrued, risk };
}

/** Dirty, per 100 of face. */
export function priceDebt(trade: Debt, market: Snapshot): Result<Priced<DebtRisk>> {
  const { id, maturity, frequency, convention, currency } = trade;
  const bond = { maturity, coupon: trade.type === "bond" ? trade.coupon : 0, frequency, convention };
  const price = findQuote(market, "price", id);
  if (failed(price)) return price;
  const quoted = spreadFor(trade, market);
  const hasSpread = quoted !== undefined;
  if (price !== undefined && !isRepriced(trade, market)) return atQuote(bond, price, market, hasSpread);
  if (failed(quoted)) return quoted;
  if (price === undefined && !market.quotes.rate.has(nameKey("rate", currency))) {
    return marketDataMissing(
      `the market has no price for ${quote(id)} and no rate for ${quote(currency)}: add a row for one`,
    );
  }
  const flows = onCurve(bond, currency, market);
  if (failed(flows)) return flows;
  const spread = price === undefined ? quoted : keptSpread(trade, bond, price, quoted ?? 0, market.stress!.base);
  if (failed(spread)) return spread;
  const value = dirtyPriceFromSpread(flows, spread);
  return failed(value) ? value : { value, risk: () => debtRisk(parallelDv01(flows, spread), hasSpread) };
}

const INDEX_BY_CURRENCY: Readonly<Record<string, IndexName>> = { USD: "SOFR", EUR: "ESTR", GBP: "SONIA" };

/** Per unit of notional. */
export function priceSwap(trade: SwapTrade, market: Snapshot): Result<Priced<RateRisk>> {
  const { currency, start, maturity, frequency, accruedRate, coupon: fixedRate } = trade;
  const index = trade.index ?? INDEX_BY_CURRENCY[nameKey("rate", currency)];
  if (index === undefined) return invalidInput(`index is blank, and ${currency} has none of its own: give one`);
  const curve = curveFor(market, currency);
  if (failed(curve)) return curve;
  const swap: Swap = { side: "receive", notional: 1, fixedRate, start, maturity, index, frequency, accruedRate };
  const value = swapValue(curve, swap);
  if (failed(value)) return new PricingError(value.kind, value.message.replace("add the term", "give its"));
  return { value, risk: () => ({ dv01: swapDv01(curve, swap) }) };
}

/** Per unit of notional, and dirty like a bond: the upfront less the coupon that the buyer owes so far. */
export function priceCds(trade: CdsTrade, market: Snapshot): Result<Priced<CreditRisk>> {
  const { maturity, coupon, recovery } = trade;
  const spread = needQuote(market, "spread", trade.underlying);
  if (failed(spread)) return spread;
  const curve = curveFor(market, trade.currency);
  const risk = failed(curve) ? curve : cdsRisk(curve, { maturity, coupon, spread, recovery, notional: 1 });
  return failed(risk) ? risk : { value: risk.upfront - risk.accrued, risk: () => ({ cs01: risk.cs01 }) };
}
