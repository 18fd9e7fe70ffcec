import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cell, day, errorCell, expectNear, row, spill } from "../../support/formulas.js";
import { between } from "../../support/options.js";

const AS_OF = "2027-02-08";
const EXACT = ["log-discount", "linear", "spline"];
const names = (curve) => curve.slice(4).map(([name]) => name);

const MONTHS = [1, 3, 6, 12, 18, 24, 60, 120, 360];
const TENORS = MONTHS.map((months) => `${months}M`);
const market = fc
  .tuple(fc.integer({ min: day("2026-01-01"), max: day("2030-01-01") }), between(-0.01, 0.1), between(-0.02, 0.02))
  .map(([asOf, level, slope]) => ({ asOf, rates: MONTHS.map((months) => level + slope * Math.exp(-months / 30)) }));

describe.each(EXACT)("a %s bootstrap", (method) => {
  it("reprices its swaps, at negative rates too", () => {
    const property = fc.property(market, fc.constantFrom("SOFR", "ESTR", "SONIA"), ({ asOf, rates }, index) => {
      const curve = spill("SWAPCURVE", asOf, row(...TENORS), row(...rates), index, method);
      const [repriced] = spill("SWAPRATE", curve, null, row(...TENORS), index);
      rates.forEach((rate, at) => expectNear(repriced[at], rate, { absolute: 1e-11 }));
    });
    fc.assert(property, { numRuns: 40 });
  });

  it("reprices its bills and notes, at negative rates too", () => {
    const property = fc.property(market, ({ asOf, rates }) => {
      const curve = spill("PARCURVE", asOf, row(...TENORS), row(...rates), method);
      rates.forEach((rate, at) => {
        if (MONTHS[at] < 6) {
          const days = day(curve[4 + at][1]) - asOf;
          return expectNear(cell("DISCOUNTFACTOR", curve, TENORS[at]), 1 / (1 + (rate * days) / 365), {
            absolute: 1e-13,
          });
        }
        // A coupon cannot be negative, but price is linear in it.
        const [zero, half] = spill("CURVEPRICE", asOf, TENORS[at], row(0, 0.5), curve, null, "UST", "issue", asOf)[0];
        expectNear((0.5 * (100 - zero)) / (half - zero), rate, { absolute: 1e-11 });
      });
    });
    fc.assert(property, { numRuns: 40 });
  });
});

describe("interpolation", () => {
  const rateAt = (method, years) =>
    cell("ZERORATE", spill("ZEROCURVE", 0, row(3, 1, 2), row(0.02, 0.02, 0.04), method), years);

  it.each([
    ["log-discount", 0.5, 0.02],
    ["log-discount", 1.5, 0.05 / 1.5],
    ["log-discount", 4, 0.04 / 4],
    ["linear", 1.5, 0.03],
    ["linear", 4, 0.02],
    // Through (1, 0), (2, 1) and (3, 0) the natural spline is 1.5x - 0.5x³, with x from 1.
    ["spline", 1.5, 0.02 + 0.02 * 0.6875],
    ["spline", 0.5, 0.02],
  ])("%s at %d years", (method, years, rate) => expectNear(rateAt(method, years), rate, { absolute: 1e-16 }));
});

describe("nelson-siegel", () => {
  const TIMES = [0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30];
  const model = (level, slope, hump, decay) => (time) =>
    level + ((slope + hump) * (1 - Math.exp(-time / decay)) * decay) / time - hump * Math.exp(-time / decay);
  const fit = (rates) => spill("ZEROCURVE", 0, row(...TIMES), row(...rates), "nelson-siegel");
  const squares = (rates, others) => rates.reduce((sum, rate, at) => sum + (rate - others[at]) ** 2, 0);

  it("recovers its own curves, even where a small hump gives two minima side by side", () => {
    const hump = fc.oneof(between(-0.05, 0.05), between(-0.002, 0.002));
    const property = fc.property(between(0.001, 0.06), between(-0.03, 0.03), hump, between(0.3, 10), (...weights) => {
      const rate = model(...weights);
      const [found] = spill("ZERORATE", fit(TIMES.map(rate)), row(0.75, 4, 15));
      [0.75, 4, 15].forEach((time, at) => expectNear(found[at], rate(time), { absolute: 1e-10 }));
    });
    fc.assert(property, { numRuns: 60, examples: [[0.03787, -0.026824, 0.001173, 0.647773]] });
  });

  it("fits noisy rates better than any other decay does", () => {
    const rates = [0.0437, 0.0431, 0.0412, 0.0391, 0.0394, 0.0401, 0.0419, 0.0438, 0.0487, 0.0483];
    const best = fit(rates);
    const errorOf = (curve) => squares(rates, spill("ZERORATE", curve, row(...TIMES))[0]);
    const raw = best.map((cells, at) => (at < 5 ? cells : cells.with(2, rates[at - 5])));
    for (let decay = 0.07; decay < 120; decay *= 1.05) {
      expect(errorOf(raw.with(3, ["decay", decay, ""]))).toBeGreaterThan(errorOf(best));
    }
  });

  it("is fitted to par quotes themselves", () => {
    const truth = spill(
      "ZEROCURVE",
      AS_OF,
      row(...TIMES),
      row(...TIMES.map(model(0.05, -0.02, 0.015, 2.5))),
      "nelson-siegel",
    );
    const curve = spill(
      "SWAPCURVE",
      AS_OF,
      row(...TENORS),
      spill("SWAPRATE", truth, null, row(...TENORS)),
      null,
      "nelson-siegel",
    );
    expectNear(curve[3][1], 2.5, { absolute: 1e-6 });
    expectNear(cell("ZERORATE", curve, 17), cell("ZERORATE", truth, 17), { absolute: 1e-10 });
  });
});

describe("the Treasury's daily row", () => {
  const HEADINGS = ["1 Mo", "1.5 Mo", "2 Mo", "3 Mo", "6 Mo", "1 Yr", "10 Yr", "30 Yr"];
  const yields = (blank) => [0.043, blank, blank, 0.0425, 0.042, 0.04, 0.044, 0.047];
  const build = (asOf, headings, cells) => spill("PARCURVE", asOf, row(...headings), row(...cells));
  const curve = build(AS_OF, HEADINGS, yields(""));

  it("keeps its headings, and skips blanks in every form", () => {
    expect(names(build(AS_OF, HEADINGS, yields(0.043)))).toEqual(HEADINGS);
    expect(names(curve)).toEqual(HEADINGS.toSpliced(1, 2));
    for (const blank of [0, null, "N/A"]) expect(build(AS_OF, [...HEADINGS, 0], [...yields(blank), 0])).toEqual(curve);
  });

  it("may start with its Date column, if that is the as-of date", () => {
    for (const date of [day(AS_OF), "02/08/2027"]) {
      expect(build(AS_OF, ["Date", ...HEADINGS], [date, ...yields("")])).toEqual(curve);
    }
    expect(build("2027-02-09", ["Date", ...HEADINGS], [day(AS_OF), ...yields("")])).toEqual([
      [errorCell("#VALUE!", /"Date" is not the as-of date 2027-02-09/)],
    ]);
  });

  it("agrees with QuantLib 1.29", () => {
    const months = [1, 2, 3, 4, 6, 12, 24, 36, 60, 84, 120, 240, 360].map((count) => `${count} Mo`);
    const millionths = [6739, 7276, 7741, 7791, 8378, 10281, 13188, 15671, 18820, 21120, 23049, 24504, 24639];
    const par = build(
      46_686,
      months,
      millionths.map((value) => value / 1e6),
    );
    expectNear(cell("DISCOUNTFACTOR", par, 47_699), 0.9586642150297346, { absolute: 1e-11 });
    expectNear(cell("DISCOUNTFACTOR", par, 56_141), 0.5266194218614202, { absolute: 1e-11 });
    expectNear(cell("ZSPREAD", 46_687, 50_339, 0.00375, 64.30367585220695, par, null, "UST"), 0.025616569386540094, {
      absolute: 1e-11,
    });
  });
});

describe("quotes", () => {
  it.each([
    ["PARCURVE", ["1 Mo", "2 Yr"], [0.04, 4.35], "#VALUE!", /2 Yr yield 4.35 means 435%/],
    ["ZEROCURVE", ["1Y", "12M"], [0.04, 0.05], "#VALUE!", /1Y and 12M give the same knot/],
    ["SWAPCURVE", ["5Y", "5Y"], [0.04, 0.04], "#VALUE!", /5Y is quoted twice/],
    ["SWAPCURVE", ["10Y", "30Y"], [0.03, 0.4], "#NUM!", /30Y quote 40% cannot be fitted/],
    ["PARCURVE", ["10Y", "30Y"], [0.03, 0.4], "#NUM!", /30Y quote 40% cannot be fitted/],
    ["ZEROCURVE", ["1Y", 0], [0.04, 0.05], "#N/A", /rate 0.05 has a blank when/],
    ["ZEROCURVE", ["1Y", "soon"], [0.04, 0.05], "#VALUE!", /when "soon"/],
    ["ZEROCURVE", ["1Y", "2Y"], [0.04, { error: "#N/A" }], "#N/A", /2Y rate/],
    ["ZEROCURVE", ["1Y", "2Y"], ["", ""], "#N/A", /every quote is blank/],
    ["ZEROCURVE", ["1Y", "2Y", "3Y"], [0.04, 0.05], "#VALUE!", /whens has 3 cells but rates has 2/],
    ["ZEROCURVE", ["2026-01-01"], [0.04], "#VALUE!", /2026-01-01 must not be before/],
  ])("%s refuses %j %j", (name, whens, rates, code, message) => {
    expect(cell(name, AS_OF, row(...whens), row(...rates))).toEqual(errorCell(code, message));
  });

  it.each([...EXACT, "nelson-siegel"])("that no %s curve fits are named", (method) => {
    const refusal = cell("SWAPCURVE", AS_OF, row("1Y", "2Y", "10Y", "30Y"), row(0.03, 0.03, 0.03, 0.4), null, method);
    expect(refusal).toEqual(errorCell("#NUM!", /30Y quote/));
  });

  it("are limited in number", () => {
    const lists = (count, months) => [
      row(...Array.from({ length: count }, (_, at) => `${months * (at + 1)}M`)),
      row(...new Array(count).fill(0.02)),
    ];
    expect(cell("ZEROCURVE", AS_OF, ...lists(501, 1)).message).toMatch("limit of 500");
    expect(cell("PARCURVE", AS_OF, ...lists(101, 1), "spline").message).toMatch("limit of 100");
    expect(cell("PARCURVE", AS_OF, ...lists(100, 6), "spline").message).toMatch("limit of 2,500 payments");
    expect(names(spill("PARCURVE", AS_OF, ...lists(100, 6)))).toHaveLength(100);
    expect(cell("ZEROCURVE", AS_OF, ...lists(3, 12), "nelson-siegel").message).toMatch("at least 4");
  });
});
