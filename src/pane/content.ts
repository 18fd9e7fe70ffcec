import { readCell } from "../cells/cell-type.js";
import { examinedArguments, type Formula } from "../cells/formula.js";
import type { Parameter } from "../cells/parameter.js";
import { UNSETTLED } from "../cells/text/style.js";
import { FAMILIES } from "../functions/catalogue.js";
import { exampleCells, signatureOf } from "../generate/describe.js";
import { withPrefix } from "../generate/example.js";
import type { Dialect } from "../starters/dialect.js";
import type { SheetPlan } from "../starters/plan.js";
import { planOf, type Starter } from "../starters/starter.js";
import { selfCheck } from "../starters/self-check.js";
import { STARTERS } from "../starters/starters.js";

// What the pane shows, worked out at build time so that the pane carries no pricing code.

export interface ArgumentHelp {
  readonly name: string;
  readonly help: string;
  readonly keywords: readonly string[];
  /** How its values are shown. A "range" is read whole, where the rest are read cell by cell. */
  readonly kind?: "date" | "rate" | "price" | "range";
}

export interface FormulaHelp {
  readonly name: string;
  readonly family: string;
  readonly help: string;
  readonly signature: string;
  readonly args: readonly ArgumentHelp[];
  readonly terms: readonly ArgumentHelp[];
  /** Whether it takes another formula's name and arguments, as WHY does. */
  readonly examines: boolean;
  readonly example: string;
  /** The first rows of the example's result, and how many more there are. */
  readonly result: readonly (readonly string[])[];
  readonly moreRows: number;
}

export interface Offer {
  readonly summary: string;
  /** The heading that it is listed under. */
  readonly group: string;
  readonly plan: SheetPlan;
}

export interface PaneContent {
  readonly formulas: readonly FormulaHelp[];
  /** The self-check comes last. */
  readonly starters: readonly Offer[];
}

const SHOWN_ROWS = 5;

/** Told by what the parameter makes of a sample of each. */
function kindOf(parameter: Parameter): ArgumentHelp["kind"] {
  if (parameter.reading === "whole") return "range";
  const read = (text: string) => readCell(parameter.type, parameter.name, text, UNSETTLED);
  if (read("5%") === 0.05) return "rate";
  if (read("99-16") === 99.5) return "price";
  return typeof read("2030-05-15") === "number" ? "date" : undefined;
}

function argumentHelp(parameter: Parameter): ArgumentHelp {
  const { name, help, type } = parameter;
  return { name, help, keywords: type?.keywords ?? [], kind: kindOf(parameter) };
}

function formulaHelp(formula: Formula, family: string, prefix: string): FormulaHelp {
  const { name, help, params, terms, example } = formula;
  const result = exampleCells(formula);
  const examined = examinedArguments(formula);
  return {
    name,
    family,
    help,
    signature: signatureOf(formula, prefix),
    args: [...params.map(argumentHelp), ...(examined ? [{ ...examined, keywords: [] }] : [])],
    terms: terms.map(argumentHelp),
    examines: examined !== undefined,
    example: withPrefix(example, prefix),
    result: result.slice(0, SHOWN_ROWS),
    moreRows: Math.max(0, result.length - SHOWN_ROWS),
  };
}

export function paneContent(dialect: Dialect): PaneContent {
  const offer = (starter: Starter) => ({
    summary: starter.summary,
    group: starter.group,
    plan: planOf(starter, dialect),
  });
  return {
    formulas: FAMILIES.flatMap(({ title, formulas }) =>
      formulas.map((formula) => formulaHelp(formula, title, dialect.prefix)),
    ),
    starters: [...STARTERS, selfCheck(dialect)].map(offer),
  };
}
