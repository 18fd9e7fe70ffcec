import { describe, expect, it } from "vitest";
import { AS_OF, detailed, pick, tableOf } from "../../support/books.js";
import { cell, day, errorCell, records, spill } from "../../support/formulas.js";

const book = (rows, ...terms) => detailed(tableOf(...rows), ...terms);
const refusal = (rows, ...terms) => cell("BONDBOOK", tableOf(...rows), AS_OF, ...terms);
const matching = (pattern) => expect.stringMatching(pattern);

const TERMS = { Maturity: "2030-05-15", Coupon: 4.25 };
const BONDS = [
  { ...TERMS, Price: 98.5, Face: 25_000 },
  { Maturity: "2035-08-15", Coupon: 3, Price: 91.75, Face: 10_000 },
  { Maturity: "2028-02-15", Coupon: 5, Price: 101.3125, Face: 40_000 },
];
const PLAIN = book(BONDS);
const figures = (rows) => rows.map((row) => ({ ...row, note: undefined }));
const changed = (change) => BONDS.map((bond, at) => ({ ...bond, ...change(bond, PLAIN[at]) }));

it("detail adds three columns before the problem", () => {
  const [plain, full] = [[], ["detail", true]].map((terms) => spill("BONDBOOK", tableOf(BONDS[0]), AS_OF, ...terms));
  expect(full.map((cells) => cells.toSpliced(10, 3))).toEqual(plain);
  expect(full.map((cells) => cells.slice(10, 13))).toEqual([
    ["kind", "convention", "note"],
    ["fixed", "30/360", "convention 30/360 is assumed"],
  ]);
});

describe("the list's own figures", () => {
  const DOTTED = { 98.5: 98.16, 91.75: 91.24, 101.3125: 101.1 };

  it.each([
    ["yield", (_, own) => ({ Yield: Number((100 * own.yield).toFixed(3)) })],
    ["dirty price", (_, own) => ({ "Dirty Price": own.dirty })],
    ["value", ({ Price, Face }) => ({ "Market Value": (Price * Face) / 100 })],
  ])("show dotted 32nds by their %s, and leave decimals alone", (_, evidence) => {
    const rows = book(changed((bond, own) => ({ ...evidence(bond, own), Price: DOTTED[bond.Price] })));
    expect(figures(rows)).toEqual(figures(PLAIN));
    expect(rows[0].note).toMatch(/in 32nds/);
    const decimals = changed(({ Price }) => ({ Price: DOTTED[Price] }));
    const own = book(decimals);
    expect(book(decimals.map((bond, at) => ({ ...bond, ...evidence(bond, own[at]) })))).toEqual(own);
  });

  it.each([
    [/1,000 of face/, ({ Face }) => ({ Face: Face / 1000 })],
    [/per 1 of face/, ({ Price }) => ({ Price: Number(`${Price}e-2`) })],
    [/per 1,000 of face.*1,000 of face/, ({ Price, Face }) => ({ Price: 10 * Price, Face: Face / 1000 })],
    [/pence/, ({ Price }) => ({ Price: 100 * Price })],
  ])("show a scale: %s", (note, change) => {
    const rows = book(changed((bond, own) => ({ ...change(bond), Value: own["market value"] })));
    expect(figures(rows)).toEqual(figures(PLAIN));
    expect(rows[0].note).toMatch(note);
  });

  it("change nothing where only some rows disagree, but give both figures", () => {
    const rows = changed((_, own) => ({ Yield: 100 * own.yield, Accrued: own.accrued, Value: own["market value"] }));
    const off = { Yield: 5.5, Accrued: 1.5, Value: 1000 * rows[0].Value };
    const [disputed, ...others] = book(rows.with(0, { ...rows[0], ...off }));
    expect(others).toEqual(PLAIN.slice(1));
    expect(figures([disputed])).toEqual(figures([PLAIN[0]]));
    expect(disputed.note).toMatch(
      /yield is 5.500%, against 4.732%.*accrued is 1.5, against 0.425.*24,731,250, against 24,731 /,
    );
  });

  it("do not take values in thousands, or in yen, for a count of bonds", () => {
    for (const scale of [0.001, 155]) {
      expect(figures(book(changed((_, own) => ({ Value: scale * own["market value"] }))))).toEqual(figures(PLAIN));
    }
    expect(book(changed((_, own) => ({ "Value ($000)": Math.round(own["market value"] / 1000) })))).toEqual(PLAIN);
  });

  it("give way to the user's terms", () => {
    const counted = changed(({ Face }, own) => ({ Face: Face / 1000, Value: own["market value"] }));
    expect(book(counted, "face per unit", 1)[0]["market value"]).toBeCloseTo(24.73125, 10);
    const dotted = changed(({ Price }) => ({ Price: DOTTED[Price] }));
    expect(book(dotted, "prices in", "32nds")).toEqual(PLAIN);
  });

  it("in dotted 32nds refuse a decimal, and leave a price that says what it is", () => {
    const clean = (Price) => book([{ ...TERMS, Price }], "prices in", "32nds")[0].clean;
    expect(clean(98.5)).toEqual(errorCell("#VALUE!", /not in 32nds/));
    expect(clean("98-16")).toBe(98.5);
    for (const price of [
      "98.08",
      "$98.08",
      "98,08",
      "98-08",
      "98–08",
      "98’08",
      "98 1/4",
      "98\u00a01/4",
      "98¼",
      "98 ¼",
    ]) {
      expect(clean(price), price).toBe(98.25);
    }
  });
});

describe("with nothing to check by", () => {
  it("prices that all look like 32nds, or cannot be per 100, wait for the user", () => {
    const dotted = Array.from({ length: 12 }, (_, at) => ({ ...TERMS, Price: Number(`${90 + at}.${10 + at}2`) }));
    for (const rows of [dotted, [{ ...TERMS, Price: 0.985 }], [{ ...TERMS, Price: 985 }]]) {
      expect(book(rows)[0].yield).toEqual(errorCell("#VALUE!", /"prices in"/));
      expect(book(rows, "prices in", "decimal")[0].clean).toBe(rows[0].Price);
    }
    expect(book([...BONDS, { ...TERMS, Price: 1.5 }])[3].problem).toBe("");
  });

  it("a small quantity is noted, and one bond's face is multiplied by the number held", () => {
    expect(book([{ ...TERMS, Price: 98.5, Quantity: 25 }])[0].note).toMatch(/"face per unit"/);
    expect(figures(book(changed(({ Face }) => ({ Face: 1000, Quantity: Face / 1000 }))))).toEqual(figures(PLAIN));
  });

  it("a broker's principal is a cost, not a face", () => {
    const tickets = BONDS.map(({ Face, ...bond }) => ({
      ...bond,
      Quantity: Face / 1000,
      Principal: (Face * bond.Price) / 100,
    }));
    expect(figures(book(tickets))).toEqual(figures(PLAIN));
    expect(book(BONDS.map(({ Face, ...bond }) => ({ ...bond, Quantity: Face / 1000, Principal: Face })))).toEqual(
      PLAIN,
    );
  });

  it("a position marked short is negative", () => {
    expect(book([{ ...BONDS[0], Side: "Short" }])[0].dv01).toBe(-PLAIN[0].dv01);
  });
});

describe("the price", () => {
  const clean = (columns, ...terms) => book([{ ...TERMS, ...columns }], ...terms)[0].clean;

  it("is the mid, or the side asked for, whichever of buy and sell is the higher", () => {
    for (const sides of [
      { Bid: 98, Offer: 99 },
      { Buy: 99, Sell: 98 },
      { Buy: 98, Sell: 99 },
    ]) {
      expect(["", "bid", "ask"].map((side) => clean(sides, "side", side))).toEqual([98.5, 98, 99]);
    }
    expect(clean({ Bid: 98, Ask: "" }, "side", "ask")).toEqual(errorCell("#N/A", /no ask/));
    expect(clean({ Price: 97, Bid: 98, Ask: 99 })).toBe(97);
    expect(refusal([{ ...TERMS, "Buy Price": 98 }])).toEqual(errorCell("#VALUE!", /no column for price/));
  });

  it("comes from the dirty price only where there is no other", () => {
    for (const heading of ["Dirty Price", "All-in Price", "All in price (in USD)"]) {
      expect(clean({ [heading]: 98.925 }), heading).toBeCloseTo(98.5, 12);
    }
    expect(clean({ "Dirty Price": 98.925, Price: 97 })).toBe(97);
  });

  it("comes from the column that the user names", () => {
    const twins = { Price: 97, "Clean Price": 98, "Px 3pm (USD)": 99 };
    expect(refusal([{ ...TERMS, ...twins }])).toEqual(errorCell("#VALUE!", /"price column"/));
    expect(["clean price", "PX 3PM"].map((heading) => clean(twins, "price column", heading))).toEqual([98, 99]);
    expect(refusal([{ ...TERMS, ...twins }], "price column", "Px 4pm")).toEqual(
      errorCell("#VALUE!", /no column headed "Px 4pm"/),
    );
    expect(
      book([{ Ends: TERMS.Maturity, Yield: 4.25, Price: 98.5 }], "maturity column", "Ends", "coupon column", "Yield")[0]
        .yield,
    ).toBe(PLAIN[0].yield);
  });

  it("is not taken from a value that may be in another currency", () => {
    const rows = ["USD", "EUR"].map((Currency) => ({ ...TERMS, Face: 100, Value: 98, Currency }));
    expect(book(rows, "value is", "clean")[1].problem).toMatch(/several currencies/);
  });
});

describe("dates", () => {
  const first = (columns, ...terms) => book([{ ...TERMS, Price: 98.5, ...columns }], ...terms)[0].yield;
  const [april, march] = ["2030-04-03", "2030-03-04"].map((Maturity) => first({ Maturity }));

  it("take their order from the user, and else from any other column of dates", () => {
    const Maturity = "03/04/2030";
    expect(first({ Maturity })).toEqual(errorCell("#VALUE!", /"date order"/));
    expect(first({ Maturity, "Price Date": "18/12/2026" })).toBe(april);
    expect(first({ Maturity, "Price Date": "18/12/2026" }, "date order", "mdy")).toBe(march);
    expect(first({ Maturity, "Price Date": "18/12/2026", Bought: "12/18/2025" })).toEqual(errorCell("#VALUE!"));
  });

  it("in descriptions go by the other descriptions", () => {
    const list = (...names) => tableOf(...names.map((Name) => ({ Name, Price: 98.5, "Price Date": "18/12/2026" })));
    const yieldOf = (...names) => records("BONDBOOK", list(...names), AS_OF)[0].yield;
    expect(yieldOf("QPC 4.25 03/04/30", "QPC 5 05/15/31")).toBe(march);
    expect(yieldOf("QPC 4.25 03/04/30")).toEqual(errorCell("#VALUE!", /"date order"/));
  });

  it("that a spreadsheet half converted are refused, unless they read the same both ways", () => {
    const problems = (...dates) => pick(book(dates.map((Maturity) => ({ ...BONDS[0], Maturity }))), "problem");
    const [swappable, symmetric] = [day("2030-04-03"), day("2031-06-06")];
    expect(problems(swappable, symmetric, "26/10/2034")).toEqual([matching(/swapped/), "", ""]);
    expect(problems(swappable, day("2031-06-16"), "26/10/2034")).toEqual(["", "", ""]);
    expect(problems(swappable, symmetric, "2034-10-26")).toEqual(["", "", ""]);
  });

  it("of issue may be an accrual date, or of the last century", () => {
    expect(book([{ ...BONDS[0], "Accrual Date": "2026-12-01" }])[0].accrued).toBeCloseTo((4.25 * 20) / 360, 12);
    expect(first({ "Dated Date": "05/15/98" })).toBe(PLAIN[0].yield);
  });
});

describe("coupons", () => {
  const under = (...cells) => cells.map((coupon) => ({ Maturity: "2030-03-20", "Coupon (%)": coupon, Price: 95 }));

  it.each([[[0.0425, 0.03875]], [[0.05, 0.01]], [[0.1, 0.04]], [[0.00125]]])(
    "%j under % wait for rates in",
    (cells) => {
      expect(refusal(under(...cells))).toEqual(errorCell("#VALUE!", /"rates in"/));
      expect(book(under(...cells), "rates in", "decimal")[0].yield).toBe(
        cell("YTM", AS_OF, "2030-03-20", cells[0], 95),
      );
    },
  );

  it("as small as Japan's are percent, and a cell's own % decides it", () => {
    const [first, second] = pick(book(under(0.1, 0.005, "4.25%")), "yield").slice(1);
    expect([first, second]).toEqual([0.00005, 0.0425].map((coupon) => cell("YTM", AS_OF, "2030-03-20", coupon, 95)));
  });

  it("are doubted where one is a decimal among percents", () => {
    expect(pick(book(under(4.25, 0.0425)), "note")).toEqual([PLAIN[0].note, matching(/0.0425% .* may be a decimal/)]);
  });

  it("come from the description where the cell is blank, and are checked against it where not", () => {
    const rows = book([
      { ...BONDS[0], Coupon: "", Name: "QPC 4 1/4 05/15/30" },
      { ...BONDS[0], Name: "QPC 4.5% 2030" },
    ]);
    expect(pick(rows, "yield")).toEqual([PLAIN[0].yield, PLAIN[0].yield]);
    expect(pick(rows, "note")).toEqual([matching(/coupon from the description/), matching(/description has 4.5%/)]);
  });
});
