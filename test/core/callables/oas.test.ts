import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cashFlows } from "../../../src/core/bonds/cash-flows.js";
import {
  CALLABLE_WORK_LIMIT,
  callableOnCurve,
  callableWork,
  callRiskFromCleanPrice,
  cleanPriceFromOas,
  oasFromCleanPrice,
} from "../../../src/core/callables/oas.js";
import { bondOnCurve, cleanPriceFromSpread, spreadFromCleanPrice } from "../../../src/core/curves/bond-on-curve.js";
import { zeroCurve } from "../../../src/core/curves/curve.js";
import { normalCdf } from "../../../src/core/math/normal.js";
import { addMonths } from "../../../src/core/time/day.js";
import { yearsOf } from "../../../src/core/time/tenor.js";
import { pdeCallablePrice } from "../../support/callable-pde.js";
import { day, expectNear, ok } from "../../support/formulas.js";
import { between } from "../../support/options.js";

const SETTLEMENT = day("2027-03-10");
const EXERCISES = ["listed", "coupon dates", "any time"];
const FEW = { numRuns: 15 };

const curveOf = (level, slope) =>
  ok(
    zeroCurve({
      asOf: SETTLEMENT,
      quotes: [1, 3, 7, 30].map((years) => ({
        when: yearsOf(years),
        rate: level + slope * (1 - Math.exp(-years / 4)),
      })),
    }),
  );

const CURVE = curveOf(0.035, 0.01);
const MODEL = { vol: 0.01, meanReversion: 0.03 };

const yearsTo = (date) => (date - SETTLEMENT) / 365;
const discountOn = (curve, spread) => (time) => Math.exp(-(curve.zeroRate(time) + spread) * time);
const priceOf = (bond, curve, model, spread) =>
  ok(cleanPriceFromOas(ok(callableOnCurve(SETTLEMENT, bond, curve, model)), spread));
const uncalledPrice = (bond, curve, spread) =>
  ok(cleanPriceFromSpread(ok(bondOnCurve(SETTLEMENT, bond, curve)), spread));

/** Bonds of 4 to 12 years, callable at 102, 101 and 100 in the three years before the last. */
const cases = fc
  .record({
    maturity: fc.integer({ min: 1500, max: 4400 }).map((days) => SETTLEMENT + days),
    coupon: between(0.02, 0.08),
    exercise: fc.constantFrom(...EXERCISES),
    curve: fc.tuple(between(0, 0.06), between(-0.01, 0.02)).map((shape) => curveOf(...shape)),
    model: fc.record({ vol: between(0.003, 0.02), meanReversion: between(0, 0.2) }),
    spread: between(-0.005, 0.03),
  })
  .map(({ maturity, coupon, exercise, ...market }) => {
    const dates = ok(cashFlows(SETTLEMENT, { maturity, coupon })).map(({ scheduled }) => scheduled);
    const calls = [102, 101, 100].map((price, at) => ({ date: dates.at(2 * at - 7), price }));
    return { bond: { maturity, coupon, convention: "USCORP", calls, exercise }, ...market };
  });

/** The clean price of the bond if it is certain to be called on `date`. */
function priceToCall({ coupon, convention }, lastCoupon, { date, price }) {
  return uncalledPrice({ maturity: date, coupon, convention, terms: { lastCoupon, redemption: price } }, CURVE, 0);
}

describe("the limits", () => {
  it("takes the best certain call when there is no vol, between coupon dates too", () => {
    const calls = [
      { date: day("2029-08-04"), price: 103 },
      { date: day("2032-01-20"), price: 101 },
      { date: day("2034-10-02"), price: 100 },
    ];
    const lastCoupons = ["2029-05-15", "2031-11-15", "2034-05-15"].map(day);
    const winners = new Set();
    for (const coupon of [0.03, 0.0485, 0.051, 0.06, 0.08]) {
      const bond = { maturity: day("2037-05-15"), coupon, convention: "USCORP", calls };
      const prices = [
        ...calls.map((call, at) => priceToCall(bond, lastCoupons[at], call)),
        uncalledPrice(bond, CURVE, 0),
      ];
      winners.add(prices.indexOf(Math.min(...prices)));
      for (const vol of [0, 1e-9])
        expectNear(priceOf(bond, CURVE, { vol }, 0), Math.min(...prices), { absolute: 1e-9 });
    }
    expect(winners.size).toBe(4);
  });

  it("finds the best time to call with no vol, when any time will do", () => {
    // Forward rates fall through the coupon after about four years, in the middle of a coupon period.
    const curve = ok(
      zeroCurve({
        interpolation: "linear",
        quotes: [
          { when: yearsOf(0.01), rate: 0.065 },
          { when: yearsOf(10), rate: 0.045 },
        ],
      }),
    );
    const bond = { maturity: day("2035-03-10"), coupon: 0.05, convention: "ACT/ACT", terms: { roll: "unadjusted" } };
    const flows = ok(cashFlows(SETTLEMENT, bond));
    const calls = [
      { date: flows[1].scheduled, price: 103 },
      { date: flows[2].scheduled, price: 100 },
    ];
    let best = Infinity;
    for (let date = calls[0].date; date < bond.maturity; date += 5) {
      const price = date < calls[1].date ? 103 : 100;
      best = Math.min(best, priceOf({ ...bond, calls: [{ date, price }] }, curve, { vol: 0 }, 0));
    }
    expectNear(priceOf({ ...bond, calls, exercise: "any time" }, curve, { vol: 0 }, 0), best, { absolute: 1e-4 });
  });

  it("gives the Z-spread when no call is within reach", () => {
    fc.assert(
      fc.property(cases, between(80, 120), ({ bond, curve, model }, price) => {
        const calls = bond.calls.map(({ date }) => ({ date, price: 1000 }));
        const risk = ok(
          callRiskFromCleanPrice(ok(callableOnCurve(SETTLEMENT, { ...bond, calls }, curve, model)), price),
        );
        expectNear(risk.oas, ok(spreadFromCleanPrice(ok(bondOnCurve(SETTLEMENT, bond, curve)), price)), {
          absolute: 1e-8,
        });
        expectNear(risk.optionValue, 0, { absolute: 1e-5 });
      }),
      FEW,
    );
  });

  it("gives Jamshidian's closed form for one call", () => {
    fc.assert(
      fc.property(cases, ({ bond, curve, model, spread }) => {
        const [call] = bond.calls;
        const discount = discountOn(curve, spread);
        const flows = ok(cashFlows(SETTLEMENT, bond));
        const expiry = yearsTo(flows.find(({ scheduled }) => scheduled === call.date).paid);
        const decayed = (rate, time) => (rate === 0 ? time : -Math.expm1(-rate * time) / rate);
        const deviation = model.vol * Math.sqrt(decayed(2 * model.meanReversion, expiry));
        const zeros = flows
          .filter(({ scheduled }) => scheduled > call.date)
          .map(({ paid, coupon, principal }) => ({
            value: (coupon + principal) * discount(yearsTo(paid)),
            totalVol: deviation * decayed(model.meanReversion, yearsTo(paid) - expiry),
          }));
        const strike = call.price * discount(expiry);
        const worth = (z) =>
          zeros.reduce((sum, { value, totalVol }) => sum + value * Math.exp(-totalVol * (z + totalVol / 2)), 0);
        let [low, high] = [-100, 100];
        while (high - low > 1e-12)
          [low, high] = worth((low + high) / 2) > strike ? [(low + high) / 2, high] : [low, (low + high) / 2];
        const option = zeros.reduce(
          (sum, { value, totalVol }) => sum + value * normalCdf(low + totalVol),
          -strike * normalCdf(low),
        );
        const straight = uncalledPrice(bond, curve, spread);
        expectNear(priceOf({ ...bond, calls: [call], exercise: "listed" }, curve, model, spread), straight - option, {
          absolute: 5e-6,
        });
      }),
    );
  });
});

describe("callable bonds", () => {
  it("agrees with a finite-difference grid in each style", () => {
    fc.assert(
      fc.property(cases, ({ bond, curve, model, spread }) => {
        const payments = ok(cashFlows(SETTLEMENT, bond)).map((flow) => ({
          ...flow,
          due: yearsTo(flow.scheduled),
          paid: yearsTo(flow.paid),
        }));
        const calls = bond.calls.map(({ date, price }) => ({ due: yearsTo(date), price }));
        const { accrued } = ok(bondOnCurve(SETTLEMENT, bond, curve));
        const dirty = pdeCallablePrice(
          { payments, accrued, calls, exercise: bond.exercise },
          discountOn(curve, spread),
          model,
        );
        expectNear(priceOf(bond, curve, model, spread), dirty - accrued, { absolute: 3e-4 });
      }),
      FEW,
    );
  });

  it("gives back the spread that made the price", () => {
    fc.assert(
      fc.property(cases, ({ bond, curve, model, spread }) => {
        const callable = ok(callableOnCurve(SETTLEMENT, bond, curve, model));
        expectNear(ok(oasFromCleanPrice(callable, ok(cleanPriceFromOas(callable, spread)))), spread, {
          absolute: 1e-8,
        });
      }),
      FEW,
    );
  });

  const bond = {
    maturity: day("2033-05-15"),
    coupon: 0.05,
    convention: "USCORP",
    calls: [{ date: day("2029-05-15"), price: 100 }],
  };

  it("is worth less the more freely the issuer may call", () => {
    const [listed, onCoupons, anyTime] = EXERCISES.map((exercise) =>
      priceOf({ ...bond, exercise }, CURVE, MODEL, 0.005),
    );
    expect(listed - onCoupons).toBeGreaterThan(0.1);
    expect(onCoupons - anyTime).toBeGreaterThan(0.01);
  });

  it("prices calls at any time as it does a list of every day", () => {
    const even = { ...bond, maturity: day("2030-05-15"), convention: "ACT/ACT", terms: { roll: "unadjusted" } };
    const first = day("2028-05-15");
    const calls = Array.from({ length: even.maturity - first }, (_, days) => ({
      date: first + days,
      price: days < 200 ? 100.5 : 100,
    }));
    const anyTime = priceOf({ ...even, calls: [calls[0], calls[200]], exercise: "any time" }, CURVE, MODEL, 0.01);
    expectNear(anyTime, priceOf({ ...even, calls }, CURVE, MODEL, 0.01), { absolute: 3e-4 });
  });

  it.each(EXERCISES)("has a work limit that admits 500 ten-year bonds: %s", (exercise) => {
    for (const months of [12, 36, 60]) {
      const calls = [102, 101, 100].map((price, at) => ({ date: addMonths(SETTLEMENT, months + 12 * at), price }));
      const tenYears = { ...bond, maturity: addMonths(SETTLEMENT, 120), calls, exercise };
      expect(500 * callableWork(SETTLEMENT, tenYears, CURVE, MODEL, 2)).toBeLessThan(CALLABLE_WORK_LIMIT);
    }
  });

  it.each(EXERCISES)("has a convexity that moves smoothly with the price: %s", (exercise) => {
    const calls = [0, 12].map((months) => ({ date: addMonths(bond.calls[0].date, months), price: 100 }));
    const callable = ok(callableOnCurve(SETTLEMENT, { ...bond, calls, exercise }, CURVE, MODEL));
    const convexities = Array.from(
      { length: 12 },
      (_, step) => ok(callRiskFromCleanPrice(callable, 99 + step / 20)).effectiveConvexity,
    );
    expect(convexities[0]).toBeLessThan(-20);
    for (let at = 1; at < convexities.length - 1; at++) {
      expectNear(convexities[at], (convexities[at - 1] + convexities[at + 1]) / 2, { absolute: 0.1 });
    }
  });
});
