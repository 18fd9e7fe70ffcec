import { PLAIN } from "../../../cells/plain-host.js";
import { findFormula } from "../../../functions/catalogue.js";
import { gridOf } from "../../../pane/inspect/grid.js";
import { pacedMap } from "../../../pane/inspect/pace.js";
import {
  usedPart,
  type Contents,
  type Names,
  type Place,
  type Region,
  type Workbook,
} from "../../../pane/inspect/workbook.js";
import type { Area } from "../../../starters/plan.js";
import { areaOfRange, covers } from "../app/ranges.js";
import { onCellsChanged } from "../cells-changed.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { cellsOf } from "../transfer/sheet-cells.js";

/** A promise of what `work` gives, or of what it throws. */
const later = <T>(work: () => T) => Promise.resolve().then(work);

/** The active Univer workbook, for the pane's Check tab. */
export function univerWorkbook({ api, injector, workbook }: Spreadsheet): Workbook {
  const sheetNamed = (name: string) =>
    workbook()
      .getSheets()
      .find((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase());

  function read(region: Region): Contents | null {
    const sheet = sheetNamed(region.sheet);
    if (sheet === undefined) return null;
    const { spills, at } = cellsOf(injector, sheet.getSheet());
    const used = {
      rows: 1 + spills.reduce((last, { endRow }) => Math.max(last, endRow), sheet.getLastRow()),
      columns: 1 + spills.reduce((last, { endColumn }) => Math.max(last, endColumn), sheet.getLastColumn()),
    };
    const part = usedPart(region, used) ?? { ...region, rows: 0 };
    const cells = gridOf(part, ({ row, column }) => at(part.row + row, part.column + column));
    return {
      values: cells.map((line) => line.map((cell) => cell?.value ?? "")),
      formulas: cells.map((line) => line.map((cell) => cell?.formula ?? "")),
      used,
    };
  }

  function spillsOver({ sheet: name, row, column }: Place): Area[] {
    const sheet = sheetNamed(name)?.getSheet();
    const spills = sheet ? cellsOf(injector, sheet).spills : [];
    return spills.filter((spill) => covers(spill, row, column)).map(areaOfRange);
  }

  function names(): Names {
    const defined = workbook()
      .getDefinedNames()
      .map((name) => ({
        name: name.getName(),
        sheet: workbook()
          .getSheetBySheetId(name.getLocalSheetId() ?? "")
          ?.getSheetName(),
        formula: name.getFormulaOrRefString().replace(/^=?/, "="),
      }));
    return { names: defined, tables: [] };
  }

  function select({ sheet: name, row, column }: Place) {
    const sheet = sheetNamed(name);
    if (sheet === undefined) throw new Error(`There is no sheet “${name}”.`);
    sheet.activate().getRange(row, column).activate();
    const { startRow = 0, endRow = 0, startColumn = 0, endColumn = 0 } = sheet.getVisibleRange() ?? {};
    const [inRows, inColumns] = [row >= startRow && row < endRow, column >= startColumn && column < endColumn];
    if (!inRows || !inColumns)
      sheet.scrollToCell(inRows ? startRow : Math.max(row - 3, 0), inColumns ? startColumn : Math.max(column - 1, 0));
  }

  return {
    selected: () =>
      later(() => {
        const sheet = workbook().getActiveSheet();
        const cell = sheet.getActiveCell();
        return { sheet: sheet.getSheetName(), row: cell?.getRow() ?? 0, column: cell?.getColumn() ?? 0 };
      }),
    select: (place) =>
      later(() => {
        select(place);
      }),
    watch: (changed) => {
      api.addEvent(api.Event.SelectionChanged, changed);
      onCellsChanged(api, changed);
    },
    read: (regions) => pacedMap(regions, read),
    names: () => later(names),
    spillsOver: (place) => later(() => spillsOver(place)),
    run: (calls) => pacedMap(calls, ({ name, args }) => findFormula(name)?.evaluate(args, PLAIN) ?? [["#NAME?"]]),
  };
}
