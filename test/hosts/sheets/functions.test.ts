import { readFileSync, statSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { addDays, formatDay } from "../../../src/core/time/day.js";
import { PLAIN } from "../../../src/cells/plain-host.js";
import { CATALOGUE } from "../../../src/functions/catalogue.js";
import { column, day, errorCell, exampleCall } from "../../support/formulas.js";
import { startSheets } from "../../support/sheets-runtime.js";

const daysFrom = (iso, count, step = 1) => Array.from({ length: count }, (_, n) => addDays(day(iso), n * step));
const dateCells = (days, time = "") => days.map((serial) => [{ date: formatDay(serial) + time }]);

describe("Code.js in a stand-in for Apps Script", () => {
  const { script, call } = startSheets();

  it("is under 320 kB, as Sheets loads it for every formula", () => {
    expect(statSync("dist/sheets/Code.js").size).toBeLessThan(320_000);
  });

  it("holds no invisible character, which pasting could lose", () => {
    expect(readFileSync("dist/sheets/Code.js", "utf8").match(/(?![\n ])[\p{C}\p{Z}]/gu)).toBeNull();
  });

  it.each(CATALOGUE)("gives $name's example as the source does, when no other family is built", (formula) => {
    const { positional, rest } = exampleCall(formula);
    const args = [...positional, ...rest];
    expect(startSheets().call(formula.name, ...args)).toEqual(formula.evaluate(args, PLAIN));
  });

  it("returns one value bare, and throws for one error with its code first", () => {
    expect(script.BONDPRICE("", 5, 0.05, 0.05)).toBeCloseTo(100, 12);
    expect(() => script.BONDPRICE("", 5, 5, 0.05)).toThrow("#VALUE! coupon 5 means 500%: type 5% or 0.05");
    expect(() => script.BONDPRICE("", 5, "", 0.05)).toThrow("#N/A coupon is blank");
  });

  it("holds codes as text inside a spill, and passes error cells through", () => {
    const rows = script.BONDPRICE("", 5, 0, column(0, "x", "#REF!", ""));
    expect(rows.flat()).toEqual([100, "#VALUE!", "#REF!", ""]);
  });

  it("refuses extra arguments and an invalid Date", () => {
    expect(() => script.BILLPRICE("2027-01-05", "2027-04-05", 0.04, 2)).toThrow(/too many arguments/);
    expect(() => script.ROLLDATE(new Date(NaN))).toThrow(/^#VALUE! date/);
  });

  it("reads a number that is formatted as a time", () => {
    expect(call("BONDPRICE", 0, 5, 0.25, { date: "1899-12-30T06:00:00" })[0][0]).toBeCloseTo(100, 8);
  });
});

describe.each(["", null])("a spreadsheet whose time zone is %j", (zone) => {
  const { call } = startSheets(zone);
  const refusal = [[errorCell("#VALUE!", /no time zone.*File > Settings > Time zone/)]];

  it("names the setting where a date goes in or comes out, and prices the rest", () => {
    expect(call("BONDPRICE", { date: "2026-12-21" }, "5Y", 0.05, column(0.04, 0.05))).toEqual(refusal);
    expect(call("BUSINESSDAY", "2026-12-21", 1)).toEqual(refusal);
    expect(call("BONDPRICE", "2026-12-21", "5Y", 0.05, 0.05)[0][0]).toBeCloseTo(100, 10);
  });
});

// Among them: half-hour and 45-minute offsets, clocks that skip or repeat midnight, and a month's pause in summer time.
const ZONES = `Etc/UTC America/New_York America/Los_Angeles Europe/London Asia/Tokyo Asia/Kathmandu Pacific/Auckland
  Australia/Lord_Howe Pacific/Kiritimati Pacific/Pago_Pago America/Sao_Paulo America/Havana America/Santiago Asia/Beirut
  Africa/Cairo Africa/Casablanca`.split(/\s+/);

describe.each(ZONES)("dates in %s", (zone) => {
  const { call } = startSheets(zone);
  const days = daysFrom("2018-01-01", 365);

  it.each(["", "T00:30:00", "T23:00:00", "T23:59:59"])(
    "go in and out of a range across clock changes at '%s'",
    (time) => {
      expect(call("ROLLDATE", dateCells(days, time), "unadjusted").flat()).toEqual(days);
    },
  );

  it("go in and out of single cells", () => {
    expect(dateCells(days).map(([date]) => call("ROLLDATE", date, "unadjusted")[0][0])).toEqual(days);
  });

  it("reach a formula as 2958465 for 9999-12-31, alone or late in a range", () => {
    // The strike shows whatever number it is given.
    const strikes = (cells) => call("BACHELIER", "put", 0, cells, 0, 1, 0).flat();
    expect(strikes({ date: "9999-12-31" })).toEqual([2_958_465]);
    const early = days.slice(0, 20);
    expect(strikes([...dateCells(early), [{ date: "9999-12-31" }]])).toEqual([...early, 2_958_465]);
  });

  it("hold from 1901 to 2199", () => {
    const spread = daysFrom("1901-01-01", 110, 1000);
    expect(call("ROLLDATE", dateCells(spread), "unadjusted").flat()).toEqual(spread);
  });
});

describe("service calls", () => {
  const callsFor = (...args) => {
    const { call, usage } = startSheets();
    call("BONDPRICE", ...args);
    return usage.calls;
  };

  it("are none without a date cell, and one a date for a single bond", () => {
    expect(callsFor("2026-12-21", "10Y", 0.05, 0.04)).toBe(0);
    expect(callsFor({ date: "2026-12-21" }, { date: "2031-03-15" }, 0.05, 0.04)).toBe(4);
  });

  it("grow with the years covered and not with the rows", () => {
    const maturities = dateCells(daysFrom("2027-01-01", 10_000));
    const once = callsFor("2026-12-21", maturities, 0.05, 0.04);
    expect(once).toBeLessThan(1000);
    expect(callsFor("2026-12-21", [...maturities, ...maturities], 0.05, 0.04)).toBeLessThan(once + 5);
  });
});
