import { formatNumber, formatPercent } from "../../format.js";
import { findRoot } from "../../math/root.js";
import { failed, modelDivergence, type Result } from "../../result.js";
import { americanPrice, americanUpperBound } from "./american.js";
import { blackScholes, europeanGreeks, type Contract } from "../european/european.js";
import { europeanVolFromPrice, NO_VOL, volAtBounds, type PriceBounds } from "../european/implied-vol.js";
import { logRatio } from "../option.js";
import { boundaryCount, unitPutOf } from "../unit-put.js";

const { abs, exp, log, max, min } = Math;

/** When the yield on the share comes to equal the interest on the strike, with no volatility. NaN if never. */
export function turningTime({ spot, strike, rate, dividendYield }: Contract): number {
  return (log(dividendYield / rate) + logRatio(spot, strike)) / (dividendYield - rate);
}

/** With no volatility the holder exercises now, at expiry, or at the turning time. */
function priceBounds(contract: Contract): PriceBounds {
  const { time } = contract;
  const turn = turningTime(contract);
  const times = turn > 0 && turn < time ? [0, turn, time] : [0, time];
  const lower = max(...times.map((exercise) => blackScholes({ ...contract, vol: 0, time: exercise })));
  const upper = americanUpperBound(unitPutOf({ ...contract, vol: 0 }));
  return { lower, upper, scale: upper };
}

const LEAST_VOL = 1e-8;
/** The search goes this far for a price that no European option reaches. */
export const GREATEST_VOL = 100;

/** Early exercise only adds value, so the European volatility of the same price is at least the American. */
export function ceilingVol(contract: Contract, price: number, greatest: number): number {
  const european = europeanVolFromPrice(contract, price);
  return failed(european) ? greatest : min(european, greatest);
}

/** The most prices that one search may try. */
const MAX_PRICES = 40;

/** The price's error, as a share of the strike. */
const PRICE_ERROR = 3e-7;
/** The search ends once the time value is matched to the first share, or the price to the second. */
const MATCHED = 1e-10;
const ROUNDING = 1e-13;

/** The volatility at which `americanPrice` gives this price. */
export function americanVolFromPrice(contract: Contract, price: number): Result<number> {
  if (boundaryCount(unitPutOf({ ...contract, vol: 0 })) === 0) return europeanVolFromPrice(contract, price);
  return searchVol(contract, price, {
    priceAt: (vol) => americanPrice({ ...contract, vol }),
    bounds: priceBounds(contract),
    greatest: GREATEST_VOL,
    jump: PRICE_ERROR,
  });
}

interface VolSearch {
  readonly priceAt: (vol: number) => Result<number>;
  readonly bounds: PriceBounds;
  /** The highest vol to try. */
  readonly greatest: number;
  /** How far `priceAt` may jump as the vol moves, as a share of the strike. */
  readonly jump: number;
}

/** For a price that is never below that of `contract` as a European option. */
export function searchVol(
  contract: Contract,
  price: number,
  { priceAt, bounds, greatest, jump }: VolSearch,
): Result<number> {
  const settled = volAtBounds(price, contract.time, bounds);
  if (settled !== undefined) return settled;

  const ceiling = ceilingVol(contract, price, greatest);
  const most = ceiling === greatest ? priceAt(ceiling) : price;
  if (failed(most)) return most;
  if (most < price) {
    const reach = `a volatility of ${formatPercent(ceiling)} gives only ${formatNumber(most)}`;
    return modelDivergence(`price ${formatNumber(price)} is too high: ${reach}; check the price`);
  }

  // The log of the time value is close to straight in the log of the vol. In the money it is 0 up to some vol, and a
  // cushion keeps its log finite there.
  const { lower } = bounds;
  const { size } = unitPutOf({ ...contract, vol: 0 });
  const cushion = lower > 0 ? PRICE_ERROR * size : Number.MIN_VALUE;
  const target = price - lower + cushion;
  const { vega } = europeanGreeks({ ...contract, vol: ceiling });
  const elasticity = failed(vega) ? 1 : max((vega * ceiling) / target, 0.1);
  let prices = 0;
  let best = { vol: ceiling, miss: Infinity };
  const mismatch = (logVol: number) => {
    const vol = exp(logVol);
    const found = ++prices > MAX_PRICES ? NO_VOL : priceAt(vol);
    if (failed(found)) return NaN;
    const miss = abs(found - price);
    if (miss < best.miss) best = { vol, miss };
    return miss < MATCHED * target + ROUNDING * price
      ? 0
      : logRatio(max(found - lower, 0) + cushion, target) / elasticity;
  };
  const high = log(ceiling);
  findRoot(mismatch, { guess: high, low: min(log(LEAST_VOL), high - 1), high, tolerance: 0 });
  // The price may step over its target by its own error, as it does where the boundary takes more nodes.
  return best.miss <= min(jump * size, 1e-3 * price) ? best.vol : NO_VOL;
}
