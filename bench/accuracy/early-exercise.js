// Compares the built AMERICAN and BERMUDAN with a fine finite-difference grid: node bench/accuracy/early-exercise.js
import { loadAddin } from "../support/addin.js";
import { pdePrice } from "../../test/support/option-pde.js";
import { report, sampler } from "./sampling.js";

const CASES = 40;
const FINENESS = 4;

const call = loadAddin();
const { between, scaled, oneOf } = sampler(2016);

/** `earned` and `forgone` are the rates that exercise gains and gives up. */
function optionOf(earned, forgone, vol, time) {
  const type = oneOf("call", "put");
  const depth = Math.min(vol * Math.sqrt(time), 0.3) * between(-1, 1.5);
  const [rate, dividendYield] = type === "put" ? [earned, forgone] : [forgone, earned];
  return { type, spot: 100, strike: 100 * Math.exp(type === "put" ? depth : -depth), rate, dividendYield, vol, time };
}

const usual = () => optionOf(between(0, 0.1), between(-0.02, 0.1), between(0.05, 0.8), scaled(1 / 365, 5));
const wide = () => optionOf(between(0, 0.25), between(-0.1, 0.25), scaled(0.03, 1.5), scaled(1, 30));
const negative = () => {
  const earned = -scaled(0.001, 0.05);
  return optionOf(earned, earned - scaled(0.002, 0.08), scaled(0.04, 0.4), scaled(0.25, 10));
};

const even = (time) => Array.from({ length: 12 }, (_, date) => (time * (date + 1)) / 12);
const uneven = (time) => [...Array.from({ length: 5 }, () => time * scaled(0.001, 1)).sort((a, b) => a - b), time];
const close = (time) => [0.4, 1].flatMap((share) => [1 - scaled(1e-8, 1e-2), 1].map((part) => time * share * part));

function sweep(label, sample, timesOf) {
  const errors = Array.from({ length: CASES }, () => {
    const option = sample();
    const { type, spot, strike, rate, vol, time, dividendYield } = option;
    const times = timesOf?.(time);
    const [[price]] = call(
      times ? "BERMUDAN" : "AMERICAN",
      type,
      spot,
      strike,
      rate,
      vol,
      times ? [times] : time,
      dividendYield,
    );
    return price - pdePrice(option, times, FINENESS);
  });
  report(label, errors);
}

sweep("AMERICAN, usual", usual);
sweep("AMERICAN, wide", wide);
sweep("AMERICAN, two boundaries", negative);
sweep("BERMUDAN, 12 even dates", usual, even);
sweep("BERMUDAN, uneven dates, wide", wide, uneven);
sweep("BERMUDAN, close pairs of dates", usual, close);
sweep("BERMUDAN, two boundaries", negative, uneven);
