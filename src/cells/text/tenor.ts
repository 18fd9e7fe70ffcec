import { invalidInput } from "../../core/result.js";
import { MAX_YEARS } from "../../core/time/day.js";
import { spanYears, tenorOf, type Tenor } from "../../core/time/tenor.js";
import type { Grammar } from "./grammar.js";

/** Days are whole and a decimal comma takes two digits at most, so that "1,000D" and "1.000D" are not one day. */
const [WHOLE, DECIMAL] = ["\\d+", "\\d+(?:\\.\\d+|,\\d\\d?)?"];
const part = (unit: string, count = DECIMAL) => `(?:(${count})[ -]?(?:${unit}) ?)?`;
const TENOR = new RegExp(
  `^${part("y|yrs?|years?")}${part("m|mos?|mths?|months?")}${part("w|wks?|weeks?")}${part("d|dys?|days?", WHOLE)}$`,
  "i",
);

export const TOO_MANY_YEARS = `is over the limit of ${MAX_YEARS} years`;

const OVERNIGHT = /^(?:o\/?n|overnight)$/i;
const FORWARD_NIGHT = /^(?:[ts]\/?n|(?:tom|spot)[ /-]?next)$/i;

export const tenorText: Grammar<Tenor> = (text) => {
  if (OVERNIGHT.test(text)) return tenorOf(0, 1);
  if (FORWARD_NIGHT.test(text)) {
    return invalidInput("is a night that starts on a later day: give the date that it ends, or leave it out");
  }
  const parts: (string | undefined)[] | null = TENOR.exec(text);
  if (!parts) return undefined;
  const [years = 0, months = 0, weeks = 0, days = 0] = parts.slice(1).map((n = "0") => Number(n.replace(",", ".")));
  const tenor = tenorOf(12 * years + months, 7 * weeks + days);
  return spanYears(tenor) <= MAX_YEARS ? tenor : invalidInput(TOO_MANY_YEARS);
};
