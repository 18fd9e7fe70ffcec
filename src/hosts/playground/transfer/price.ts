import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Grid } from "../../../cells/cell.js";
import { PLAIN } from "../../../cells/plain-host.js";
import { addDays, dayOf, formatDay, weekdayOf, type Day } from "../../../core/time/day.js";
import { usedExtent } from "../../../files/extent.js";
import { holdsList } from "../../../files/list-detection.js";
import { listGrid } from "../../../files/list-grid.js";
import type { FileSheet } from "../../../files/workbook.js";
import { BONDBOOK } from "../../../functions/holdings/formulas.js";
import type { PaneHost } from "../../../pane/host.js";
import { addressOf, onSheet } from "../../../starters/address.js";
import type { SheetPlan } from "../../../starters/plan.js";
import { pricedList } from "../../../starters/priced-list.js";
import { planOf } from "../../../starters/starter.js";
import { PLAYGROUND_DIALECT } from "../app/dialect.js";
import { notify } from "../app/notices.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { cellsOf } from "./sheet-cells.js";

const SPARE_ROWS = 100;
const SATURDAY = 5;

/** Today, or at a weekend the Monday after. */
function firstWeekday(): Day {
  const now = new Date();
  const today = dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
  return weekdayOf(today) < SATURDAY ? today : addDays(today, 7 - weekdayOf(today));
}

/**
 * A formula sees a cell that shows 4.25% as 0.0425, where the command sees its percent sign. This gives the "rates in", if
 * one is needed, under which the formula reads the sheet as the command does.
 */
function ratesInFor(sheet: FileSheet, settlement: Day): "decimal" | undefined {
  const asShown = listGrid(sheet);
  const values = asShown.map((cells, row) => cells.map((_, column) => sheet.rows[row]?.[column]?.value ?? ""));
  const priced = (list: Grid, ...terms: string[]) =>
    JSON.stringify(BONDBOOK.evaluate([list, settlement, ...terms], PLAIN));
  const wanted = priced(asShown);
  return priced(values) !== wanted && priced(values, "rates in", "decimal") === wanted ? "decimal" : undefined;
}

/** A sheet that prices the list as it now stands, and gives no total once the list outgrows it. */
function pricingPlan({ injector }: Spreadsheet, list: FWorksheet, settlement: Day): SheetPlan {
  const sheet = { name: list.getSheetName(), rows: cellsOf(injector, list.getSheet()).rows(), widths: [] };
  const { rows: filled, columns } = usedExtent(sheet.rows);
  const last = list.getMaxRows();
  const height = Math.min(filled + SPARE_ROWS, last - 1);
  const address = (row: number, rows: number) => onSheet(sheet.name, addressOf({ row, column: 0, rows, columns }));
  // Rows inserted in the list lengthen its range.
  const [range, rows] = [address(0, height), height + SPARE_ROWS];
  const cut = [
    `OR(COUNTA(${address(height, last - height)})>0, ROWS(${range})>${rows})`,
    "The list has outgrown this sheet. Open it as a file, and price it again.",
  ] as const;
  const ratesIn = ratesInFor(sheet, settlement);
  return planOf(pricedList({ range, rows, settlement, ratesIn, cut }), PLAYGROUND_DIALECT);
}

const pricesItself = ({ rows }: FileSheet) =>
  rows.some((cells) => cells?.some((cell) => /BONDBOOK\(/i.test(cell?.formula ?? "")));

/** The offer to price the first of the opened sheets that lists holdings. */
export function pricingOffer(spreadsheet: Spreadsheet, host: PaneHost, sheets: readonly FileSheet[]) {
  if (sheets.some(pricesItself)) return undefined;
  const name = sheets.find((sheet) => holdsList(listGrid(sheet)))?.name;
  if (name === undefined) return undefined;
  // By its id, as it may be renamed before the click.
  const id = spreadsheet.workbook().getSheetByName(name)?.getSheetId();
  if (id === undefined) return undefined;
  const settlement = firstWeekday();
  const price = () => {
    const list = spreadsheet.workbook().getSheetBySheetId(id);
    if (list) void host.insertSheet(pricingPlan(spreadsheet, list, settlement));
    else notify("file", { text: `The sheet “${name}” is no longer there.`, isProblem: true });
  };
  const subject = sheets.length > 1 ? `The sheet “${name}”` : "It";
  return { text: `${subject} lists bond holdings.`, actions: { [`Price them for ${formatDay(settlement)}`]: price } };
}
