import { lazy } from "../../core/lazy.js";
import type { DateOrder } from "../text/grammar.js";
import { tidyText } from "../text/tidy.js";

/** "m" is thousands on a US bond desk and millions elsewhere. */
export type Unit = "percent" | "bp" | "decimal" | "money" | "thousands" | "millions" | "m";

/** A column's heading, with what it says about the values taken out of its name. */
export interface Heading {
  readonly text: string;
  /** Its words run together, then backwards, so that "Price (clean)" is "Clean Price". */
  readonly keys: readonly string[];
  /** All its words run together, for a heading such as "Local Currency" in which a unit's word is part of the name. */
  readonly wholeKey: string;
  readonly unit: Unit | undefined;
  readonly dateOrder: DateOrder | undefined;
}

// prettier-ignore
const UNIT_WORDS: Readonly<Record<Unit, readonly string[]>> = {
  money: [
    "usd", "eur", "gbp", "jpy", "chf", "cad", "aud", "nzd", "sek", "nok", "dkk", "hkd", "sgd", "cny", "inr", "zar",
    "pence", "gbx", "local", "lcl",
  ],
  percent: ["pct", "percent", "percentage", "prozent"],
  bp: ["bp", "bps"],
  decimal: ["decimal"],
  thousands: ["000", "000s", "k", "thousand", "thousands", "tsd"],
  millions: ["mm", "mn", "mio", "million", "millions"],
  m: ["m"],
};

const unitByWord = lazy(() => {
  const units = Object.keys(UNIT_WORDS) as Unit[];
  return new Map(units.flatMap((unit) => UNIT_WORDS[unit].map((word) => [word, unit] as const)));
});

const DATE_PATTERN = /\b(dd?|tt|jj|m+|yyyy)[./-]?(?:dd?|m+)[./-]?(?:[yja]{2,4}|dd)\b/;
/** Footnote marks, and words that every coupon or price implies. */
const ASIDES = /[([]\d[)\]]|\bp\.? ?a\b|\b(?:per [$€£]?100(?: face| par| nominal)?|of par|in)\b/g;

export function headingOf(written: string): Heading {
  const text = tidyText(written) ?? "";
  const plain = text
    .toLowerCase()
    .replace(/[¹²³]/g, "")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "");
  const leads = DATE_PATTERN.exec(plain)?.[1]?.[0];
  const words = plain
    .replace(DATE_PATTERN, " ")
    .replace(/\ball[- ]in\b/, "allin") // Here "in" is no aside.
    .replace(ASIDES, " ")
    .replace(/%/g, " pct ")
    .replace(/basis points?/, " bp ")
    .replace(/(?:us)?[$€£¥]/g, " usd ")
    .split(/[\s!-/:-@[-`{-¿†‡]+/);
  let unit: Unit | undefined;
  const named = words.filter((word) => {
    const found = unitByWord().get(word);
    if (found !== undefined && (unit === undefined || unit === "money")) unit = found;
    return found === undefined;
  });
  return {
    text,
    keys: [named.join(""), named.reverse().join("")],
    wholeKey: words.join(""),
    unit,
    dateOrder: leads === undefined || leads === "y" ? undefined : leads === "m" ? "month first" : "day first",
  };
}
