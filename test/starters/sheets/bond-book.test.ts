import { expect, test } from "vitest";
import { dayOf } from "../../../src/core/time/day.js";
import { pricedList } from "../../../src/starters/priced-list.js";
import { BOND_BOOK } from "../../../src/starters/sheets/bond-book.js";
import { ERRORS_AS_TEXT } from "../hosts.js";
import { opened } from "../sheet.js";

const HEADINGS = ["Name", "Maturity", "Coupon (%)", "Price", "Par Value"];
/** Settled on a coupon date, so that it is worth its face. */
const atPar = (name, face = 1000, ...more) => [name, "2031-12-21", 5, 100, face, ...more];
const PAR_DV01 = ((1 - 1.025 ** -10) / 0.05) * 0.0001;
const pasted = (rows, edits = {}, host = {}) => opened(BOND_BOOK, { I16: rows, ...edits }, host);
/** The same totals over a small range, which is far quicker to calculate. */
const SMALL = pricedList({ range: "AA1:AG5", rows: 5, settlement: dayOf(2026, 12, 21) });
const listed = (rows, edits = {}, host = {}) => opened(SMALL, { AA1: rows, ...edits }, host);
const NO_TOTAL = ["no total", "no total"];

test("takes an export of 5,000 rows and 30 columns under its titles", { timeout: 120_000 }, async () => {
  const others = Array.from({ length: 25 }, (_, at) => `Field ${at}`);
  const line = (text) => [text, ...new Array(29).fill("")];
  const holdings = Array.from({ length: 5000 }, (_, row) => [...others.map(() => "x"), ...atPar(`Bond ${row}`)]);
  const { all, alerts } = await pasted([line("A made-up fund"), line(""), [...others, ...HEADINGS], ...holdings]);
  expect(all("C5:E5")).toEqual([5000, expect.closeTo(5e6, 3), expect.closeTo(5e6 * PAR_DV01, 6)]);
  expect(alerts).toBe("");
});

test("leaves none of the sample in a smaller paste, and says what it assumed", async () => {
  const { all, at } = await pasted([HEADINGS, atPar("A"), atPar("B")]);
  expect(all("C5:D5")).toEqual([2, expect.closeTo(2000)]);
  expect(all("B17:B19")).toEqual(["A", "B", ""]);
  expect(at("B11")).toBe("Note on 2 of 2: convention 30/360 is assumed.");
  expect(at("B2")).not.toMatch(/sample/);
});

test.each([{}, ERRORS_AS_TEXT])(
  "totals apart the rows that it priced, and names the first that it did not",
  async (host) => {
    const { all, alerts } = await listed([HEADINGS, atPar("A"), ["B", "soon", 5, 100, 1000], atPar("C")], {}, host);
    expect([all("C5:E5"), all("C6:D6"), all("C7")]).toEqual([[3, ...NO_TOTAL], [2, expect.closeTo(2000)], [1]]);
    expect(alerts).toMatch(/^First problem, B: maturity "soon"/);
  },
);

test("adds no two currencies, and totals the one that is asked for", async () => {
  const list = [[...HEADINGS, "Currency"], atPar("A", 1000, "USD"), atPar("B", 30, "CHF"), atPar("C", 500, "USD")];
  const mixed = await listed(list);
  expect([mixed.all("D5:E5"), mixed.all("D6:E6")]).toEqual([NO_TOTAL, NO_TOTAL]);
  expect(mixed.alerts).toMatch(/several currencies/);
  const dollars = await listed(list, { J5: "usd" });
  expect([dollars.all("D5:E5"), dollars.all("B6:D6")]).toEqual([NO_TOTAL, ["Priced in USD", 2, expect.closeTo(1500)]]);
});

test.each([
  ["below the paste area", pasted, { I5216: "more" }, /runs past the paste area/],
  ["beside it", pasted, { AW17: "more" }, /runs past the paste area/],
  ["without its maturities", listed, { AB1: "Remark" }, /no column for maturity/],
  ["without its faces", listed, { AE1: "Remark" }, /no face held/],
])("gives no total for a list %s", async (_, sheet, edits, message) => {
  const { all, alerts } = await sheet([HEADINGS, atPar("A")], edits);
  expect([all("D5:E5"), all("D6:E6")]).toEqual([NO_TOTAL, NO_TOTAL]);
  expect(alerts).toMatch(message);
});

test("counts the rows whose own yield disputes ours", async () => {
  const { at } = await listed([[...HEADINGS, "YTM (%)"], atPar("A", 1, 5), atPar("B", 1, 5), atPar("C", 1, 7.5)]);
  expect(at("C8")).toBe(1);
  expect(at("B12")).toMatch(/^Note on 1 of 3: .*the list's yield is 7.500%/);
});

test("has a cell for the term that a message asks for", async () => {
  const list = [
    ["Maturity", "Coupon", "Price", "Par Value"],
    ["2031-12-21", 0.5, 100, 1000],
  ];
  expect((await listed(list)).alerts).toMatch(/rates in/);
  expect((await listed(list, { J7: "percent" })).at("C16")).toBeCloseTo(0.005, 10);
});

test("adds no two markets' currencies where only a convention column shows them", async () => {
  const { all } = await listed([[...HEADINGS, "Convention"], atPar("A", 1000, "UST"), atPar("B", 1000, "GILT")]);
  expect(all("D5:E5")).toEqual(NO_TOTAL);
});
