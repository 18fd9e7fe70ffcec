import { expect, it } from "vitest";
import { shiftedRows } from "../../src/files/shifted-rows.js";

const gridOf = (...lines) => lines.map((line) => line.split(","));

it("finds the holdings with a cell past the headings, and forgives empty ones", () => {
  const grid = gridOf(
    "Fund,as,of,18,December,2026",
    "Maturity,Coupon (%),Price,Par Value",
    "2040-12-01,5,100,900,,",
    "2040-12-01,5,100,2,500,000",
    "2041-12-01,5,100,900",
  );
  expect(shiftedRows(grid)).toEqual([3]);
});

it("finds none in a file that is no list of bonds", () => {
  expect(shiftedRows(gridOf("Month,Level", "2026-07,321,5"))).toEqual([]);
});
