import { years } from "../../cells/time-types.js";
import { formatNumber, formatPercent } from "../../core/format.js";
import { isComing } from "../../core/options/dividends/escrow.js";
import { failed } from "../../core/result.js";
import { MAX_YEARS } from "../../core/time/day.js";
import { doubt, onlyIn, type Doubt, type Message } from "../checks/doubt.js";
import { allTerms, ifGiven, listNamed, numberNamed } from "../checks/inputs.js";
import { dividendInCash, normalVolTooLarge, unitsDiffer, volInPercent, volTooSmall } from "../checks/option-quotes.js";
import { anyOf, daysAsYears, roughly, unlikelyRate } from "../checks/slips.js";
import { DIVIDEND_YIELD, RATE, VOL } from "./parameters.js";
import { dividendsOf, EXPIRY, SHARE_TERMS, yearsToExpiry } from "./shares.js";

/** A forward or strike this small is an interest rate. */
const isRate = (level: number) => level !== 0 && Math.abs(level) < 0.15;

/** Options on shares and currencies seldom run past 10 years, and those on rates past 30. */
function timeInDays(name: string, time: number, level: number | undefined): Message {
  const longest = Number.isInteger(time) && !(level !== undefined && isRate(level)) ? 10 : 30;
  return time > longest && time <= MAX_YEARS && daysAsYears(name, time, `${formatNumber(time)}/365`);
}

/** More than a stock loan usually costs. */
const LIKE_A_DIVIDEND = 0.01;

function shareDoubt(): Doubt {
  const share = {
    spot: numberNamed("spot"),
    expiry: EXPIRY,
    dividendYield: DIVIDEND_YIELD,
    terms: allTerms(SHARE_TERMS),
  };
  return doubt(share, ({ spot, expiry, dividendYield, terms }) => {
    if (expiry === 0 && terms.asOf !== undefined) {
      return "time is 0, which is how Excel sends a blank cell: check that this option has an expiry";
    }
    const [dividends, years] = [dividendsOf(terms), yearsToExpiry(expiry, terms.asOf)];
    if (failed(dividends) || failed(years)) return false;
    const paid = dividends.filter((dividend) => isComing(dividend, years));
    const soonest = dividends.reduce((least, { time }) => Math.min(least, time), Infinity);
    if (soonest > Math.max(years, 2) && Number.isInteger(soonest)) {
      return daysAsYears("dividend time", soonest, `${soonest}/365`);
    }
    const large = paid.find(({ amount }) => amount > 0.3 * spot);
    if (large) {
      return `dividend ${formatNumber(large.amount)} is ${roughly((100 * large.amount) / spot)}% of spot: give both in the same units`;
    }
    return (
      paid.length > 0 &&
      dividendYield > LIKE_A_DIVIDEND &&
      `dividend yield ${formatPercent(dividendYield)} is charged as well as the cash dividends: leave it blank, unless it is the cost of borrowing the shares`
    );
  });
}

export function optionDoubts(): Doubt[] {
  const [time, strike, forward] = [numberNamed("time"), numberNamed("strike"), numberNamed("forward")];
  const level = numberNamed("spot", "forward");
  return [
    doubt({ time, level, rate: RATE }, ({ time, level }) => timeInDays("time", time, level)),
    doubt({ times: listNamed(years, "exercise times") }, ({ times }) =>
      anyOf(times, (time) => time >= 30 && timeInDays("exercise time", time, undefined)),
    ),
    doubt({ rate: RATE, level, vol: ifGiven(VOL) }, ({ rate, vol }) =>
      vol !== undefined && rate >= 0.15 && vol < 0.07 && vol >= 0.004
        ? `rate ${formatPercent(rate)} and vol ${formatPercent(vol)} look swapped: the rate comes first`
        : unlikelyRate("rate", rate),
    ),
    doubt(
      {
        vol: VOL,
        level,
        time: ifGiven(time),
        expiry: ifGiven(EXPIRY),
        asOf: ifGiven(SHARE_TERMS.asOf),
        forward: ifGiven(forward),
      },
      ({ vol, time = 1, expiry = time, asOf, forward }) => {
        const years = yearsToExpiry(expiry, asOf);
        return (
          (!failed(years) && volInPercent(vol, years)) || volTooSmall(vol, forward !== undefined && isRate(forward))
        );
      },
    ),
    doubt(
      { dividendYield: DIVIDEND_YIELD, rate: RATE, onShare: ifGiven(EXPIRY) },
      ({ dividendYield, rate, onShare }) => {
        const message = dividendInCash("dividend yield", dividendYield, rate);
        const cash =
          onShare === undefined
            ? "divide a year's cash dividends by spot"
            : 'give cash with the terms "dividends" and "dividend times"';
        return message && `${message}, or ${cash}`;
      },
    ),
    shareDoubt(),
    doubt({ spot: numberNamed("spot"), strike, vol: VOL }, ({ spot, strike }) => unitsDiffer("spot", spot, strike)),
    ...onlyIn(
      ["BLACK76"],
      doubt({ forward, strike }, ({ forward, strike }) => unitsDiffer("forward", forward, strike)),
    ),
    ...onlyIn(
      ["BACHELIER"],
      doubt({ forward, strike, vol: numberNamed("vol") }, ({ forward, strike, vol }) => {
        if (isRate(forward) && Math.abs(strike) < 0.15) return normalVolTooLarge(vol);
        return (
          vol < 1 &&
          vol < 0.005 * Math.abs(forward) &&
          `vol ${formatNumber(vol)} is in the forward's own units: for ${formatPercent(vol)} of it, type ${roughly(vol * Math.abs(forward))}`
        );
      }),
    ),
  ];
}
