import { findFormula } from "../../functions/catalogue.js";

/** The words that an argument or a term takes, so that a drop-down follows the catalogue. */
export function choicesOf(formula: string, argument: string): readonly string[] {
  const { params = [], terms = [] } = findFormula(formula) ?? {};
  const keywords = [...params, ...terms].find(({ name }) => name === argument)?.type?.keywords;
  if (keywords === undefined) throw new Error(`${formula} has no keywords for ${argument}`);
  return keywords;
}

/** Conventions for a drop-down: markets first, and without Excel's basis numbers. */
export function markets(): string[] {
  const names = choicesOf("YTM", "convention").filter((name) => !/^\d$/.test(name));
  return [...names.filter((name) => !name.includes("/")), ...names.filter((name) => name.includes("/"))];
}

/** Excel hands over a blank as 0, which as a convention is its own basis 0. Joined to "", a blank stays one. */
export const orBlank = (cells: string) => `${cells}&""`;

/** One column, counted from 1, of a formula that gives a table. */
export const columnOf = (name: string, args: string, column: number) =>
  `INDEX(${name}(${args}, "header", FALSE), 0, ${column})`;

/** How many of a column's cells hold any text. COUNTA would count "" too. */
export const countFilled = (column: string) => `SUM(1*(LEN(${column})>0))`;

/** The place of the first of them. */
export const firstFilled = (column: string) => `MATCH(1, 1*(LEN(${column})>0), 0)`;

/** A formula down a table, which leaves the rows empty where `key` is. */
export const onFilledRows = (key: string, expression: string) => `=IF(${key}="", "", ${expression})`;

export const inBasisPoints = (key: string, rates: string) => onFilledRows(key, `10000*${rates}`);
