import type { Injector } from "@univerjs/core";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { widthOf } from "../../../files/extent.js";
import type { DefinedName, FileSheet } from "../../../files/workbook.js";
import { element } from "../../../pane/view/dom.js";
import { notify } from "../app/notices.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { cellsOf } from "./sheet-cells.js";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** The browser reads the file from memory some time after the click. */
const KEPT_FOR_MS = 60_000;

function fileSheetOf(injector: Injector, sheet: FWorksheet): FileSheet {
  const rows = cellsOf(injector, sheet.getSheet()).rows();
  const widths = Array.from({ length: widthOf(rows) }, (_, column) => sheet.getColumnWidth(column));
  return { name: sheet.getSheetName(), rows, widths };
}

function namesOf(workbook: FWorkbook): DefinedName[] {
  const ids = workbook.getSheets().map((sheet) => sheet.getSheetId());
  return workbook.getDefinedNames().map((name) => {
    const sheet = ids.indexOf(name.getLocalSheetId() ?? "");
    const formula = name.getFormulaOrRefString().replace(/^=?/, "=");
    return { name: name.getName(), formula, ...(sheet >= 0 && { sheet }) };
  });
}

function save(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, KEPT_FOR_MS);
}

/** Hands the browser the whole workbook as .xlsx, or the active sheet's values as CSV. */
export async function download({ api, injector, workbook }: Spreadsheet, kind: "xlsx" | "csv"): Promise<void> {
  await api.getFormula().onCalculationResultApplied();
  if (kind === "csv") {
    const { writeCsv } = await import("../../../files/write-csv.js");
    const { name, rows } = fileSheetOf(injector, workbook().getActiveSheet());
    save(`${name}.csv`, writeCsv(rows), "text/csv");
    notify("file", { text: `Downloaded ${name}.csv, with this sheet's values.` });
    return;
  }
  const { writeWorkbook } = await import("../../../files/xlsx/write.js");
  const sheets = workbook()
    .getSheets()
    .map((sheet) => fileSheetOf(injector, sheet));
  save("Pricing Desk.xlsx", writeWorkbook({ sheets, names: namesOf(workbook()) }), XLSX_TYPE);
  notify("file", {
    text:
      "Downloaded Pricing Desk.xlsx, with values, formulas and number formats, but no colours, charts, filters or " +
      "drop-downs. Excel needs the add-in to recalculate it.",
  });
}
