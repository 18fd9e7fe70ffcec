import { loadAddin } from "./support/addin.js";
import { agree, milliseconds, seededRandom, target, timeCall } from "./support/measure.js";
import { hasQuantLib, runQuantLib } from "./support/quantlib.js";

const AS_OF = 46_391; // 2027-01-04
const ROWS = 10_000;

const YEARS = [1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 35, 40, 50];
const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, ...YEARS.map((years) => 12 * years)];
const quotes = MONTHS.map((months) => [months, 0.04 - 0.006 * Math.exp(-months / 60) + 0.004 * Math.exp(-months / 6)]);
const lists = [quotes.map(([months]) => [`${months}M`]), quotes.map(([, rate]) => [rate])];

const call = loadAddin();

const { ns, result: curve } = timeCall(call, 99, "SWAPCURVE", AS_OF, ...lists, "SOFR");
console.log(`SWAPCURVE from ${quotes.length} quotes: ${milliseconds(ns)} ms`);
if (hasQuantLib) {
  const peer = runQuantLib("curves", quotes, String(AS_OF));
  target(`times faster than QuantLib (${milliseconds(peer.ns)} ms)`, peer.ns / ns, { atLeast: 1 });
  const years = peer.answers.map((_, at) => [at + 1]);
  agree("QuantLib", call("DISCOUNTFACTOR", curve, years).flat(), peer.answers, 1e-10);
}
for (const interpolation of ["linear", "spline", "nelson-siegel"]) {
  console.log(
    `  ${interpolation}: ${milliseconds(timeCall(call, 9, "SWAPCURVE", AS_OF, ...lists, "SOFR", interpolation).ns)} ms`,
  );
}

const random = seededRandom(5);
const within = (years) => Array.from({ length: ROWS }, () => [AS_OF + 30 + Math.floor(365 * years * random())]);
const maturities = within(30);
for (const [name, ...args] of [
  ["DISCOUNTFACTOR", curve, maturities],
  ["CURVEPRICE", AS_OF, maturities, 0.05, curve, null, "UST"],
  ["ZSPREAD", AS_OF, maturities, 0.05, 100, curve, null, "UST"],
  ["KEYRATES", AS_OF, maturities, 0.05, curve, null, "UST"],
  ["SWAPPV", "pay", curve, null, maturities, 0.04, 1e7],
  ["SWAPTION", "pay", curve, within(10), "10Y", 0.04, 0.009, 1e7],
  ["CDSRISK", curve, within(10), 0.01, 0.02, 1e7],
]) {
  console.log(`${name}: ${Math.round(timeCall(call, 5, name, ...args).ns / ROWS)} ns a row`);
}
