import type { Formula } from "../cells/formula.js";
import { onDemand } from "../core/lazy.js";
import { BOND_FORMULAS } from "./bonds/formulas.js";
import { BOOK_FORMULAS } from "./books/formulas.js";
import { CALLABLE_FORMULAS } from "./callables/formulas.js";
import { checkFormulas } from "./checks/formulas.js";
import { CURVE_FORMULAS } from "./curves/formulas.js";
import { DATE_FORMULAS } from "./dates/formulas.js";
import { FILL_FORMULAS } from "./fills/formulas.js";
import { HOLDINGS_FORMULAS } from "./holdings/formulas.js";
import { INDEXED_FORMULAS } from "./indexed/formulas.js";
import { OPTION_FORMULAS } from "./options/formulas.js";
import { RELATIVE_VALUE_FORMULAS } from "./relative-value/formulas.js";
import { SWAP_FORMULAS } from "./swaps/formulas.js";

export interface FamilyOnDemand {
  readonly title: string;
  readonly formulas: () => readonly Formula[];
}

const PRICING_FAMILIES: readonly FamilyOnDemand[] = [
  // Most other families price bonds too, so these are always built.
  { title: "Bonds", formulas: () => BOND_FORMULAS },
  { title: "Linkers and floaters", formulas: onDemand(() => INDEXED_FORMULAS) },
  { title: "Dates", formulas: onDemand(() => DATE_FORMULAS) },
  { title: "Options", formulas: onDemand(() => OPTION_FORMULAS) },
  { title: "Curves", formulas: onDemand(() => CURVE_FORMULAS) },
  { title: "Relative value", formulas: onDemand(() => RELATIVE_VALUE_FORMULAS) },
  { title: "Callable bonds", formulas: onDemand(() => CALLABLE_FORMULAS) },
  { title: "Swaps and credit", formulas: onDemand(() => SWAP_FORMULAS) },
  { title: "Bond lists", formulas: onDemand(() => HOLDINGS_FORMULAS) },
  { title: "Books", formulas: onDemand(() => BOOK_FORMULAS) },
  { title: "Fills", formulas: onDemand(() => FILL_FORMULAS) },
];

/** The catalogue for a host that starts afresh for each formula, and so builds only the family that is called. */
export const FAMILIES_ON_DEMAND: readonly FamilyOnDemand[] = [
  ...PRICING_FAMILIES,
  { title: "Checking a number", formulas: onDemand(() => checkFormulas(() => formulasOf(PRICING_FAMILIES))) },
];

/** Builds each family as it comes to it, so that a search that stops early builds few. */
function* formulasOf(families: readonly FamilyOnDemand[]): Iterable<Formula> {
  for (const { formulas } of families) yield* formulas();
}

export function findFormula(name: string | undefined, families = FAMILIES_ON_DEMAND): Formula | undefined {
  for (const formula of formulasOf(families)) if (formula.name === name) return formula;
  return undefined;
}
