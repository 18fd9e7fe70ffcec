// Compares the built AMERICAN on cash dividends with a fine finite-difference grid: node bench/accuracy/dividends.js [options a row]
import { pdePrice } from "../../test/support/option-pde.js";
import { loadAddin } from "../support/addin.js";
import { dividendPricer } from "../support/dividends.js";
import { report, sampler } from "./sampling.js";

const CASES = Number(process.argv[2] ?? 40);
const FINENESS = 2;

const call = loadAddin();
const { between, scaled, oneOf } = sampler(1977);

/** Up to five years, vols to 100% and rates to 12%, with monthly to yearly dividends of 0.2% to 10% a year. */
function optionOf(type, changes = {}) {
  const { time = scaled(0.02, 5), vol = scaled(0.08, 1) } = changes;
  const gap = oneOf(1 / 12, 0.25, 0.25, 0.5, 1);
  const amount = 100 * gap * scaled(0.002, Math.min(0.1, 0.5 / time));
  const dividends = [];
  for (let next = between(0, Math.min(gap, time)); next < time; next += gap) dividends.push({ time: next, amount });
  const depth = Math.min(vol * Math.sqrt(time), 0.3) * between(-1, 2);
  const strike = 100 * Math.exp(type === "put" ? depth : -depth);
  return { type, spot: 100, strike, rate: between(0, 0.12), dividendYield: 0, vol, time, dividends, ...changes };
}

const priceOf = dividendPricer(call);

/** A put whose strike is just short of the one at which it would be exercised today. */
function onTheBoundary() {
  const option = optionOf("put", { vol: scaled(0.08, 0.4) });
  const isExercised = (strike) => priceOf({ ...option, strike }) === strike - 100;
  let [low, high] = [100, 200];
  if (!isExercised(high)) return onTheBoundary();
  while (high - low > 0.01)
    [low, high] = isExercised((low + high) / 2) ? [low, (low + high) / 2] : [(low + high) / 2, high];
  return { ...option, strike: low - scaled(0.001, 1) };
}

function sweep(label, sample) {
  const errors = Array.from({ length: CASES }, sample).map(
    (option) => priceOf(option) - pdePrice(option, undefined, FINENESS),
  );
  report(label, errors, 0.001);
}

const either = () => oneOf("call", "put");

sweep("calls", () => optionOf("call"));
sweep("puts", () => optionOf("put"));
sweep("puts at the exercise boundary", onTheBoundary);
sweep("with a yield too, and rates of either sign", () =>
  optionOf(either(), { rate: between(-0.03, 0.08), dividendYield: between(-0.04, 0.08) }),
);
sweep("5 to 15 years", () => optionOf(either(), { time: between(5, 15), vol: scaled(0.1, 0.6) }));
sweep("vols of 100% to 300%", () => optionOf(either(), { time: scaled(0.02, 2), vol: between(1, 3) }));
