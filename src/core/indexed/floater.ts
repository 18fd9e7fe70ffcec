import { toSixPlaces, unrounded } from "../bonds/rules/rounding.js";
import { settleBond } from "../bonds/settle.js";
import { formatNumber, formatPercent } from "../format.js";
import { notPositive } from "../refusals.js";
import { failed, invalidInput, marketDataMissing, type Result } from "../result.js";
import { roundHalfUp } from "../rounding.js";
import { cycleDate, periodOf } from "../time/cycle.js";
import { DAY_COUNTS, type DayCount } from "../time/day-count.js";
import type { Day } from "../time/day.js";
import type { Frequency, When } from "../time/tenor.js";

interface FloaterConvention {
  readonly years: DayCount;
  /** The lowest rate that a coupon pays. */
  readonly floor: number;
  /** Whether the running period's coupon is known from its start, or still follows the index. */
  readonly setInAdvance: boolean;
  /** A coupon rate as it is paid. */
  readonly roundRate: (rate: number) => number;
  /** One period's growth factor, as a quoted price uses it. */
  readonly roundGrowth: (growth: number) => number;
  readonly roundPrice: (clean: number) => number;
}

const STREET = {
  floor: -Infinity,
  setInAdvance: true,
  roundRate: unrounded,
  roundGrowth: unrounded,
  roundPrice: unrounded,
};

export const FLOATER_CONVENTIONS = {
  "ACT/360": { ...STREET, years: DAY_COUNTS["ACT/360"] },
  "ACT/365": { ...STREET, years: DAY_COUNTS["ACT/365"] },
  "30/360": { ...STREET, years: DAY_COUNTS["30/360"] },
  // 31 CFR 356, Appendix B, section IV. It is a day's interest on 100 that is rounded to nine places.
  "UST FRN": {
    years: DAY_COUNTS["ACT/360"],
    floor: 0,
    setInAdvance: false,
    roundRate: (rate) => roundHalfUp(rate / 3.6, 9) * 3.6,
    roundGrowth: (growth) => roundHalfUp(growth, 9),
    roundPrice: toSixPlaces,
  },
} as const satisfies Record<string, FloaterConvention>;

export type FloaterConventionName = keyof typeof FLOATER_CONVENTIONS;

export interface Floater {
  /** A span counts from settlement. With no settlement it makes an undated note. */
  readonly maturity: When;
  /** The quoted margin over the index, as a decimal. */
  readonly spread: number;
  /** 4 if left out. */
  readonly frequency?: Frequency;
  /** "ACT/360" if left out. */
  readonly convention?: FloaterConventionName;
  /** Scales prices, accrued interest and DV01, going in and coming out. 100 if left out. */
  readonly face?: number;
}

export interface FloaterRates {
  /** The index, assumed flat to maturity. */
  readonly index: number;
  /** The index from settlement to the next payment. `index` if left out. */
  readonly stub?: number;
  /** The running period's coupon rate. The index plus the spread if left out. */
  readonly currentCoupon?: number;
  /** In place of `currentCoupon` where the rate resets daily: the interest accrued so far, per 100. */
  readonly accrued?: number;
}

/** Year fractions: of the running period, its parts before and after settlement, each later period, and the whole life. */
interface Periods {
  readonly running: number;
  readonly elapsed: number;
  readonly toNext: number;
  readonly later: readonly number[];
  readonly life: number;
}

/** A note with its dates and coupons resolved for one settlement and one index rate. Amounts are per 100 of face. */
export interface SettledFloater {
  readonly convention: FloaterConvention;
  readonly periods: Periods;
  readonly scale: number;
  readonly spread: number;
  readonly index: number;
  readonly stub: number;
  readonly accrued: number;
  readonly nextCoupon: number;
  /** A year's interest in the later periods. */
  readonly laterInterest: number;
  /** How `nextCoupon` and `laterInterest` move with the index. */
  readonly nextCouponSlope: number;
  readonly laterInterestSlope: number;
}

/** A floater's dates are those of a fixed bond with the same maturity. */
function periodsOf(settlement: Day | undefined, floater: Floater, years: DayCount): Result<Periods> {
  const { maturity, frequency = 4 } = floater;
  const twin = settleBond(settlement, { maturity, coupon: 0, frequency });
  if (failed(twin)) return twin;
  const { schedule, flows } = twin;
  const later: number[] = [];
  if (settlement === undefined || schedule === undefined) {
    const [count, share] = flows.kind === "level" ? [flows.count, flows.firstTime] : [1, 1];
    while (later.length < count - 1) later.push(1 / frequency);
    const toNext = share / frequency;
    const life = toNext + later.length / frequency;
    return { running: 1 / frequency, elapsed: (1 - share) / frequency, toNext, later, life };
  }
  const { cycle, end } = schedule;
  let period = periodOf(cycle, settlement);
  const [start, next] = [cycleDate(cycle, period), cycleDate(cycle, ++period)];
  for (let from = next; from < end;) {
    const to = cycleDate(cycle, ++period);
    later.push(years(from, to));
    from = to;
  }
  const [running, elapsed, toNext] = [years(start, next), years(start, settlement), years(settlement, next)];
  return { running, elapsed, toNext, later, life: years(settlement, end) };
}

/** Resolves a note's dates and coupons once, for any number of prices. Its dates are not rolled. */
export function settleFloater(
  settlement: Day | undefined,
  floater: Floater,
  rates: FloaterRates,
): Result<SettledFloater> {
  const { spread, face = 100, convention: name = "ACT/360" } = floater;
  const { index, stub = index, currentCoupon } = rates;
  const convention: FloaterConvention = FLOATER_CONVENTIONS[name];
  if (!(face > 0)) return notPositive("face", face);
  if (currentCoupon !== undefined && rates.accrued !== undefined) {
    const both = `current coupon ${formatPercent(currentCoupon)} and accrued ${formatNumber(rates.accrued)}`;
    return invalidInput(`${both} both set the running coupon: keep one`);
  }
  if (settlement === undefined && !convention.setInAdvance) {
    return marketDataMissing(`settlement is blank: ${name} counts days, so it needs one`);
  }
  const periods = periodsOf(settlement, floater, convention.years);
  if (failed(periods)) return periods;

  const interestAt = (rate: number) => 100 * convention.roundRate(Math.max(rate, convention.floor));
  const laterInterest = interestAt(index + spread);
  const laterInterestSlope = index + spread < convention.floor ? 0 : 100;
  const runningInterest = currentCoupon === undefined ? laterInterest : interestAt(currentCoupon);
  const accrued = rates.accrued ?? runningInterest * periods.elapsed;
  const isSet = currentCoupon !== undefined || (convention.setInAdvance && rates.accrued === undefined);
  return {
    convention,
    periods,
    scale: face / 100,
    spread,
    index,
    stub,
    accrued,
    nextCoupon: isSet ? runningInterest * periods.running : accrued + laterInterest * periods.toNext,
    nextCouponSlope: isSet ? 0 : laterInterestSlope * periods.toNext,
    laterInterest,
    laterInterestSlope,
  };
}
