import type { Column } from "../../../cells/tables/column.js";
import { conventionOf, NO_TERMS, type Bond, type BondTerms } from "../../../core/bonds/bond.js";
import type { BondCall } from "../../../core/bonds/calls.js";
import { allOf, failed, invalidInput, type PricingError, type Result } from "../../../core/result.js";
import { addMonths, formatDay, type Day } from "../../../core/time/day.js";
import type { When } from "../../../core/time/tenor.js";
import { pairCalls } from "../../bonds/formulas.js";
import { CALLS, TERM_KEYS, type Holdings } from "../spec.js";

type Dates = (column: Column<Day>) => Column<Day>;

/** A two-digit year is 20yy, so the 98 of an old bond's issue falls after its maturity. */
function beforeMaturity(column: Column<Day>, row: number, maturity: When): Result<Day> | undefined {
  const day = column.at(row);
  const isLate = typeof day === "number" && typeof maturity === "number" && day > maturity;
  return isLate && /\D[7-9]\d$/.test(String(column.cellAt(row))) ? addMonths(day, -1200) : day;
}

/** Reads a row's bond terms, but for its index ratio. */
export function termsReader({ columns }: Holdings, dates: Dates): (row: number, maturity: When) => Result<BondTerms> {
  const readers = (["redemption", ...TERM_KEYS] as const)
    .filter((key) => columns[key].heading)
    .map((key) => {
      const isStart = key === "issue" || key === "firstCoupon";
      const column: Column<unknown> = isStart || key === "lastCoupon" ? dates(columns[key]) : columns[key];
      return { key, column, isStart };
    });
  return (row, maturity) => {
    if (readers.length === 0) return NO_TERMS;
    const terms: Record<string, unknown> = {};
    for (const { key, column, isStart } of readers) {
      const value = isStart ? beforeMaturity(column as Column<Day>, row, maturity) : column.at(row);
      if (failed(value)) return value;
      terms[key] = value;
    }
    return terms;
  };
}

/** Vendors put the latest coupon paid under "Last Coupon Date", which would price as one very long period. */
export function misplacedLastCoupon(bond: Bond & { readonly terms: BondTerms }): PricingError | undefined {
  const { maturity } = bond;
  const { lastCoupon } = bond.terms;
  if (lastCoupon === undefined || typeof maturity !== "number") return undefined;
  if (addMonths(lastCoupon, 24 / (bond.frequency ?? conventionOf(bond).frequency)) > maturity) return undefined;
  return invalidInput(
    `last coupon ${formatDay(lastCoupon)} is two periods or more before maturity: if it is the latest coupon paid, rename the column`,
  );
}

const NO_CALLS: readonly BondCall[] = [];

/** Reads a row's calls. `blankPrice` stands in for the price of a call that has a date alone. */
export function callsReader({ columns }: Holdings, dates: Dates) {
  const pairs = CALLS.map((n) => [dates(columns[`callDate${n}`]), columns[`callPrice${n}`]] as const).filter((pair) =>
    pair.some(({ heading }) => heading),
  );
  return (row: number, blankPrice?: () => number): Result<readonly BondCall[]> => {
    if (pairs.length === 0) return NO_CALLS;
    const days = allOf(pairs.map(([column]) => column.at(row)));
    if (failed(days)) return days;
    const prices = allOf(pairs.map(([, column], at) => column.at(row) ?? (days[at] && blankPrice?.())));
    return failed(prices) ? prices : pairCalls(days, prices);
  };
}
