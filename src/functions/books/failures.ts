import { PassedError } from "../../cells/cell.js";
import { failed, PricingError, type Result } from "../../core/result.js";

/** Calls `read` with a way to take values out of results. The first failure that it met replaces what it built. */
export function gather<T>(read: (take: <V>(result: Result<V>) => V) => T): Result<T> {
  let failure: Result<T> | undefined;
  const value = read(<V>(result: Result<V>) => {
    if (failed(result)) failure ??= result;
    return result as V;
  });
  return failure ?? value;
}

/** The error with its place in front, for a message that is read far from its cause. */
export function located(error: PricingError, place: string): PricingError {
  return error instanceof PassedError
    ? new PassedError(error.code, `a cell of ${place}`)
    : new PricingError(error.kind, `${place}: ${error.message}`);
}
