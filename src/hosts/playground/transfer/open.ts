import { formatCount } from "../../../core/format.js";
import { usedExtent } from "../../../files/extent.js";
import type { FileSheet, Workbook } from "../../../files/workbook.js";
import type { PaneHost } from "../../../pane/host.js";
import { freeName } from "../../../starters/plan.js";
import { addSheets, sheetNames } from "../app/host.js";
import { notify } from "../app/notices.js";
import { StyleTable, workbookData } from "../app/snapshot.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { pricingOffer } from "./price.js";
import { readFile } from "./read.js";
import { sheetDataOf } from "./sheet-data.js";

export interface Desk {
  readonly spreadsheet: Spreadsheet;
  readonly host: PaneHost;
  /** False while the opening sheet is all there is, untouched. */
  readonly holdsWork: () => boolean;
}

const hasFormulas = ({ rows }: FileSheet) => rows.some((cells) => cells?.some((cell) => cell?.formula !== undefined));

/** The names of the file's sheets and ranges that are taken, unless no formula depends on them. */
function clashes(spreadsheet: Spreadsheet, { sheets, names }: Workbook): string[] {
  if (names.length === 0 && !sheets.some(hasFormulas)) return [];
  const defined = spreadsheet.workbook().getDefinedNames();
  const taken = (among: string[]) => (name: string) => freeName(name, among) !== name;
  return [
    ...sheets.map(({ name }) => name).filter(taken(sheetNames(spreadsheet))),
    ...names.map(({ name }) => name).filter(taken(defined.map((name) => name.getName()))),
  ];
}

/** Adds the file's sheets to the workbook, or makes them the whole of it. Gives them under the names that they got. */
function place(spreadsheet: Spreadsheet, file: Workbook, replace: boolean): FileSheet[] {
  const { api, workbook } = spreadsheet;
  const taken = replace ? [] : sheetNames(spreadsheet);
  const sheets = file.sheets.map((sheet) => {
    const name = freeName(sheet.name, taken);
    taken.push(name);
    return { ...sheet, name };
  });
  const table = new StyleTable();
  const data = sheets.map((sheet) => sheetDataOf(sheet, table));
  if (replace) {
    const old = workbook().getId();
    api.createWorkbook(workbookData(data, table));
    api.disposeUnit(old);
  } else {
    addSheets(spreadsheet, data, table);
  }
  const sheetAt = (index: number) => workbook().getSheetBySheetId(data[index]?.id ?? "");
  for (const { name, formula, sheet } of file.names) {
    (sheet === undefined ? workbook() : sheetAt(sheet))?.insertDefinedName(name, formula);
  }
  // A formula may have been worked out before a sheet or a name that it reads was there.
  if (sheets.some(hasFormulas)) api.getFormula().executeCalculation();
  return sheets;
}

export async function openInDesk({ spreadsheet, host, holdsWork }: Desk, file: File): Promise<void> {
  const opened = await readFile(file, spreadsheet);
  function show(replace: boolean) {
    const sheets = place(spreadsheet, opened, replace);
    const rows = sheets.reduce((count, sheet) => count + usedExtent(sheet.rows).rows, 0);
    const size = `${formatCount(rows)} ${rows === 1 ? "row" : "rows"}${sheets.length > 1 ? ` on ${sheets.length} sheets` : ""}`;
    const { remarks, problem } = opened;
    const offer = problem === undefined ? pricingOffer(spreadsheet, host, sheets) : undefined;
    const text = [`Opened ${file.name}: ${size}.`, ...remarks, problem ?? offer?.text ?? ""].join(" ");
    notify("file", { text, actions: offer?.actions, isProblem: problem !== undefined });
  }
  const taken = clashes(spreadsheet, opened);
  if (taken.length === 0 || !holdsWork()) {
    show(taken.length > 0);
    return;
  }
  notify("file", {
    text:
      `${file.name} uses names that your work has too: ${taken.join(", ")}. ` +
      "To keep both, rename yours and open it again. Replacing cannot be undone.",
    actions: {
      "Replace all my sheets": () => {
        show(true);
      },
    },
    close: "Cancel",
  });
}
