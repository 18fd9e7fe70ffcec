import { formatDay, type Day } from "../../../core/time/day.js";
import type { Area, Axis, Chart } from "../../../starters/plan.js";
import { element, fill } from "../../../pane/view/dom.js";
import { placeNames, shortened, type Point } from "./names.js";
import { isDate, scaleOf, type Scale } from "./scale.js";

const [WIDTH, HEIGHT] = [316, 190];
const PLOT = { left: 44, right: WIDTH - 14, top: 8, bottom: HEIGHT - 34 };

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const across = (share: number) => PLOT.left + share * (PLOT.right - PLOT.left);
const up = (share: number) => PLOT.bottom - share * (PLOT.bottom - PLOT.top);
const labelBelow = (x: number, text: string, y = PLOT.bottom + 14) =>
  shape("text", { x, y, "text-anchor": "middle" }, text);
const isNumber = (cell: unknown) => typeof cell === "number";

function figure(value: number, { format }: Axis): string {
  if (isDate(value, format)) return formatDay(Math.floor(value) as Day);
  return format.endsWith("%") ? `${(100 * value).toFixed(3)}%` : value.toFixed(2);
}

function gridLines({ ticks, share, label }: Scale): Element[] {
  return ticks.flatMap((tick) => {
    const y = up(share(tick));
    return [
      shape("line", { x1: PLOT.left, x2: PLOT.right, y1: y, y2: y }),
      shape("text", { x: PLOT.left - 6, y: y + 3.5, "text-anchor": "end" }, label(tick)),
    ];
  });
}

interface Plotted {
  readonly color: string;
  readonly cells: readonly unknown[];
}

const BAR_LABEL_LENGTH = 9;

function twoLines(label: string): string[] {
  const [first = "", ...rest] = label.split(" ");
  return [first, rest.join(" ")].map((line) => shortened(line, BAR_LABEL_LENGTH));
}

function bars(labels: readonly unknown[], series: readonly Plotted[], yScale: Scale): Element[] {
  const used = [...labels.entries()].filter(
    ([row, label]) => label || series.some(({ cells }) => isNumber(cells[row])),
  );
  const slot = (PLOT.right - PLOT.left) / used.length;
  const width = (0.6 * slot) / series.length;
  const zero = up(yScale.share(0));
  return used.flatMap(([row, label], place) => [
    ...twoLines(typeof label === "string" ? label : "").map((text, line) =>
      labelBelow(PLOT.left + (place + 0.5) * slot, text, PLOT.bottom + 14 + 12 * line),
    ),
    ...series.flatMap(({ color, cells }, index) => {
      const value = cells[row];
      if (!isNumber(value)) return [];
      const [x, end] = [PLOT.left + (place + 0.2) * slot + index * width, up(yScale.share(value))];
      return shape("rect", { x, y: Math.min(zero, end), width, height: Math.abs(end - zero), fill: color });
    }),
  ]);
}

/** Each point names itself under the pointer, and beside itself where there is room. */
function dots(points: readonly (Point & { readonly color: string; readonly tip: string })[]): Element[] {
  return [
    ...points.map(({ cx, cy, color, tip }) => shape("circle", { cx, cy, r: 4, fill: color }, shape("title", {}, tip))),
    ...placeNames(points, { ...PLOT, right: WIDTH, top: 0 }).map(({ name, x, y }) =>
      shape("text", { x, y, class: "name" }, name),
    ),
  ];
}

interface Rows {
  readonly xs: readonly unknown[];
  readonly names: readonly unknown[];
}

/** A row without two numbers leaves a gap. */
function curves({ kind, x, y }: Chart, { xs, names }: Rows, series: readonly Plotted[], yScale: Scale): Element[] {
  const xScale = scaleOf(xs.filter(isNumber), x.format);
  const lines = series.map(({ color, cells }, index) =>
    cells.map((value, row) => {
      const [at, label] = [xs[row], names[row]];
      if (!isNumber(at) || !isNumber(value)) return undefined;
      const name = typeof label === "string" || isNumber(label) ? String(label) : "";
      const figures = `${y.title} ${figure(value, y)}, ${x.title} ${figure(at, x)}`;
      const place = { cx: across(xScale.share(at)), cy: up(yScale.share(value)) };
      return { ...place, color, name: index === 0 ? name : "", tip: name === "" ? figures : `${name}: ${figures}` };
    }),
  );
  const marks =
    kind === "points"
      ? dots(lines.flat().filter((point) => point !== undefined))
      : lines.map((points, index) => {
          const steps = points.map((point, row) =>
            point ? `${points[row - 1] ? "L" : "M"}${point.cx} ${point.cy}` : "",
          );
          return shape("path", { d: steps.join(""), stroke: series[index]?.color ?? "" });
        });
  const labels = xScale.ticks.map((tick) => labelBelow(across(xScale.share(tick)), xScale.label(tick)));
  return [...labels, labelBelow(across(0.5), x.title, HEIGHT - 4), ...marks];
}

/** Draws a starter sheet's chart, as Univer's free edition has none. `read` gives a column's present values. */
export function drawChart(chart: Chart, read: (area: Area) => readonly unknown[]): HTMLElement {
  const xs = read(chart.x.values);
  const names = chart.labels ? read(chart.labels) : [];
  const series = chart.series.map((each) => ({ ...each, cells: read(each.values) }));
  const ys = series.flatMap(({ cells }) => cells.filter(isNumber));
  const box = element("figure", {}, element("figcaption", {}, chart.title));
  if (ys.length === 0 || (chart.kind !== "bars" && !xs.some(isNumber))) {
    return fill(box, {}, [element("p", { class: "intro" }, "There are no numbers to draw.")]);
  }
  const yScale = scaleOf(chart.kind === "bars" ? [0, ...ys] : ys, chart.y.format);
  const picture = shape(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${chart.y.title} by ${chart.x.title}` },
    ...gridLines(yScale),
    ...(chart.kind === "bars" ? bars(xs, series, yScale) : curves(chart, { xs, names }, series, yScale)),
  );
  const keys = series.map(({ name, color }) =>
    element("span", {}, element("i", { style: `background: ${color}` }), name),
  );
  return fill(box, {}, [picture, keys.length > 1 && element("p", { class: "legend" }, ...keys)]);
}
