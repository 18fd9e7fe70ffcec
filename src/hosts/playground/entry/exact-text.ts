import type { DecimalMark } from "../../../cells/text/grammar.js";
import { shiftDecimal } from "../../../cells/text/number.js";
import { formatDay, isInDateRange, type Day } from "../../../core/time/day.js";
import type { FormatKind } from "../../../files/number-format.js";

const SECONDS_A_DAY = 86_400;

/** "2028-12-01", with any time of day after it. Undefined for a number that is no date. */
export function dateTimeText(serial: number): string | undefined {
  if (!isInDateRange(serial)) return undefined;
  const seconds = Math.round(serial * SECONDS_A_DAY);
  const [day, time] = [formatDay(Math.floor(seconds / SECONDS_A_DAY) as Day), seconds % SECONDS_A_DAY];
  return time === 0 ? day : `${day} ${new Date(time * 1000).toISOString().slice(11, 19)}`;
}

/** Every digit of a number. A percentage keeps its sign and a date stays a date, so no other program mistakes them. */
export function exactText(value: number, kind: FormatKind, mark: DecimalMark): string {
  const date = kind === "date" ? dateTimeText(value) : undefined;
  return date ?? (kind === "percent" ? `${shiftDecimal(value, -2)}%` : String(value)).replace(".", mark);
}
