import type { Column } from "../../../cells/tables/column.js";
import { inUnit } from "../../../cells/tables/units.js";
import type { PricedHolding } from "../../../core/book/holding.js";
import { formatCount, formatNumber } from "../../../core/format.js";
import { invalidInput, marketDataMissing, type PricingError } from "../../../core/result.js";
import { doubt, type Note } from "../notes.js";
import { TINY_COUPON_CURRENCIES } from "../rows/coupon.js";
import { lacksRatio } from "../rows/figures.js";
import { mayBeTips } from "../rows/kind.js";
import { isValue, type Quote } from "../rows/quote.js";
import type { ListedBond, Security } from "../rows/security.js";
import type { Holdings } from "../spec.js";

/** A row as it was read and priced. */
export interface Valued {
  readonly security: Security;
  readonly bond: ListedBond;
  readonly quote: Quote;
  readonly face: number | undefined;
  readonly figures: PricedHolding;
}

/** One of the list's own figures beside ours. */
export interface Check {
  readonly of: "yield" | "accrued" | "dirty price" | "value";
  readonly listed: number;
  readonly ours: number;
  readonly agrees: boolean;
}

/** The list may be for the trade date, or the day before, and a weekend may lie between. */
const DAYS_APART = 5;
/** Lists print prices, and yields in percent, to two places or more. */
const PRICE_ROUNDING = 0.01;
const YIELD_ROUNDING = 0.00006;
/** Funds print their exchange rates to two places. */
const FX_ROUNDING = 0.01;

/** Compares a priced row with the figures that the list gives for it. Undefined for a list that gives none. */
export function checker(table: Holdings): ((row: number, valued: Valued) => Check[]) | undefined {
  const { columns } = table;
  const yields = (["yield", "askYield", "bidYield", "otherYield"] as const).flatMap(table.every);
  const values = inUnit(columns.value);
  // Values may be rounded to whole units, or to the thousands that their heading names.
  const halfUnit = values.field.type.fromNumber(0.5) as number;
  if (yields.length === 0 && ![columns.accrued, columns.dirty, values].some(({ heading }) => heading)) return undefined;

  return (row, valued) => {
    const { security, bond, quote, face, figures } = valued;
    const { clean, accrued, dirty, moddur, yield: ytm } = figures.per100;
    const { indexRatio: ratio = 1 } = bond.terms;
    const [low, high] = quote.range ? [Math.min(...quote.range) - clean, Math.max(...quote.range) - clean] : [0, 0];
    /** Whether a difference from our price is within the bid and ask, and some slack. */
    const isNear = (gap: number, slack: number) =>
      gap >= low - slack - PRICE_ROUNDING && gap <= high + slack + PRICE_ROUNDING;
    const drift = (rate: number) => (100 * ratio * Math.abs(rate) * DAYS_APART) / 360;
    const checks: Check[] = [];
    const check = (of: Check["of"], readings: readonly number[], ours: number, fits: (listed: number) => boolean) => {
      if (readings.length === 0) return;
      const distance = (each: number) => Math.abs(Math.log(Math.abs(each / ours)));
      const listed = readings.reduce((best, each) => (distance(each) < distance(best) ? each : best));
      checks.push({ of, listed, ours, agrees: readings.some(fits) });
    };
    const listed = (column: Column<number>) => {
      const value = column.at(row);
      return typeof value === "number" && value !== 0 ? [value] : [];
    };

    if (quote.is !== "yield") {
      const slope = (moddur * dirty) / ratio;
      const isNearYield = (own: unknown, other: number) =>
        typeof own === "number" &&
        isNear((own - other) * slope, YIELD_ROUNDING * slope + drift(bond.coupon - ytm * (clean / 100)));
      // A yield that is only evidence may be in percent or a decimal, and to maturity or to worst.
      const readings = yields.flatMap(listed).flatMap((each) => [each, each / 100]);
      check("yield", readings, ytm, (each) => isNearYield(ytm, each) || isNearYield(figures.yieldToWorst, each));
    }
    if (lacksRatio(security)) return checks;
    const slack = drift(bond.coupon);
    // The list may give it per 100, or in money for the face held.
    const per100 = (each: number) => (face ? [each, (100 * each) / face] : [each]);
    const accrueds = listed(columns.accrued).flatMap(per100);
    check("accrued", accrueds, accrued, (each) => Math.abs(each - accrued) <= slack + PRICE_ROUNDING);
    if (quote.is !== "dirty") check("dirty price", listed(columns.dirty), dirty, (each) => isNear(each - dirty, slack));
    if (face && !isValue(quote.is)) {
      const [fx = 1] = listed(columns.fx);
      const rounding = (100 * halfUnit) / Math.abs(face) + (fx === 1 ? 0 : FX_ROUNDING * dirty);
      const fits = (each: number) =>
        isNear((100 * each) / face - dirty, slack + rounding) || isNear((100 * each) / face - clean * ratio, rounding);
      const readings = listed(values).flatMap((each) => [each, each * fx, each / fx]);
      check("value", readings, figures.marketValue, fits);
    }
    return checks;
  };
}

function shown(of: Check["of"], figure: number): string {
  if (of === "value") return Math.abs(figure) < 1000 ? figure.toFixed(2) : formatCount(figure);
  return of === "yield" ? `${(100 * figure).toFixed(3)}%` : formatNumber(Number(figure.toFixed(4)));
}

export function disagreement({ of, listed, ours }: Check): Note {
  return doubt(`the list's ${of} is ${shown(of, listed)}, against ${shown(of, ours)} here`, of);
}

/** Far more than a stale price could add, and less than a year's inflation has lately. */
const INDEXED_VALUE = 1.025;
const UNNAMED_TIPS = invalidInput(
  "the row looks like TIPS, as the list values it well above its price: give its index ratio, or 1 if it is not",
);

/** Refuses a Treasury that matures when TIPS do, and that the list has indexed. */
export function unnamedTips({ security, bond }: Valued, checks: () => readonly Check[]): PricingError | undefined {
  const { maturity } = bond;
  if (security.kind !== "fixed" || typeof maturity !== "number" || !mayBeTips(security.identity, maturity))
    return undefined;
  const isIndexed = ({ of, listed, ours, agrees }: Check) =>
    (of === "value" || of === "dirty price") && !agrees && listed / ours > INDEXED_VALUE && listed / ours < 2;
  return checks().some(isIndexed) ? UNNAMED_TIPS : undefined;
}

/** No zero of a year or more yields this little, but in the currencies of tiny coupons. */
const LOWEST_ZERO_YIELD = 0.01;
const BLANK_COUPON = marketDataMissing(
  'coupon is blank or 0, but the row is not priced as a zero would be: give its coupon, or the text "0%"',
);

/** Refuses a coupon of 0 that the row's price or accrued interest shows to be Excel's blank. */
export function blankCoupon({ security, figures: { per100 } }: Valued, accrued: unknown): PricingError | undefined {
  const { currency, traits } = security.identity;
  const isDear = per100.yield < LOWEST_ZERO_YIELD && per100.moddur > 1 && !traits.includes("convertible");
  const hasCoupon = typeof accrued === "number" || (isDear && currency && !TINY_COUPON_CURRENCIES.includes(currency));
  return hasCoupon ? BLANK_COUPON : undefined;
}
