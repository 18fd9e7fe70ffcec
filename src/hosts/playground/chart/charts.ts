import { RefRangeService } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Area, Chart } from "../../../starters/plan.js";
import { areaOfRange, rangeIn } from "../app/ranges.js";
import { onCellsChanged } from "../cells-changed.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { drawChart } from "./draw.js";

/** A sheet carries its chart as custom data, so the chart is saved and duplicated with it. */
const chartOf = (sheet: FWorksheet) => sheet.getSheet().getCustomMetadata()?.chart as Chart | undefined;

/** Keeps the active sheet's chart drawn in `box`. */
export function showCharts({ api, injector, workbook }: Spreadsheet, box: HTMLElement): void {
  const followed = new WeakSet<Chart>();

  /** The chart's areas follow their cells as rows and columns come and go. */
  function follow(sheet: FWorksheet, chart: Chart) {
    followed.add(chart);
    for (const area of [chart.x.values, ...chart.series.map(({ values }) => values), chart.labels]) {
      if (!area?.rows) continue;
      const range = rangeIn(sheet, area).getRange();
      injector.get(RefRangeService).watchRange(workbook().getId(), sheet.getSheetId(), range, (_, moved) => {
        Object.assign(area, moved ? areaOfRange(moved) : { rows: 0 });
      });
    }
  }

  let frame = 0;
  function redraw() {
    for (const sheet of workbook().getSheets()) {
      const chart = chartOf(sheet);
      if (chart && !followed.has(chart)) follow(sheet, chart);
    }
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      const sheet = workbook().getActiveSheet();
      const chart = chartOf(sheet);
      const read = (area: Area) => (area.rows === 0 ? [] : rangeIn(sheet, area).getValues().flat());
      box.replaceChildren(chart ? drawChart(chart, read) : "");
    });
  }
  onCellsChanged(api, redraw);
  redraw();
}
