import { describe, expect, it } from "vitest";
import { cell, column, errorCell, expectNear, records, row, spill } from "../../support/formulas.js";

const CURVE = spill("ZEROCURVE", "2026-12-21", row("1Y", "5Y", "10Y"), row(0.036, 0.038, 0.042));
const BOND = ["2026-12-22", "2036-05-15", 0.06];
const CALLS = [row("2031-05-15", "2032-05-15"), row(102, 100)];

const argumentsOf = (
  { bond = BOND, price = 101.5, calls = CALLS, curve = CURVE, vol = "100bp", convention = "USCORP" },
  terms,
) => [...bond, price, ...calls, curve, vol, null, convention, ...terms];
const oas = (changes = {}, ...terms) => cell("OAS", ...argumentsOf(changes, terms));
const risk = (changes = {}, ...terms) => records("CALLRISK", ...argumentsOf(changes, terms))[0];
const zSpread = ({ bond = BOND, price = 101.5, convention = "USCORP" } = {}, ...terms) =>
  cell("ZSPREAD", ...bond, price, CURVE, null, convention, ...terms);
const DIRTY = 101.5 + cell("ACCRUED", ...BOND, null, "USCORP");

/** The prices without calls, 10 bp down and up. */
const bumpedPrices = (spread, ...terms) =>
  spill("CURVEPRICE", ...BOND, CURVE, null, "USCORP", "spread", spread, "shift", row(-0.001, 0.001), ...terms)[0];

describe("OAS", () => {
  it("is below the Z-spread, and falls as the vol rises", () => {
    const spreads = spill("OAS", ...argumentsOf({ vol: row("50bp", "100bp", "150bp") }, []))[0];
    expect([zSpread(), ...spreads]).toEqual([zSpread(), ...spreads].sort((a, b) => b - a));
    expect(zSpread() - spreads[0]).toBeGreaterThan(0.0005);
  });

  it("prices a list that mixes callables, bullets, bad rows and unused rows", () => {
    const calls = [
      [
        ["2031-05-15", "2032-05-15"],
        ["", ""],
        ["2031-05-15", ""],
        ["", ""],
      ],
      [
        [102, 100],
        ["", ""],
        ["", ""],
        ["", ""],
      ],
    ];
    expect(spill("OAS", ...argumentsOf({ price: column(101.5, 101.5, 101.5, ""), calls }, []))).toEqual(
      column(oas(), zSpread(), errorCell("#VALUE!", /blank call price/), ""),
    );
  });

  it("is the Z-spread once every listed call has passed, and for an undated bond", () => {
    expect(oas({ calls: ["2026-05-15", 100] })).toBe(zSpread());
    expect(oas({ bond: [0, 5, 0.06], calls: ["", ""] })).toBe(zSpread({ bond: [0, 5, 0.06] }));
  });

  it("runs on from a past call on coupon dates", () => {
    const dates = spill("CASHFLOWS", ...BOND, null, null, "header", false)
      .slice(0, -1)
      .map(([date]) => [date]);
    const listed = oas({ price: 99, calls: [dates, dates.map(() => [100.5])] });
    const calls = [row("2025-05-15", "2026-05-15"), row(101, 100.5)];
    expect(oas({ price: 99, calls }, "exercise", "coupon dates")).toBe(listed);
  });

  it("says what to do about a price above that of a call that may come today", () => {
    const calls = ["2026-05-15", 100];
    expect(oas({ calls }, "exercise", "any time")).toEqual(
      errorCell("#NUM!", /101.5 is not below .* 100 .* notice period/),
    );
    expect(oas({ calls, price: 99.9 }, "exercise", "any time")).toBeLessThan(zSpread({ price: 99.9 }));
    expect(oas({ calls: ["2027-01-21", 100], price: 100.1 }, "exercise", "any time")).toBeGreaterThan(0);
  });

  it("falls by as much as the curve is shifted", () => {
    expectNear(oas({}, "shift", "25bp"), oas() - 0.0025, { absolute: 1e-11 });
  });

  it("takes one flat rate for a curve, and a mean reversion of 0", () => {
    const flat = (reversion) => oas({ curve: 0.04 }, "mean reversion", reversion);
    expectNear(flat(0), flat(1e-9), { absolute: 1e-10 });
    expect(flat(0)).toBeLessThan(flat(1));
  });

  it.each([
    [{ vol: 0 }, [], "#VALUE!", /vol 0 must be above 0/],
    [{ vol: "20%" }, [], "#VALUE!", /normal vol/],
    [{ vol: 100 }, [], "#VALUE!", /"100bp"/],
    [{}, ["mean reversion", 3], "#VALUE!", /type 3%/],
    [{}, ["exercise", "bermudan"], "#VALUE!", /listed, coupon dates or any time/],
    [{ calls: ["2037-05-15", 100] }, [], "#VALUE!", /after maturity/],
    [{ bond: [0, 10, 0.06] }, [], "#VALUE!", /give a settlement/],
    [{ price: 1015 }, ["face", 1000], "#VALUE!", /does not fit face/],
    [
      { bond: ["2026-12-22", "2176-05-15", 0.06], vol: "500bp" },
      ["mean reversion", 0],
      "#NUM!",
      /spreads rates too far/,
    ],
  ])("refuses %j %j", (changes, terms, error, message) => {
    expect(oas(changes, ...terms)).toEqual(errorCell(error, message));
  });
});

describe("CALLRISK", () => {
  it("values the option as the uncallable price at the OAS, less the price", () => {
    const found = risk();
    expect(found.oas).toBe(oas());
    const uncallable = cell("CURVEPRICE", ...BOND, CURVE, null, "USCORP", "spread", found.oas);
    expectNear(found["option value"], uncallable - 101.5, { absolute: 1e-10 });
  });

  it("gives a bullet the duration and convexity of CURVEPRICE", () => {
    const found = risk({ calls: ["", ""] });
    const [down, up] = bumpedPrices(found.oas);
    expect(found["option value"]).toBe(0);
    expectNear(found["effective duration"], (down - up) / (0.002 * DIRTY), { relative: 1e-10 });
    expectNear(found["effective convexity"], (down + up - 203) / (1e-6 * DIRTY), { relative: 1e-6 });
  });

  it("scales only the option value with face", () => {
    const [per100, per1000] = [risk(), risk({ price: 1015, calls: [CALLS[0], row(1020, 1000)] }, "face", 1000)];
    for (const [name, value] of Object.entries(per100)) {
      expectNear(per1000[name], name === "option value" ? 10 * value : value, { relative: 1e-6 });
    }
  });
});

describe("the bond terms", () => {
  const SINKS = [
    "sink dates",
    row("2025-05-15", "2029-05-15", "2031-05-15", "2034-05-15"),
    "sink amounts",
    row(20, 16, 24, 8),
  ];
  const STEPS = ["step dates", row("2028-05-15", "2031-08-01"), "step coupons", row(0.065, 0.08)];

  it.each([
    ["sinks", {}, SINKS],
    ["steps", {}, STEPS],
    ["semiannual spreads", {}, ["compounding", 2]],
    ["a long first coupon", {}, ["issue", "2026-10-01", "first coupon", "2027-05-15"]],
    ["a gilt that is ex-dividend", { bond: ["2027-05-12", "2036-05-15", 0.06], convention: "GILT" }, []],
    ["a JGB", { convention: "JGB" }, []],
  ])("gives ZSPREAD out of reach of its calls, with %s", (_, changes, terms) => {
    for (const exercise of ["listed", "any time"]) {
      const found = oas({ ...changes, calls: ["2026-05-15", 900] }, "exercise", exercise, ...terms);
      expectNear(found, zSpread(changes, ...terms), { absolute: 1e-8 });
    }
  });

  it("calls what is outstanding after a sink, which is at par", () => {
    // Of 80 outstanding, 16 and 24 sink, and 40 are called at 102.
    const certain = oas({ calls: ["2031-05-15", 102], vol: 1e-9, price: 106 }, ...SINKS);
    const sinks = ["sink dates", "2029-05-15", "sink amounts", 20];
    const redemption = (100 * (24 + 40 * 1.02)) / 64;
    expectNear(
      certain,
      zSpread({ bond: [BOND[0], "2031-05-15", 0.06], price: 106 }, ...sinks, "redemption", redemption),
      {
        absolute: 1e-10,
      },
    );
  });

  it("calls a bond on the day that its coupon steps up, between coupon dates", () => {
    const terms = ["step dates", "2031-08-01", "step coupons", 0.12];
    const changes = { bond: [BOND[0], BOND[1], 0.03], price: 92, vol: 1e-9 };
    const anyTime = oas({ ...changes, calls: ["2029-05-15", 100] }, "exercise", "any time", ...terms);
    expectNear(anyTime, oas({ ...changes, calls: ["2031-08-01", 100] }, ...terms), { absolute: 1e-9 });
  });

  it("leaves the figures real under an index ratio", () => {
    expect(risk({}, "index ratio", 1.3)).toEqual(risk());
  });

  it("moves the curve and not a compounded spread", () => {
    const found = risk({ calls: ["", ""] }, "compounding", 1);
    const [down, up] = bumpedPrices(found.oas, "compounding", 1);
    expectNear(found["effective duration"], (down - up) / (0.002 * DIRTY), { relative: 1e-10 });
  });

  it("gives a perpetual without calls the duration of its coupons for ever", () => {
    const found = risk({ bond: [0, "perpetual", 0.02], price: 100, calls: ["", ""], curve: 0.01 });
    const price = (rate) => 1 / Math.expm1(rate / 2);
    const rate = 0.01 + found.oas;
    expectNear(price(rate), 100, { absolute: 1e-8 });
    expectNear(found["effective duration"], (price(rate - 0.001) - price(rate + 0.001)) / 0.2, { relative: 1e-8 });
  });

  it("refuses a callable perpetual", () => {
    expect(oas({ bond: [BOND[0], "perpetual", 0.06] })).toEqual(errorCell("#VALUE!", /perpetual .* 100 years/));
  });
});

it("refuses a call that is over the work budget, at once", () => {
  const changes = { bond: [BOND[0], "2036-11-15", 0.06], calls: ["2027-11-15", 100], price: Array(5000).fill([99]) };
  expect(cell("CALLRISK", ...argumentsOf(changes, ["exercise", "any time"]))).toEqual(
    errorCell("#VALUE!", /over the limit .* number of rows/),
  );
});
