import { formatCount, formatNumber } from "../format.js";
import { allOf, failed, invalidInput, marketDataMissing, type Result } from "../result.js";
import { formatDay, LAST_DAY, MAX_YEARS, type Day } from "../time/day.js";
import { dayFrom, formatWhen, spanYears, yearsOf, type When, type Years } from "../time/tenor.js";
import { DAYS_A_YEAR } from "../units.js";
import { INTERPOLATIONS, type CurveShape } from "./interpolation.js";

/** A rate, as a decimal, for a date, a tenor or a number of years. */
export interface Quote {
  readonly when: When;
  readonly rate: number;
  /** For its knot, and for messages. Made from `when` if left out. */
  readonly name?: string;
}

export interface Knot {
  /** What it was quoted as, such as "5Y". No two knots of a curve share a name. */
  readonly name: string;
  readonly when: Day | Years;
  /** Its curve time. */
  readonly years: number;
}

export const MAX_KNOTS = 500;

const NEEDS_AS_OF = 'the curve has no as-of date: build it with one, as in ZEROCURVE(as of, "1Y", rate)';

/** Curve time: ACT/365 from the as-of date. A tenor is not rolled. `name` is the argument's, for messages. */
export function curveTime(asOf: Day | undefined, when: When, name: string): Result<number> {
  let years;
  if (typeof when !== "number" && (asOf === undefined || when.kind === "years")) years = spanYears(when);
  else if (asOf === undefined) return marketDataMissing(`${name} ${formatWhen(when)} is a date, but ${NEEDS_AS_OF}`);
  else years = (dayFrom(asOf, when) - asOf) / DAYS_A_YEAR;
  // Leap days make 200 calendar years a little more than 200 years of curve time.
  if (years >= 0 && years < MAX_YEARS + 0.14) return years;
  const origin = `the curve's as-of date${asOf === undefined ? "" : ` ${formatDay(asOf)}`}`;
  const rule = years < 0 ? "not be before" : `be within the limit of ${MAX_YEARS} years from`;
  return invalidInput(`${name} ${formatWhen(when)} must ${rule} ${origin}`);
}

export function knotName(when: When): string {
  return typeof when !== "number" && when.kind === "years" ? `${formatNumber(when.years)}Y` : formatWhen(when);
}

/** A tenor becomes a date, or years where there is no as-of date. */
export function knotAt(asOf: Day | undefined, when: When, name: string): Result<Knot> {
  const years = curveTime(asOf, when, "knot");
  if (failed(years)) return years;
  if (asOf === undefined || (typeof when !== "number" && when.kind === "years")) {
    return { name, when: yearsOf(years), years };
  }
  const day = dayFrom(asOf, when);
  return day > LAST_DAY
    ? invalidInput(`knot ${name} is after 2199, the last year for dates`)
    : { name, when: day, years };
}

/** About half a minute: any closer, and two knots are one time typed to different digits. */
const SAME_TIME = 1e-6;

/** In order of time, if none failed, there are enough for the interpolation and no two coincide. */
export function inKnotOrder<T extends { readonly knot: Knot }>(
  placed: readonly Result<T>[],
  interpolation: CurveShape,
): Result<T[]> {
  const items = allOf(placed);
  if (failed(items)) return items;
  const { fewestKnots } = INTERPOLATIONS[interpolation];
  const count = formatCount(items.length);
  if (items.length === 0) return marketDataMissing("every quote is blank: a curve needs at least one");
  if (items.length > MAX_KNOTS) return invalidInput(`${count} knots is over the limit of ${MAX_KNOTS}: use fewer`);
  if (items.length < fewestKnots) {
    return invalidInput(
      `${interpolation} needs at least ${fewestKnots} quotes, not ${count}: add some, or interpolate`,
    );
  }
  const sorted = [...items].sort((a, b) => a.knot.years - b.knot.years);
  const names = new Set<string>();
  for (const [at, { knot }] of sorted.entries()) {
    if (names.has(knot.name)) return invalidInput(`${knot.name} is quoted twice: remove the duplicate`);
    names.add(knot.name);
    const previous = sorted[at - 1]?.knot;
    if (previous && knot.years - previous.years < SAME_TIME) {
      return invalidInput(
        `${previous.name} and ${knot.name} give the same knot twice, at ${formatWhen(knot.when)}: remove the duplicate`,
      );
    }
  }
  return sorted;
}
