import type { Area, Position } from "./plan.js";

const FIRST_LETTER = "A".charCodeAt(0);
const LETTERS = 26;

/** "A" is 0 and "AA" is 26. */
export function columnNumber(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = LETTERS * number + letters.charCodeAt(at) - FIRST_LETTER + 1;
  return number - 1;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(FIRST_LETTER + (column % LETTERS));
  return column < LETTERS ? last : columnLetters(Math.floor(column / LETTERS) - 1) + last;
}

/** Reads "B4". */
export function cornerOf(address: string): Position {
  const digits = address.search(/\d/);
  return { row: Number(address.slice(digits)) - 1, column: columnNumber(address.slice(0, digits)) };
}

/** Reads "B4" or "B4:C9". */
export function areaOf(address: string): Area {
  const [from = "", to = from] = address.split(":");
  const [first, last] = [cornerOf(from), cornerOf(to)];
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

/** Writes "B4". An area gives its top left cell. */
export function cellAddress({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** Writes "B4" or "B4:C9". */
export function addressOf(area: Area): string {
  const { rows, columns } = area;
  const first = cellAddress(area);
  return rows * columns === 1 ? first : `${first}:${cellAddress(within(area, rows - 1, columns - 1))}`;
}

/** Writes "$B$4" or "$B$4:$C$9". */
export function absoluteAddress(area: Area): string {
  return addressOf(area).replace(/[A-Z]+|\d+/g, "$$$&");
}

/** An address on a named sheet, as a formula must have it. */
export function onSheet(sheet: string, address: string): string {
  return `'${sheet.replace(/'/g, "''")}'!${address}`;
}

/** An area placed from the top left of another. */
export function within(area: Area, down: number, across: number, rows = 1, columns = 1): Area {
  return { row: area.row + down, column: area.column + across, rows, columns };
}
