import { EXCEL_DIALECT } from "../../../src/hosts/excel/pane/dialect.js";
import { EXCEL_WORKBOOK } from "../../../src/hosts/excel/pane/workbook.js";
import { paneContent } from "../../../src/pane/content.js";
import { checkSheet } from "../../../src/pane/inspect/check-sheet.js";
import { explainCell } from "../../../src/pane/inspect/explain.js";
import { addressOf, cornerOf } from "../../../src/starters/address.js";
import { stubOffice } from "../../hosts/support/office-globals.js";
import { sheetOf } from "../../hosts/support/sheet-data.js";

const { formulas } = paneContent(EXCEL_DIALECT);

/** The inspector on the stand-in for Excel, whose first sheet holds `contents`. */
export function inspecting(contents, { others = [], sheet = {}, ...settings } = {}) {
  const book = stubOffice({ sheets: [sheetOf("Desk", contents, sheet), ...others], ...settings });
  const explain = (address) => explainCell(EXCEL_WORKBOOK, formulas, { sheet: "Desk", ...cornerOf(address) });
  const check = (progress = { signal: new AbortController().signal }) =>
    checkSheet(EXCEL_WORKBOOK, formulas, "Desk", progress);
  return {
    book,
    explain,
    check,
    /** Each of a cell's concerns as "kind: message". */
    concerns: async (address) => (await explain(address)).concerns.map(({ kind, message }) => `${kind}: ${message}`),
    /** The outermost call's arguments as { name: [value, source] }. */
    args: async (address) =>
      Object.fromEntries(
        (await explain(address)).calls[0].args.map(({ name, value, source }) => [name, [value, source]]),
      ),
    findings: async () => (await check()).findings.map(({ area, kind }) => `${addressOf(area)} ${kind}`),
  };
}
