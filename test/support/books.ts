import { expect } from "vitest";
import { records } from "./formulas.js";

export const AS_OF = "2026-12-21";

/** Rows of cells between "|". A plain number is a number cell, and a leading ' keeps one as text. */
export function table(text) {
  const read = (cell) => (/^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell.replace(/^'/, ""));
  const rows = text
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split("|").map((cell) => read(cell.trim())));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill("")]);
}

/** Objects as a table, under every key that any of them has. */
export function tableOf(...objects) {
  const keys = [...new Set(objects.flatMap(Object.keys))];
  return [keys, ...objects.map((object) => keys.map((key) => object[key] ?? ""))];
}

export const asExcelSends = (arg) =>
  Array.isArray(arg) ? arg.map((row) => row.map((cell) => (cell === "" ? 0 : cell))) : arg;

/** A formula's records, which must be the same whether blanks arrive as blanks or as 0. */
export function onBothHosts(name, ...args) {
  const rows = records(name, ...args);
  expect(records(name, ...args.map(asExcelSends))).toEqual(rows);
  return rows;
}

/** BONDBOOK's records, with the detail columns. */
export const detailed = (list, ...terms) => onBothHosts("BONDBOOK", list, AS_OF, "detail", true, ...terms);

export const pick = (rows, key) => rows.map((row) => row[key]);
