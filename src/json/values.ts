import * as z from "zod/mini";
import { failed } from "../core/result.js";
import { checkedDay, formatDay, isDay, MAX_YEARS, type Day } from "../core/time/day.js";
import type { When } from "../core/time/tenor.js";

/** Stored as "2030-05-15". */
export const day = z.codec(
  z.iso.date("must be a date such as 2030-05-15"),
  z.custom<Day>(isDay, "must be a date from 1901 to 2199"),
  {
    decode: (text) => {
      const found = checkedDay(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8)));
      return (failed(found) ? 0 : found) as Day;
    },
    encode: formatDay,
  },
);

const count = z.int().check(z.gte(0));

/** A date, `{ "kind": "tenor", "months": 18, "days": 0 }` or `{ "kind": "years", "years": 1.5 }`. */
export const when: z.ZodMiniType<When> = z.union(
  [
    day,
    z.strictObject({ kind: z.literal("tenor"), months: count, days: count }),
    z.strictObject({ kind: z.literal("years"), years: z.number().check(z.gte(0), z.lte(MAX_YEARS)) }),
  ],
  "must be a date from 1901 to 2199 such as 2030-05-15, a tenor or a number of years",
);

export const positive = z.number().check(z.gt(0));
export const rate = z.number().check(z.gte(-1), z.lte(1));
export const fraction = z.number().check(z.gte(0), z.lt(1));
