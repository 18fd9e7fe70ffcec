import { HELP_PAGE } from "../../../generate/excel-site.js";
import type { PaneHost } from "../../../pane/host.js";
import { insertSheet } from "./insert-sheet.js";

/** DATE(2000, 1, 1) on the 1904 system. */
const FIRST_OF_2000_IN_1904 = 35_064;
const WARNING_1904 =
  "This workbook uses the 1904 date system. Its dates would be read four years early, so formulas that read or give " +
  "dates show #VALUE!. Work in a new workbook, or turn off “Use 1904 date system” in Excel's options and check your dates.";

/** Whether the workbook is on the 1904 system, which the formulas are then told. */
function findDateSystem(): Promise<boolean> {
  return Excel.run(async (context) => {
    // Workbook.use1904DateSystem is in preview only.
    const date = context.workbook.functions.date(2000, 1, 1);
    date.load("value");
    await context.sync();
    const uses1904 = date.value === FIRST_OF_2000_IN_1904;
    if (uses1904 !== pricingDesk.uses1904) {
      pricingDesk.uses1904 = uses1904;
      // Cells may have been calculated before the formulas knew.
      context.workbook.application.calculate("Full");
    }
    return uses1904;
  });
}

export const EXCEL_PANE: PaneHost = {
  insertSheet,
  insertFormula: (formula, replacing) =>
    Excel.run(async (context) => {
      const cell = context.workbook.getActiveCell();
      // A spilled cell has a value and no formula; a formula may show nothing.
      cell.load(["address", "formulas", "values"]);
      await context.sync();
      const written = (cell.formulas[0]?.[0] === "" && cell.values[0]?.[0] === "") || cell.address === replacing;
      if (written) cell.formulas = [[formula]];
      await context.sync();
      return { address: cell.address, written };
    }),
  warning: async () => ((await findDateSystem()) ? WARNING_1904 : undefined),
  referenceUrl: (name) => `${HELP_PAGE}#${name}`,
};
