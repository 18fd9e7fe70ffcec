import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cashFlows, paymentsInMoney, workingAt } from "../../../src/core/bonds/cash-flows.js";
import { CONVENTIONS } from "../../../src/core/bonds/conventions.js";
import { lastTime, listed, momentsOf } from "../../../src/core/bonds/flows.js";
import {
  cleanPriceFromYield,
  convexityFromYield,
  dirtyPriceFromYield,
  dv01FromYield,
  macaulayDuration,
  modifiedDuration,
} from "../../../src/core/bonds/price.js";
import { settleBond } from "../../../src/core/bonds/settle.js";
import { yieldFromCleanPrice } from "../../../src/core/bonds/yield.js";
import { CompoundYield } from "../../../src/core/bonds/yields/compound.js";
import { solveGrowth } from "../../../src/core/bonds/yields/solver.js";
import { failed } from "../../../src/core/result.js";
import { addMonths } from "../../../src/core/time/day.js";
import { PERPETUAL } from "../../../src/core/time/tenor.js";
import { day, expectNear, ok } from "../../support/formulas.js";

const RUNS = { numRuns: 1000 };
/** Excel's bases copy its quirks, and the Treasury rounds its prices. */
const EXACT = Object.keys(CONVENTIONS).filter((name) => !/^\d$/.test(name) && name !== "UST AUCTION");
const between = (min, max, scale) => fc.integer({ min: min * scale, max: max * scale }).map((n) => n / scale);

/** Bonds from days to 60 years long, half of them with odd first and last coupons. */
const plans = (conventions) =>
  fc
    .record({
      settlement: fc.integer({ min: day("2024-01-01"), max: day("2032-01-01") }),
      life: fc.oneof(fc.integer({ min: 4, max: 400 }), fc.integer({ min: 4, max: 22_000 })),
      coupon: between(0, 0.15, 800),
      frequency: fc.constantFrom(1, 2, 4, 12),
      convention: fc.constantFrom(...conventions),
      compounding: fc.constantFrom(undefined, undefined, undefined, "continuous", 1, 12),
      odd: fc.option(fc.record({ issued: fc.nat(200), first: fc.integer({ min: 1, max: 300 }) }), { freq: 2 }),
    })
    .map(({ settlement, life, odd, compounding, ...bond }) => {
      const dates = odd && { issue: settlement - odd.issued, firstCoupon: settlement + Math.min(odd.first, life) };
      return [settlement, { ...bond, maturity: settlement + life, terms: { compounding, ...dates } }];
    });

const bonds = (conventions) => plans(conventions).map((plan) => ok(settleBond(...plan)));

/** The same, some with a step, sinks, an index ratio or no maturity. */
const structuredBonds = (convention) =>
  fc.tuple(plans([convention]), fc.subarray(["step", "sinks", "index", "perpetual"])).map(([plan, features]) => {
    const [settlement, { terms, ...bond }] = plan;
    const dates = ok(cashFlows(...plan)).map(({ scheduled }) => scheduled);
    const sinkDates = dates.slice(0, -1).slice(0, 3);
    const stepDates = [Math.min(settlement + 40, bond.maturity)];
    const more = {
      ...(features.includes("step") && { stepDates, stepCoupons: [0.07] }),
      ...(features.includes("sinks") && { sinkDates, sinkAmounts: sinkDates.map(() => 20) }),
      ...(features.includes("index") && { indexRatio: 1.3 }),
    };
    if (features.includes("perpetual") && features.length % 2 === 1 && bond.coupon > 0) {
      Object.assign(more, { couponDate: terms.firstCoupon ?? bond.maturity, sinkDates: [], sinkAmounts: [] });
      bond.maturity = PERPETUAL;
    }
    return ok(settleBond(settlement, { ...bond, terms: { ...terms, ...more } }));
  });

const yields = fc.oneof(between(-0.05, 0.3, 1e6), fc.constantFrom(0, 1e-15, -1e-12, 1e-9, -1e-6, 2));

describe("the closed form", () => {
  it("matches the cash-flow loop, through a zero yield too", () => {
    const flows = fc.record({
      kind: fc.constant("level"),
      count: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 2400 })),
      firstTime: between(0.01, 1, 100),
      coupon: between(0, 8, 16),
      skipsFirst: fc.boolean(),
      redemption: between(1, 150, 1),
    });
    const growths = fc.oneof(
      between(-0.02, 0.2, 1e5),
      fc.integer({ min: -16, max: -2 }).chain((power) => fc.constantFrom(0, 10 ** power, -(10 ** power))),
    );
    fc.assert(
      fc.property(flows, growths, (level, growth) => {
        const [closed, loop] = [momentsOf(level, growth), momentsOf(listed(level), growth)];
        expectNear(closed.value, loop.value, { relative: 1e-12 });
        expectNear(closed.mean, loop.mean, { relative: 1e-12 });
        expectNear(closed.variance + closed.mean ** 2, loop.variance + loop.mean ** 2, { relative: 1e-11 });
      }),
      RUNS,
    );
  });

  it("gives the price that the same bond has when its regular dates are spelt out", () => {
    const settlement = day("2027-03-10");
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(CONVENTIONS)),
        fc.integer({ min: 2, max: 60 }),
        yields,
        (convention, years, y) => {
          // A simple yield gives no price once 1 + yield × years reaches 0.
          fc.pre(convention !== "JGB" || y * years > -0.9);
          const issue = day("2026-11-15");
          const maturity = addMonths(issue, 12 * years);
          const terms = { issue, firstCoupon: addMonths(issue, 6), lastCoupon: addMonths(maturity, -6) };
          const price = (given) =>
            cleanPriceFromYield(
              ok(settleBond(settlement, { maturity, coupon: 0.04, frequency: 2, convention, terms: given })),
              y,
            );
          expectNear(price(terms), price({}), { relative: 1e-12 });
        },
      ),
    );
  });
});

/** Checks a property of the convention's bonds, at yields that give them a price. */
function check(convention, property) {
  const cases = fc
    .tuple(structuredBonds(convention), yields)
    .filter(([bond, y]) => (bond.flows.kind !== "endless" || y > 0.005) && cleanPriceFromYield(bond, y) > 0.01);
  fc.assert(fc.property(cases, ([bond, y]) => property(bond, y)));
}

describe("the table of conventions", () => {
  it.each(EXACT)("%s: the yield undoes the price, and DV01, duration and convexity match bumps", (name) => {
    check(name, (bond, y) => {
      expectNear(yieldFromCleanPrice(bond, ok(cleanPriceFromYield(bond, y))), y, { absolute: 1e-12, relative: 1e-11 });
      const bump = 1e-5 * (bond.flows.kind === "endless" ? Math.min(10 * y, 1) : 1);
      const [down, dirty, up] = [y - bump, y, y + bump].map((at) => ok(dirtyPriceFromYield(bond, at)));
      const slope = (down - up) / (2 * bump);
      expectNear(dv01FromYield(bond, y), slope * 1e-4, { relative: 1e-6 });
      expectNear(modifiedDuration(bond, y), slope / dirty, { relative: 1e-6 });
      const bend = (ok(dv01FromYield(bond, y - bump)) - ok(dv01FromYield(bond, y + bump))) / (2e-4 * bump);
      expectNear(convexityFromYield(bond, y), bend / dirty, { relative: 1e-6 });
    });
  });

  it.each(Object.keys(CONVENTIONS))("%s: the working gives the dirty price and the Macaulay duration", (name) => {
    check(name, (bond, y) => {
      const payments = ok(paymentsInMoney(bond));
      const { discounts, factorThereafter } = ok(workingAt(bond, payments, y));
      const values = payments.flows.map(({ coupon, principal }, at) => (coupon + principal) * discounts[at].factor);
      const dirty = ok(dirtyPriceFromYield(bond, y));
      const total = values.reduce((sum, value) => sum + value, payments.thereafter * factorThereafter);
      expectNear(total, dirty, { relative: 1e-12 });
      if (payments.thereafter > 0) return;
      const meanTime = values.reduce((sum, value, at) => sum + value * discounts[at].years, 0) / dirty;
      expectNear(macaulayDuration(bond, y), meanTime, { absolute: 1e-12, relative: 1e-10 });
    });
  });
});

describe("the Treasury's auction method", () => {
  it("has a yield and a DV01 that are exact up to its rounding", () => {
    fc.assert(
      fc.property(bonds(["UST AUCTION"]), between(0, 0.1, 1e5), (bond, y) => {
        const price = ok(cleanPriceFromYield(bond, y));
        expect(cleanPriceFromYield(bond, ok(yieldFromCleanPrice(bond, price)))).toBe(price);
        const bumped = ok(cleanPriceFromYield(bond, y - 5e-5)) - ok(cleanPriceFromYield(bond, y + 5e-5));
        expectNear(dv01FromYield(bond, y), bumped, { absolute: 1.1e-6, relative: 1e-5 });
      }),
    );
  });
});

describe("the yield solver", () => {
  function evaluations(bond, price, guess) {
    fc.pre(bond.formula instanceof CompoundYield);
    let count = 0;
    const growth = solveGrowth(
      { moments: (at) => (count++, bond.formula.moments(at)) },
      price + bond.accrued,
      guess,
      lastTime(bond.flows),
    );
    expectNear(bond.formula.moments(growth).value, price + bond.accrued, { relative: 1e-11 });
    return count;
  }

  it("needs at most 6 evaluations from a cold start at ordinary yields", () => {
    fc.assert(
      fc.property(bonds(["ACT/ACT"]), between(-0.01, 0.15, 1e4), (bond, y) => {
        expect(evaluations(bond, ok(cleanPriceFromYield(bond, y)), 0)).toBeLessThanOrEqual(6);
      }),
      RUNS,
    );
  });

  it("converges for prices from a millionth to a million, from any start", () => {
    fc.assert(
      fc.property(bonds(["ACT/ACT", "UST AUCTION"]), between(-6, 6, 10), between(-1, 1, 10), (bond, power, guess) => {
        fc.pre(bond.formula.simplePart === 0 || lastTime(bond.flows) > 1);
        expect(evaluations(bond, 10 ** power, guess)).toBeLessThanOrEqual(30);
      }),
      RUNS,
    );
  });

  it("says so when there is no yield", () => {
    const yieldOf = (settlement, maturity, convention, price) =>
      yieldFromCleanPrice(
        ok(settleBond(day(settlement), { maturity: day(maturity), coupon: 0.06, convention })),
        price,
      );
    expect(yieldOf("2031-03-30", "2031-03-31", "30/360", 99).message).toMatch(/no time before the last payment/);
    expect(yieldOf("2031-03-28", "2041-03-31", "GILT", 0.01).message).toMatch(/negative accrued/);
    // 30E/360 counts 182 days of 180 here, so the first coupon grows with the yield and the price has a floor.
    expect(yieldOf("2031-08-30", "2041-08-31", "30E/360", 0.01).kind).toBe("ModelDivergence");
    expect(failed(yieldOf("2031-08-30", "2041-08-31", "30E/360", 5))).toBe(false);
  });
});
