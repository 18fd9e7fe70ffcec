import type { Cell } from "../../cells/cell.js";
import type { Position } from "../../starters/plan.js";
import type { ArgumentHelp, FormulaHelp } from "../content.js";
import { truthOf } from "./formula/cell-functions.js";
import { extentOf, isCellByCell, type Working } from "./formula/evaluate.js";
import { indexedArea } from "./formula/range-functions.js";
import { broadcast, cellAt, CORNER, isError, isOneCell } from "./grid.js";

/** One argument of a call, and the cell of it that is read. Without `at`, all of it is. */
export interface Argument {
  readonly name: string;
  readonly help: ArgumentHelp | undefined;
  readonly working: Working;
  /** As the formula has it. */
  readonly text: string;
  readonly at: Position | undefined;
}

/** A call of one of our formulas, and the cell of its result that is used. Without `at`, any may be. */
export interface UsedCall {
  readonly formula: FormulaHelp;
  readonly working: Working;
  readonly at: Position | undefined;
  readonly args: readonly Argument[];
}

/** The cell of an argument that one cell of the result comes from. A table's result has a header row above. */
function sourceCell(call: Working, at: Position | undefined, argument: Working, help: ArgumentHelp | undefined) {
  const [own, result] = [extentOf(argument), extentOf(call)];
  if (isOneCell(own)) return CORNER;
  if (at === undefined || help === undefined || help.kind === "range") return undefined;
  const header = result.rows - own.rows;
  const fits =
    (own.rows === 1 || header === 0 || header === 1) && (own.columns === 1 || own.columns === result.columns);
  const source = broadcast(own, { row: at.row - header, column: at.column });
  return fits && source.row >= 0 ? source : undefined;
}

/** Not `keywordKey`, whose file would bring zod into the pane. */
const letters = (name: string) => name.toLowerCase().replace(/[^a-z]/g, "");

function argumentsOf(call: Working, { args, terms }: FormulaHelp, at: Position | undefined): Argument[] {
  const texts = call.expression.kind === "call" ? call.expression.args.map(({ text }) => text) : [];
  return call.parts.flatMap((working, index) => {
    const argument = (name: string, help: ArgumentHelp | undefined) => [
      { name, help, working, text: texts[index] ?? "", at: sourceCell(call, at, working, help) },
    ];
    const positional = args[index];
    if (positional) return argument(positional.name, positional);
    const isName = (index - args.length) % 2 === 0;
    if (isName) return working.value && index + 1 < call.parts.length ? [] : argument("term", undefined);
    const name = String(call.parts[index - 1]?.value?.[0]?.[0] ?? "");
    const term = terms.find((each) => letters(each.name) === letters(name));
    return argument(term?.name ?? (name || "its value"), term);
  });
}

/** The parts of a choice that decide a cell. Where the choice is unknown, what the cell shows may tell. */
function chosenParts({ expression, parts }: Working, at: Position | undefined, shown: Cell): readonly Working[] {
  const name = expression.kind === "call" ? expression.name : "";
  const [first] = parts;
  if (first === undefined || !["IF", "IFERROR", "IFNA"].includes(name)) return parts;
  const position = at ?? (isOneCell(extentOf(first)) ? CORNER : undefined);
  const cell = first.value && position && cellAt(first.value, position);
  if (cell === undefined) {
    const taken = parts.slice(1).find(({ value }) => value && position && cellAt(value, position) === shown);
    return taken ? [first, taken] : shown === "" ? [first] : parts;
  }
  if (name !== "IF") return (name === "IFNA" ? cell === "#N/A" : isError(cell)) ? parts : [first];
  const holds = truthOf(cell);
  return parts.filter((_, index) => index === 0 || (holds !== undefined && index === (holds ? 1 : 2)));
}

/** The cell of a function's first part that one cell of its result is, for the functions that only move cells. */
function movedFrom({ expression, parts: [first, ...rest], value }: Working, at: Position | undefined) {
  if (expression.kind !== "call" || !first?.value || !value || !at) return undefined;
  if (expression.name === "TRANSPOSE") return { row: at.column, column: at.row };
  const area = expression.name === "INDEX" ? indexedArea(first.value, rest[0]?.value, rest[1]?.value) : undefined;
  return area && { row: area.row + at.row, column: area.column + at.column };
}

/** Our formulas behind one cell of a result, the outermost first. `shown` is what the cell shows. */
export function callsBehind(root: Working, position: Position, shown: Cell): UsedCall[] {
  const calls: UsedCall[] = [];
  const seen = new Set<Working>();
  const visit = (working: Working, wanted: Position | undefined) => {
    if (working.parts.length === 0 && !working.ours) return;
    if (seen.has(working)) return;
    seen.add(working);
    const size = extentOf(working);
    const at = isOneCell(size) ? CORNER : wanted && broadcast(size, wanted);
    if (working.ours) {
      const { formula } = working.ours;
      const args = argumentsOf(working, formula, at);
      calls.push({ formula, working, at, args });
      for (const argument of args) visit(argument.working, argument.at);
    } else if (isCellByCell(working)) {
      for (const part of chosenParts(working, at, shown)) visit(part, at);
    } else {
      for (const [index, part] of working.parts.entries())
        visit(part, index === 0 ? movedFrom(working, at) : undefined);
    }
  };
  visit(root, position);
  return calls;
}
