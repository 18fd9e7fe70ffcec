import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { americanGreeks, americanPrice } from "../../../src/core/options/american/american.js";
import { bermudanPrice } from "../../../src/core/options/bermudan/bermudan.js";
import { europeanGreeks, europeanPrice } from "../../../src/core/options/european/european.js";
import { exerciseSchedule } from "../../../src/core/options/bermudan/exercise-schedule.js";
import { intrinsicValue } from "../../../src/core/options/option.js";
import { expectNear, ok } from "../../support/formulas.js";
import { pdePrice } from "../../support/option-pde.js";
import { between, evenTimes, options, scaled, slope } from "../../support/options.js";

const optionOf = (type, strike, rate, vol, time, dividendYield) => ({
  type,
  spot: 100,
  strike,
  rate,
  vol,
  time,
  dividendYield,
});
const bermudan = (option, times) => ok(bermudanPrice(option, exerciseSchedule(times)));

describe("American", () => {
  // From QuantLib 1.29's high-precision QdFp scheme.
  test.each([
    ["put", 100, 0.05, 0.2, 1, 0, 6.0903706],
    ["put", 110, 0.04, 0.35, 3, 0.07, 30.9206313],
    ["call", 90, 0.03, 0.25, 2, 0.08, 14.4936073],
    ["call", 100, -0.02, 0.15, 5, 0, 10.141049],
    ["put", 100, 0.05, 0.3, 2, -0.04, 11.0475942],
    ["put", 120, 0.1, 0.8, 10, 0.02, 61.2474619],
    ["put", 100, 0.1, 0.03, 20, 0, 0.1651748],
    ["put", 101, 0.06, 0.4, 1 / 365, 0.06, 1.4322702],
  ])("%s at %d, rate %d, vol %d, time %d, yield %d", (...row) => {
    expectNear(americanPrice(optionOf(...row)), row[6], { absolute: 2e-5 });
  });

  test.each([
    ["above boundaries that stay apart", "put", 105, -0.005, 0.08, 2, -0.03],
    ["below the lower one", "put", 230, -0.02, 0.08, 3, -0.04],
    ["with boundaries that meet", "put", 120, -0.01, 0.2, 5, -0.02],
    ["with boundaries that meet within days", "put", 103, -0.03, 0.25, 1, -0.033],
    ["for a call", "call", 90, -0.03, 0.12, 4, -0.01],
  ])("two boundaries match finite differences: %s", (_, ...row) => {
    const option = optionOf(...row);
    expectNear(americanPrice(option), pdePrice(option, undefined, 2), { absolute: 2e-5 });
  });

  test.each([0.02, 0.3, 3, 10])("a 200-year put at a vol of %d is the perpetual put", (vol) => {
    const power = (2 * 0.1) / vol ** 2;
    const boundary = (100 * power) / (1 + power);
    const perpetual = (100 - boundary) * (boundary / 100) ** power;
    expectNear(americanPrice(optionOf("put", 100, 0.1, vol, 200, 0)), perpetual, { absolute: 2e-5 });
  });

  test.each([1e-5, 1e-9, 1e-300])("at a vol of %d the holder waits for the best moment", (vol) => {
    const best = Math.log(0.2 / 0.03) / (0.2 - 0.03);
    const value = 100 * (Math.exp(-0.03 * best) - Math.exp(-0.2 * best));
    expectNear(americanPrice(optionOf("put", 100, 0.03, vol, 150, 0.2)), value, { absolute: 1e-6 });
  });

  test("at any extreme it lies between its bounds", () => {
    const size = fc.oneof(fc.constant(0), scaled(1e-12, 1), between(0, 1));
    const rate = fc.tuple(size, fc.constantFrom(1, -1)).map(([value, sign]) => sign * value);
    const extremes = options({
      strike: scaled(1, 1e4),
      rate,
      dividendYield: rate,
      vol: scaled(1e-5, 10),
      time: scaled(1e-6, 200),
    });
    fc.assert(
      fc.property(extremes, (option) => {
        const { type, strike, time } = option;
        const [received, earning] = type === "put" ? [strike, option.rate] : [100, option.dividendYield];
        fc.pre(-earning * time < 5);
        const price = ok(americanPrice(option));
        expect(price).toBeGreaterThanOrEqual(Math.max(europeanPrice(option), intrinsicValue(type, 100, strike)));
        expect(price).toBeLessThanOrEqual(received * Math.max(1, Math.exp(-earning * time)) * (1 + 1e-12));
      }),
      { numRuns: 1000 },
    );
  });

  test("it fails rather than let a negative rate compound its error", () => {
    expect(americanPrice(optionOf("put", 130, -0.2, 0.6, 110, -0.8)).kind).toBe("ModelDivergence");
  });

  test("delta, gamma and vega match bumps", () => {
    fc.assert(
      fc.property(options({ time: between(0.1, 5) }), (option) => {
        const { price, delta, gamma, vega } = ok(americanGreeks(option));
        const timeValue = price - intrinsicValue(option.type, 100, option.strike);
        // Gamma jumps at the boundary, so no bump may cross it.
        fc.pre(timeValue > 0.01);
        expectNear(delta, slope(americanPrice, option, "spot", 0.01), { absolute: 1e-5 });
        expectNear(
          gamma,
          slope((bumped) => americanGreeks(bumped).delta, option, "spot", 0.01),
          { absolute: 1e-5 },
        );
        expectNear(vega, slope(americanPrice, option, "vol", 1e-4), { absolute: 0.01 });
      }),
      { numRuns: 100 },
    );
  });

  test("an option to be exercised now has the share's Greeks, and one never exercised early the European's", () => {
    expect(americanGreeks(optionOf("put", 200, 0.05, 0.2, 1, 0))).toEqual({ price: 100, delta: -1, gamma: 0, vega: 0 });
    const call = optionOf("call", 100, 0.05, 0.2, 1, 0);
    expect(europeanGreeks(call)).toMatchObject(americanGreeks(call));
  });
});

describe("Bermudan", () => {
  test.each([
    ["monthly dates", evenTimes(12, 1), "put", 105, 0.06, 0.25, 0],
    ["uneven dates", [0.03, 0.4, 0.45, 2.9, 5], "call", 90, 0.02, 0.4, 0.08],
    ["a first date within hours", [0.0005, 1, 2], "put", 118, 0.08, 0.2, 0],
    ["dates an hour apart", [0.9999, 1, 1.9999, 2], "put", 110, 0.08, 0.3, 0.01],
    ["dates too close to tell apart", [1, 1 + 1e-9, 2], "put", 110, 0.08, 0.3, 0.01],
    ["two boundaries", evenTimes(5, 5), "put", 125, -0.02, 0.1, -0.04],
    ["a high vol", [2, 4, 6], "put", 100, 0.1, 1.5, 0],
  ])("matches finite differences with %s", (_, times, type, strike, rate, vol, dividendYield) => {
    const option = optionOf(type, strike, rate, vol, times.at(-1), dividendYield);
    expectNear(bermudan(option, times), pdePrice(option, times, 3), { absolute: 2e-5 });
  });

  test("finds an exercise region narrower than its nodes", () => {
    // Over these vols the region at the first date shrinks to nothing.
    for (let vol = 0.338; vol < 0.3495; vol += 0.001) {
      const option = optionOf("put", 146, -0.05, vol, 2, -0.1);
      expectNear(bermudan(option, [1, 2]), pdePrice(option, [1, 2], 3), { absolute: 2e-5 });
    }
  });

  test.each([
    [138, 0.3445],
    [141, 0.3412],
  ])("finds both edges of a region that has all but closed: strike %d, vol %d", (strike, vol) => {
    const option = optionOf("put", strike, -0.05, vol, 2, -0.1);
    expectNear(bermudan(option, [1, 2]), pdePrice(option, [1, 2], 3), { absolute: 1e-5 });
  });

  test("the order of the times, and repeats, make no difference", () => {
    const option = optionOf("put", 105, 0.06, 0.25, 1, 0);
    expect(bermudan(option, [1, 0.2, 0.7, 0.2])).toBe(bermudan(option, [0.2, 0.7, 1]));
  });

  test("more dates tend to the American price", () => {
    const option = optionOf("put", 105, 0.06, 0.25, 1, 0.01);
    const [coarse, fine] = [128, 256].map((count) => bermudan(option, evenTimes(count, 1)));
    expectNear(2 * fine - coarse, americanPrice(option), { absolute: 1e-4 });
  });
});

test("European ≤ Bermudan ≤ Bermudan with more dates ≤ American", () => {
  fc.assert(
    fc.property(options(), fc.array(between(0.001, 1), { minLength: 2, maxLength: 5 }), (option, shares) => {
      const times = [option.time, ...shares.map((share) => share * option.time)];
      const prices = [1, 2, times.length].map((count) => bermudan(option, times.slice(0, count)));
      expect(prices[0]).toBe(europeanPrice(option));
      expect(prices[1]).toBeGreaterThanOrEqual(prices[0]);
      expect(prices[2]).toBeGreaterThanOrEqual(prices[1] - 1e-6);
      expect(americanPrice(option)).toBeGreaterThanOrEqual(prices[2] - 1e-6);
    }),
    { numRuns: 100 },
  );
});
