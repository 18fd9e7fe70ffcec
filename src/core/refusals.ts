import { formatNumber } from "./format.js";
import { invalidInput, type PricingError } from "./result.js";
import { formatDay, type Day } from "./time/day.js";

export function notPositive(name: string, value: number): PricingError {
  return invalidInput(`${name} ${formatNumber(value)} must be above 0`);
}

/** As in "maturity 2024-01-15 must be after settlement 2025-03-03", where `relation` is "be after". */
export function outOfOrder(name: string, day: Day, relation: string, otherName: string, other: Day): PricingError {
  return invalidInput(`${name} ${formatDay(day)} must ${relation} ${otherName} ${formatDay(other)}`);
}
