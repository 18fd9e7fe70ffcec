import type { Cell, Grid } from "../../cells/cell.js";
import { formatCount } from "../../core/format.js";
import type { Position } from "../../starters/plan.js";
import { callsBehind, type UsedCall } from "./calls.js";
import { extentOf, type Working } from "./formula/evaluate.js";
import { cellAt, isError, isOneCell } from "./grid.js";
import { unquotedDoubt } from "./unquoted.js";

export interface Concern {
  /** "unchecked" is a cell that the pane cannot vouch for either way. */
  readonly kind: "error" | "doubt" | "unchecked";
  readonly message: string;
}

interface CallConcern extends Concern {
  readonly code?: string;
}

const CALCULATING = ["#BUSY!", "#GETTING_DATA", "Loading..."];
/** Of a result that is used whole, as in a SUM. */
const MOST_ROWS_TOLD = 3;
const LONGEST_QUOTED = 60;

const MEANINGS: Readonly<Record<string, string>> = {
  "#DIV/0!": "something is divided by 0 or by a blank",
  "#N/A": "a value is missing, or a lookup found nothing",
  "#NAME?": "the spreadsheet does not know a name. Check its spelling; in Excel, ours start with DESK.",
  "#NUM!": "a number is out of range",
  "#REF!": "it refers to cells that were deleted, or its result has no room",
  "#SPILL!": "its result has no room. Clear the cells below and to the right",
  "#VALUE!": "a value is of the wrong kind, such as text where a number belongs",
  "#ERROR!": "Sheets could not read or finish the formula. Hover over the cell for its message",
};

/** What can be said of a cell from its value alone. */
export function concernsOfValue(shown: Cell): Concern[] {
  if (CALCULATING.includes(String(shown))) return [{ kind: "unchecked", message: "It is still calculating" }];
  return isError(shown)
    ? [{ kind: "error", message: `${shown}: ${MEANINGS[shown] ?? "the spreadsheet's own error"}` }]
    : [];
}

function checked({ formula, working }: UsedCall, at: Position, where = ""): CallConcern[] {
  const message = cellAt(working.ours?.checks ?? [], at);
  if (!message) return [];
  const cell = cellAt(working.value ?? [], at);
  const text = `${formula.name}${where}: ${String(message)}`;
  return [isError(cell) ? { kind: "error", code: cell, message: text } : { kind: "doubt", message: text }];
}

/** Each cell of a spill may ask about the same call. */
const summaries = new WeakMap<Grid, CallConcern[]>();

/** The first few concerns of a result that is used whole, errors first. */
function summary(call: UsedCall, checks: Grid): CallConcern[] {
  const known = summaries.get(checks);
  if (known) return known;
  const rows = checks.flatMap((line, row) => {
    const column = line.findIndex((message) => message !== "");
    return column < 0 ? [] : checked(call, { row, column }, `, row ${formatCount(row + 1)} of its result`);
  });
  const told = [...rows.filter(({ code }) => code), ...rows.filter(({ code }) => !code)].slice(0, MOST_ROWS_TOLD);
  const more = rows.length - told.length;
  const last = told[told.length - 1];
  if (last && more > 0) told.push({ ...last, message: `${call.formula.name}: ${formatCount(more)} more like these` });
  summaries.set(checks, told);
  return told;
}

function isHeader({ formula, working: { value = [] }, at }: UsedCall): boolean {
  const isTable = formula.terms.some(({ name }) => name === "header");
  return (
    isTable &&
    at?.row === 0 &&
    value.length > 1 &&
    !!value[0]?.every((cell) => typeof cell === "string" && !isError(cell))
  );
}

const cut = (text: string) => (text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text);

function concernsOfCall(call: UsedCall): CallConcern[] {
  const { formula, working, at, args } = call;
  if (isHeader(call)) return [];
  const slips = args.flatMap((argument): Concern[] => {
    const doubt = unquotedDoubt(argument);
    return doubt === undefined ? [] : [{ kind: "doubt", message: `${formula.name}: ${doubt}` }];
  });
  const checks = working.ours?.checks;
  if (checks) return [...slips, ...(at ? checked(call, at) : summary(call, checks))];
  const unknown = args.find((argument) => !argument.working.value);
  const message = `${formula.name}: the pane cannot work out ${cut(working.obstacle ?? "")}. Put ${unknown?.name ?? "it"} in a cell of its own to have it checked`;
  return [...slips, { kind: "unchecked", message }];
}

/** Whether the formula's result is a range that the spreadsheet has found no room for. */
function isBlocked(root: Working, shown: Cell): boolean {
  const isRefused = shown === "#SPILL!" || (shown === "#REF!" && root.value?.[0]?.[0] !== "#REF!");
  return isRefused && !isOneCell(extentOf(root));
}

/** Whether the result reaches a cell that shows `shown`, when the formula's own cell shows `first`. */
export function spills(root: Working, first: Cell, at: Position, shown: Cell): boolean {
  // Outside ARRAYFORMULA, Sheets keeps only the first cell of a sum on a range.
  const isMissing = shown === "" && cellAt(root.value ?? [[""]], at) !== "";
  return !isMissing && first !== "#NAME?" && !isBlocked(root, first);
}

/** An error in the workings of a cell that shows none. */
function unseenError({ message, code }: CallConcern, worked: Cell | undefined, shown: Cell): Concern[] {
  // IFERROR(…, "") over rows that are not filled in yet is no slip.
  if (shown === "" && code === "#N/A") return [];
  const reason = !isError(worked)
    ? `The rest of the formula hides this ${code ?? "error"}`
    : code === "#N/A"
      ? "The cell shows a value all the same, as Excel passes a blank cell as 0"
      : "The cell does not show this error: it may not have been recalculated";
  return [{ kind: "doubt", message: `${message}. ${reason}` }];
}

/** All that is wrong with one cell of a formula's result, which shows `shown`. */
export function concernsAt(root: Working, at: Position, shown: Cell): Concern[] {
  const own = concernsOfValue(shown);
  if (shown === "#NAME?" && cellAt(root.value ?? [], at) !== shown) return own;
  if (own[0]?.kind === "unchecked") return own;
  if (at.row + at.column === 0 && isBlocked(root, shown)) {
    const { rows, columns } = extentOf(root);
    const room = `${formatCount(rows)} × ${formatCount(columns)}`;
    return [
      {
        kind: "error",
        message: `${String(shown)}: its result needs ${room} empty cells, from here down and to the right`,
      },
    ];
  }
  if (root.parts.length === 0 && root.obstacle)
    return [...own, { kind: "unchecked", message: "The pane cannot read this formula" }];
  const found = callsBehind(root, at, shown).flatMap(concernsOfCall);
  if (own.length > 0) return found.some(({ kind }) => kind === "error") ? found : [...own, ...found];
  const worked = cellAt(root.value ?? [], at);
  return found.flatMap((concern) => (concern.kind === "error" ? unseenError(concern, worked, shown) : concern));
}
