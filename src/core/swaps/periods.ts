import { failed, invalidInput, type Result } from "../result.js";
import { addBusinessDays, rollDate } from "../time/business-days.js";
import { cycleDate, cycleThrough, periodOf } from "../time/cycle.js";
import { formatDay, type Day } from "../time/day.js";
import { dayFrom, formatWhen, type Frequency, type When } from "../time/tenor.js";
import { indexNamed, spotDate, type IndexName } from "./indices.js";

export interface SwapDates {
  /** A span counts from spot. Spot if left out. */
  readonly start?: When;
  /** A span counts from the start, before that is rolled. */
  readonly maturity: When;
  /** If left out, the curve's, or else "SOFR". */
  readonly index?: IndexName;
  /** Of both legs. Annual if left out. */
  readonly frequency?: Frequency;
}

/** Interest runs from the start of `start` to the start of `end`, where the next period starts. */
export interface Period {
  readonly start: Day;
  readonly end: Day;
  readonly paid: Day;
}

/** The periods still to be paid after `asOf`, laid back from the unrolled maturity, so that any stub comes first. */
export function unpaidPeriods(asOf: Day, swap: SwapDates, index = indexNamed(swap.index)): Result<Period[]> {
  const { calendar, paymentLag } = index;
  const spot = spotDate(index, asOf);
  if (failed(spot)) return spot;
  const first = dayFrom(spot, swap.start ?? spot);
  const maturity = dayFrom(first, swap.maturity);
  const roll = (day: Day) => rollDate(calendar, day, "modified following");
  let start = roll(first);
  if (failed(start)) return start;
  let lastEnd = roll(maturity);
  // From a month's last business day, a tenor of a day or two would roll back to its own start.
  if (lastEnd === start && maturity > start && typeof swap.maturity !== "number") {
    lastEnd = rollDate(calendar, maturity, "following");
  }
  if (failed(lastEnd)) return lastEnd;
  if (lastEnd <= start) {
    return invalidInput(
      `maturity ${formatWhen(swap.maturity)} must end at least a business day after start ${formatDay(start)}`,
    );
  }
  const cycle = cycleThrough(maturity, swap.frequency ?? 1, false);
  const periods: Period[] = [];
  for (let at = periodOf(cycle, first) + 1; at <= 0; at++) {
    const end: Result<Day> = at === 0 ? lastEnd : roll(cycleDate(cycle, at));
    if (failed(end)) return end;
    // A stub of a day or two can roll away to nothing.
    if (end <= start) continue;
    const paid = addBusinessDays(calendar, end, paymentLag);
    if (failed(paid)) return paid;
    if (paid > asOf) periods.push({ start, end, paid });
    start = end;
  }
  if (periods.length > 0) return periods;
  return invalidInput(
    `maturity ${formatDay(maturity)} leaves nothing to pay after the curve's as-of date ${formatDay(asOf)}: the swap has ended`,
  );
}
