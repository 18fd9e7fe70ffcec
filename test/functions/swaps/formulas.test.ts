import { describe, expect, it } from "vitest";
import { cell, column, errorCell, expectNear, row, spill } from "../../support/formulas.js";

const TENORS = row(..."1W 1M 3M 6M 1Y 18M 2Y 3Y 5Y 7Y 10Y 15Y 20Y 30Y".split(" "));
const MILLIONTHS = [1680, 1825, 1544, 1578, 1217, 1050, 1040, 988, 471, 406, 508, 615, 464, 391];
const ESTR = spill("SWAPCURVE", "2026-11-30", TENORS, row(...MILLIONTHS.map((value) => value / 1e6)), "ESTR");
const CURVE = spill("ZEROCURVE", "2027-01-04", row("1Y", "10Y"), row(0.035, 0.042));

describe("a swap", () => {
  // From QuantLib 1.29's OvernightIndexedSwap on its own bootstrap; the running one has daily fixings there.
  it.each([
    [
      null,
      "18M",
      0.0324,
      ["frequency", 4, "spread", 0.0025],
      [-438687.3485509618, 0.0035497310016787444, -1539.2824115343974],
    ],
    ["24M", "18M", 0.0062, ["frequency", 12], [-86399.95220170778, 0.0004877926988823911, -1516.8566463300667]],
    [47_695, "125M", 0.0427, [], [-4434429.959262494, 0.0005463600933341556, -14538.267872801982]],
    [
      45_870,
      "125M",
      0.0257,
      ["frequency", 4, "spread", 0.0025, "accrued rate", 0.0017029777680792613],
      [-2125209.317289247, 0.0030061672447240506, -10057.454257534817],
    ],
  ])("from %s for %s agrees with QuantLib", (start, maturity, fixed, terms, [value, rate, dv01]) => {
    const swap = [ESTR, start, maturity, fixed, 1e7, "ESTR", ...terms];
    expectNear(cell("SWAPPV", "pay", ...swap), value, { absolute: 1e-4 });
    expectNear(cell("SWAPPV", "receive", ...swap), -value, { absolute: 1e-4 });
    expectNear(cell("SWAPDV01", "pay", ...swap), dv01, { absolute: 1e-6 });
    expectNear(cell("SWAPRATE", ESTR, start, maturity, "ESTR", ...terms), rate, { absolute: 1e-11 });
  });

  it("still owes a period that has ended until it is paid", () => {
    const swap = (asOf) => [
      "pay",
      0.04,
      "2026-01-06",
      "1Y",
      0.03,
      1e6,
      "SOFR",
      "accrued rate",
      0.05,
      "trade date",
      asOf,
    ];
    expectNear(cell("SWAPPV", ...swap("2027-01-07")), ((1e6 * 0.02 * 365) / 360) * Math.exp(-0.04 / 365), {
      absolute: 1e-8,
    });
    expect(cell("SWAPPV", ...swap("2027-01-08"))).toEqual(errorCell("#VALUE!", /has ended/));
  });

  it("has no risk to the days already past in a new period", () => {
    const terms = [1e6, "SOFR", "accrued rate", 0, "trade date", "2027-01-07"];
    // At a rate of 0, only the 364 days still to come earn the lower rate, and they are paid 368 days on.
    const expected = 1e6 * Math.expm1((-1e-4 * 364) / 365) * Math.exp((1e-4 * 368) / 365);
    expectNear(cell("SWAPDV01", "pay", 0, "2026-01-06", "2Y", 0, ...terms), expected, { absolute: 1e-8 });
  });

  it("takes a flat rate, given a date", () => {
    expectNear(cell("SWAPRATE", 0.04, "2027-01-04", "1Y", "SONIA"), Math.expm1(0.04), { absolute: 1e-15 });
    expectNear(cell("SWAPRATE", 0.04, null, "1Y", "SONIA", "trade date", "2027-01-04"), Math.expm1(0.04), {
      absolute: 1e-15,
    });
  });

  it.each([
    [[CURVE, "2026-06-15", "5Y"], "#N/A", /"accrued rate".*2026-06-15 to 2027-01-04/],
    [[0.04, null, "5Y"], "#N/A", /"trade date"/],
    [[CURVE, null, "5Y", null, "trade date", "2027-01-05"], "#VALUE!", /not the curve's as-of date/],
    [[CURVE, "2030-01-01", "2029-01-01"], "#VALUE!", /after start/],
    [[CURVE, null, "5Y", "LIBOR"], "#VALUE!", /SOFR, ESTR or SONIA/],
  ])("is refused: %#", (args, code, message) => expect(cell("SWAPRATE", ...args)).toEqual(errorCell(code, message)));
});

describe("SWAPTION", () => {
  it("agrees with QuantLib's annuity and Bachelier formula at a negative strike", () => {
    expectNear(cell("SWAPTION", "pay", ESTR, 46_984, "5Y", -0.0081, 0.009, 1e7, "ESTR"), 504535.67401673435, {
      absolute: 1e-4,
    });
  });

  it.each([
    ["bachelier", 0.009],
    ["black", 0.25],
  ])("payer less receiver is the forward swap under %s", (model, vol) => {
    const [payer, receiver] = spill(
      "SWAPTION",
      row("pay", "receive"),
      CURVE,
      "1Y",
      "5Y",
      0.04,
      vol,
      1e7,
      null,
      "model",
      model,
    )[0];
    expectNear(payer - receiver, cell("SWAPPV", "pay", CURVE, "2028-01-06", "5Y", 0.04, 1e7), { absolute: 1e-7 });
  });

  it("is BLACK76 on the annuity", () => {
    const swapAt = (fixed) => cell("SWAPPV", "receive", CURVE, "2028-01-06", "5Y", fixed, 1);
    const option = cell("BLACK76", "call", cell("SWAPRATE", CURVE, "2028-01-06", "5Y"), 0.04, 0, 0.25, 1);
    expectNear(
      cell("SWAPTION", "pay", CURVE, "1Y", "5Y", 0.04, 0.25, 1, null, "model", "black"),
      (swapAt(1) - swapAt(0)) * option,
      { relative: 1e-13 },
    );
  });

  it("is worth its exercise on the day of expiry", () => {
    expectNear(
      cell("SWAPTION", "pay", CURVE, "2027-01-04", "5Y", 0, 0.009, 1),
      cell("SWAPPV", "pay", CURVE, null, "5Y", 0, 1),
      { absolute: 1e-15 },
    );
  });

  it("gives a grid of strikes against shifts", () => {
    const value = (strike, shift) =>
      spill("SWAPTION", "pay", CURVE, "1Y", "5Y", strike, 0.009, 1e7, null, "shift", shift);
    const [strikes, shifts] = [
      [0.03, 0.04],
      [-0.01, 0, 0.01],
    ];
    const grid = value(column(...strikes), row(...shifts));
    expect(grid).toEqual(strikes.map((strike) => shifts.map((shift) => value(strike, shift)[0][0])));
    expect(grid[0][2]).toBeGreaterThan(grid[0][1]);
  });

  it.each([
    ["1Y", 0, 0, "#N/A", /strike is blank/],
    ["1Y", -0.01, 0, "#VALUE!", /strike -1% must be above 0/],
    ["1Y", 0.04, -0.1, "#VALUE!", /forward swap rate -/],
    ["2026-01-05", 0.04, 0, "#VALUE!", /expiry 2026-01-05/],
  ])("refuses expiry %s, strike %d and shift %d under black", (expiry, strike, shift, code, message) => {
    expect(
      cell("SWAPTION", "pay", CURVE, expiry, "5Y", strike, 0.2, 1, null, "model", "black", "shift", shift),
    ).toEqual(errorCell(code, message));
  });
});
