import type { Grid } from "../../../cells/cell.js";
import { dateOrderShown, dateText } from "../../../cells/text/date.js";
import type { DateOrder, Grammar, RangeStyle } from "../../../cells/text/grammar.js";
import { numberText, rateText } from "../../../cells/text/number.js";
import { styleOf } from "../../../cells/text/style.js";
import { tidyText } from "../../../cells/text/tidy.js";
import { failed } from "../../../core/result.js";
import { widthOf } from "../../../files/extent.js";
import type { FileCell } from "../../../files/workbook.js";
import type { Habits } from "./locale.js";

// Pasted text and CSV files become cells by the formulas' own grammars. What those cannot settle stays text.

const DATE_FORMAT = "yyyy-mm-dd";
export const NUMERIC_DATE = /^(\d\d?)([-/.])(\d\d?)\2(?:\d{4}|\d\d)(?!\d)/;
const TIME = /(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([AP]M)?/i;
const DECIMALS = /[.,](\d+)\D*$/;
/** After a whole number, three zeros are a group of thousands. */
const ZERO_DECIMALS = /[.,](0{1,2}|0{4,})(?![\d.,])/;
/** A number would lose these: a leading zero, a CUSIP such as 912828E10, or more digits than a number holds. */
const IDENTIFIER = /^(0\d+|\d+e\d+|\d{16,})$/i;
/** How a CSV file keeps a spreadsheet from reading text as a number or a formula. */
const GUARDED = /^="([^"]*)"$|^'(\s*[=+\-@][^]*)$/;

function read<T>(grammar: Grammar<T>, text: string, style: RangeStyle): T | undefined {
  const value = grammar(text, style);
  return value === undefined || failed(value) ? undefined : value;
}

function timeOfDay(text: string): number {
  const [, hours = "0", minutes = "0", seconds = "0", half] = TIME.exec(text) ?? [];
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0);
  return (hour * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400;
}

/** The end of a format, with as many decimals as `pattern` finds in the text. */
function decimalsOf(text: string, pattern: RegExp): string {
  const written = pattern.exec(text);
  return written?.[1] ? `.${"0".repeat(Math.min(written[1].length, 6))}` : "";
}

function valueOf(text: string, style: RangeStyle): FileCell | undefined {
  if (/^(true|false)$/i.test(text)) return { value: /^t/i.test(text) };
  if (!/\d/.test(text) || IDENTIFIER.test(text)) return undefined;
  const number = read(numberText, text, style);
  if (number !== undefined) {
    if (!Number.isFinite(number)) return undefined;
    const isGrouped = Math.abs(number) >= 1000 && /\d[,.' ]\d{3}/.test(text) && Number(text) !== number;
    if (!isGrouped) return { value: number };
    return { value: number, format: `#,##0${decimalsOf(text, Number.isInteger(number) ? ZERO_DECIMALS : DECIMALS)}` };
  }
  // "4 1/4%" stays as it was written.
  const rate = /^[^/]*\d ?%$/.test(text) ? read(rateText, text, style) : undefined;
  if (rate !== undefined) return { value: rate, format: `0${decimalsOf(text, DECIMALS)}%` };
  const day = read(dateText, text, style);
  if (day === undefined) return undefined;
  const time = timeOfDay(text);
  return { value: day + time, format: time === 0 ? DATE_FORMAT : `${DATE_FORMAT} hh:mm` };
}

const readsBothWays = (text: string) => {
  const [, first, separator, second] = NUMERIC_DATE.exec(text) ?? [];
  return separator !== "." && Number(first) !== Number(second) && Math.max(Number(first), Number(second)) <= 12;
};

export interface ReadText {
  readonly rows: FileCell[][];
  /** The columns whose dates did not show their order, and were read by `habits` or else left as text. */
  readonly unsettled: readonly number[];
  /** The columns with dates of both orders, which are left as text. */
  readonly mixed: readonly number[];
}

/** Each column is read one way throughout: as its own cells show, else as the other columns do, else by `habits`. */
export function readText(grid: Grid<string>, habits?: Habits): ReadText {
  const texts = grid.map((row) => row.map((text) => tidyText(text) ?? ""));
  const whole = styleOf(() => texts.flat());
  const rows = grid.map((): FileCell[] => []);
  const [unsettled, mixed]: [number[], number[]] = [[], []];
  const width = widthOf(grid);
  for (let column = 0; column < width; column++) {
    const cells = texts.map((row) => row[column] ?? "");
    const dates = cells.filter((text) => NUMERIC_DATE.test(text));
    const shown = new Set<DateOrder>(dates.flatMap((text) => dateOrderShown(text) ?? []));
    const proven = dates.length === 0 ? undefined : ([...shown][0] ?? whole.dateOrder());
    const isUnsettled = proven === undefined && dates.some(readsBothWays);
    if (isUnsettled) unsettled.push(column);
    if (shown.size > 1) mixed.push(column);
    const datesStayText = shown.size > 1 || (isUnsettled && habits === undefined);
    const own = styleOf(() => cells);
    const style: RangeStyle = {
      dateOrder: () => (isUnsettled ? habits?.dateOrder : proven),
      decimalMark: () => own.decimalMark() ?? whole.decimalMark() ?? habits?.decimalMark,
    };
    for (const [row, into] of rows.entries()) {
      const [written, text = ""] = [grid[row]?.[column], cells[row]];
      if (written === undefined) continue;
      const cell = datesStayText && NUMERIC_DATE.test(text) ? undefined : valueOf(text, style);
      into[column] = cell ?? { value: written.replace(GUARDED, "$1$2") };
    }
  }
  return { rows, unsettled, mixed };
}
