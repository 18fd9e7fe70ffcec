import type { Result } from "../result.js";
import { rollDate } from "../time/business-days.js";
import type { Calendar } from "../time/calendar.js";
import type { Day } from "../time/day.js";
import type { Frequency } from "../time/tenor.js";
import type { Flows } from "./flows.js";
import type { ExDividendRule } from "./rules/ex-dividend.js";
import type { MonthEndRule } from "./rules/month-end.js";
import type { Rounding } from "./rules/rounding.js";
import type { CouponRates } from "./schedule/changes.js";
import type { PeriodCount } from "./schedule/periods.js";
import type { Schedule } from "./schedule/schedule.js";
import type { BondTerms, Compounding } from "./terms.js";
import type { YieldFormula } from "./yields/formula.js";

// A settled bond names its convention, whose rules read a settled bond, so the two types share a file.

/** A bond with its dates resolved for one settlement: all that pricing needs. Amounts are per 100 outstanding. */
export interface SettledBond {
  readonly convention: Convention;
  readonly terms: BondTerms;
  readonly frequency: Frequency;
  readonly rates: CouponRates;
  /** Given only where the terms override the convention's way of discounting. */
  readonly compounding: Compounding | undefined;
  /** Face over 100. */
  readonly scale: number;
  /** Turns real amounts into money. `accrued`, `flows` and `formula` are all real. */
  readonly indexRatio: number;
  readonly accrued: number;
  readonly exDividend: boolean;
  /** On their scheduled dates, whatever dates the market discounts them from. */
  readonly flows: Flows;
  readonly formula: YieldFormula;
  /** Both undefined for an undated bond. */
  readonly settlement: Day | undefined;
  readonly schedule: Schedule | undefined;
}

/** A market's rules. Each is handed the bond as the street formula settles it, and says what the market changes. */
export interface Convention extends PeriodCount {
  readonly frequency: Frequency;
  readonly calendar: Calendar;
  readonly monthEnd: MonthEndRule;
  /** The accrued interest that the buyer pays, before `accruedDecimals`. */
  readonly accrual: (bond: SettledBond) => number;
  readonly discounting: (bond: SettledBond) => Result<YieldFormula>;
  /** Replaces `discounting` within a year of redemption, and is undefined until then. The term `compounding` turns it off. */
  readonly lastPeriod: (bond: SettledBond) => Result<YieldFormula> | undefined;
  readonly exDividend: ExDividendRule;
  readonly exDividendDays: number;
  readonly rounding: Rounding;
  readonly accruedDecimals: number | undefined;
  /** The days in a year of repo interest. */
  readonly repoBasis: 360 | 365;
}

/** The business day on which a scheduled payment is made. */
export function paymentDate(bond: SettledBond, scheduled: Day, terms = bond.terms): Result<Day> {
  return rollDate(terms.calendar ?? bond.convention.calendar, scheduled, terms.roll ?? "following");
}
