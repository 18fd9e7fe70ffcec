import { InterceptorEffectEnum } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { FormulaHelp } from "../../../pane/content.js";
import { checkSheet, type Finding } from "../../../pane/inspect/check-sheet.js";
import type { Workbook } from "../../../pane/inspect/workbook.js";
import { settled } from "../../../pane/view/settled.js";
import { onCellsChanged } from "../cells-changed.js";
import type { Spreadsheet } from "../spreadsheet.js";

/** Typing and recalculation come first. */
const QUIET_MS = 400;
const MARKS = { error: { color: "#d92d20", size: 9 }, doubt: { color: "#e08a00", size: 9 } };

export type FindingAt = (sheetId: string, row: number, column: number) => Finding | undefined;

function byRow(findings: readonly Finding[]): Finding[][] {
  const rows: Finding[][] = [];
  for (const finding of findings) {
    if (finding.kind === "unchecked") continue;
    const { row, rows: count } = finding.area;
    for (let down = 0; down < count; down++) (rows[row + down] ??= []).push(finding);
  }
  return rows;
}

/** Keeps the active sheet checked, and draws a corner on each error or doubtful cell. The cells are not written to. */
export function markCells(
  { api, injector, workbook }: Spreadsheet,
  inspected: Workbook,
  formulas: readonly FormulaHelp[],
): FindingAt {
  let marked = { sheetId: "", rows: [] as Finding[][] };
  let running = new AbortController();

  const findingAt: FindingAt = (sheetId, row, column) =>
    sheetId === marked.sheetId
      ? marked.rows[row]?.find(({ area }) => column >= area.column && column < area.column + area.columns)
      : undefined;

  async function check({ signal }: AbortController) {
    const sheet = workbook().getActiveSheet();
    // A sheet that cannot be checked has no marks, and the pane's button says why.
    const unchecked = () => ({ findings: [] });
    const result = await checkSheet(inspected, formulas, sheet.getSheetName(), { signal }).catch(unchecked);
    if (!result) return;
    const rows = byRow(result.findings);
    const needsDrawing = rows.length + marked.rows.length > 0;
    marked = { sheetId: sheet.getSheetId(), rows };
    if (needsDrawing) sheet.refreshCanvas();
  }

  const checkWhenQuiet = settled(() => void check(running), QUIET_MS);

  function checkSoon() {
    running.abort();
    running = new AbortController();
    checkWhenQuiet();
  }
  onCellsChanged(api, checkSoon);
  checkSoon();

  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Style,
    // After Univer's own mark for an error, which this takes the place of.
    priority: 0,
    handler: (cell, { subUnitId, row, col }, next) => {
      const kind = findingAt(subUnitId, row, col)?.kind;
      return next(
        kind === "error" || kind === "doubt" ? { ...cell, markers: { ...cell?.markers, tl: MARKS[kind] } } : cell,
      );
    },
  });
  return findingAt;
}
