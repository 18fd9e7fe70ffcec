import type { Cell } from "../../../cells/cell.js";
import { pacedMap } from "../../../pane/inspect/pace.js";
import {
  usedPart,
  type Cells,
  type Contents,
  type Names,
  type Place,
  type Region,
  type Workbook,
} from "../../../pane/inspect/workbook.js";
import type { Area } from "../../../starters/plan.js";

const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

const cellAt = ({ workbook }: Excel.RequestContext, { sheet, row, column }: Place) =>
  workbook.worksheets.getItem(sheet).getCell(row, column);

/** Excel lists a typed value among the formulas, and text may start with "=". */
function cellsOf(range: Excel.Range | undefined): Cells {
  const values = (range?.values ?? []) as Cell[][];
  const formulaOf = (typed: unknown, value: Cell | undefined) =>
    typeof typed === "string" && typed.startsWith("=") && typed !== value ? typed : "";
  const formulas = range?.formulas.map((line, row) =>
    line.map((typed, column) => formulaOf(typed, values[row]?.[column])),
  );
  return { values, formulas: formulas ?? [] };
}

async function read(context: Excel.RequestContext, regions: readonly Region[]): Promise<(Contents | null)[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const asked = regions.map((region) => {
    const sheet = sheets.items.find(({ name }) => name.toLowerCase() === region.sheet.toLowerCase());
    return sheet && { region, sheet, usedRange: sheet.getUsedRange(true).load(BOUNDS) };
  });
  await context.sync();
  const loading = asked.map((each) => {
    if (each === undefined) return undefined;
    const { row, column, rows, columns } = areaOf(each.usedRange);
    const used = { rows: row + rows, columns: column + columns };
    const part = usedPart(each.region, used);
    const range = part && each.sheet.getRangeByIndexes(part.row, part.column, part.rows, part.columns);
    return { used, range: range?.load(["values", "formulas"]) };
  });
  await context.sync();
  return loading.map((each) => (each ? { ...cellsOf(each.range), used: each.used } : null));
}

async function names(context: Excel.RequestContext): Promise<Names> {
  const { workbook } = context;
  const sheets = workbook.worksheets.load("items/name");
  await context.sync();
  const scopes = [undefined, ...sheets.items].map((sheet) => ({
    sheet: sheet?.name,
    list: (sheet ?? workbook).names.load(["items/name", "items/formula"]),
  }));
  const lists = sheets.items.map((sheet) => ({ sheet: sheet.name, list: sheet.tables.load("items/name") }));
  await context.sync();
  const tables = lists.flatMap(({ sheet, list }) =>
    list.items.map((table) => ({
      sheet,
      name: table.name,
      body: table.getDataBodyRange().load(BOUNDS),
      columns: table.columns.load("items/name"),
    })),
  );
  await context.sync();
  return {
    names: scopes.flatMap(({ sheet, list }) =>
      list.items.map(({ name, formula }) => ({ name, sheet, formula: String(formula) })),
    ),
    tables: tables.map(({ sheet, name, body, columns }) => ({
      name,
      body: { sheet, ...areaOf(body) },
      headings: columns.items.map((column) => column.name),
    })),
  };
}

async function spillsOver(context: Excel.RequestContext, place: Place): Promise<Area[]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.12")) return [];
  const cell = cellAt(context, place);
  const parent = cell.getSpillParentOrNullObject().load(BOUNDS);
  await context.sync();
  const spill = (parent.isNullObject ? cell : parent).getSpillingToRangeOrNullObject().load(BOUNDS);
  await context.sync();
  return spill.isNullObject ? [] : [areaOf(spill)];
}

export const EXCEL_WORKBOOK: Workbook = {
  selected: () =>
    Excel.run(async (context) => {
      const cell = context.workbook.getActiveCell().load(BOUNDS);
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
      return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex };
    }),
  select: (place) =>
    Excel.run(async (context) => {
      context.workbook.worksheets.getItem(place.sheet).activate();
      cellAt(context, place).select();
      await context.sync();
    }),
  watch: (changed) => {
    const handler = () => Promise.resolve().then(changed);
    // The page may load while a cell is being edited, when Excel would otherwise refuse.
    void Excel.run({ delayForCellEdit: true }, async (context) => {
      context.workbook.onSelectionChanged.add(handler);
      context.workbook.worksheets.onActivated.add(handler);
      context.workbook.worksheets.onCalculated.add(handler);
      await context.sync();
    });
  },
  read: (regions) => Excel.run((context) => read(context, regions)),
  names: () => Excel.run(names),
  spillsOver: (place) => Excel.run((context) => spillsOver(context, place)),
  run: (calls) => pacedMap(calls, ({ name, args }) => pricingDesk.run(name, args)),
};
