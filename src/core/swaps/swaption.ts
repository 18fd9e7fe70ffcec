import { datedCurve, type Curve } from "../curves/curve.js";
import { curveTime } from "../curves/knots.js";
import { formatPercent } from "../format.js";
import { bachelierPrice, blackPrice } from "../options/european/black.js";
import { notPositive } from "../refusals.js";
import { failed, finite, invalidInput, type Result } from "../result.js";
import type { Day } from "../time/day.js";
import { dayFrom, type When } from "../time/tenor.js";
import { indexNamed, spotDate } from "./indices.js";
import type { SwapDates } from "./periods.js";
import { legValues, scheduleSwap, type SwapSide } from "./swap.js";

const MODELS = { bachelier: bachelierPrice, black: blackPrice };

export type SwaptionModel = keyof typeof MODELS;

/** A European option to enter the swap that starts spot from expiry. */
export interface Swaption extends Pick<SwapDates, "index" | "frequency"> {
  readonly side: SwapSide;
  /** A span counts from the as-of date, and is not rolled. */
  readonly expiry: When;
  /** The swap's length, or its maturity date. */
  readonly tenor: When;
  readonly strike: number;
  /** A year's: of the rate itself under "bachelier", where 0.009 is 90 bp, and of its logarithm under "black". */
  readonly vol: number;
  readonly notional: number;
  /** "bachelier" if left out. */
  readonly model?: SwaptionModel;
  /** For a curve without an as-of date, which then starts on this one. */
  readonly tradeDate?: Day;
}

/** The premium on the as-of date: the swap's annuity times an option on its forward rate. */
export function swaptionValue(curve: Curve, swaption: Swaption): Result<number> {
  const { side, tenor, strike, vol, notional, index = curve.index, frequency, model = "bachelier" } = swaption;
  if (!(vol > 0)) return notPositive("vol", vol);
  const dated = datedCurve(curve, swaption.tradeDate);
  if (failed(dated)) return dated;
  const expiry = dayFrom(dated.asOf, swaption.expiry);
  const years = curveTime(dated.asOf, expiry, "expiry");
  if (failed(years)) return years;
  const start = spotDate(indexNamed(index), expiry);
  const swap = failed(start) ? start : scheduleSwap(dated.asOf, { start, maturity: tenor, index, frequency });
  if (failed(swap)) return swap;
  const { annuity, floating } = legValues(swap, curve.zeroRate);
  const forward = finite(floating / annuity, "the forward swap rate");
  if (failed(forward)) return forward;
  if (model === "black" && !(forward > 0 && strike > 0)) {
    const culprit = strike > 0 ? `the forward swap rate ${formatPercent(forward)}` : `strike ${formatPercent(strike)}`;
    return invalidInput(`${culprit} must be above 0 in the black model: use "bachelier"`);
  }
  const option = MODELS[model](side === "pay" ? "call" : "put", forward, strike, vol * Math.sqrt(years));
  return finite(notional * annuity * option, "the swaption's value");
}
