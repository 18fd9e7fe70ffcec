import { columnLetters, columnNumber } from "../../starters/address.js";

// A formula as a file stores it, and as a user types it.

export const NAMESPACE = "DESK";

/** Text, a quoted sheet name, or a table's column: nothing inside them is a name or a reference. */
const LITERAL = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\])/;

/** The pieces of a formula between its literals. */
export function codePieces(formula: string): string[] {
  return formula.split(LITERAL).filter((_, at) => at % 2 === 0);
}

/** The formula with each piece between its literals changed. */
export function outsideLiterals(formula: string, change: (code: string) => string): string {
  return formula
    .split(LITERAL)
    .map((piece, at) => (at % 2 === 0 ? change(piece) : piece))
    .join("");
}

/** Excel marks its later functions, LET's variables and an add-in's functions with prefixes that it never shows. */
const PREFIXES = new RegExp(
  `(?<![\\w.])(?:_xl(?:fn|ws|pm)\\.|_xldudf_${NAMESPACE}_|${NAMESPACE}\\.(?=\\w+\\())+`,
  "gi",
);
const SPILL_CALL = /_xlfn\.ANCHORARRAY\(((?:'(?:[^']|'')*'!|[^()'!]+!)?\$?[A-Z]+\$?\d+)\)/g;

export function typedFormula(stored: string): string {
  return `=${outsideLiterals(stored.replace(SPILL_CALL, "$1#"), (code) => code.replace(PREFIXES, ""))}`;
}

const REFERENCE = /(?<![\w.$])(?:\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\w.(!])/g;

/** The formula as it reads when filled down and across, which is how a file stores all but the first of a run. */
export function movedFormula(formula: string, down: number, across: number): string {
  const moved = (part: string) => {
    if (part.startsWith("$")) return part;
    return /\d/.test(part) ? String(Number(part) + down) : columnLetters(columnNumber(part) + across);
  };
  return outsideLiterals(formula, (code) =>
    code.replace(REFERENCE, (reference) => reference.replace(/\$?(?:[A-Z]+|\d+)/g, moved)),
  );
}
