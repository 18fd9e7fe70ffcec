import { describe, expect, it } from "vitest";
import { cdsDates, cdsMaturity } from "../../../src/core/credit/cds-dates.js";
import { formatDay } from "../../../src/core/time/day.js";
import { tenorOf } from "../../../src/core/time/tenor.js";
import { day, ok } from "../../support/formulas.js";

describe("CDS dates", () => {
  it.each([
    ["2027-03-19", "2031-12-20"],
    ["2027-03-20", "2032-06-20"],
    ["2027-06-21", "2032-06-20"],
    ["2027-09-19", "2032-06-20"],
    ["2027-09-20", "2032-12-20"],
    ["2027-12-21", "2032-12-20"],
  ])("5Y traded on %s ends on %s", (trade, maturity) => {
    expect(formatDay(ok(cdsMaturity(day(trade), tenorOf(60))))).toBe(maturity);
  });

  it("settles in three weekdays, and accrues through the day of maturity", () => {
    const { cashSettlement, periods } = ok(cdsDates(day("2027-06-03"), day("2027-06-20")));
    expect([cashSettlement, periods[0].end].map(formatDay)).toEqual(["2027-06-08", "2027-06-21"]);
  });
});
