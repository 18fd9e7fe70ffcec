import { formatNumber } from "../format.js";
import { invalidInput, type Result } from "../result.js";
import { formatDay, type Day } from "../time/day.js";

export interface DatedValue {
  readonly date: Day;
  readonly value: number;
}

/** Two lists side by side, such as call dates and call prices. A place that is blank in both is skipped. */
export function pairWithDates(
  dateName: string,
  valueName: string,
  dates: readonly (Day | undefined)[] = [],
  values: readonly (number | undefined)[] = [],
  format = formatNumber,
): Result<DatedValue[]> {
  const pairs: DatedValue[] = [];
  for (let at = 0; at < Math.max(dates.length, values.length); at++) {
    const [date, value] = [dates[at], values[at]];
    if (date === undefined) {
      if (value !== undefined) return invalidInput(`${valueName} ${format(value)} has a blank ${dateName}: give one`);
    } else if (value === undefined) {
      return invalidInput(`${dateName} ${formatDay(date)} has a blank ${valueName}: give one`);
    } else if (value >= 0) {
      pairs.push({ date, value });
    } else {
      return invalidInput(`${valueName} ${format(value)} must not be negative`);
    }
  }
  return pairs;
}
