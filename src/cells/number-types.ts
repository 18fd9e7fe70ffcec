import { formatCount, formatNumber, formatPercent } from "../core/format.js";
import { failed, invalidInput, type Result } from "../core/result.js";
import type { CellType } from "./cell-type.js";
import type { Grammar } from "./text/grammar.js";
import { numberText, priceText, rateText } from "./text/number.js";

interface NumberRules {
  readonly text: Grammar<number>;
  readonly expected: string;
  readonly zeroIsBlank?: boolean;
  /** The accepted numbers, both ends included. Every finite number by default. */
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
  /** Continues "coupon 5 …" for a number that is not accepted. */
  readonly complaint?: (value: number) => string;
}

/** Bounds that leave out 0 and 1 themselves. */
export const ABOVE_ZERO = Number.MIN_VALUE;
export const BELOW_ONE = 1 - Number.EPSILON / 2;

export function numberType(rules: NumberRules): CellType<number> {
  const { text, expected, zeroIsBlank = false, whole = false, complaint } = rules;
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = rules;
  const fromNumber = (value: number): Result<number> | undefined => {
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    return complaint && Number.isFinite(value) ? invalidInput(complaint(value)) : undefined;
  };
  const fromText: Grammar<number> = (typed, style) => {
    const value = text(typed, style);
    return value === undefined || failed(value) ? value : fromNumber(value);
  };
  return { expected, zeroIsBlank, fromNumber: Object.assign(fromNumber, { plain: { min, max, whole } }), fromText };
}

/** For a rate so large that it was probably typed in percent. */
export function percentSlip(value: number): string {
  return `means ${formatPercent(value)}: type ${formatNumber(value)}% or ${formatNumber(value / 100)}`;
}

const mustBePositive = () => "must be above 0";

export const anyNumber = numberType({ text: numberText, expected: "a number" });

/** A spot, strike, face or redemption. */
export const positiveNumber = numberType({
  text: numberText,
  expected: "a number",
  zeroIsBlank: true,
  min: ABOVE_ZERO,
  complaint: mustBePositive,
});

export function wholeNumber(min: number, max: number): CellType<number> {
  const expected = `a whole number from ${formatCount(min)} to ${formatCount(max)}`;
  return numberType({ text: numberText, expected, zeroIsBlank: min > 0, min, max, whole: true });
}

export const bondPrice = numberType({
  text: priceText,
  expected: "a price such as 99.5 or 99-16",
  zeroIsBlank: true,
  min: ABOVE_ZERO,
  complaint: mustBePositive,
});

const A_RATE = "a rate such as 4.25% or 0.0425";

/** No ceiling: distressed bonds yield thousands of percent. */
export const anyRate = numberType({ text: rateText, expected: A_RATE });

/** An option or curve rate, or a dividend yield. */
export const rate = numberType({ text: rateText, expected: A_RATE, min: -1, max: 1, complaint: percentSlip });

export const coupon = numberType({
  text: rateText,
  expected: A_RATE,
  min: 0,
  max: BELOW_ONE,
  complaint: (value) => (value < 0 ? "must not be negative" : percentSlip(value)),
});

export const volatility = numberType({
  text: rateText,
  expected: "a volatility such as 20% or 0.2",
  min: ABOVE_ZERO,
  max: 10,
  complaint: (value) => (value <= 0 ? mustBePositive() : percentSlip(value)),
});
