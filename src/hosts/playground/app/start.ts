import { IUndoRedoService, type IWorkbookData } from "@univerjs/core";
import { byId, element } from "../../../pane/view/dom.js";
import { pageContent, showPane } from "../../../pane/view/pane.js";
import { followSystemTheme } from "../../../pane/view/theme.js";
import type { SheetPlan } from "../../../starters/plan.js";
import { showCharts } from "../chart/charts.js";
import { copyExactly } from "../entry/copy.js";
import { readPastes } from "../entry/paste.js";
import { readTyping } from "../entry/typing.js";
import { inspect } from "../inspect/inspect.js";
import { finishStarting, startQuickly } from "../quick-start.js";
import { keepSaved, savedWork } from "../saving/autosave.js";
import { startSpreadsheet } from "../spreadsheet.js";
import { wireFileButtons } from "../transfer/buttons.js";
import { enlargeNewSheets, finishSheet, playgroundHost } from "./host.js";
import { snapshotOf, StyleTable, workbookData } from "./snapshot.js";

function workbookOf(plan: SheetPlan): Partial<IWorkbookData> {
  const table = new StyleTable();
  return workbookData([snapshotOf(plan, table)], table);
}

const content = pageContent();
const opening = content.starters[0]?.plan;
if (opening === undefined) throw new Error("there is no starter sheet to open on");

const saved = await savedWork();
byId("loading").textContent = saved.work ? "Opening your saved work…" : "Pricing the opening sheet…";
const spreadsheet = startSpreadsheet("spreadsheet", saved.work?.workbook ?? workbookOf(opening));
const { api, injector, workbook } = spreadsheet;
const drawn = startQuickly(injector);
followSystemTheme((dark) => {
  api.toggleDarkMode(dark);
});
const host = playgroundHost(spreadsheet);
showPane(host, content, inspect(spreadsheet, content));

// For scripts in the browser's console, and for tests.
Object.assign(window, { univerAPI: api });

// Univer selects the first sheet's A1 as it first draws a workbook.
await drawn;
if (saved.work) workbook().getSheetBySheetId(saved.work.activeSheet)?.activate();
else finishSheet(spreadsheet, opening);
// Or Undo would take the opening sheet's drop-downs away.
injector.get(IUndoRedoService).clearUndoRedo(workbook().getId());

showCharts(spreadsheet, byId("pane").appendChild(element("div", { class: "chart" })));
enlargeNewSheets(spreadsheet);
readTyping(spreadsheet);
readPastes(spreadsheet);
copyExactly(spreadsheet);
wireFileButtons({ spreadsheet, host, holdsWork: keepSaved(spreadsheet, saved) });
byId("loading").remove();
finishStarting(injector);
