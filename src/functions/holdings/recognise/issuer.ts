import { addDays, dayOfMonth, type Day } from "../../../core/time/day.js";
import { currencyOf, GOVERNMENTS } from "../vocabulary/issuers.js";
import type { Claim } from "./clues.js";

/** A row's terms so far as they could be read, which tell look-alikes apart. */
export interface KnownTerms {
  readonly coupon: number | undefined;
  readonly maturity: Day | undefined;
}

/** The rest of what a row shows, against which a claim to be a government's bond is weighed. */
export interface Context extends KnownTerms {
  /** The country code of its ISIN, or "US" for a CUSIP. */
  readonly home: string | undefined;
  readonly currency: string | undefined;
  /** The country that a column gives. */
  readonly country: () => string | undefined;
  /** Whether its names, and with `orType` its types, show another issuer. */
  readonly isCompany: (orType: boolean) => boolean;
}

/** Most gilts pay on these days of the month, and no Treasury note does. */
const GILT_DAYS = [7, 22];

const isOnTreasuryDay = (day: Day) => dayOfMonth(day) === 15 || dayOfMonth(addDays(day, 1)) === 1;
/** It allows for a coupon rounded to two places. */
const isInEighths = (coupon: number) => Math.abs(coupon * 800 - Math.round(coupon * 800)) < 0.05;

function fitsTicker({ country, trait }: Claim, { coupon = 0, maturity, home, isCompany }: Context): boolean {
  // A Treasury's own CUSIP would have shown it.
  if ((home !== undefined && (home === "US" || home !== country)) || isCompany(true)) return false;
  if (trait === "bill" || trait === "zero") return coupon === 0;
  return country !== "US" || trait !== undefined || (isInEighths(coupon) && (!maturity || isOnTreasuryDay(maturity)));
}

/** Whether a bond of this country is a home one, and not one issued abroad or in dollars. */
function isAtHome(country: string, { home, currency }: Context): boolean {
  if (home !== undefined && home !== "US") return home === country;
  const shown = currency || (home && "USD");
  return !shown || shown === currencyOf(country);
}

/** The country meant by a bare "Treasury" or "Government". */
function countryImplied({ by, isNote }: Claim, context: Context): string | undefined {
  const { home, currency, coupon, maturity } = context;
  const listed = context.country();
  if (listed !== undefined && listed !== "US") return isAtHome(listed, context) ? listed : undefined;
  const users = Object.keys(GOVERNMENTS).filter((country) => currencyOf(country) === currency);
  const found = home || (users.length === 1 ? users[0] : undefined);
  // Brokers file agencies under "Government".
  if (by === "state") return found === "US" ? undefined : found;
  if (home || currency) return found;
  return !isNote && coupon && maturity && GILT_DAYS.includes(dayOfMonth(maturity)) ? "GB" : "US";
}

/** The country whose government issued the row at home, if the claim holds. */
export function countryOf(claim: Claim, context: Context): string | undefined {
  const { by, country, isType, isPartial } = claim;
  if (by === "identifier") return country;
  if (by === "ticker") return fitsTicker(claim, context) ? country : undefined;
  if ((isType || isPartial) && context.isCompany(!isType)) return undefined;
  if (country === undefined) return countryImplied(claim, context);
  // These two borrow in no other currency.
  return by === "home bond" || country === "US" || country === "GB" || isAtHome(country, context) ? country : undefined;
}
