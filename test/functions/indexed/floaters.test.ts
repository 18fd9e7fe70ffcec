import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cell, column, day, errorCell, expectNear, records, spill } from "../../support/formulas.js";

const NOTE = ["2026-12-21", "2027-08-15", 0.008, 0.04];
const risk = (...args) => records("FRNRISK", ...args)[0];

const between = (min, max) => fc.integer({ min: min * 1e5, max: max * 1e5 }).map((steps) => steps / 1e5);
const notes = fc.record({
  settlement: fc.integer({ min: day("2026-01-01"), max: day("2029-01-01") }),
  days: fc.integer({ min: 3, max: 11_000 }),
  spread: between(-0.005, 0.05),
  index: between(-0.01, 0.1),
  margin: between(-0.01, 0.25),
  frequency: fc.constantFrom(1, 2, 4, 12),
  convention: fc.constantFrom("ACT/360", "ACT/365", "30/360"),
  terms: fc.constantFrom(["current coupon", 0.031], ["accrued", 0.2]),
});

describe("FRNPRICE", () => {
  it("discounts period by period, as worked by hand", () => {
    // 36 days run since 15 November, 56 to 15 February, then 89 and 92.
    const growth = (rate, days) => 1 + (rate * days) / 360;
    const [first, second, third] = [growth(0.038 + 0.012, 56), growth(0.052, 89), growth(0.052, 92)];
    const dirty = ((4.5 * 92) / 360 + ((4.8 * 89) / 360 + (100 + (4.8 * 92) / 360) / third) / second) / first;
    const price = cell("FRNPRICE", ...NOTE, 0.012, null, null, "current coupon", 0.045, "stub rate", 0.038);
    expectNear(price, dirty - (4.5 * 36) / 360, { absolute: 1e-12 });
  });

  it("gives par on a coupon date when the margin is the spread, at negative rates too", () => {
    for (const index of [0.05, -0.006, -0.002]) {
      expectNear(cell("FRNPRICE", "2027-02-15", "2035-08-15", 0.002, index, 0.002), 100, { absolute: 1e-11 });
    }
  });

  it("prices an undated note as the fixed bond with the same coupon and yield", () => {
    const price = cell("FRNPRICE", 0, 6, 0.008, 0.1, 0.0096, 2);
    expectNear(price, cell("BONDPRICE", 0, 6, 0.108, 0.1096, 2), { absolute: 1e-11 });
    expectNear(risk(0, 5.1, 0.01, 0.03, 100).accrued, 0.6, { absolute: 1e-12 });
  });

  it("gives the Treasury's worked prices, its floor at 0 included", () => {
    // 31 CFR 356, Appendix B, section IV.
    const treasury = (settlement, spread, index, margin, ...terms) =>
      cell("FRNPRICE", settlement, "2014-07-31", spread, index, margin, null, "UST FRN", ...terms);
    expect(treasury("2012-07-31", 0.0012, 0.00095022819, 0.0012)).toBe(100);
    expect(treasury("2012-08-31", 0.0012, 0.00105027876, 0.001, "accrued", 0.019432992)).toBe(100.03874);
    expect(treasury("2012-07-31", -0.0015, 0.00095022819, -0.0015)).toBe(100.111551);
  });

  it("takes a list in which each row gives its current coupon or its accrued, and Excel sends the other as 0", () => {
    const price = (...terms) => spill("FRNPRICE", ...NOTE, 0.01, null, null, ...terms);
    expect(price("current coupon", column(0.045, 0, 0.045), "accrued", column(0, 0.4, 0.4))).toEqual([
      ...price("current coupon", 0.045),
      ...price("accrued", 0.4),
      [errorCell("#VALUE!", /4.5% and accrued 0.4 both/)],
    ]);
  });

  it.each([
    ["Actual/360", "ACT/360"],
    ["ACT/365F", "ACT/365"],
    ["30U/360", "30/360"],
    ["Treasury", "UST FRN"],
  ])("reads %s as %s", (alias, name) => {
    const price = (convention) => cell("FRNPRICE", ...NOTE, 0.01, null, convention);
    expectNear(price(alias), price(name), {});
  });

  it.each([
    [[...NOTE, 0.01, null, "ISMA-30/360"], errorCell("#VALUE!", /is not known/)],
    [["2026-12-21", "2030-05-15", 85, 0.04, 0.01], errorCell("#VALUE!", /spread 85 means 8500%: type "85bp"/)],
    [["2026-12-21", "2030-05-15", 0.01, 4.3, 0.01], errorCell("#VALUE!", /index rate 4.3 means 430%/)],
    [["2026-12-21", "2026-05-15", 0.01, 0.04, 0.01], errorCell("#VALUE!", /must be after settlement/)],
    [[...NOTE, -5], errorCell("#VALUE!", /gives no price/)],
    [[0, 2, 0.01, 0.04, 0.01, null, "UST FRN"], errorCell("#N/A", /settlement is blank/)],
    [[0, column(...Array(9000).fill(200)), 0.01, 0.04, 0.01, 12], errorCell("#VALUE!", /limit of 20,000,000/)],
  ])("refuses bad input %#", (args, error) => expect(cell("FRNPRICE", ...args)).toEqual(error));
});

describe("FRNRISK", () => {
  it("inverts FRNPRICE, and its durations are the price's slopes", () => {
    const property = fc.property(notes, ({ settlement, days, spread, index, margin, frequency, convention, terms }) => {
      const args = (rate, quote) => [
        settlement,
        settlement + days,
        spread,
        rate,
        quote,
        frequency,
        convention,
        ...terms,
      ];
      const priceAt = (rate, quote) => cell("FRNPRICE", ...args(rate, quote));
      const price = priceAt(index, margin);
      fc.pre(price > 1);
      const found = risk(...args(index, price));
      expectNear(found["discount margin"], margin, { absolute: 1e-10 });
      const bump = 1e-6;
      const inMargin = (priceAt(index, margin - bump) - priceAt(index, margin + bump)) / (2 * bump);
      const inIndex = (priceAt(index - bump, margin) - priceAt(index + bump, margin)) / (2 * bump);
      const limits = { absolute: 1e-6, relative: 1e-6 };
      expectNear(found["spread duration"], inMargin / found.dirty, limits);
      expectNear(found["spread dv01"], inMargin * 1e-4, { absolute: 1e-8, relative: 1e-6 });
      expectNear(found["rate duration"], inIndex / found.dirty, limits);
    });
    fc.assert(property);
  });

  it.each([0.01, 2, 30, 400])("finds the margin at a price of %d, days or decades from maturity", (price) => {
    for (const maturity of ["2026-12-23", "2027-03-01", "2056-12-01"]) {
      for (const index of [0.04, -0.006]) {
        const note = ["2026-12-21", maturity, 0.002, index];
        const { "discount margin": margin, dirty } = risk(...note, price);
        // Negative accrued interest can outweigh a price of a cent.
        if (price === 0.01 && index < 0 && dirty.error) expect(dirty.error).toBe("#NUM!");
        else expectNear(cell("FRNPRICE", ...note, margin), price, { absolute: 1e-9 });
      }
    }
  });

  it("gives a set coupon the rate duration of its reset, and a Treasury note none", () => {
    const { "rate duration": set } = risk(...NOTE, 100);
    expectNear(set, 56 / 360, { relative: 0.01 });
    expectNear(risk(...NOTE, 100, null, "UST FRN")["rate duration"], 0, { absolute: 1e-3 });
  });

  it("gives the simple margin, and scales money by the face", () => {
    const [per100, held] = [risk(0, 6, 0.008, 0.1, 99.3098, 2), risk(0, 6, 0.008, 0.1, 993_098, 2, null, "face", 1e6)];
    expectNear(per100["simple margin"], (0.6902 / 6 + 0.8) / 99.3098, { absolute: 1e-15 });
    expectNear(held["discount margin"], per100["discount margin"], { absolute: 1e-14 });
    expectNear(held["spread dv01"], 1e4 * per100["spread dv01"], { relative: 1e-12 });
  });
});
