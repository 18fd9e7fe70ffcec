import { formatCount } from "../core/format.js";
import { failed, invalidInput, type PricingError, type Result } from "../core/result.js";
import { BATCH_CELLS } from "./batch.js";
import type { Call } from "./call.js";

/** Keeps a call inside the hosts' time limits by counting its work, over the whole range, before doing any. */
export interface Budget<Args extends readonly unknown[]> {
  /** The work for one cell or row, in `unit`s. It must be cheap to count. A row that fails costs nothing. */
  readonly cost: (...args: Args) => Result<number>;
  readonly limit: number;
  /** Plural: "path steps". */
  readonly unit: string;
  /** Completes "reduce …": "paths, fixings or the number of rows". */
  readonly reduce: string;
}

export function overBudget(call: Call, budget: Budget<unknown[]> | undefined): PricingError | undefined {
  if (budget === undefined) return undefined;
  const { cost, limit, unit, reduce } = budget;
  let work = 0;
  for (let start = 0; start < call.rows * call.columns && work <= limit; start += BATCH_CELLS) {
    for (const cellCost of call.results(cost, start)) work += failed(cellCost) ? 0 : cellCost;
  }
  return work > limit
    ? invalidInput(`this call is over the limit of ${formatCount(limit)} ${unit}: reduce ${reduce}`)
    : undefined;
}
