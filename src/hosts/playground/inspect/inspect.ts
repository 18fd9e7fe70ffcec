import type { PaneContent } from "../../../pane/content.js";
import type { Workbook } from "../../../pane/inspect/workbook.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { explainOnHover } from "./hover.js";
import { markCells } from "./marks.js";
import { univerWorkbook } from "./workbook.js";
import "./inspect.css";

/** Marks errors and doubts in the grid, explains them on hover, and gives the pane its view of the cells. */
export function inspect(spreadsheet: Spreadsheet, { formulas }: PaneContent): Workbook {
  const workbook = univerWorkbook(spreadsheet);
  explainOnHover(spreadsheet, markCells(spreadsheet, workbook, formulas));
  return workbook;
}
