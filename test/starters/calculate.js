import { LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets/facade";
import "@univerjs/sheets-formula/facade";
import { CATALOGUE } from "../../src/functions/catalogue.js";
import { univerFunction } from "../../src/hosts/playground/functions.js";
import { orderBySpills } from "../../src/hosts/playground/spill-order.js";
import { keepRangesThroughIf } from "../../src/hosts/playground/dynamic-if.js";
import { areaOf } from "../../src/starters/address.js";
import { snapshotOf, valueData } from "../../src/hosts/playground/app/snapshot.js";

/**
 * Calculates a planned sheet in Univer without a browser, and gives its values as rows. `edits` are then typed in, or
 * pasted where they are rows, by address.
 */
export async function calculate(plan, { formulas = CATALOGUE, prefix = "", workbook = {}, edits = {} } = {}) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  const functions = formulas.map((formula) => [univerFunction(formula), prefix + formula.name]);
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: functions });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin);
  const api = FUniver.newAPI(univer);
  const sheets = { only: { ...snapshotOf(plan), id: "only", name: plan.name } };
  const sheet = api.createWorkbook({ ...workbook, sheetOrder: ["only"], sheets }).getActiveSheet();
  orderBySpills(univer.__getInjector());
  keepRangesThroughIf(univer.__getInjector());
  const settled = (change) =>
    new Promise((resolve) => {
      const listener = api.getFormula().calculationResultApplied(() => resolve(listener.dispose()));
      change();
    });
  await settled(() => api.getFormula().executeCalculation());
  const paste = ([address, typed]) => {
    const { row, column } = areaOf(address);
    const rows = (Array.isArray(typed) ? typed : [[typed]]).map((cells) =>
      cells.map((cell) => ({ v: null, ...valueData(cell) })),
    );
    sheet.getRange(row, column, rows.length, rows[0].length).setValues(rows);
  };
  if (Object.keys(edits).length > 0) await settled(() => Object.entries(edits).forEach(paste));
  const values = sheet.getRange(0, 0, 420, sheet.getMaxColumns()).getValues();
  univer.dispose();
  return values;
}
