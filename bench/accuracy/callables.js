// Compares the built CALLRISK with a fine finite-difference grid: node bench/accuracy/callables.js [bonds a row]
import { loadAddin } from "../support/addin.js";
import { CURVE_YEARS, gridPricer } from "../support/callables.js";
import { report, sampler } from "./sampling.js";

const CASES = Number(process.argv[2] ?? 40);
const FINENESS = 3;
const BUMP = 0.001;
const MONDAY = 46391;

const call = loadAddin();
const { between, scaled, oneOf } = sampler(1990);

/** 2 to 30 years, vols of 20 to 250 bp, rates of -1% to 10%, and coupons up to 2.5% either side of the bond's yield. */
function sampleBond(exercise, isCallableNow) {
  const settlement = MONDAY + 7 * Math.floor(between(0, 52)) + oneOf(0, 1, 2, 3, 4);
  const maturity = settlement + Math.round(365 * scaled(2, 30));
  const [level, slope, spread] = [between(0, 0.07), between(-0.015, 0.03), between(-0.005, 0.04)];
  const rates = CURVE_YEARS.map((years) => level + slope * (1 - Math.exp(-years / 4)) + between(-3e-4, 3e-4));
  const coupon = Math.max(rates[4] + spread + between(-0.025, isCallableNow ? 0 : 0.025), 0.0025);
  const frequency = oneOf(1, 2, 2, 4);
  const dates = call("CASHFLOWS", settlement, maturity, coupon, frequency, "USCORP", "header", false).slice(0, -1);
  const first = Math.floor(dates.length * between(0, 0.6));
  const calls = oneOf([100], [102, 101, 100], [104, 102, 101, 100.5, 100])
    .map((price, at) => ({
      date: isCallableNow && at === 0 ? settlement - 30 : dates[first + at * frequency]?.[0],
      price,
    }))
    .filter(({ date }) => date !== undefined);
  const model = { vol: scaled(0.002, 0.025), meanReversion: oneOf(0, 0.03, scaled(0.01, 0.5)) };
  return { settlement, maturity, coupon, frequency, roll: "following", calls, exercise, rates, spread, ...model };
}

function callRisk({ settlement, maturity, coupon, frequency, calls, exercise, rates, vol, meanReversion }, prices) {
  const curve = call("ZEROCURVE", settlement, [CURVE_YEARS], [rates]);
  const lists = ["date", "price"].map((field) => [calls.map((each) => each[field])]);
  const terms = ["exercise", exercise, "mean reversion", meanReversion, "header", false];
  return call(
    "CALLRISK",
    settlement,
    maturity,
    coupon,
    prices.map((price) => [price]),
    ...lists,
    curve,
    vol,
    frequency,
    "USCORP",
    ...terms,
  );
}

function errorsOf(bond) {
  const { priceAt, accrued } = gridPricer(call, bond, FINENESS);
  const price = priceAt(bond.spread);
  // Within this of a call that may come today, the price hardly depends on the spread.
  if (bond.calls[0].date < bond.settlement && price > bond.calls[0].price - 0.25) return undefined;
  const [down, up] = [-BUMP, BUMP].map((bump) => priceAt(bond.spread + bump));
  const dirty = price + accrued;
  const duration = (down - up) / (2 * BUMP * dirty);
  // Prices a quarter of a basis point apart: a smooth convexity has next to no fourth difference over them.
  const ladder = callRisk(
    bond,
    [-2, -1, 0, 1, 2].map((step) => price + step * 0.25e-4 * duration * dirty),
  );
  const [oas, , ourDuration, convexity] = ladder[2];
  return {
    "OAS, bp": 1e4 * (oas - bond.spread),
    duration: ourDuration - duration,
    convexity: convexity - (down + up - 2 * price) / (BUMP * BUMP * dirty),
    "convexity's noise": [1, -4, 6, -4, 1].reduce((sum, weight, at) => sum + (weight * ladder[at][3]) / 6, 0),
  };
}

function sweep(label, exercise, isCallableNow = false) {
  const rows = [];
  while (rows.length < CASES) {
    const errors = errorsOf(sampleBond(exercise, isCallableNow));
    if (errors) rows.push(errors);
  }
  console.log(label);
  for (const figure of Object.keys(rows[0])) {
    const errors = rows.map((row) => row[figure]);
    report(`  ${figure}`, errors, figure === "OAS, bp" ? 0.01 : Infinity);
  }
}

sweep("listed", "listed");
sweep("coupon dates", "coupon dates");
sweep("any time", "any time");
sweep("any time, from today", "any time", true);
