// Early exercise in the escrowed model, where it also earns the present value of the dividends to come.
import { formatNumber, formatPercent } from "../../format.js";
import { failed, finite, modelDivergence, type Result } from "../../result.js";
import { isTooWide } from "../../stopping/lattice.js";
import { schedulesWork } from "../../stopping/schedules.js";
import { americanVolFromPrice, ceilingVol, GREATEST_VOL, searchVol, turningTime } from "../american/american-vol.js";
import { americanPrice, americanWork } from "../american/american.js";
import { blackScholes, type Contract } from "../european/european.js";
import type { PriceBounds } from "../european/implied-vol.js";
import { intrinsicValue, type VanillaOption } from "../option.js";
import { escrowed, type CashDividend } from "./escrow.js";
import { exDates, exerciseLattices, latticeValue } from "./exercise-lattice.js";

const { abs, exp, max, sqrt } = Math;

const overflowsLattice = ({ vol, time }: VanillaOption) => isTooWide([{ variance: time, loading: vol }]);

/** The price of an option that may be exercised at any time, on a share that pays cash dividends. */
export function americanPriceWithDividends(option: VanillaOption, dividends: readonly CashDividend[]): Result<number> {
  const net = escrowed(option, dividends);
  if (failed(net)) return net;
  if (net === option) return americanPrice(option);
  if (overflowsLattice(option)) {
    const given = `vol ${formatPercent(option.vol)} for ${formatNumber(option.time)} years`;
    return modelDivergence(`${given} is too much to price with cash dividends: check the vol and time`);
  }
  const held = latticeValue(net, exerciseLattices(option, dividends));
  return finite(max(held, blackScholes(net), priceBounds(option, net, dividends).lower), "the price");
}

/** The lattice's multiplications that take as long as one exercise boundary. */
const WORK_A_BOUNDARY = 250_000;
/** Laying out a row, in multiplications. */
const SET_UP = 20_000;

/** In the units of `americanWork`. */
export function americanWorkWithDividends(option: VanillaOption, dividends: readonly CashDividend[]): number {
  const net = escrowed(option, dividends);
  if (net === option) return americanWork(option);
  if (failed(net) || overflowsLattice(option)) return 0;
  return (SET_UP + schedulesWork(exerciseLattices(option, dividends))) / WORK_A_BOUNDARY;
}

/**
 * With no volatility the holder exercises at either end of a span between dates, or at the turning time. With no end
 * of it, the rest of the share is worth nothing to a put, and a call has that and the best of the cash too.
 */
function priceBounds(contract: Contract, net: Contract, dividends: readonly CashDividend[]): PriceBounds {
  const { type, spot, strike, rate, time, dividendYield } = net;
  const sign = type === "call" ? 1 : -1;
  const turn = turningTime(net);
  const dates = [...exDates(net, dividends), { share: 1, carried: 0 }];
  let [lower, bestCash] = [intrinsicValue(type, contract.spot, strike), 0];
  for (const [at, { share, carried }] of dates.entries()) {
    const [from, to] = [(dates[at - 1]?.share ?? 0) * time, share * time];
    for (const exercise of turn > from && turn < to ? [from, turn, to] : [from, to]) {
      const cash = sign * (carried - strike * exp(-rate * exercise));
      // Today's is the intrinsic value, which this would round.
      if (exercise > 0) lower = max(lower, cash + sign * spot * exp(-dividendYield * exercise));
      bestCash = max(bestCash, cash);
    }
  }
  const upper = bestCash + (type === "call" ? spot * max(exp(-dividendYield * time), 1) : 0);
  return { lower, upper, scale: max(upper, spot, strike) };
}

/** The search stops at this vol × √time, where a price is within 0.3% of its bound and a lattice is still small. */
const GREATEST_TOTAL_VOL = 6;

// As shares of the strike.
const LATTICE_ERROR = 3e-6;
const LATTICE_ROUNDING = 1e-9;

const greatestVol = ({ time }: Contract) => GREATEST_TOTAL_VOL / sqrt(time);

/** The volatility at which `americanPriceWithDividends` gives this price. */
export function americanVolWithDividends(
  contract: Contract,
  dividends: readonly CashDividend[],
  price: number,
): Result<number> {
  const net = escrowed(contract, dividends);
  if (failed(net)) return net;
  if (net === contract) return americanVolFromPrice(contract, price);
  const bounds = priceBounds(contract, net, dividends);
  // This close to the bound, the lattice's rounding would choose the vol.
  if (bounds.lower > 0 && abs(price - bounds.lower) < LATTICE_ROUNDING * contract.strike) return 0;
  const priceAt = (vol: number) => americanPriceWithDividends({ ...contract, vol }, dividends);
  return searchVol(net, price, { priceAt, bounds, greatest: greatestVol(net), jump: LATTICE_ERROR });
}

/** Where the price is nearly all intrinsic value, it is flat over some vols and the search takes longer. */
function usualPrices({ type, spot, strike }: Contract, price: number): number {
  return price < 1.02 * intrinsicValue(type, spot, strike) ? 12 : 6;
}

/** In the units of `americanWork`. */
export function americanVolWorkWithDividends(
  contract: Contract,
  dividends: readonly CashDividend[],
  price: number,
): number {
  const net = escrowed(contract, dividends);
  if (failed(net)) return 0;
  const vol = ceilingVol(net, price, net === contract ? GREATEST_VOL : greatestVol(net));
  return usualPrices(contract, price) * americanWorkWithDividends({ ...contract, vol }, dividends);
}
