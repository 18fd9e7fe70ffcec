import { describe, expect, it } from "vitest";
import { unpaidPeriods } from "../../../src/core/swaps/periods.js";
import { formatDay } from "../../../src/core/time/day.js";
import { tenorOf } from "../../../src/core/time/tenor.js";
import { day, ok } from "../../support/formulas.js";

describe("swap dates", () => {
  it.each([
    ["pay two days late on SOFR", "2026-12-22", { maturity: tenorOf(12) }, ["2026-12-24 2027-12-27 2027-12-29"]],
    [
      "start today on SONIA",
      "2027-01-04",
      { maturity: tenorOf(12), index: "SONIA" },
      ["2027-01-04 2028-01-04 2028-01-04"],
    ],
    [
      "put a stub first",
      "2027-01-04",
      { maturity: tenorOf(18), index: "ESTR" },
      ["2027-01-06 2027-07-06 2027-07-07", "2027-07-06 2028-07-06 2028-07-07"],
    ],
    [
      "stay in the month",
      "2027-01-04",
      { start: day("2027-07-31"), maturity: tenorOf(6), frequency: 4, index: "SONIA" },
      ["2027-07-30 2027-10-29 2027-10-29", "2027-10-29 2028-01-31 2028-01-31"],
    ],
    [
      "keep the day number from a month's end",
      "2027-04-30",
      { maturity: tenorOf(8), index: "SONIA" },
      ["2027-04-30 2027-12-30 2027-12-30"],
    ],
    [
      "count a closed day as the next open one",
      "2027-01-09",
      { maturity: tenorOf(1), index: "ESTR" },
      ["2027-01-13 2027-02-15 2027-02-16"],
    ],
  ])("%s", (_, asOf, swap, expected) => {
    const periods = ok(unpaidPeriods(day(asOf), swap));
    expect(periods.map(({ start, end, paid }) => [start, end, paid].map(formatDay).join(" "))).toEqual(expected);
  });
});
