import { invalidInput, type PricingError } from "../../../core/result.js";
import { dayOfMonth, monthOf, type Day } from "../../../core/time/day.js";
import { note, type Note } from "../notes.js";
import type { Identity } from "../recognise/identity.js";
import type { KnownTerms } from "../recognise/issuer.js";
import type { Trait } from "../vocabulary/traits.js";

/** "other" is cash, a share, a derivative or a mortgage pool. */
export type Kind = "fixed" | "bill" | "zero" | "linker" | "floater" | "perpetual" | "other";

const NOT_BONDS: readonly (readonly [Trait, string])[] = [
  ["mortgage", "a mortgage or asset-backed security, whose flows depend on prepayments"],
  ["derivative", "a derivative, not a bond"],
  ["share", "a share or a fund, not a bond"],
  ["moneyFund", "a money-market holding, not a bond"],
  ["cash", "marked as cash"],
];

/** What the row is, if it is no bond. Funds file their bills under cash, and brokers call an account's type so. */
export function otherHolding({ traits, government }: Identity, { coupon, maturity }: KnownTerms): string | undefined {
  if (traits.length === 0) return undefined;
  const isBill =
    maturity !== undefined && (government !== undefined || traits.includes("bill") || traits.includes("zero"));
  const isBond = (trait: Trait) =>
    trait === "moneyFund" ? isBill : trait === "cash" && (isBill || (coupon && maturity));
  return NOT_BONDS.find(([trait]) => traits.includes(trait) && !isBond(trait))?.[1];
}

const DAYS_IN_BILL = 366;
const DAYS_IN_THREE_YEAR_NOTE = 1110;
const HIGHEST_TIPS_COUPON = 0.024;

/** TIPS of up to ten years mature on the 15th of January, April, July or October, and brokers often leave the word off. */
export function mayBeTips({ convention }: Identity, maturity: Day): boolean {
  return convention === "UST" && dayOfMonth(maturity) === 15 && monthOf(maturity) % 3 === 0;
}

/** The only other Treasuries that mature on those days are the three-year notes. */
function isUnnamedTips(identity: Identity, { coupon, maturity }: KnownTerms, settlement: Day): boolean {
  if (!coupon || coupon > HIGHEST_TIPS_COUPON || !maturity) return false;
  return maturity - settlement > DAYS_IN_THREE_YEAR_NOTE && mayBeTips(identity, maturity);
}

/** What the row's columns show besides its words. */
interface Marks extends KnownTerms {
  readonly isUndated: boolean;
  readonly isIndexed: boolean;
}

export function kindOf(identity: Identity, marks: Marks, settlement: Day, notes: Note[]): Kind {
  const { traits, government } = identity;
  const { coupon, maturity, isUndated, isIndexed } = marks;
  const has = (trait: Trait) => traits.includes(trait);
  if (has("floater") && !has("resetting")) return "floater";
  if (isUndated || has("perpetual")) return "perpetual";
  if (has("variable") && !has("resetting")) return "floater";
  if (isIndexed || has("linker") || has("unlagged")) return "linker";
  const isShort = maturity === undefined || maturity - settlement <= DAYS_IN_BILL;
  // Funds put a bill's yield under Coupon, and a strip's name may hold the coupon of the bond that it came from.
  if (has("bill") && isShort && (government || !coupon)) return "bill";
  if (has("zero") ? government || !coupon : coupon === 0) return "zero";
  if (!isUnnamedTips(identity, marks, settlement)) return "fixed";
  notes.push(note("taken for TIPS: no other Treasury matures on that day"));
  return "linker";
}

const FLOATER = invalidInput(
  "the row is a floating-rate note, which has no fixed yield or duration: price it with FRNRISK",
);

const VARIABLE = invalidInput(
  `the row's coupon is variable: price a floater with FRNRISK, or if it is fixed until a call, give its type as "fixed-to-float"`,
);

const UNPRICED: readonly (readonly [Trait, PricingError])[] = [
  ["unlagged", invalidInput("the row is index-linked, but not with the three-month lag that is priced here")],
  ["stepped", invalidInput("the row's coupon steps: price it with BONDRISK, giving its step dates and step coupons")],
  ["defaulted", invalidInput("the row is in default or pays in kind, so its coupons cannot be priced as cash")],
];

/** Why a bond of this kind cannot be priced from a list. */
export function refusalOf(kind: Kind, { traits }: Identity): PricingError | undefined {
  if (kind === "floater") return traits.includes("floater") ? FLOATER : VARIABLE;
  return traits.length === 0 ? undefined : UNPRICED.find(([trait]) => traits.includes(trait))?.[1];
}

const CAVEATS: Readonly<Partial<Record<Trait, Note>>> = {
  resetting: note("the coupon will reset: the figures assume that it stays as it is"),
  sinking: note("its sinking fund is left out: BONDRISK takes sink dates and sink amounts"),
  convertible: note("the right to convert is left out"),
};

export function caveatsOf({ traits }: Identity): Note[] {
  return [...new Set(traits)].flatMap((trait) => CAVEATS[trait] ?? []);
}
