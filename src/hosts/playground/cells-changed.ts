import type { FUniver } from "@univerjs/core/facade";

/** Calls `changed` when other cells come on show, or those on show may have other values or places. */
export function onCellsChanged(api: FUniver, changed: () => void): void {
  api.getFormula().calculationResultApplied(changed);
  api.addEvent(api.Event.SheetValueChanged, changed);
  api.addEvent(api.Event.ActiveSheetChanged, changed);
  api.addEvent(api.Event.WorkbookCreated, changed);
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (/^sheet\.mutation\.(insert|remove|move|reorder)-/.test(id)) changed();
  });
}
