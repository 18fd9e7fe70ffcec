import type { Output } from "../../cells/cell.js";
import { defineBlock, type Formula } from "../../cells/formula.js";
import { whole } from "../../cells/parameter.js";
import { oversized } from "../../cells/spill.js";
import { failed } from "../../core/result.js";
import { DATED_SETTLEMENT } from "../bonds/parameters.js";
import { readHoldings } from "./list/read.js";
import { holdingsPricer } from "./pricer.js";
import { holdingColumns, reportOn } from "./report.js";
import { HOLDINGS_TERMS } from "./terms.js";

const block = defineBlock({
  name: "BONDBOOK",
  help: "A table of yields, prices and risk for a pasted list of bond holdings, row for row.",
  example:
    '=BONDBOOK({"Name", "Maturity", "Coupon (%)", "Price", "Par Value"; "Note 2030", "2030-05-15", 4.25, 99.25, 2000000; ' +
    '"Bond 2041", "2041-08-15", 0.5, 61.5, 500000}, "2026-12-21")',
  columns: "first row",
  params: [
    whole(
      "holdings",
      (grid) => grid,
      "The list as it was exported, with its headings: each bond's terms, and its price or yield.",
    ),
    DATED_SETTLEMENT,
  ],
  terms: HOLDINGS_TERMS,
  run: (grid, settlement, terms) => {
    const { detail = false } = terms;
    const table = readHoldings(grid, "holdings", terms);
    if (failed(table)) return table;
    const [report, columns] = [reportOn(table, detail), holdingColumns(detail)];
    const priceRow = oversized(report.length, columns.length) ?? holdingsPricer(table, settlement, terms, detail);
    if (failed(priceRow)) return priceRow;
    const rows: Output[][] = [columns];
    for (let row = 0; row < report.length; row++) {
      rows.push(table.isData[row] ? report.priced(row, priceRow(row)) : report.aside(row));
    }
    return rows;
  },
});

export const BONDBOOK: Formula = { ...block, columns: holdingColumns() };

export const HOLDINGS_FORMULAS = [BONDBOOK];
