import { lazy } from "../../../core/lazy.js";
import { LONGEST_DESCRIPTION } from "./lexicon.js";

/** The terms that a description gives, as text for the cell readers. */
export interface Described {
  /** With its percent sign. */
  readonly coupon?: string;
  readonly maturity?: string;
  readonly callDate?: string;
}

interface Token {
  readonly kind: "date" | "month" | "percent" | "number" | "word";
  readonly text: string;
}

const MONTH = "(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]{0,6}";
const YEAR = "(?:\\d{4}|\\d\\d)(?![\\d%]|[.,/]\\d)";
const DATES = [
  "\\d{4}-\\d\\d-\\d\\d",
  "\\b20\\d\\d[01]\\d[0-3]\\d\\b",
  ...["/", "-", "\\."].map((mark) => `\\d\\d?${mark}\\d\\d?${mark}${YEAR}`),
  // In "4 MAY 15, 2030" the 4 is the coupon.
  `\\d\\d?(?:ST|ND|RD|TH)?[-/ ]?${MONTH}[-/ ]?(?!\\d\\d(?:'\\d|,? ?\\d{4}\\b))${YEAR}`,
  `${MONTH} ?\\d\\d?(?:, ?|[ '])${YEAR}`,
];
/** Coupons go down to sixteenths, so that "4 1/32" is 4% of January 2032. */
const FRACTION = "(?:[13579]|1[135])/(?:16|[248])(?![\\d/])";
const AMOUNT = `(?:\\d{1,3}[ -])?${FRACTION}|\\d{0,3} ?[⅛¼⅜½⅝¾⅞]|\\d*[.,]\\d+|\\d+`;
const TOKEN = `(${DATES.join("|")})|(?!${FRACTION})(\\d\\d?/\\d{2,4})|(${AMOUNT})( ?%| ?PCT\\b|S\\b)?|[A-Z]+|[@#+]`;

const COUPON_LABELS = ["CPN", "COUPON"];
const MATURITY_LABELS = ["DUE", "MAT", "MATURITY", "MATURING", "MATURES", "MTY"];
const CALL_LABELS = ["CALL", "CALLABLE", "CLBL", "NC"];
/** A date after one of these is not the maturity. */
const OTHER_DATES = [...CALL_LABELS, "DTD", "DATED", "ISSUED", "ISSUE", "ISS", "PUT", "FC", "FROM", "OF", "ON", "TO"];
/** A figure after one of these is not the coupon. */
// prettier-ignore
const OTHER_FIGURES = [
  "@", "#", "+", "AT", "YLD", "YIELD", "YTM", "YTW", "PRICE", "SER", "SERIES", "NO", "CLASS", "TRANCHE",
];
/** No coupon written in a description is this many percent; a call price or a share of par is. */
const TOO_HIGH = 30;

/** It spares most plain names the cost of being split up. */
const MAY_HOLD_TERMS =
  /[%⅛¼⅜½⅝¾⅞]|\d[-/\u2010-\u2015]\w|\d\.\d+\.\d|\d\s*(?:ST |ND |RD |TH |PCT|PERP|DUE|[ADFJMNOS][A-Z]{2,8} ?\d)|CPN|COUPON|[A-Z]\s*\d\d?(?:,\s*|[\s'])\d\d/i;
export const NOTHING: Described = {};

const tokenPattern = lazy(() => new RegExp(TOKEN, "g"));

function tokensOf(description: string): Token[] {
  const text = description
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015]/g, "-");
  return Array.from(text.matchAll(tokenPattern()), (match): Token => {
    const [whole, date, month, amount, percent] = match;
    if (date) return { kind: "date", text: date.replace(/^([A-Z]+) ?(\d+)[ ']/, "$1 $2 ") };
    if (month) return { kind: "month", text: month };
    // In "BILL27" and "A1" the digits belong to the word. Bloomberg's V4.25 is a coupon.
    const isInWord = !percent && /(?:[A-Z]{2}|[A-UW-Z])$/.test(text.slice(Math.max(match.index - 2, 0), match.index));
    if (amount === undefined || isInWord) return { kind: "word", text: whole };
    return { kind: percent ? "percent" : "number", text: amount.trim().replace("-", " ") };
  });
}

const labelOf = (tokens: readonly Token[], at: number) => tokens[at - 1]?.text ?? "";

function couponIn(tokens: readonly Token[]): string | undefined {
  const figures = tokens.flatMap(({ kind, text }, at) => {
    const isFigure = (kind === "percent" || kind === "number") && !(parseFloat(text) >= TOO_HIGH);
    return isFigure && !OTHER_FIGURES.includes(labelOf(tokens, at)) ? { kind, text, at } : [];
  });
  const isBeforeMaturity = (at: number) => {
    const next = tokens[at + 1];
    return (
      next !== undefined && (["date", "month"].includes(next.kind) || [...MATURITY_LABELS, "PERP"].includes(next.text))
    );
  };
  const [first, ...others] =
    [
      figures.filter(({ at }) => COUPON_LABELS.includes(labelOf(tokens, at))),
      figures.filter(({ kind }) => kind === "percent"),
      figures.filter(({ at }) => isBeforeMaturity(at)),
      figures.filter(({ text, at }) => tokens[at - 1]?.kind === "date" && /\D/.test(text)),
    ].find((found) => found.length > 0) || [];
  if (first === undefined || others.some(({ text }) => text !== first.text)) return undefined;
  // No coupon is in the thousands, so a comma is a decimal one. The fourth place keeps it from reading as either.
  return `${first.text
    .replace(",", ".")
    .replace(/^0+(?=\d)/, "")
    .replace(/\.\d{3}$/, "$&0")}%`;
}

/** Two-digit years from 70 on are taken as past here, as only a dated date has one beside a nearer year. */
function yearOf(text: string): number {
  const year = Number(/^\d{4}|\d{4}$|\d\d$/.exec(text));
  return year > 100 ? year : year + (year < 70 ? 2000 : 1900);
}

/** The coupon and dates in text such as "T 4 1/4 05/15/30" or "CPN 4.250% DUE 05/15/30". In doubt it gives none. */
export function readDescription(description: string): Described {
  if (description.length > LONGEST_DESCRIPTION || !MAY_HOLD_TERMS.test(description)) return NOTHING;
  const tokens = tokensOf(description);
  const coupon = couponIn(tokens);
  const datesWhere = (fits: (label: string) => boolean) =>
    tokens.filter(({ kind }, at) => kind === "date" && fits(labelOf(tokens, at))).map(({ text }) => text);
  const [due] = datesWhere((label) => MATURITY_LABELS.includes(label));
  const [latest, next] = datesWhere((label) => !OTHER_DATES.includes(label)).sort((a, b) => yearOf(b) - yearOf(a));
  const isTied = latest && next && yearOf(next) === yearOf(latest) && next !== latest;
  // "UKT 4 MAR 31" is 4% of March 2031.
  const mayHoldCoupon =
    !coupon && latest && /^(?:\d|1[0-5]) [A-Z]/.test(latest) && !/BILL|STRIP|ZERO/i.test(description);
  const maturity = due || (isTied || mayHoldCoupon ? undefined : latest);
  return { coupon, maturity, callDate: datesWhere((label) => CALL_LABELS.includes(label))[0] };
}
