import { absoluteAddress, onSheet, within } from "../../../starters/address.js";
import { freeName, isFormula, type Area, type Chart, type Look, type SheetPlan } from "../../../starters/plan.js";

const POINTS_A_PIXEL = 0.75;
/** A paint of more cells goes in a request of its own, as Excel on the web takes 5 MB at most. */
const LARGE_PAINT = 20_000;
const CHART_TYPES = { line: "XYScatterLinesNoMarkers", points: "XYScatter", bars: "ColumnClustered" } as const;

const rangeOf = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area) =>
  sheet.getRangeByIndexes(row, column, rows, columns);

function paint(range: Excel.Range, { rows, columns }: Area, { format, color, fill, bold, size, align }: Look) {
  if (format) range.numberFormat = Array.from({ length: rows }, () => new Array<string>(columns).fill(format));
  if (color) range.format.font.color = color;
  if (fill) range.format.fill.color = fill;
  if (bold) range.format.font.bold = true;
  if (size) range.format.font.size = size;
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Right";
}

/** Excel drops the rest of a batch at a formula that it cannot parse, perhaps one with DV01: it is left as text. */
async function writeCells(context: Excel.RequestContext, sheet: Excel.Worksheet, { entries }: SheetPlan) {
  const accepted = (write: () => void) => {
    write();
    return context.sync().then(
      () => true,
      (error: unknown) => {
        if (error instanceof OfficeExtension.Error && error.code === "InvalidArgument") return false;
        throw error;
      },
    );
  };
  const writeAll = () => {
    for (const { area, cells } of entries) rangeOf(sheet, area).formulas = cells.map((row) => [...row]);
  };
  if (await accepted(writeAll)) return;
  for (const { area, cells } of entries) {
    rangeOf(sheet, area).formulas = cells.map((row) => row.map((cell) => (isFormula(cell) ? "" : cell)));
    await context.sync();
    for (const [down, row] of cells.entries()) {
      for (const [across, cell] of row.entries()) {
        if (!isFormula(cell)) continue;
        const target = () => sheet.getCell(area.row + down, area.column + across);
        if (await accepted(() => (target().formulas = [[cell]]))) continue;
        target().formulas = [[`'${cell}`]];
      }
    }
  }
}

/** Links each point's label to its cell, so that it follows what is typed there. */
function labelPoints(series: Excel.ChartSeries, sheetName: string, labels: Area) {
  for (let row = 0; row < labels.rows; row++) {
    const point = series.points.getItemAt(row);
    point.hasDataLabel = true;
    point.dataLabel.formula = `=${onSheet(sheetName, absoluteAddress(within(labels, row, 0)))}`;
  }
}

async function addChart(context: Excel.RequestContext, sheet: Excel.Worksheet, sheetName: string, plan: Chart) {
  const { kind, title, x, y, series, labels, place } = plan;
  const chart = sheet.charts.add(CHART_TYPES[kind], rangeOf(sheet, x.values), "Columns");
  // Excel guesses series from cells that may still be calculating, so its guesses go.
  chart.series.load("items/name");
  await context.sync();
  for (const guess of [...chart.series.items].reverse()) guess.delete();
  const [first] = series.map(({ name, color, values }) => {
    const added = chart.series.add(name);
    added.setValues(rangeOf(sheet, values));
    added.setXAxisValues(rangeOf(sheet, x.values));
    if (kind === "line") added.format.line.color = color;
    else if (kind === "bars") added.format.fill.setSolidColor(color);
    else added.markerBackgroundColor = added.markerForegroundColor = color;
    return added;
  });
  chart.title.text = title;
  chart.legend.position = "Bottom";
  chart.legend.visible = series.length > 1;
  for (const [axis, wanted] of [
    [chart.axes.categoryAxis, x],
    [chart.axes.valueAxis, y],
  ] as const) {
    axis.title.text = wanted.title;
    axis.numberFormat = wanted.format;
    axis.tickLabelPosition = "Low";
  }
  const covered = rangeOf(sheet, place);
  chart.setPosition(covered.getCell(0, 0), covered.getLastCell());
  await context.sync();
  if (!first || !labels) return;
  labelPoints(first, sheetName, labels);
  // Excel may have no point yet for a cell that is still calculating, and the sheet is whole without labels.
  await context.sync().catch(() => undefined);
}

export function insertSheet(plan: SheetPlan): Promise<string> {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    const name = freeName(
      plan.name,
      worksheets.items.map((sheet) => sheet.name),
    );
    const sheet = worksheets.add(name);
    sheet.showGridlines = false;
    for (const [column, width] of plan.widths.entries()) {
      sheet.getCell(0, column).format.columnWidth = width * POINTS_A_PIXEL;
    }
    for (const { area, look } of plan.paints) {
      paint(rangeOf(sheet, area), area, look);
      if (area.rows * area.columns > LARGE_PAINT) await context.sync();
    }
    for (const { area, choices } of plan.dropDowns ?? []) {
      const { dataValidation } = rangeOf(sheet, area);
      dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
      // The formulas take more spellings than a list shows.
      dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
    }
    sheet.activate();
    rangeOf(sheet, plan.start).select();
    await context.sync();
    await writeCells(context, sheet, plan);
    if (plan.chart) await addChart(context, sheet, name, plan.chart);
    await context.sync();
    return name;
  });
}
