import { IFunctionService } from "@univerjs/engine-formula";
import { formatCount } from "../../../core/format.js";
import { usedExtent, widthOf } from "../../../files/extent.js";
import { openFile } from "../../../files/open.js";
import type { FileRows, FileSheet, Workbook } from "../../../files/workbook.js";
import type { PaneHost } from "../../../pane/host.js";
import { freeName } from "../../../starters/plan.js";
import { addSheets, sheetNames } from "../app/host.js";
import { notify } from "../app/notices.js";
import { StyleTable, workbookData } from "../app/snapshot.js";
import { columnsNamed } from "../entry/paste.js";
import { readText } from "../entry/read-text.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { freezeForeignFormulas } from "./foreign-formulas.js";
import { pricingOffer } from "./price.js";
import { sheetDataOf } from "./sheet-data.js";

export interface Desk {
  readonly spreadsheet: Spreadsheet;
  readonly host: PaneHost;
  /** False while the opening sheet is all there is, untouched. */
  readonly holdsWork: () => boolean;
}

interface Opened extends Workbook {
  /** Sentences on what was assumed or not kept. */
  readonly remarks: readonly string[];
}

/** Excel allows 31 characters, and a copy needs room for its number. */
const LONGEST_SHEET_NAME = 28;

/** Wide enough for most of each column. A title or a footnote alone on its row does not count. */
function widthsFor(rows: FileRows): number[] {
  const sample = rows
    .slice(0, 200)
    .flatMap((cells = []) => (cells.filter((cell) => cell?.value).length > 2 ? [cells] : []));
  return Array.from({ length: widthOf(sample) }, (_, column) => {
    const lengths = sample.map(({ [column]: cell }) => String(cell?.value ?? "").length + (cell?.format ? 4 : 0));
    return Math.min(Math.max(88, 8 * Math.max(...lengths) + 16), 280);
  });
}

async function read(file: File, { injector }: Spreadsheet): Promise<Opened> {
  const opened = await openFile(new Uint8Array(await file.arrayBuffer()));
  if (opened.kind === "text") {
    const { rows, unsettled, mixed } = readText(opened.grid);
    const stem = file.name.replace(/\.\w+$/, "").replace(/[\\/?*[\]:'"!]/g, " ");
    const name = stem.slice(0, LONGEST_SHEET_NAME).trim() || "List";
    const remarks = [
      opened.guessedEncoding && `It is not UTF-8, and was read as ${opened.guessedEncoding}.`,
      unsettled.length > 0 &&
        `The dates in ${columnsNamed(unsettled)} could be day first or month first, so they stay text.`,
      mixed.length > 0 && `The dates in ${columnsNamed(mixed)} are written both ways round, so they stay text.`,
    ];
    return {
      sheets: [{ name, rows, widths: widthsFor(rows) }],
      names: [],
      remarks: remarks.flatMap((each) => each || []),
    };
  }
  const { names, lost } = opened;
  const functions = injector.get(IFunctionService);
  const isKnown = (call: string) =>
    functions.hasExecutor(call) || names.some(({ name }) => name.toUpperCase() === call);
  const missing = new Set<string>();
  const sheets = opened.sheets.map((sheet) => freezeForeignFormulas(sheet, isKnown, missing));
  const remarks = [
    lost.length > 0 && `Not kept: ${lost.join("; ")}.`,
    missing.size > 0 &&
      `Formulas that use ${[...missing].join(", ")} cannot run here: their last values stand in for them.`,
  ];
  return { sheets, names, remarks: remarks.flatMap((each) => each || []) };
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
    taken.push(freeName(sheet.name, taken));
    return { ...sheet, name: taken.at(-1) ?? sheet.name };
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
  const opened = await read(file, spreadsheet);
  function show(replace: boolean) {
    const sheets = place(spreadsheet, opened, replace);
    const rows = sheets.reduce((count, sheet) => count + usedExtent(sheet.rows).rows, 0);
    const size = `${formatCount(rows)} ${rows === 1 ? "row" : "rows"}${sheets.length > 1 ? ` on ${sheets.length} sheets` : ""}`;
    const offer = pricingOffer(spreadsheet, host, sheets);
    const text = [`Opened ${file.name}: ${size}.`, ...opened.remarks, offer?.text ?? ""].join(" ");
    notify("file", { text, actions: offer?.actions });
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
