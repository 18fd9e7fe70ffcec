import { describe, expect, it } from "vitest";
import { CONVENTIONS } from "../../../src/core/bonds/conventions.js";
import * as library from "../../../src/index.js";
import { day, expectNear, ok } from "../../support/formulas.js";

const TODAY = day("2027-03-01");
const TIGHT = { relative: 1e-13 };
const [LAST_PERIOD, LATER] = [day("2027-06-15"), day("2031-06-15")];

const settle = (convention, maturity, terms) =>
  ok(library.settleBond(TODAY, { maturity, coupon: 0.05, convention, terms }));
const risk = (bond) => ok(library.bondRiskFromCleanPrice(bond, 99));
const pick = (source, keys) => Object.fromEntries(keys.split(" ").map((key) => [key, source[key]]));

describe("a settled bond, as the first release showed it", () => {
  it.each([
    [0, "excel", "simple"],
    [3, "excel", "simple"],
    ["30/360", "street", "simple"],
    ["UST AUCTION", "auction", "simple"],
    ["GILT", "street", "compound"],
    ["BUND", "street", "simple"],
    ["OAT", "street", "compound"],
  ])("on %s has the method %s and a %s last period", (name, method, lastPeriod) => {
    expect(settle(name, LATER).convention).toMatchObject({ method, lastPeriod });
  });

  it("has a simple part on the auction method alone, in the last period too", () => {
    for (const maturity of [LAST_PERIOD, LATER])
      expectNear(settle("UST AUCTION", maturity).simplePart, 106 / 182, TIGHT);
    expect(settle("UST AUCTION", LATER, { compounding: 2 }).simplePart).toBe(0);
    expect(settle("UST", LATER).simplePart).toBe(0);
  });

  it.each(Object.keys(CONVENTIONS))("on %s prices the same when it is copied", (name) => {
    for (const maturity of [LAST_PERIOD, LATER]) {
      const bond = settle(name, maturity, { indexRatio: 1.2 });
      expect(risk({ ...bond, convention: { ...bond.convention } })).toEqual(risk(bond));
    }
  });

  it("prices as it reads when a copy is changed", () => {
    const bond = settle("UST", LATER);
    expect(risk({ ...bond, compounding: "continuous" })).toEqual(
      risk(settle("UST", LATER, { compounding: "continuous" })),
    );
    expect(risk({ ...bond, flows: { ...bond.flows, redemption: 102 } })).toEqual(
      risk(settle("UST", LATER, { redemption: 102 })),
    );
    const bund = settle("BUND", LAST_PERIOD);
    expect(risk({ ...bund, convention: { ...bund.convention, lastPeriod: "compound" } })).toEqual(
      risk(settle("OAT", LAST_PERIOD)),
    );
  });

  it.each([2, "UST", "UST AUCTION", "GILT"])("on %s may be written out with that release's fields", (name) => {
    for (const maturity of [LAST_PERIOD, LATER]) {
      const bond = settle(name, maturity);
      const convention = pick(
        bond.convention,
        "days yearDays coupons lastPeriod method frequency calendar exDividendDays",
      );
      const rest = pick(bond, "frequency compounding scale accrued simplePart exDividend flows settlement schedule");
      expect(risk({ convention, ...rest })).toEqual(risk(bond));
    }
  });
});

it("takes a bond on a curve with the first release's four fields", () => {
  const bond = ok(library.bondOnCurve(TODAY, { maturity: LATER, coupon: 0.05 }, library.flatCurve(0.04)));
  const figures = (given) => [
    ok(library.cleanPriceFromSpread(given, 0.01)),
    ok(library.spreadFromCleanPrice(given, 99)),
    ok(library.keyRateDv01s(given, 0.01)),
  ];
  expect(figures(pick(bond, "curve settles discounted accrued"))).toEqual(figures(bond));
});
