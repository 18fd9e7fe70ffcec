import { curveTime } from "../curves/knots.js";
import { americanGreeks, americanPrice } from "../options/american/american.js";
import { europeanGreeks, europeanPrice } from "../options/european/european.js";
import { forwardPrice, type VanillaOption } from "../options/option.js";
import { failed, invalidInput, type Result } from "../result.js";
import { formatDay } from "../time/day.js";
import { curveFor, findQuote, needQuote } from "./lookup.js";
import type { Snapshot } from "./snapshot.js";
import type { ConvertibleTrade, ForwardTrade, OptionTrade, StockTrade, WarrantTrade } from "./trade.js";
import type { LinearRisk, OptionRisk, Priced } from "./valuation.js";

export function priceShare(
  { underlying }: StockTrade | ConvertibleTrade,
  market: Snapshot,
): Result<Priced<LinearRisk>> {
  const spot = needQuote(market, "spot", underlying);
  return failed(spot) ? spot : { value: spot, risk: () => ({ delta: 1 }) };
}

/** The spot, and what it costs to hold until expiry: the zero rate to that date, less the dividend yield. */
function carryOf({ underlying, currency, expiry }: ForwardTrade | OptionTrade | WarrantTrade, market: Snapshot) {
  const { asOf } = market;
  if (typeof expiry === "number" && expiry < asOf) {
    return invalidInput(`expiry ${formatDay(expiry)} is before the as-of date ${formatDay(asOf)}: remove the trade`);
  }
  const time = curveTime(asOf, expiry, "expiry");
  if (failed(time)) return time;
  const spot = needQuote(market, "spot", underlying);
  if (failed(spot)) return spot;
  const curve = curveFor(market, currency);
  if (failed(curve)) return curve;
  const dividendYield = findQuote(market, "dividend", underlying) ?? 0;
  return failed(dividendYield) ? dividendYield : { spot, rate: curve.zeroRate(time), time, dividendYield };
}

export function priceForward(trade: ForwardTrade, market: Snapshot): Result<Priced<LinearRisk>> {
  const carry = carryOf(trade, market);
  if (failed(carry)) return carry;
  const { spot, rate, time, dividendYield } = carry;
  const discount = trade.type === "future" ? 1 : Math.exp(-rate * time);
  const growth = forwardPrice(1, rate, time, dividendYield);
  return { value: discount * (spot * growth - trade.strike), risk: () => ({ delta: discount * growth }) };
}

export function optionOf(trade: OptionTrade | WarrantTrade, market: Snapshot): Result<VanillaOption> {
  const carry = carryOf(trade, market);
  if (failed(carry)) return carry;
  const vol = needQuote(market, "vol", trade.underlying);
  if (failed(vol)) return vol;
  const { spot, rate, time, dividendYield } = carry;
  return { type: trade.type === "put" ? "put" : "call", spot, strike: trade.strike, rate, vol, time, dividendYield };
}

export function priceOption(trade: OptionTrade | WarrantTrade, market: Snapshot): Result<Priced<OptionRisk>> {
  const option = optionOf(trade, market);
  if (failed(option)) return option;
  const isAmerican = trade.exercise === "american";
  const value = isAmerican ? americanPrice(option) : europeanPrice(option);
  const risk = () => {
    const greeks = isAmerican ? americanGreeks(option) : europeanGreeks(option);
    return failed(greeks) ? { delta: greeks, gamma: greeks, vega: greeks } : greeks;
  };
  return failed(value) ? value : { value, risk };
}
