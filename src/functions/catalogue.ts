import type { Formula } from "../cells/formula.js";
import { FAMILIES_ON_DEMAND } from "./families.js";

export { findFormula } from "./families.js";

export interface Family {
  readonly title: string;
  readonly formulas: readonly Formula[];
}

export const FAMILIES: readonly Family[] = FAMILIES_ON_DEMAND.map(({ title, formulas }) => ({
  title,
  formulas: formulas(),
}));

/** Every formula. Both hosts' metadata, the reference and the pane's search derive from this list. */
export const CATALOGUE: readonly Formula[] = FAMILIES.flatMap((family) => family.formulas);
