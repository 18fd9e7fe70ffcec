import { readCell } from "../../../cells/cell-type.js";
import { coupon as couponType } from "../../../cells/number-types.js";
import type { Column } from "../../../cells/tables/column.js";
import { remembering } from "../../../cells/tables/remembering.js";
import { UNSETTLED } from "../../../cells/text/style.js";
import { formatPercent } from "../../../core/format.js";
import { failed, type Result } from "../../../core/result.js";
import { doubt, note, type Note } from "../notes.js";
import type { Described } from "../recognise/description.js";
import type { Identity } from "../recognise/identity.js";
import type { Kind } from "./kind.js";

const DESCRIBED = note("coupon from the description");
export const MAY_BE_BLANK = note("a coupon of 0 is taken to be meant");
const TINY = 0.001;
export const TINY_COUPON_CURRENCIES: readonly unknown[] = ["JPY", "CHF", "EUR"];
/** These set every coupon in eighths of a percent. */
const IN_EIGHTHS: readonly unknown[] = ["UST", "GILT"];

const isMultiple = (coupon: number, step: number) => Math.abs(coupon / step - Math.round(coupon / step)) < 1e-6;
/** Two places of a percent, and not a round figure. */
const mayBeRounded = (coupon: number) => isMultiple(coupon, 0.0001) && !isMultiple(coupon, 0.0005);
const roundsTo = (exact: number, coupon: number) => Math.abs(exact - coupon) < 0.0000501;

export type Coupons = ReturnType<typeof couponReader>;

/** Reads a list's coupons, from their column or else from its descriptions. */
export function couponReader(column: Column<number>, describedAt: (row: number) => Described) {
  const read = remembering((text) => readCell(couponType, "coupon", text, UNSETTLED));
  const described = (row: number) => {
    const { coupon } = describedAt(row);
    return coupon === undefined ? undefined : read(coupon);
  };
  // Italian lists give the half-year's coupon under this heading.
  const mayBeHalf = column.isHeaded(/^cedola/);

  /** The coupon that the column's figure stands for, as 4.13 does for 4⅛. */
  const exact = (row: number, coupon: number, { convention }: Identity) => {
    const isRounded = mayBeRounded(coupon);
    if (!isRounded && !mayBeHalf) return coupon;
    const eighths = IN_EIGHTHS.includes(convention) ? Math.round(coupon * 800) / 800 : coupon;
    const named = described(row) ?? eighths;
    return !failed(named) && ((isRounded && roundsTo(named, coupon)) || (mayBeHalf && named === 2 * coupon))
      ? named
      : coupon;
  };

  return {
    listed(row: number): Result<number> | undefined {
      const own = column.at(row);
      // Excel sends a blank as 0.
      return own === undefined || column.cellAt(row) === 0 ? (described(row) ?? own) : own;
    },

    /** What a bond of this kind pays, given what is `listed`. */
    paid(
      row: number,
      listed: Result<number> | undefined,
      kind: Kind,
      identity: Identity,
      notes: Note[],
    ): Result<number> | undefined {
      const isNumber = typeof listed === "number";
      if (kind === "bill" || kind === "zero") {
        if (isNumber && listed > 0)
          notes.push(note(`a ${kind} pays no coupon, so ${formatPercent(listed)} is left out`, kind));
        else if (kind === "zero" && !identity.traits.includes("zero") && column.cellAt(row) === 0)
          notes.push(MAY_BE_BLANK);
        return 0;
      }
      if (!isNumber) return listed;
      if (listed !== column.at(row)) notes.push(DESCRIBED);
      const coupon = exact(row, listed, identity);
      if (coupon !== listed)
        notes.push(note(`coupon ${formatPercent(listed)} stands for ${formatPercent(coupon)}`, "exact coupon"));
      return coupon;
    },

    /** A note if the coupon differs from the description's, or may be a hundred times too small. */
    disputed(row: number, coupon: number, { currency }: Identity): Note | undefined {
      const used = (but: string, topic: string) => doubt(`coupon ${formatPercent(coupon)} is used, but ${but}`, topic);
      const named = coupon === 0 ? coupon : described(row);
      if (typeof named === "number")
        return named === coupon ? undefined : used(`the description has ${formatPercent(named)}`, "coupon");
      const isTiny = coupon < TINY && !TINY_COUPON_CURRENCIES.includes(currency);
      return isTiny ? used("may be a decimal in a column of percents", "tiny coupon") : undefined;
    },
  };
}
