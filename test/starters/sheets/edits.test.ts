import { describe, expect, test } from "vitest";
import { STARTERS } from "../../../src/starters/starters.js";
import { ERRORS_AS_TEXT, LIKE_EXCEL } from "../hosts.js";
import { opened } from "../sheet.js";

const edited = (name, ...rest) =>
  opened(
    STARTERS.find((starter) => starter.name === name),
    ...rest,
  );
const near = (value, digits = 8) => expect.closeTo(value, digits);
const SHORT_LIST = [
  ["Mine 1", "2033-12-15", 0.04, 99],
  ["Mine 2", "2034-06-15", 0.045, 102],
];

test.each([
  ["Desk", { D9: 4.25 }, /^Row 9: coupon 4.25 means 425%/],
  ["Desk", { F8: 1001.875, F9: 995 }, /^Row 8 and 1 more: price/],
  ["Desk", { C19: 30 }, /time 30/],
  ["Desk", { B14: "Another" }, /insert a row/],
  ["Bond calculator", { C12: 4.7 }, /^yield 4.7/],
  ["Bond calculator", { C11: 0.043 }, /^price/],
  ["Price-yield grid", { C6: 2 }, /^yield 2/],
  ["Match a number", { C9: 0.05 }, /no assumption|nothing|nearest|closest/i],
  ["Linkers and floaters", { C4: "2027-06-01" }, /^Row 10 and 4 more: .*2027-03/],
  ["Linkers and floaters", { E18: "Another" }, /linkers run past their table/],
  ["Linkers and floaters", { G33: 110 }, /^Row 33: spread/],
  ["Rich and cheap", { B13: SHORT_LIST }, /Sample bonds are left/],
  ["Rich and cheap", { F4: "Not there" }, /not in the list/],
  ["Credit spreads", { F13: SHORT_LIST }, /Sample bonds are left/],
  ["Credit spreads", { H4: 90 }, /vol 90/],
  ["Futures basis", { B13: SHORT_LIST }, /Sample bonds are left/],
  ["Futures basis", { C5: 46_539 }, /not in the delivery month/],
  ["Option chain", { C5: 4 }, /rate 4/],
  ["Option chain", { B115: "call" }, /quotes run past their table/],
  [
    "Curve and swaps",
    {
      B11: [
        ["1M", 0.04],
        ["3M", 0.0399],
      ],
    },
    /Sample quotes are left/,
  ],
  [
    "Stress test",
    {
      H22: [
        ["Mine", "stock"],
        ["Too", "stock"],
      ],
    },
    /Sample trades are left/,
  ],
  ["Stress test", { D11: 22 }, /^Row 23.*vol/],
  ["Stress test", { D11: 0.0022 }, /^Row 23.*vol/],
  ["Stress test", { N15: "GBPUSD" }, /^Row 22.*GBPUSD/],
  ["Stress test", { D9: "remark" }, /no column for value/],
])("%s, given %j, says %s", async (name, edits, message) => {
  expect((await edited(name, edits)).alerts).toMatch(message);
});

test.each(["INDIA", "JGB", "BTP"])("the calculator's two columns meet on %s", async (market) => {
  const { at } = await edited("Bond calculator", { C5: market });
  const { all } = await edited("Bond calculator", { C5: market, C12: at("C16") });
  expect(all("D16:D25")).toEqual(all("C16:C25").map((cell) => (typeof cell === "number" ? near(cell, 5) : cell)));
  expect(at("C16")).not.toBeCloseTo(0.04312130686642, 8);
});

test.each([
  ["Desk", { C5: "2027-03-31", C7: "2031-02-28", E7: "" }, "G7:K7"],
  ["Price-yield grid", { C4: "2027-03-31", C9: "2031-02-28", C5: "" }, "C12:C28"],
  ["Bond calculator", { C6: "2027-03-31", C7: "2031-02-28", C5: "" }, "C16:D25"],
])("%s takes a blank convention as the default, where Excel's basis 0 would differ", async (name, edits, results) => {
  const expected = (await edited(name, edits)).all(results);
  expect(expected[0]).toBeTypeOf("number");
  expect((await edited(name, edits, LIKE_EXCEL)).all(results)).toEqual(expected);
});

describe("Match a number", () => {
  test("works through a dirty price", async () => {
    const accrued = (2.6 * 130) / 365;
    const { all } = await edited("Match a number", { C8: 98.15 + accrued });
    expect([all("E15"), all("C24:C26")]).toEqual([["dirty"], [near(98.15 + accrued), near(accrued), near(98.15)]]);
  });

  test("shows no working where nothing matches", async () => {
    const { all } = await edited("Match a number", { C9: 0.05 });
    expect([...all("C23:C26"), ...all("B28:I30")].filter(Boolean)).toEqual([]);
  });
});

test("a linker without its base has no settlement amount", async () => {
  const { all, alerts } = await edited("Linkers and floaters", { H10: "" });
  expect(all("K10:M10")).toEqual(["", near(0.0132, 4), ""]);
  expect(alerts).toMatch(/^Row 10: base index is blank/);
});

describe("Rich and cheap", () => {
  test("follows a bond that cheapens", async () => {
    const { at } = await edited("Rich and cheap", { E21: "99-28" });
    expect(at("F6")).toBe("T 4 1/8 11/32");
  });

  test("takes 350 bonds", { timeout: 120_000 }, async () => {
    // Settled on a coupon date, each is at par, on a flat curve.
    const bonds = Array.from({ length: 350 }, (_, at) => [`B${at}`, `${2028 + (at % 29)}-12-21`, 0.04, 100]);
    const { all, alerts } = await edited("Rich and cheap", { B13: bonds, F4: "B8" });
    expect([all("G13:G362"), alerts]).toEqual([bonds.map(() => near(0, 0)), ""]);
  });
});

describe("Futures basis", () => {
  test("moves its mark to a bond that cheapens", async () => {
    const { at, all } = await edited("Futures basis", { E17: 98 });
    expect([at("G7"), all("M13:M21").indexOf("CTD")]).toEqual(["T 4 02/34", 4]);
  });

  test.each([
    [{ E13: "par" }, ERRORS_AS_TEXT],
    [{ C13: "" }, {}],
    [{ B93: "Another" }, {}],
  ])("marks no bond while one is left out: %j", async (edits, host) => {
    const { at, all } = await edited("Futures basis", edits, host);
    expect([at("G7"), all("M13:M21").includes("CTD")]).toEqual(["see below", false]);
  });

  test("takes its market from the contract", async () => {
    expect((await edited("Futures basis", { C4: "fgbl" })).at("G6")).toBe("BUND");
  });
});

test("a dividend after expiry does not count, and one before it does", async () => {
  const volOf = async (edits) => (await edited("Option chain", edits)).at("E20");
  const vol = await volOf({});
  expect(await volOf({ F7: 5 })).toBe(vol);
  expect(await volOf({ F6: 1.38 })).toBeGreaterThan(vol + 0.01);
});

test.each(["spline", "nelson-siegel"])("the curve's range has room for 50 quotes on a %s curve", async (method) => {
  const quotes = Array.from({ length: 50 }, (_, at) => [`${at + 1}Y`, 0.04]);
  expect((await edited("Curve and swaps", { B11: quotes, C6: method })).at("J13")).toBeCloseTo(0.04, 4);
});

describe("Stress test", () => {
  test("takes in a trade on its last row", async () => {
    const before = (await edited("Stress test")).at("I10");
    const { at } = await edited("Stress test", { H321: [["More", "stock", "long", 1000, "USD", "STOCK A"]] });
    expect(at("I10")).toBeCloseTo(before + 10_000, 6);
  });

  test.each(["H322", "AB22", "B322", "L19"])("gives no total when a table runs on to %s", async (address) => {
    const { at, alerts } = await edited("Stress test", { [address]: "more" });
    expect([at("I10"), alerts]).toEqual(["no total", expect.stringMatching(/past/)]);
  });
});
