import { describe, expect, it } from "vitest";
import { AS_OF, detailed, pick, tableOf } from "../../support/books.js";
import { cell, errorCell, records } from "../../support/formulas.js";

// Made-up rows, in the words and habits of real exports.

const TERMS = { Maturity: "2040-02-15", Coupon: "3%", Price: 98 };
const read = (columns, ...terms) => detailed(tableOf({ ...TERMS, ...columns }), ...terms)[0];
const yieldAt = (coupon, convention) => cell("YTM", AS_OF, TERMS.Maturity, coupon, TERMS.Price, null, convention);
const PER_100 = 98 + (3 * 126) / 360;

describe("headings", () => {
  it("are found in their short forms, spaced or run together", () => {
    for (const headings of [
      ["Mty Dt", "Int Rate", "Mkt Px", "Current Par"],
      ["FINALMAT", "AnnualCpn", "Price per $100", "FaceAmt"],
    ]) {
      expect(detailed([headings, [...Object.values(TERMS), 5000]])[0]["market value"]).toBeCloseTo(50 * PER_100, 9);
    }
  });

  it("may repeat the face, if the two columns agree", () => {
    expect(read({ Nominal: 5000, "Par Value": 5000 })["market value"]).toBeCloseTo(50 * PER_100, 9);
    expect(cell("BONDBOOK", tableOf({ ...TERMS, Nominal: 5000, "Par Value": 4000 }), AS_OF)).toEqual(
      errorCell("#VALUE!", /could both be face/),
    );
  });

  it("take Holding for the face only where it holds figures beside a name", () => {
    expect(read({ Stock: "Quill", Holding: "5,000.00" })["market value"]).toBeCloseTo(50 * PER_100, 9);
    for (const labels of [{ Holding: 5000 }, { ISIN: "XS0000000001", Holding: "A" }]) {
      expect(read(labels)["market value"]).toBeCloseTo(PER_100, 9);
    }
  });
});

describe("a quantity", () => {
  it.each([{ "Accrued Interest": 262.5 }, { Amount: 24_762.5 }, { Proceeds: 24_762.5 }, { "Est. Value": 24_500 }])(
    "counts bonds where %j shows it",
    (evidence) => {
      expect(read({ Qty: 25, ...evidence })["market value"]).toBeCloseTo(250 * PER_100, 9);
    },
  );

  it.each([1.05, 0.26, 3])("stays face beside an accrued of %d", (Accrued) => {
    expect(read({ Qty: 25, Accrued })["market value"]).toBeCloseTo(PER_100 / 4, 9);
  });

  it("that a file writes as 0 is a closed position", () => {
    expect(read({ Qty: "0", "Market Value": "$0.00" })).toMatchObject({ "market value": 0, dv01: 0, problem: "" });
  });
});

it("a yield to worst shows dotted 32nds", () => {
  const rows = [
    { ...TERMS, Price: 98.16, YTW: cell("YTM", AS_OF, TERMS.Maturity, 0.03, 98.5) },
    { ...TERMS, Price: 91.24, YTW: cell("YTM", AS_OF, TERMS.Maturity, 0.03, 91.75) },
  ];
  expect(pick(detailed(tableOf(...rows)), "clean")).toEqual([98.5, 91.75]);
});

describe("a coupon", () => {
  it.each([
    [{ Name: "Treasury Bond", Coupon: 4.13 }, 0.04125, "UST"],
    [{ Name: "UK Conv Gilt", Coupon: 4.12 }, 0.04125, "GILT"],
    [{ Name: "Quill Corp 5.288% 02/15/2040", Coupon: 5.29 }, 0.05288, "30/360"],
    [{ Name: "Btp Tf 3,85% Fb40", Cedola: 1.925, Coupon: undefined }, 0.0385, "BTP"],
    [{ Name: "Btp Tf 3,85% Fb40", Cedola: 3.85, Coupon: undefined }, 0.0385, "BTP"],
    [{ Name: "Quill Corp", Coupon: 5.88 }, 0.0588, "30/360"],
    [{ Name: "Treasury Bond", Coupon: 4.14 }, 0.0414, "UST"],
    [{ Name: "Quill Corp 5.5% 02/15/2040", Coupon: 5.29 }, 0.0529, "30/360"],
  ])("in %j is %d", (columns, coupon, convention) => {
    const given = Object.entries({ ...TERMS, ...columns }).filter(([, value]) => value !== undefined);
    expect(detailed(tableOf(Object.fromEntries(given)))[0].yield).toBeCloseTo(yieldAt(coupon, convention), 12);
  });

  it("that Excel sends as 0 is a blank where the row is not priced as a zero", () => {
    const sent = (columns) => records("BONDBOOK", tableOf({ ...TERMS, Coupon: 0, ...columns }), AS_OF)[0].yield;
    for (const columns of [{ CUSIP: "999ZZZAB4" }, { Price: 70, Accrued: 1.05 }]) {
      expect(sent(columns)).toEqual(errorCell("#N/A", /coupon is blank/));
    }
    for (const columns of [{ Currency: "JPY" }, { CUSIP: "999ZZZAB4", Coupon: "0%" }, { Type: "Zero", Ccy: "USD" }]) {
      expect(sent(columns)).toBeGreaterThan(0);
    }
    expect(sent({ CUSIP: "999ZZZAB4", Price: 60 })).toBeCloseTo(2 * ((100 / 60) ** (1 / 26.3) - 1), 12);
  });
});

it("a newspaper's bills are priced from their discount rates", () => {
  const [bill] = detailed([
    ["Treasury Bills", "", "", ""],
    ["Maturity", "Bid", "Asked", "Asked Yield"],
    ["3/18/2027", 3.65, 3.63, 3.713],
  ]);
  expect(bill.clean).toBeCloseTo(100 - (3.64 * 87) / 360, 6);
  expect(bill).toMatchObject({ kind: "bill", note: expect.stringMatching(/discount rate$/), problem: "" });
  expect(read({ Type: "T-Bill", Maturity: "2027-03-18", Price: 0.0364 }).problem).toMatch(/"prices in"/);
});

it.each([
  [{ Description: "US Treasury TIP 3% 02/15/2040, 912810ZZ1" }, "linker", "UST"],
  [{ Description: "UST IIN 3% 02/15/2040" }, "linker", "UST"],
  [{ ISIN: "GB00BZZZZ020", Type: "ILG" }, "linker", "GILT"],
  [{ ISIN: "GB00BZZZZ012", Type: "Conventional" }, "fixed", "GILT"],
  [{ ISIN: "GB00BZZZZ012", Name: "3% 2040" }, "fixed", "GILT"],
  [{ ISIN: "GB00BZZZZ012", Type: "Corporate" }, "fixed", "30/360"],
  [{ ISIN: "GB00BZZZZ012", Name: "Quill 3% 2040" }, "fixed", "30/360"],
  [{ Code: "US912810ZZ12" }, "fixed", "UST"],
  [{ Symbol: "T" }, "fixed", "UST"],
  [{ Name: "T 3 02/40" }, "fixed", "UST"],
  [{ Name: "T1" }, "fixed", "30/360"],
  [{ Name: "Treasury Note", Maturity: "2033-06-22" }, "fixed", "UST"],
  [{ Name: "US Treasury Quill", Type: "Corporate" }, "fixed", "30/360"],
  [{ Name: "QUILL INC (FX-FRN)" }, "fixed", "30/360"],
  [{ Name: "Cct-Eu Tv Eur6m+0,75% Fb40 Eur" }, "floater", ""],
])("%j is %s, on %s", (columns, kind, convention) => {
  expect(read(columns)).toMatchObject({ kind, convention });
});

it("a variable coupon is refused with the way to price either sort", () => {
  expect(read({ Name: "QUILL CORP 02/40 VAR" }).problem).toMatch(/FRNRISK.*"fixed-to-float"/);
  expect(read({ Name: "QUILL CORP 02/40 VAR", Type: "fixed-to-float" }).yield).toBeCloseTo(yieldAt(0.03), 12);
});

it("a market's convention shows the currency of a row that gives none", () => {
  const rows = ["UST", "GILT CLOSE", "MUNI", "BUND", "30/360"].map((Convention) => ({ ...TERMS, Convention }));
  expect(pick(detailed(tableOf(...rows)), "note")).toEqual([
    ...["USD", "GBP", "USD", "EUR"].map((currency) => `money figures are in ${currency}`),
    "",
  ]);
});
