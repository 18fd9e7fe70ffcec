import type { Cell } from "../../cells/cell.js";
import { formatCount, formatNumber, formatPercent, quote } from "../../core/format.js";
import { formatDay, isInDateRange, type Day } from "../../core/time/day.js";
import { addressOf, cellAddress, within } from "../../starters/address.js";
import type { Position } from "../../starters/plan.js";
import type { ArgumentHelp, FormulaHelp } from "../content.js";
import { callsBehind, type Argument } from "./calls.js";
import { concernsAt, concernsOfValue, spills, type Concern } from "./concerns.js";
import { Evaluator, extentOf, type Working } from "./formula/evaluate.js";
import { cellAt, isError, sizeOf } from "./grid.js";
import { Reader } from "./reader.js";
import type { Place, Workbook } from "./workbook.js";

export interface ShownArgument {
  readonly name: string;
  /** Undefined where the pane cannot work it out. */
  readonly value: string | undefined;
  /** The cell or the expression that it comes from, unless it is typed out. */
  readonly source: string;
}

export interface Explanation {
  readonly address: string;
  /** The cell's formula, or that of the spill that it is part of. "" if there is neither. */
  readonly formula: string;
  /** The address of that formula, if it is in another cell. */
  readonly spilledFrom?: string;
  readonly concerns: readonly Concern[];
  readonly calls: readonly { readonly name: string; readonly args: readonly ShownArgument[] }[];
}

/** The most cells of a list that are written out. */
const LONGEST_LIST = 4;

/** A cell as the formula takes it, which is how a slip shows: a yield of 4.7 is 470%. */
function shownCell(cell: Cell, kind?: ArgumentHelp["kind"]): string {
  if (typeof cell === "boolean") return String(cell).toUpperCase();
  if (typeof cell === "string") return cell === "" ? "blank" : isError(cell) ? cell : quote(cell);
  if (kind === "date" && isInDateRange(cell)) return formatDay(Math.floor(cell) as Day);
  return kind === "rate" ? formatPercent(cell) : formatNumber(cell);
}

function shownValue({ working: { value }, help, at, text }: Argument): string | undefined {
  if (text === "") return "left out";
  if (value === undefined) return undefined;
  if (at) return shownCell(cellAt(value, at) ?? "", help?.kind);
  const { rows, columns } = sizeOf(value);
  if (rows * columns > LONGEST_LIST) return `${formatCount(rows)} × ${formatCount(columns)} cells`;
  return value.flatMap((row) => row.map((cell) => shownCell(cell, help?.kind))).join(", ");
}

function shownArgument(argument: Argument, sheet: string): ShownArgument {
  const { name, text, at, working } = argument;
  const value = shownValue(argument);
  const region = working.source?.region;
  if (region === undefined) return { name, value, source: text === value ? "" : text };
  const address =
    (region.sheet === sheet ? "" : `${region.sheet}!`) + addressOf(at ? within(region, at.row, at.column) : region);
  const isAddress = working.expression.kind === "range" && working.expression.text === text && !text.endsWith("#");
  return { name, value, source: isAddress ? address : `${text} (${address})` };
}

/** A guard on the pane's own arithmetic, as well as on a sheet that has not been recalculated. */
function disagreement({ value = [] }: Working, at: Position, shown: Cell): Concern[] {
  const worked = cellAt(value, at);
  if (typeof worked !== "number" || typeof shown !== "number") return [];
  if (Math.abs(worked - shown) <= 1e-7 * Math.abs(shown) + 1e-10) return [];
  const message =
    `The cell shows ${formatNumber(shown)}, but the values below give ${formatNumber(worked)}. ` +
    "It may not have been recalculated, or the spreadsheet may have passed a blank as 0";
  return [{ kind: "unchecked", message }];
}

/** The formula whose result the cell shows, worked out if it is one of ours. */
async function originOf(place: Place, reader: Reader, evaluator: Evaluator) {
  const own = await reader.cell(place);
  const candidates: (Position & { guessed?: true })[] = own.formula === "" ? await reader.spillsOver(place) : [place];
  for (const { row, column, guessed } of candidates) {
    const origin = { sheet: place.sheet, row, column };
    const { formula, value } = await reader.cell(origin);
    if (!evaluator.mentionsOurs(formula)) continue;
    const root = await evaluator.formula(formula, origin);
    const at = { row: place.row - row, column: place.column - column };
    const { rows, columns } = extentOf(root);
    // Where the result's size is unknown, an error with no formula of its own has surely been spilled.
    const covers = root.value
      ? at.row < rows && at.column < columns && spills(root, value, at, own.value)
      : isError(own.value);
    if (covers || !guessed) return { origin, formula, root, at };
  }
  return undefined;
}

export async function explainCell(
  workbook: Workbook,
  formulas: readonly FormulaHelp[],
  place: Place,
): Promise<Explanation> {
  const reader = new Reader(workbook);
  const address = `${place.sheet}!${cellAddress(place)}`;
  const { value: shown, formula: own } = await reader.cell(place);
  const found = await originOf(place, reader, new Evaluator(reader, formulas));
  if (found === undefined) return { address, formula: own, concerns: concernsOfValue(shown), calls: [] };
  const { origin, formula, root, at } = found;
  return {
    address,
    formula,
    ...(own === "" && { spilledFrom: cellAddress(origin) }),
    concerns: [...concernsAt(root, at, shown), ...disagreement(root, at, shown)],
    calls: callsBehind(root, at, shown).map(({ formula: { name }, args }) => ({
      name,
      args: args.map((argument) => shownArgument(argument, place.sheet)),
    })),
  };
}
