import type { FormulaHelp } from "../content.js";
import { DESK_WORDS } from "../desk-words.js";

const keyOf = (text: string) => text.toLowerCase().replace(/[\s-]/g, "");

const MEANINGS = DESK_WORDS.map(([words, formulas]) => ({
  keys: words.split(",").map(keyOf),
  names: formulas.split(", "),
}));

/** A desk word that is only begun counts from this many letters. */
const SHORTEST_START = 3;

/** How well a desk word, or the start of one, means a formula. Earlier in its list is better. */
function deskFit(name: string, key: string): number {
  const fits = MEANINGS.map(({ keys, names }) => {
    const rank = names.indexOf(name);
    if (rank < 0) return 0;
    if (keys.includes(key)) return 40 - 3 * rank;
    return key.length >= SHORTEST_START && keys.some((each) => each.startsWith(key)) ? 8 - rank / 4 : 0;
  });
  return Math.max(...fits);
}

/** How well a formula's own description fits some text. */
function ownFit({ name, help, family, args, terms }: FormulaHelp, word: string): number {
  const has = (text: string) => text.toLowerCase().includes(word);
  const [own, key] = [name.toLowerCase(), keyOf(word)];
  if (own === key) return 100;
  if (own.includes(key)) return own.startsWith(key) ? 12 : 10;
  if (has(help)) return 6;
  if (has(family)) return 2;
  return [...args, ...terms].some((argument) => has(argument.name) || argument.keywords.some(has)) ? 1 : 0;
}

const fit = (formula: FormulaHelp, word: string) => Math.max(ownFit(formula, word), deskFit(formula.name, keyOf(word)));

/** The formulas that `query` fits as a whole or in every word, best first. */
export function search(formulas: readonly FormulaHelp[], query: string): FormulaHelp[] {
  const words = query
    .toLowerCase()
    .replace(/^\s*=?(desk\.)?|\(.*/g, "")
    .split(/[\s-]+/)
    .filter((word) => word !== "");
  if (words.length === 0) return [...formulas];
  return formulas
    .map((formula) => {
      const fits = words.map((word) => fit(formula, word));
      const inEvery = fits.includes(0) ? 0 : fits.reduce((sum, each) => sum + each);
      return { formula, whole: fit(formula, words.join(" ")), inEvery };
    })
    .filter(({ whole, inEvery }) => whole + inEvery > 0)
    .sort((a, b) => b.whole - a.whole || b.inEvery - a.inEvery)
    .map(({ formula }) => formula);
}
