import type { Formula } from "../../cells/formula.js";
import { onDemand } from "../../core/lazy.js";
import { bondDoubts } from "../bonds/doubts.js";
import { bookDoubts } from "../books/doubts.js";
import { callableDoubts } from "../callables/doubts.js";
import { curveDoubts } from "../curves/doubts.js";
import { dateDoubts } from "../dates/doubts.js";
import { holdingDoubts } from "../holdings/doubts.js";
import { indexedDoubts } from "../indexed/doubts.js";
import { optionDoubts } from "../options/doubts.js";
import { relativeValueDoubts } from "../relative-value/doubts.js";
import { swapDoubts } from "../swaps/doubts.js";
import type { Doubt } from "./doubt.js";
import { reconcileDoubts } from "./reconcile.js";

/** Built when CHECK first runs, so that no other formula pays for them. */
export const allDoubts = onDemand((): readonly Doubt[] => [
  ...dateDoubts(),
  ...bondDoubts(),
  ...indexedDoubts(),
  ...optionDoubts(),
  ...curveDoubts(),
  ...relativeValueDoubts(),
  ...callableDoubts(),
  ...swapDoubts(),
  ...holdingDoubts(),
  ...bookDoubts(),
  ...reconcileDoubts(),
]);

const byFormula = new Map<Formula, readonly Doubt[]>();

export function doubtsOn(formula: Formula): readonly Doubt[] {
  const doubts = byFormula.get(formula) ?? allDoubts().filter(({ concerns }) => concerns(formula));
  byFormula.set(formula, doubts);
  return doubts;
}
