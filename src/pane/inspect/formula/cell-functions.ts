import type { Cell } from "../../../cells/cell.js";
import { addMonths, dayOf, isDay, monthOf, monthStart } from "../../../core/time/day.js";
import { isError } from "../grid.js";

// The spreadsheets' operators and commonest functions, cell by cell. Where spreadsheets or locales differ, as over
// whether "1/2" is a number, these give undefined: the pane then says that it does not know, and never guesses.

type CellFunction = (...cells: Cell[]) => Cell | undefined;

function toNumber(cell: Cell): number | "#VALUE!" | undefined {
  if (typeof cell !== "string" || /^(-?\d+)?$/.test(cell)) return Number(cell);
  return /\d/.test(cell) ? undefined : "#VALUE!";
}

function numeric(work: (...numbers: number[]) => Cell | undefined): CellFunction {
  return (...cells) => {
    const numbers = cells.map(toNumber);
    const error = cells.find(isError) ?? numbers.find(isError);
    if (error !== undefined || !numbers.every((number) => typeof number === "number")) return error;
    const result = numbers.length < work.length ? undefined : work(...numbers);
    return typeof result === "number" && !Number.isFinite(result) ? "#NUM!" : result;
  };
}

/** Numbers come before text, and text before TRUE and FALSE. A blank equals 0. */
function compare(left: Cell, right: Cell): number {
  const key = (cell: Cell, other: Cell) => (cell === "" && typeof other === "number" ? 0 : cell);
  const [a, b] = [key(left, right), key(right, left)];
  const rank = (cell: Cell) => ["number", "string", "boolean"].indexOf(typeof cell);
  if (typeof a !== "string" || typeof b !== "string") return rank(a) - rank(b) || Number(a) - Number(b);
  return a.localeCompare(b, "en", { sensitivity: "accent" });
}

function comparison(holds: (order: number) => boolean): CellFunction {
  return (a, b) => [a, b].find(isError) ?? holds(compare(a, b));
}

function textual(work: (...texts: string[]) => Cell | undefined): CellFunction {
  const textOf = (cell: Cell) => {
    if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
    return typeof cell === "string" ? cell : String(cell).toUpperCase();
  };
  return (...cells) => cells.find(isError) ?? work(...cells.map(textOf));
}

/** Whether a condition holds, if it is TRUE, FALSE, a number or a blank. */
export function truthOf(cell: Cell | undefined): boolean | undefined {
  return cell === undefined || (typeof cell === "string" && cell !== "") ? undefined : Boolean(cell);
}

function round(value: number, places = 0): number {
  const scale = 10 ** Math.trunc(places);
  return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale;
}

function date(year: number, month: number, day: number): number | undefined {
  return year > 1900 && year < 2200
    ? addMonths(dayOf(Math.trunc(year), 1, 1), Math.trunc(month) - 1) + Math.trunc(day) - 1
    : undefined;
}

export const CELL_FUNCTIONS: Readonly<Record<string, CellFunction>> = {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => (b === 0 ? "#DIV/0!" : a / b)),
  "^": numeric((a, b) => a ** b),
  "%": numeric((a) => a / 100),
  minus: numeric((a) => -a),
  "&": textual((a, b) => a + b),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  ">": comparison((order) => order > 0),
  "<=": comparison((order) => order <= 0),
  ">=": comparison((order) => order >= 0),
  ABS: numeric(Math.abs),
  ARRAYFORMULA: (cell) => cell,
  DATE: numeric(date),
  EDATE: numeric((day, months) => (isDay(day) ? addMonths(day, Math.trunc(months)) : undefined)),
  EOMONTH: numeric((day, months) => (isDay(day) ? monthStart(monthOf(day) + Math.trunc(months) + 1) - 1 : undefined)),
  EXP: numeric(Math.exp),
  FALSE: () => false,
  FIND: textual((wanted = "", text = "", start) => (start ? undefined : text.indexOf(wanted) + 1 || "#VALUE!")),
  IF: (condition, then = "", otherwise = false) => {
    const holds = truthOf(condition);
    return holds === undefined ? [condition].find(isError) : holds ? then : otherwise;
  },
  IFERROR: (cell, otherwise = "") => (isError(cell) ? otherwise : cell),
  IFNA: (cell, otherwise = "") => (cell === "#N/A" ? otherwise : cell),
  INT: numeric(Math.floor),
  ISBLANK: (cell) => cell === "",
  ISERROR: isError,
  ISNA: (cell) => cell === "#N/A",
  ISNUMBER: (cell) => typeof cell === "number",
  LEFT: textual((text = "", count = "1") => (Number(count) >= 0 ? text.slice(0, Number(count)) : "#VALUE!")),
  LEN: textual((text = "") => text.length),
  LN: numeric(Math.log),
  NA: () => "#N/A",
  NOT: numeric((value) => value === 0),
  ROUND: numeric(round),
  SQRT: numeric(Math.sqrt),
  SUBSTITUTE: textual((text = "", from, to = "", which) => (from && !which ? text.split(from).join(to) : undefined)),
  TODAY: () => {
    const now = new Date();
    return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
  },
  TRIM: textual((text = "") => text.replace(/ +/g, " ").replace(/^ | $/g, "")),
  TRUE: () => true,
  UPPER: textual((text = "") => text.toUpperCase()),
};
