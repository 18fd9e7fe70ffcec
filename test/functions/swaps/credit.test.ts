import { describe, expect, it } from "vitest";
import { day, errorCell, expectNear, records, row, spill } from "../../support/formulas.js";

const risk = (trade, ...args) => records("CDSRISK", ...args, "trade date", trade)[0];

describe("CDSRISK", () => {
  // From QuantLib 1.29's IsdaCdsEngine. Both end on a Sunday, where its last period is the same as ours.
  it.each([
    [
      46_958,
      [0.007622, 0.006113, 0.005042, 0.0033, 0.002653, 0.002566],
      "10Y",
      0.05,
      0.00968,
      0.25,
      [-3748641.8581233644, 48611.11111111205, 9297.22683066409, 11736.432189386338],
    ],
    [
      47_925,
      [0.0275, 0.030299, 0.032359, 0.0376, 0.040333, 0.040981],
      "7Y",
      0.01,
      0.00149,
      0.2,
      [-507355.6115287639, 24722.22222222209, 5961.875576136983, 6165.032742072013],
    ],
  ])("agrees with QuantLib: %#", (asOf, rates, tenor, coupon, spread, recovery, expected) => {
    const curve = spill(
      "ZEROCURVE",
      asOf,
      row(...[30, 200, 365, 1000, 2000, 4000].map((days) => asOf + days)),
      row(...rates),
    );
    const [headers, figures] = spill("CDSRISK", curve, tenor, coupon, spread, 1e7, "recovery", recovery);
    expect(headers).toEqual(["upfront", "accrued", "risky pv01", "cs01"]);
    expected.forEach((figure, at) => expectNear(figures[at], figure, { absolute: 1e-5 }));
  });

  // 20 June 2027 is a Sunday, and 20 December a Monday.
  it.each([
    ["2027-06-18", 89],
    ["2027-06-21", 1],
    ["2027-12-17", 89],
    ["2027-12-19", 0],
    ["2027-12-20", 1],
  ])("a trade on %s has accrued %d days", (trade, days) => {
    expectNear(risk(trade, 0.04, "5Y", 0.01, 0.02, 36_000).accrued, days, { absolute: 1e-12 });
  });

  it("has no upfront at its coupon, and a riskless annuity at no spread", () => {
    expect(risk("2027-06-08", 0.04, "5Y", 0.01, 0.01, 1e7).upfront).toBe(0);
    const days = day("2032-06-20") - day("2027-06-08");
    expectNear(risk("2027-06-08", 0, "5Y", 0.01, 0, 360).upfront, -0.01 * days, { absolute: 1e-12 });
  });

  it("stays smooth where a negative rate offsets the hazard", () => {
    const upfronts = [-1e-5, 0, 1e-5].map(
      (step) => risk("2027-06-08", -0.01014 + step, "5Y", 0.01, 0.006, 1e7).upfront,
    );
    expectNear(upfronts[1], (upfronts[0] + upfronts[2]) / 2, { absolute: 1e-3 });
  });

  it.each([
    [["5Y", 0.01, 165, 1e7], "#VALUE!", /type 165bp or 0.0165/],
    [["5Y", 0.01, -0.01, 1e7], "#VALUE!", /negative/],
    [["5Y", 0.01, 0.02, 1e7, "recovery", 40], "#VALUE!", /recovery 40/],
    [["7M", 0.01, 0.02, 1e7], "#VALUE!", /quarters/],
    [["2027-06-08", 0.01, 0.02, 1e7], "#VALUE!", /after the trade date/],
    [["5Y", 0.01, 0.99, 1e7, "recovery", 0.999999], "#NUM!", /no default rate/],
  ])("refuses %j", (args, code, message) => {
    expect(risk("2027-06-08", 0.04, ...args).upfront).toEqual(errorCell(code, message));
  });

  it("needs a trade date with a flat rate", () => {
    expect(records("CDSRISK", 0.04, "5Y", 0.01, 0.02, 1e7)[0].cs01).toEqual(errorCell("#N/A", /"trade date"/));
  });
});
