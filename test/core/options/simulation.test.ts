import { expect, test } from "vitest";
import { normalDensity } from "../../../src/core/math/normal.js";
import { asianPrice } from "../../../src/core/options/simulation/asian.js";
import { europeanPrice } from "../../../src/core/options/european/european.js";
import { pricePaths, simulatePrice } from "../../../src/core/options/simulation/simulation.js";
import { expectNear, ok } from "../../support/formulas.js";

const MARKET = { spot: 100, rate: 0.05, vol: 0.3, time: 1, dividendYield: 0.02 };
const CALL = { ...MARKET, type: "call", strike: 105 };
const plainPrice = (simulation, payoff) => simulatePrice(simulation, payoff, { payoff: () => 0, mean: 0 });
const asian = (option, paths = 20_000, seed = 1) => ok(asianPrice(option, paths, seed));

function expectWithinError({ price, standardError }, expected) {
  expectNear(price, expected, { absolute: 3.5 * standardError });
}

/** Given the first of two fixings, the rest is a European option: sum those over a fine grid. */
function twoFixingPrice(option) {
  const { type, spot, strike, rate, vol, dividendYield } = option;
  const time = option.time / 2;
  let sum = 0;
  for (let z = -14; z < 14; z += 0.002) {
    const first = spot * Math.exp((rate - dividendYield - 0.5 * vol * vol) * time + vol * Math.sqrt(time) * z);
    const rest = 2 * strike - first;
    const sure = type === "call" ? first * Math.exp(-dividendYield * time) - rest * Math.exp(-rate * time) : 0;
    sum += 0.002 * normalDensity(z) * (rest > 0 ? europeanPrice({ ...option, spot: first, strike: rest, time }) : sure);
  }
  return 0.5 * Math.exp(-rate * time) * sum;
}

test.each([
  ["at the money", { strike: 100 }],
  ["deep in the money", { strike: 45 }],
  ["a call far out of the money", { strike: 400 }],
  ["a put far out of the money", { type: "put", strike: 25 }],
  ["a put far out of the money at a high vol", { type: "put", strike: 0.5, vol: 0.8, time: 4 }],
  ["a vol of 150% for five years", { vol: 1.5, time: 5 }],
])("19 seeds in 20 are within 1.96 standard errors: %s", (_, change) => {
  const option = { ...CALL, ...change, fixings: 2 };
  const truth = twoFixingPrice(option);
  const estimates = Array.from({ length: 400 }, (_, seed) => asian(option, 10_000, seed));
  const covered = estimates.filter(({ price, standardError }) => Math.abs(price - truth) < 1.96 * standardError);
  // Three deviations of the count, each way: an error that is too wide fails too.
  expectNear(covered.length, 380, { absolute: 13 });
});

test("any payoff can be simulated, with or without a tilt", () => {
  const payoff = ({ prices }) => Math.max(prices[3] - 105, 0);
  for (const tilt of [undefined, [0.5, 0.2, 0, 0.4]]) {
    expectWithinError(plainPrice({ ...MARKET, steps: 4, paths: 50_000, seed: 3, tilt }, payoff), europeanPrice(CALL));
  }
});

test.each([
  ["no past fixings", undefined],
  ["past fixings", { fixings: 6, average: 112 }],
])("with %s it matches plain simulation, at a tenth of the error", (_, past) => {
  const { fixings = 0, average = 0 } = past ?? {};
  const payoff = ({ prices }) =>
    Math.max(prices.reduce((sum, price) => sum + price, fixings * average) / (12 + fixings) - 105, 0);
  const plain = plainPrice({ ...MARKET, steps: 12, paths: 100_000, seed: 2 }, payoff);
  const estimate = asian({ ...CALL, fixings: 12, past }, 100_000);
  expectWithinError(plain, estimate.price);
  expect(estimate.standardError).toBeLessThan(plain.standardError / 10);
});

test("a price that needs no simulation has no error", () => {
  const single = asian({ ...CALL, fixings: 1 });
  expectNear(single.price, europeanPrice(CALL), { relative: 1e-13 });
  expect(single.standardError).toBe(0);

  const certain = { ...CALL, fixings: 2, past: { fixings: 10, average: 150 } };
  const average = (1500 + 100 * Math.exp(0.015) + 100 * Math.exp(0.03)) / 12;
  expectNear(asian(certain).price, Math.exp(-0.05) * (average - 105), { relative: 1e-13 });
  expect(asian({ ...certain, type: "put" })).toEqual({ price: 0, standardError: 0 });
  expectNear(asian({ ...CALL, strike: 90, time: 0, fixings: 12 }).price, 10, { relative: 1e-13 });
});

test("paths have the risk-neutral mean and the given volatility at every step", () => {
  const paths = pricePaths({ ...MARKET, steps: 4, paths: 40_000, seed: 5 });
  const mean = (figure) => paths.reduce((sum, path) => sum + figure(path), 0) / paths.length;
  for (const step of [1, 2, 3, 4]) {
    expectNear(
      mean((path) => path[step]),
      100 * Math.exp((0.03 * step) / 4),
      { absolute: 0.5 },
    );
    expectNear(Math.sqrt(4 * mean((path) => Math.log(path[step] / path[step - 1]) ** 2)), 0.3, { absolute: 0.004 });
  }
});
