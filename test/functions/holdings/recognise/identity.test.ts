import { describe, expect, it } from "vitest";
import { AS_OF, detailed, pick, table, tableOf } from "../../../support/books.js";
import { cell, errorCell, expectNear, records, row } from "../../../support/formulas.js";

const TERMS = { Coupon: "3%", Maturity: "2033-05-15", Price: 98 };
const read = (shown, ...terms) => detailed(tableOf({ ...TERMS, ...shown }), ...terms)[0];
const named = (shown) => (typeof shown === "string" ? { Name: shown } : shown);

describe("a row shows its market", () => {
  it.each([
    [
      "UST",
      [
        "US TREASURY N/B",
        "U.S. Treasury Bond OTR",
        "T 3 05/15/33",
        { CUSIP: "912810ZZ1" },
        { Ticker: "T" },
        { Type: "Treasury" },
      ],
    ],
    [
      "GILT",
      [
        "Uk Gilt Treasury Stk",
        "3% Treasury Stock 2033",
        "UKT 3 05/33",
        { ISIN: "GB00BZZZZ012" },
        { Type: "Treasury", Ccy: "GBp" },
      ],
    ],
    ["GILT", ["Treasury 3% 2033 GBP | GB00BZZZZ012", { Name: "Treasury 3% 2033", "Value (£)": 1 }]],
    [
      "BUND",
      [
        "BUNDESREPUB. DEUTSCHLAND",
        "GERMANY (FEDERAL REPUBLIC OF)",
        "OBL 3 05/15/33",
        { ISIN: "DE000BU2Z015" },
        { ISIN: "DE0001030708" },
      ],
    ],
    ["OAT", ["FRANCE (GOVT OF)", "République Française OAT", { Type: "Govt", ISIN: "FR001400ZZZ1" }]],
    [
      "BTP",
      ["BUONI POLIENNALI DEL TES", "Btp Tf 3% Mg33 Eur", { Type: "Government", Country: "Italy", Currency: "EUR" }],
    ],
    ["BONO", ["BONOS Y OBLIG DEL ESTADO", "Kingdom of Spain", { ISIN: "ES0000012ZZ1" }]],
    ["JGB", ["JAPAN (10 YEAR ISSUE)", "JGB #370", { ISIN: "JP1103701ZZ1" }]],
    ["CANADA", ["Government of Canada", "CAN 3 05/15/33", { CUSIP: "135087ZZ1" }]],
    ["ACGB", ["AUSTRALIA (COMMONWEALTH OF)", { Name: "Treasury Bond", ISIN: "AU0000ZZZZZ1" }]],
    ["SWISS", ["Schweizerische Eidgenossenschaft", { Name: "Lantern AG", Currency: "CHF" }]],
    [
      "EUROBOND",
      [
        "NETHERLANDS (KINGDOM OF)",
        "Belgium Government Bond",
        { Name: "Lantern SA", ISIN: "XS0000000001", Currency: "EUR" },
      ],
    ],
    ["MUNI", ["LANTERN CNTY SCH DIST", "LANTERN ST GO", { Name: "Lantern County", Type: "Municipal" }]],
    ["INDIA", ["3% GOI 2033", "India Government Bond", { ISIN: "IN0020ZZZZZ1" }]],
    ["CHINA", ["CHINA PEOPLES REPUBLIC OF (GOVERNMENT)", "CGB 3 05/15/33"]],
    ["SAGB", ["Republic of South Africa", { Name: "R2033", ISIN: "ZAG000ZZZZZ1" }]],
  ])("as %s", (convention, rows) => {
    const annualYield = cell("YTM", AS_OF, TERMS.Maturity, 0.03, 98, null, convention);
    for (const shown of rows) {
      expect(read(named(shown)), JSON.stringify(shown)).toMatchObject({
        convention,
        kind: "fixed",
        yield: annualYield,
      });
    }
  });

  it.each([
    "Northwind Treasury Services LLC",
    "Treasury Wine Estates",
    "United States Steel",
    "Gilt Edge Mining",
    "Bank of Canada Place Ltd",
    "Oat Foods",
    "Tips Industries",
    "Bill Holdings Inc",
    "Perpetual Ltd",
    "Floating Rate Capital LLC",
    "Northwind Float Glass 3% 2033",
    "Zero Gravity",
    "T",
    "B 3 05/15/33",
    "T 3 05/15/33 Corp",
    { Name: "T 3 05/15/33", CUSIP: "00206RZZ1" },
    { Name: "Federal Home Loan Banks", Type: "US Government" },
    { Name: "ITALY (REPUBLIC OF)", Sector: "Treasuries", ISIN: "US465410ZZ10" },
    { Name: "Canada", Currency: "USD" },
    { Name: "Mexican Bonos", Sector: "Treasuries", Currency: "MXN" },
    { Name: "Quill Paper", ISIN: "US99ZZZ0AB41", Currency: "EUR" },
    { Name: "Quill Paper", Sector: "Equity REITs", Type: "Cash" },
  ])("and a stray word does not: %j", (shown) => {
    expect(read(named(shown))).toMatchObject({ convention: "30/360", kind: "fixed", problem: "" });
  });

  it("below its own column and the user's term", () => {
    const gilt = { Name: "UKT 3 05/33" };
    expect(read({ ...gilt, Convention: "30E/360" }, "convention", "UST").convention).toBe("30E/360");
    expect(read(gilt, "convention", "UST")).toMatchObject({
      convention: "UST",
      note: expect.stringMatching(/looks like GILT/),
    });
    expect(read({ ...gilt, "Day Count": "ACT/ACT" }).convention).toBe("GILT");
    expect(read({ ...gilt, "Day Count": "ACT/365" }).convention).toBe("ACT/365");
  });

  it("or its section's title does, until the section ends", () => {
    const list = table(`
      Name | Coupon | Maturity | Price
      Index-linked gilts
      2033 | 1.25 | 2033-05-15 | 98
      Total
      2034 | 1.25 | 2034-05-15 | 98
      US Treasuries
      2035 | 1.25 | 2035-05-15 | 98
    `);
    const rows = detailed(list).filter(({ id }) => id);
    expect(rows.map(({ kind, convention }) => `${kind} ${convention}`)).toEqual([
      "linker GILT",
      "fixed 30/360",
      "fixed UST",
    ]);
  });
});

describe("a row shows its kind", () => {
  it.each([
    [
      "floater",
      /FRNRISK/,
      [
        "Quill Paper FRN",
        "QPC Float 05/15/33",
        "Quill Paper Floating Notes",
        "CCTeu",
        { Coupon: "Floating" },
        { "Reference Rate": "SOFR" },
      ],
    ],
    [
      "linker",
      /index ratio/,
      ["TSY INFL IX N/B", "OAT€i 2033", "Quill Water RPI 2033", { Type: "TIPS" }, { "Inflation Linked": "Y" }],
    ],
    ["linker", /three-month lag/, ["BTP Italia"]],
    [
      "fixed",
      /^$/,
      ["Harbour Bank (FXD-FRN)", { "Inflation Linked": "N" }, { "Index Ratio": 1 }, { Type: "Bills, notes and bonds" }],
    ],
    [
      "other",
      /mortgage|derivative/,
      ["UMBS 30YR TBA", "Ginnie Mae II Pool", { Sector: "CMBS" }, { "Asset Class": "Swaps" }],
    ],
    ["", /steps|default|in parts/, ["Quill Paper Step-up", "Quill Paper (defaulted)", { Factor: 0.6 }]],
  ])("as %j with the problem %s", (kind, problem, rows) => {
    for (const shown of rows) {
      expect(read(named(shown)), JSON.stringify(shown)).toMatchObject({
        kind,
        problem: expect.stringMatching(problem),
      });
    }
  });

  it("as a zero, whose coupon may be blank or another bond's", () => {
    const expected = { kind: "zero", accrued: 0, yield: cell("YTM", AS_OF, TERMS.Maturity, 0, 98, null, "UST") };
    for (const Coupon of ["", "N/A", "3%"])
      expect(read({ Name: "US TREASURY STRIP PRINC", Coupon })).toMatchObject(expected);
  });

  it.each(["2027-03-18", "2027-06-22", "2027-06-23", "2027-12-16"])(
    "as a US bill to %s, with that yield's own risk",
    (Maturity) => {
      const at = (quote) => read({ Name: "US Treasury Bill", Coupon: "", Maturity, ...quote });
      const { yield: rate, moddur, convexity, dv01 } = at({ Price: 98 });
      expect(rate).toBe(cell("BILLYIELD", AS_OF, Maturity, 98));
      expect(at({ Name: "", Type: "Bill", Price: 98 }).yield).toBe(rate);
      const [down, same, up] = [-1e-4, 0, 1e-4].map((shift) => at({ Price: "", Yield: rate + shift }).clean);
      expectNear(same, 98, { relative: 1e-14 });
      expectNear(dv01, (down - up) / 2, { relative: 1e-7 });
      expectNear(moddur, (down - up) / 2e-4 / 98, { relative: 1e-7 });
      expectNear(convexity, (down + up - 196) / 1e-8 / 98, { relative: 1e-5 });
    },
  );

  it("as a linker, whose ratio indexes its money figures alone", () => {
    const [real, indexed] = [{ Name: "Treasury Note" }, { Name: "TIPS", "Inflation Factor": 1.25 }].map((shown) =>
      read(shown),
    );
    expect(indexed).toMatchObject({ kind: "linker", yield: real.yield, clean: 98, moddur: real.moddur });
    for (const key of ["accrued", "dirty", "market value", "dv01"])
      expectNear(indexed[key], 1.25 * real[key], { relative: 1e-14 });
    expect(read({ Name: "TIPS", "Accrued Principal": 1250 }).dirty).toBe(indexed.dirty);
    expect(read({ Name: "TIPS", "Index Ratio": 125 }).problem).toMatch(/ratio such as/);
    expect(read({ Name: "TIPS", Factor: 1.25 }).dirty).toBe(indexed.dirty);
    expect(read({ Name: "TIPS", Factor: 125 }).problem).toMatch(/^factor 125 is not a ratio such as/);
  });

  it("as TIPS that the list does not name, but values as such", () => {
    const tips = { Name: "Treasury Note", Coupon: "1.25%", Maturity: "2028-04-15", Quantity: 10_000 };
    expect(read({ ...tips, Value: 9800 }).problem).toBe("");
    expect(read({ ...tips, Value: 10_900 }).problem).toMatch(/looks like TIPS/);
    expect(read({ ...tips, Value: 10_900, "Index Ratio": 1 }).problem).toBe("");
  });
});

describe("a perpetual", () => {
  const CALL = { "Call Date": "2030-03-23", "Call Price": 101 };
  const toCall = (price, redemption) =>
    cell("YTM", AS_OF, "2030-03-23", 0.03, price, null, null, "redemption", redemption);

  it.each([
    { Maturity: "Perp" },
    { Maturity: "9999-12-31" },
    { Maturity: "12/31/9999" },
    { Maturity: 2_958_465 },
    { Maturity: "", Name: "HBR 3 PERP" },
    { Maturity: "2079-12-31", Name: "Harbour Bank Perpetual" },
  ])("%j is priced to its call", (shown) => {
    const worst = cell("YTW", AS_OF, "perpetual", 0.03, 98, row(CALL["Call Date"]), row(101));
    expect(read({ ...shown, ...CALL })).toMatchObject({
      kind: "perpetual",
      yield: toCall(98, 101),
      ytw: worst,
      problem: "",
    });
    expect(worst).toBeLessThan(toCall(98, 101));
  });

  it("is called at 100 unless a price is given, and needs a date", () => {
    const rows = records(
      "BONDBOOK",
      tableOf({ ...TERMS, Maturity: "Perp", "Call Date": "2030-03-23" }, { ...TERMS, Maturity: "Perp" }),
      AS_OF,
    );
    expect(pick(rows, "yield")).toEqual([toCall(98, 100), errorCell("#N/A", /call date/)]);
  });

  it("needs no maturity column", () => {
    const [priced] = detailed(tableOf({ Name: "HBR 3 PERP", Coupon: 3, Price: 98, ...CALL }));
    expect(priced.yield).toBe(toCall(98, 101));
  });

  it("runs for ever once its call has passed", () => {
    // On a coupon date, the yield is the coupon over the price.
    expect(read({ Maturity: "Perp", "Call Date": "2025-12-21" }).yield).toBeCloseTo(3 / 98, 12);
  });
});
