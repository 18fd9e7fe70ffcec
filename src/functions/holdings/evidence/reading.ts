import { formatCount, formatNumber } from "../../../core/format.js";
import { invalidInput, type PricingError } from "../../../core/result.js";
import { doubt, note, type Note } from "../notes.js";
import { fromDotted, isValue, LOWEST_BILL, type PriceForm, type Quote } from "../rows/quote.js";
import type { Security } from "../rows/security.js";
import type { HoldingsTerms } from "../terms.js";
import type { Check } from "./checks.js";

/** How a list's prices and quantities are to be read. */
export interface Reading {
  readonly form: PriceForm;
  readonly facePerUnit: number;
  /** For each row that has a price, and for each that has a face. A reading on trial has none of these three. */
  readonly priceNote?: Note;
  readonly faceNote?: Note;
  /** Refuses a price that cannot be per 100. */
  readonly refuse?: (quote: Quote, security: Security) => PricingError | undefined;
}

/** Some of a list's rows, to try readings on. */
interface Trial {
  readonly rows: readonly number[];
  /** Their clean prices as written, where they have one. */
  readonly prices: readonly number[];
  /** Undefined if the row cannot be priced so. */
  readonly checksAt: (row: number, reading: Reading) => readonly Check[] | undefined;
}

const NEARLY_ALL = 0.75;
const USUAL_BOND = 1000;
const FACES_PER_UNIT = [USUAL_BOND, 100];
/** A value may be a few days older than the price beside it. */
const VALUE_SLACK = 0.05;
/** Prices per 100 lie between these, but for a rare distressed bond or convertible. */
const [LOWEST, HIGHEST] = [2, 400];

type OtherForm = Exclude<PriceForm, "decimal">;

const FORM_NOTES: Readonly<Record<OtherForm, string>> = {
  "32nds": "in 32nds",
  "per 1": "per 1 of face",
  "per 1,000": "per 1,000 of face",
  pence: "in pence per 100 of face",
};

/** Undefined where the row gives nothing to go by. */
type Fit<T> = (row: number, reading: T) => boolean | undefined;

/** The first of `others` that fits nearly every row that the plain reading does not fit as well. */
function better<T, Other extends T>(
  rows: readonly number[],
  plain: T,
  others: readonly Other[],
  fits: Fit<T>,
  fewest = 1,
): Other | undefined {
  const plainFits = others.length === 0 ? [] : rows.map((row) => fits(row, plain));
  if (!plainFits.includes(false)) return undefined;
  return others.find((other) => {
    const telling = rows.flatMap((row, at) => {
      const [before, after] = [plainFits[at], fits(row, other)];
      return before === undefined || (before && after) ? [] : [after === true];
    });
    const won = telling.filter(Boolean).length;
    return won >= fewest && won >= NEARLY_ALL * telling.length;
  });
}

const isMostly = (prices: readonly number[], test: (price: number) => boolean) =>
  prices.length > 0 && prices.filter(test).length >= NEARLY_ALL * prices.length;

const isDotted = (price: number) => fromDotted(price) !== undefined;

function otherForms(prices: readonly number[]): OtherForm[] {
  if (isMostly(prices, (price) => price < LOWEST)) return ["per 1"];
  if (isMostly(prices, (price) => price > HIGHEST)) return ["per 1,000", "pence"];
  return isMostly(prices, isDotted) ? ["32nds"] : [];
}

/** Decimal prices in thousandths would seldom all stay under .320: at this many, once in a million lists. */
const SURELY_DOTTED = 10;
const PROBABLY_DOTTED = 3;

/** How many different prices look like dotted 32nds, if all could be, and they are not all close to par. */
function dottedCount(prices: readonly number[]): number {
  if (!prices.every(isDotted) || new Set(prices.map(Math.floor)).size < PROBABLY_DOTTED) return 0;
  return new Set(prices.map((price) => Math.round(price * 1000) % 1000).filter((digits) => digits % 10 !== 0)).size;
}

const MAY_BE_DOTTED =
  'the prices look like 32nds, as 100.062 for 100-062: set the term "prices in" to "32nds" or "decimal"';

/** The plain reading, unless the user or the list's own figures say otherwise. */
export function settleReading({ rows, prices, checksAt }: Trial, terms: HoldingsTerms): Reading {
  const units = terms.facePerUnit === undefined ? [1, USUAL_BOND] : [terms.facePerUnit];
  const fitsForm: Fit<PriceForm> = (row, form) => {
    const checks = units
      .flatMap((facePerUnit) => checksAt(row, { form, facePerUnit }) ?? [])
      .filter(({ of }) => of !== "accrued");
    return checks.length === 0 ? undefined : checks.some(({ agrees }) => agrees);
  };
  const others = terms.pricesIn === undefined ? otherForms(prices) : [];
  const found = better<PriceForm, OtherForm>(rows, "decimal", others, fitsForm, others[0] === "32nds" ? 2 : 1);
  const form = terms.pricesIn || found || "decimal";

  const fitsUnit: Fit<number> = (row, facePerUnit) => {
    const checks = checksAt(row, { form, facePerUnit });
    const [value, accrued] = ["value", "accrued"].map((figure) => checks?.find(({ of }) => of === figure));
    if (value) return Math.abs(value.listed / value.ours - 1) < VALUE_SLACK;
    // Soon after a coupon, any small figure agrees.
    return accrued && accrued.agrees && Math.abs(Math.log2(accrued.listed / accrued.ours)) < 1;
  };
  const unit = terms.facePerUnit === undefined ? better(rows, 1, FACES_PER_UNIT, fitsUnit) : undefined;

  const isOpen = terms.pricesIn === undefined && found === undefined;
  const dotted = isOpen ? dottedCount(prices) : 0;
  const isDoubtful = dotted >= PROBABLY_DOTTED && !isMostly(rows, (row) => fitsForm(row, "decimal") === true);
  const refuse: Reading["refuse"] = ({ is, value }, { kind, identity }) => {
    if (is === "yield" || isValue(is) || terms.pricesIn === "decimal") return undefined;
    if (isDoubtful && dotted >= SURELY_DOTTED) return invalidInput(MAY_BE_DOTTED);
    const isHigh = value > HIGHEST && kind !== "linker" && !identity.traits.includes("convertible");
    // A money fund stands at 1.
    const isLow = kind === "bill" ? value < LOWEST_BILL : value === 1 || (value < LOWEST && others[0] === "per 1");
    if (!isHigh && !isLow) return undefined;
    const guess =
      kind === "bill" && isLow
        ? "looks like a discount rate, which BILLPRICE turns into a price"
        : "does not look like a price per 100";
    return invalidInput(
      `price ${formatNumber(value)} ${guess}: if it is a price per 100, set the term "prices in" to "decimal"`,
    );
  };
  const shown = (text: string) => note(`${text}, as the list's own figures show`);
  return {
    form,
    facePerUnit: terms.facePerUnit || unit || 1,
    priceNote: found ? shown(`prices are read ${FORM_NOTES[found]}`) : isDoubtful ? doubt(MAY_BE_DOTTED) : undefined,
    faceNote: unit === undefined ? undefined : shown(`one of quantity is ${formatCount(unit)} of face`),
    refuse,
  };
}
