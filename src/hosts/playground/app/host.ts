import { DataValidationErrorStyle, DataValidationRenderMode, ICommandService } from "@univerjs/core";
import { ILayoutService } from "@univerjs/preset-sheets-core";
import { InsertSheetCommand, InsertSheetMutation, type IInsertSheetMutationParams } from "@univerjs/sheets";
import type { PaneHost } from "../../../pane/host.js";
import { freeName, type SheetPlan } from "../../../starters/plan.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { rangeIn } from "./ranges.js";
import { sheetSize, snapshotOf, StyleTable, type SheetData } from "./snapshot.js";

export async function finishEditing({ workbook }: Spreadsheet): Promise<void> {
  if (workbook().isCellEditing()) await workbook().endEditingAsync(true);
}

export function sheetNames({ workbook }: Spreadsheet): string[] {
  return workbook()
    .getSheets()
    .map((sheet) => sheet.getSheetName());
}

/** Univer's own + button gives 1,000 rows by 20 columns, which a priced book would overflow. */
export function enlargeNewSheets({ injector }: Spreadsheet): void {
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== InsertSheetMutation.id) return;
    const { sheet } = params as IInsertSheetMutationParams;
    const { rowCount, columnCount } = sheetSize({ rows: sheet.rowCount, columns: sheet.columnCount });
    Object.assign(sheet, { rowCount, columnCount });
  });
}

/** Adds sheets after the last, and turns to the first of them. */
export function addSheets({ api, workbook }: Spreadsheet, sheets: readonly SheetData[], { styles }: StyleTable): void {
  workbook().getWorkbook().addStyles(styles);
  for (const sheet of sheets) api.syncExecuteCommand(InsertSheetCommand.id, { unitId: workbook().getId(), sheet });
  workbook()
    .getSheetBySheetId(sheets[0]?.id ?? "")
    ?.activate();
}

/** Gives the active sheet the parts of its plan that a snapshot cannot hold. */
export function finishSheet({ api, workbook }: Spreadsheet, { start, dropDowns = [] }: SheetPlan): void {
  const sheet = workbook().getActiveSheet();
  for (const { area, choices } of dropDowns) {
    // A formula may take more words than the list offers.
    const options = { errorStyle: DataValidationErrorStyle.WARNING, renderMode: DataValidationRenderMode.ARROW };
    const rule = api
      .newDataValidation()
      .requireValueInList([...choices])
      .setAllowBlank(true)
      .setOptions(options);
    rangeIn(sheet, area).setDataValidation(rule.build());
  }
  sheet.getRange(start.row, start.column).activate();
}

/** The pane's host for a Univer workbook. */
export function playgroundHost(spreadsheet: Spreadsheet): PaneHost {
  return {
    referenceUrl: (name) => `help.html#${name}`,

    async insertSheet(plan) {
      await finishEditing(spreadsheet);
      const name = freeName(plan.name, sheetNames(spreadsheet));
      const table = new StyleTable();
      addSheets(spreadsheet, [snapshotOf({ ...plan, name }, table)], table);
      finishSheet(spreadsheet, plan);
      // After a click, the next thing is to type or paste. Someone using the pane by keyboard stays in it.
      if (!document.querySelector("#pane :focus-visible")) spreadsheet.injector.get(ILayoutService).focus();
      return name;
    },

    async insertFormula(formula, replacing) {
      await finishEditing(spreadsheet);
      const cell = spreadsheet.workbook().getActiveCell();
      if (cell === null) throw new Error("Select a cell first.");
      const address = `${cell.getSheetName()}!${cell.getA1Notation()}`;
      const written = ((cell.getValue() ?? "") === "" && cell.getFormula() === "") || address === replacing;
      if (written) cell.setValue(formula);
      return { address, written };
    },
  };
}
