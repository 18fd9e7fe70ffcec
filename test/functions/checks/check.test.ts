import { describe, expect, it } from "vitest";
import { findFormula } from "../../../src/functions/catalogue.js";
import { examine } from "../../../src/functions/checks/examine.js";
import { cell, column, day, errorCell, PLAIN_HOST, row, spill } from "../../support/formulas.js";

const BOND = ["2026-12-21", "2030-05-15", 0.0425];
const IN_PERCENT = "yield 4.7 means 470%: type 4.7% or 0.047";

const findings = (name, ...args) => examine(findFormula(name), args, PLAIN_HOST);

describe("CHECK", () => {
  it("gives WHY's reason, a doubt or nothing, cell for cell", () => {
    const args = ["BONDPRICE", ...BOND, column(0.047, 4.7, "high", "")];
    const [, , reason] = spill("WHY", ...args);
    expect(spill("CHECK", ...args)).toEqual([[""], [IN_PERCENT], reason, [""]]);
    expect(spill("WHY", ...args)[1]).toEqual([""]);
    expect(spill(...args)[1]).toEqual([expect.any(Number)]);
  });

  it("places a doubt in a grid, and past the first batch of a long column", () => {
    const grid = spill("CHECK", "BONDPRICE", "2026-12-21", "2030-05-15", column(0.04, 0.5), row(0.047, 4.7));
    expect(grid.map((line) => line.map((text) => text.match(/(coupon|yield) [\d.]+/g)?.join()))).toEqual([
      [undefined, "yield 4.7"],
      ["coupon 0.5", "coupon 0.5,yield 4.7"],
    ]);
    const yields = Array.from({ length: 1000 }, (_, at) => [at === 777 ? 4.7 : 0.047]);
    const messages = spill("CHECK", "DV01", ...BOND, yields).flat();
    expect([messages.filter(Boolean), messages.indexOf(IN_PERCENT)]).toEqual([[IN_PERCENT], 777]);
  });

  it("fills a table's row, and leaves its header and unused rows alone", () => {
    const kinds = (...terms) =>
      findings("BONDRISK", ...BOND, column(99, 990, 0), null, null, ...terms).map((line) => [
        ...new Set(line.map((finding) => finding?.kind)),
      ]);
    expect(kinds()).toEqual([[undefined], [undefined], ["doubt"], [undefined]]);
    expect(kinds("header", false)).toEqual([[undefined], ["doubt"], [undefined]]);
  });

  it("doubts every row that one bond gives", () => {
    const [header, ...flows] = spill("CHECK", "CASHFLOWS", "2026-12-21", "2028-05-15", 0.625);
    expect(header.join("")).toBe("");
    expect([flows.length, ...new Set(flows.flat())]).toEqual([3, expect.stringMatching(/^coupon 0.625/)]);
  });

  it("adds the likely slip to an error that it caused", () => {
    const [[finding]] = findings("IMPLIEDVOL", "call", 100, 105, 0.05, 1.2, 30);
    expect(finding).toEqual({
      kind: "error",
      code: "#NUM!",
      message: expect.stringMatching(/too low.*Also, time 30 /),
    });
  });

  it.each([
    [0.5, 99, /Also, coupon 0.5 means 50%/],
    [0.04, 990, /Also, price 990 looks like a price per 1,000/],
  ])("names the slip in a list of bonds, at coupon %d and price %d", (coupon, price, message) => {
    const last = (usual, value) => [[...Array(7).fill(usual), value]];
    const lists = [row(1, 2, 3, 5, 7, 10, 20, 30), last(0.04, coupon), last(99, price)];
    expect(cell("CHECK", "BONDCURVE", "2026-12-21", ...lists)).toMatch(message);
  });

  it("gives one message for a call that is refused whole", () => {
    expect(cell("CHECK", "YTM", ...BOND, column(990, 991), column(1, 2, 4))).toMatch(/same number of rows$/);
    expect(cell("CHECK", "CASHFLOWS", "2026-12-21", "2030-05-15", column(0.5, 0.6))).toMatch(/single cell there$/);
    expect(cell("CHECK", column("YTM", "DV01"))).toEqual(errorCell("#VALUE!", /CHECK explains one formula/));
  });
});

describe("a list of holdings", () => {
  const LIST = [
    ["Made-up holdings", "", "", "", ""],
    ["Name", "Coupon (%)", "Maturity", "Price", "Yield (%)"],
    ["Harbour Mills", 4, "2031-12-21", 100, 4],
    ["US TREASURY NOTE", 4, "2028-05-15", 83, ""],
    ["Northgate Rail", 5, "2031-12-21", 100, 5],
    ["Orchard Foods", 4, "2031-12-21", 100, 5.5],
    ["Pinewood Air", 9.5, "2031-12-21", 38, ""],
  ];

  it.each([[[]], [["detail", true]]])("has doubts row for row, with the terms %j", (terms) => {
    const messages = spill("CHECK", "BONDBOOK", LIST, "2026-12-21", ...terms).map((line) => line.at(-1));
    expect(messages).toEqual([
      "",
      "",
      expect.stringMatching(/^price 83 means a yield of over 12%/),
      "",
      expect.stringMatching(/list's yield is 5.500%, against 4.000%/),
      "",
    ]);
  });
});

describe("a column of dates that a spreadsheet converted by half", () => {
  const check = (...dates) => spill("CHECK", "YTM", "2026-12-21", column(...dates), 0.04, 99).flat();

  it("doubts the date cells that would read otherwise if swapped", () => {
    expect(check(day("2030-02-10"), "26/10/2034", day("2031-01-08"), day("2032-03-03"))).toEqual([
      expect.stringMatching(/^maturity 2030-02-10 may be 2030-10-02: .*swapped/),
      "",
      expect.stringMatching(/may be 2031-08-01/),
      "",
    ]);
  });

  it("trusts date cells past the 12th, a lone one, and those beside text that no locale misreads", () => {
    expect(check(day("2030-02-10"), day("2031-01-15"), "26/10/2034").join("")).toBe("");
    expect(check(day("2030-02-10"), "26/10/2034").join("")).toBe("");
    expect(check(day("2030-02-10"), day("2031-01-08"), "2034-10-26").join("")).toBe("");
  });

  it("doubts them among a mixed book's trades, which are still valued", () => {
    const maturities = [day("2030-02-10"), "26/10/2034", day("2032-03-03")];
    const trades = [["type", "quantity", "maturity"], ...maturities.map((maturity) => ["zero", 100, maturity])];
    const book = [
      "BOOKVALUE",
      trades,
      [
        ["kind", "name", "value"],
        ["rate", "USD", 0.04],
      ],
      "2026-12-21",
    ];
    const problems = (rows) => rows.slice(1).map((cells) => cells.at(-1));
    expect(problems(spill("CHECK", ...book))).toEqual([expect.stringMatching(/^maturity .* swapped/), "", ""]);
    expect(problems(spill(...book))).toEqual(["", "", ""]);
  });

  it("looks along each bond's calls, and through a whole list", () => {
    const dates = [
      [day("2028-02-10"), day("2029-02-10")],
      ["26/10/2028", ""],
    ];
    const calls = spill("CHECK", "YTW", "2026-12-21", column("2036-05-15", "2037-05-15"), 0.05, 99, dates, [
      [101, 100],
      [100, ""],
    ]);
    expect(calls).toEqual([[expect.stringMatching(/^call dates 2028-02-10 may be/)], [""]]);
    const holidays = row(day("2027-01-02"), day("2027-03-04"), "25/12/2027");
    expect(cell("CHECK", "BUSINESSDAY", "2026-12-21", 2, null, "holidays", holidays)).toMatch(/^holidays .*swapped/);
  });
});
