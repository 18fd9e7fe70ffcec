// A curve as a range of cells. Workbooks keep pasted copies, so every format ever written must stay readable.
import { flatCurve, zeroCurve, type Curve } from "../../core/curves/curve.js";
import { INTERPOLATIONS } from "../../core/curves/interpolation.js";
import { knotName, type Quote } from "../../core/curves/knots.js";
import { quote } from "../../core/format.js";
import { allOf, failed, invalidInput, marketDataMissing, modelDivergence, type Result } from "../../core/result.js";
import { DateCell, isEmptyOrZero, isErrorCode, PassedError, type Cell, type Grid, type Output } from "../cell.js";
import { readCell, type CellType } from "../cell-type.js";
import { positiveNumber, rate } from "../number-types.js";
import { isSingle } from "../range.js";
import { styleOf, UNSETTLED } from "../text/style.js";
import { keywordKey, tidyText } from "../text/tidy.js";
import { date, when as laterWhen } from "../time-types.js";
import { curveShape, curveWhen, overnightIndex } from "./types.js";

const TITLE = "Pricing Desk curve";
const FORMAT = "format 1";
const NO_DATE = "none";
const HEADINGS = ["knot", "when", "zero rate"];
const WIDTH = HEADINGS.length;

/** The format and the count are text, so that a date or percent format over a column cannot disguise them. */
export function storeCurve(curve: Curve): Result<Grid<Output>> {
  const { asOf, interpolation, knots, decay, secondDecay, index, zeroRate } = curve;
  const unreadable = knots.find(({ years }) => failed(rate.fromNumber(zeroRate(years))));
  if (unreadable) return modelDivergence(`the fitted ${unreadable.name} rate is beyond ±100%: check the quotes`);
  return [
    [TITLE, FORMAT, `${knots.length} ${knots.length === 1 ? "knot" : "knots"}`],
    ["as of", asOf === undefined ? NO_DATE : new DateCell(asOf), ""],
    ["interpolation", interpolation, index ?? ""],
    ...(decay === undefined ? [] : [["decay", decay, secondDecay ?? ""]]),
    HEADINGS,
    ...knots.map(({ name, when, years }) => [
      name,
      typeof when === "number" ? new DateCell(when) : years,
      zeroRate(years),
    ]),
  ];
}

const keyOf = (cell: Cell | undefined) => (typeof cell === "string" ? keywordKey(tidyText(cell) ?? "") : "");
const says = (cell: Cell | undefined, label: string) => keyOf(cell) === keywordKey(label);
const isFilled = (cell: Cell) => !isEmptyOrZero(cell);

const CURVE_BUILDERS = "ZEROCURVE, PARCURVE, SWAPCURVE or BONDCURVE";
const WHOLE_RANGE = "give the whole range, as E1# does in Excel";

/** The rows from the title to the last that holds anything, cut to the curve's columns. */
function findCurve(grid: Grid, name: string): Result<Cell[][]> {
  const top = grid.findIndex((row) => row.some(isFilled));
  const left = grid[top]?.findIndex(isFilled) ?? -1;
  if (!says(grid[top]?.[left], TITLE)) {
    const expected = `one flat rate, or all that ${CURVE_BUILDERS} spills, from its title "${TITLE}" on`;
    return invalidInput(`${name} is not a curve: expected ${expected}`);
  }
  const format = grid[top]![left + 1];
  if (/^format\d+$/.test(keyOf(format)) && !says(format, FORMAT)) {
    return invalidInput(`${name} is in ${quote(String(format))}, which needs a later release of Pricing Desk`);
  }
  if (grid[top]!.length < left + WIDTH)
    return invalidInput(`${name} is cut short of its ${WIDTH} columns: ${WHOLE_RANGE}`);
  if (grid.some((row) => row.some((cell, at) => (at < left || at >= left + WIDTH) && isFilled(cell)))) {
    return invalidInput(`${name} has other cells beside its ${WIDTH} columns: give the curve's range alone`);
  }
  let bottom = grid.length;
  while (!grid[bottom - 1]!.some(isFilled)) bottom--;
  return grid.slice(top, bottom).map((row) => row.slice(left, left + WIDTH));
}

function readRequired<T>(type: CellType<T>, name: string, cell: Cell, style = UNSETTLED): Result<T> {
  return readCell(type, name, cell, style) ?? marketDataMissing(`${name} is blank: build the curve again`);
}

function readRows(rows: readonly Cell[][], name: string): Result<Curve> {
  const style = styleOf(() => rows.flat());
  const notFound = (label: string, at: number) =>
    invalidInput(
      at < rows.length
        ? `${name} has been changed: expected "${label}" in its row ${at + 1}. Build it again`
        : `${name} is cut short above its knots: ${WHOLE_RANGE}`,
    );
  const setting = <T>(at: number, label: string, type: CellType<T>) =>
    says(rows[at]?.[0], label) ? readRequired(type, `${name}'s ${label}`, rows[at]![1]!, style) : notFound(label, at);

  const count = /^(\d+)knots?$/.exec(keyOf(rows[0]![2]))?.[1];
  if (!says(rows[0]![1], FORMAT) || count === undefined) return notFound(`${FORMAT}" and a count such as "6 knots`, 0);
  const asOf = says(rows[1]?.[1], NO_DATE) ? undefined : setting(1, "as of", date);
  if (failed(asOf)) return asOf;
  const method = setting(2, "interpolation", curveShape);
  if (failed(method)) return method;
  const { decays } = INTERPOLATIONS[method];
  const decay = decays && setting(3, "decay", positiveNumber);
  if (failed(decay)) return decay;
  const secondDecay =
    decays === 2 ? readRequired(positiveNumber, `${name}'s second decay`, rows[3]![2]!, style) : undefined;
  if (failed(secondDecay)) return secondDecay;
  const headings = decay === undefined ? 3 : 4;
  if (!HEADINGS.every((label, at) => says(rows[headings]?.[at], label))) return notFound(HEADINGS.join(", "), headings);

  const knots = rows.slice(headings + 1);
  if (knots.length < Number(count)) {
    return invalidInput(`${name} is cut short, with ${knots.length} of its ${count} knots: ${WHOLE_RANGE}`);
  }
  if (knots.length > Number(count)) {
    return invalidInput(`${name} has other cells below its ${count} knots: leave them out, or correct the count`);
  }
  const quotes = allOf(
    knots.map(([label = "", time = "", value = ""], at): Result<Quote> => {
      // Excel sends an emptied cell as 0, so a time of 0 counts only beside a name such as 0Y.
      const type = typeof label === "string" && /^0[^1-9]*$/.test(label) ? curveWhen : laterWhen;
      const when = readRequired(type, `the time of ${name}'s knot ${at + 1}`, time, style);
      if (failed(when)) return when;
      // Pasting as text turns a name such as 2030-05-15 into a date.
      const knot = (typeof label === "string" && tidyText(label)) || knotName(when);
      const zeroRate = readRequired(rate, `${name}'s ${knot} zero rate`, value, style);
      return failed(zeroRate) ? zeroRate : { name: knot, when, rate: zeroRate };
    }),
  );
  const curve = failed(quotes) ? quotes : zeroCurve({ asOf, quotes, interpolation: method, decay, secondDecay });
  // The first release left this cell free, so a pasted curve may have a note of its owner's there.
  const index = readCell(overnightIndex, "index", rows[2]![2]!, style);
  return failed(curve) || failed(index) || index === undefined ? curve : { ...curve, index };
}

/** A reader for `whole`: one flat rate, or a stored curve with any blank rows and columns around it. */
export function readCurve(grid: Grid, name: string): Result<Curve> {
  const first = grid[0]![0]!;
  if (isSingle(grid) && !says(first, TITLE)) {
    const expected = `a flat rate such as 4%, or a range from ${CURVE_BUILDERS}`;
    const flat = readRequired({ ...rate, expected }, name, first);
    return failed(flat) ? flat : flatCurve(flat);
  }
  for (const row of grid) {
    for (const cell of row) if (typeof cell === "string" && isErrorCode(cell)) return new PassedError(cell, name);
  }
  const rows = findCurve(grid, name);
  return failed(rows) ? rows : readRows(rows, name);
}
