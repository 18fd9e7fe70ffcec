import { loadAddin } from "./support/addin.js";
import { agree, milliseconds, seededRandom, target, timeCall } from "./support/measure.js";

const TODAY = 46_391; // 2027-01-04
const ROWS = 10_000;

const call = loadAddin();
const random = seededRandom(11);
const columnOf = (length, value) => Array.from({ length }, (_, at) => [value(at)]);

const curve = call("ZEROCURVE", TODAY, [[0.25, 2, 10, 30]], [[0.037, 0.035, 0.042, 0.048]], "nelson-siegel");

// Made-up lists, crowded at the short end as Treasuries are. No two bonds share dates, which is the slower case.
for (const count of [350, 3500]) {
  const maturities = columnOf(count, () => TODAY + 2 + Math.floor(10_900 * random() ** 2));
  const coupons = columnOf(count, () => Math.ceil(40 * random()) / 800);
  const spreads = columnOf(count, () => 0.0006 * (random() - 0.5));
  const exact = call("CURVEPRICE", TODAY, maturities, coupons, curve, null, "UST", "spread", spreads);
  const prices = exact.map(([price]) => [Math.round(price * 128) / 128]);
  const { ns, result } = timeCall(call, 5, "BONDCURVE", TODAY, maturities, coupons, prices, null, "UST");
  console.log(`BONDCURVE on ${count} Treasuries: ${milliseconds(ns)} ms`);
  if (count === 350) target("milliseconds", milliseconds(ns), { atMost: 500 });
  const [fitted, made] = [result, curve].map((on) => call("ZERORATE", on, [[1, 2, 5, 10, 20]])[0]);
  agree("the curve that made the prices", fitted, made, 1e-4);
}

const maturities = columnOf(ROWS, () => TODAY + 400 + Math.floor(10_500 * random()));
for (const [name, ...args] of [
  ["YIELDSPREAD", TODAY, maturities, 0.05, [["2Y", "5Y", "10Y", "30Y"]], [[0.035, 0.038, 0.042, 0.047]]],
  ["PARYIELD", curve, TODAY, maturities, null, "UST"],
  ["ASSETSWAP", TODAY, maturities, 0.05, 100, curve, null, "UST"],
  ["BONDCARRY", TODAY, maturities, 0.05, 100, "3M", 0.04, null, "UST", "curve", curve],
  ["CONVERSIONFACTOR", "BUND", TODAY + 60, maturities, 0.05],
  ["BONDBASIS", TODAY, maturities, 0.05, 100, 110, 0.9, TODAY + 86, 0.04, null, "UST"],
]) {
  console.log(`${name}: ${Math.round(timeCall(call, 5, name, ...args).ns / ROWS)} ns a row`);
}
