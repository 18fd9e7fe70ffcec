import type { Cell, Grid } from "../../cells/cell.js";
import { addressOf, areaOf, within } from "../address.js";
import type { Block } from "../starter.js";
import { dated, text, type ResultColumn } from "./blocks.js";
import { countFilled, firstFilled } from "./formulas.js";
import { ALERT } from "./looks.js";

// What a sheet says when something looks wrong. A message is an expression that gives text, or "" while all is well.

/** A line in red. Keep the cells on its right empty, so that it can run across them. */
export function alert(address: string, ...messages: string[]): Block {
  return text(address, `=TRIM(${messages.join('&" "&')})`, ALERT);
}

export const when = (condition: string, words: string) => `IF(${condition}, "${words}", "")`;

export const check = (name: string, args: string) => `CHECK("${name}", ${args})`;

/** The same for a formula that gives a table, whose message CHECK repeats across the row. */
export const tableCheck = (name: string, args: string) => `INDEX(${check(name, `${args}, "header", FALSE`)}, 0, 1)`;

/** The last column of a table, with each row's error or doubt. The spaces part its header from the one before. */
export const checkColumn = (messages: string): ResultColumn => ["  Check", `=${messages}`, ALERT];

/** The first message of a Check column, which may be off the screen, with its row. */
export function firstInColumn(column: string): string {
  const header = addressOf(within(areaOf(column), -1, 0));
  const [count, first] = [countFilled(column), firstFilled(column)];
  const others = `IF(${count}>1, " and "&(${count}-1)&" more", "")`;
  return `IF(${count}=0, "", "Row "&(ROW(${header})+${first})&${others}&": "&INDEX(${column}, ${first})&".")`;
}

/** The first message that CHECK has for a grid or a block. */
export function firstInGrid(name: string, args: string): string {
  const all = `TEXTJOIN("|", TRUE, ${check(name, args)})`;
  return `LEFT(${all}, FIND("|", ${all}&"|")-1)`;
}

/** Whether a list runs past its table, into the row below. That row must hold nothing else. */
export function overflows(table: string): string {
  const area = areaOf(table);
  return `COUNTA(${addressOf(within(area, area.rows, 0, 1, area.columns))})>0`;
}

const literal = (cell: Cell = "") => (typeof dated(cell) === "number" ? String(dated(cell)) : `"${String(cell)}"`);

/** A paste that is shorter or narrower than the sample changes its first rows and leaves its last cell. */
function keepsSomeOfSample(table: string, sample: Grid): string {
  const [rows, columns] = [sample.length, sample[0]?.length ?? 0];
  const compared = (row: number, column: number, sign: string) =>
    `INDEX(${table}, ${row}, ${column})${sign}${literal(sample[row - 1]?.[column - 1])}`;
  const changed = (column: number) => `AND(${compared(2, column, "<>")}, ${compared(3, column, "<>")})`;
  return `AND(OR(${changed(1)}, ${changed(columns)}), ${compared(rows, columns, "=")})`;
}

/** The two ways in which a paste leaves a list wrong without an error. The sample's last cell must not be blank. */
export function pasteSlips(table: string, sample: Grid, noun: string): string[] {
  return [
    when(overflows(table), `The ${noun} run past their table: insert rows inside it, and paste again.`),
    when(keepsSomeOfSample(table, sample), `Sample ${noun} are left beside or below yours: clear them.`),
  ];
}
