import type { Column } from "../../../cells/tables/column.js";
import { inUnit } from "../../../cells/tables/units.js";
import { quote } from "../../../core/format.js";
import { failed, type Result } from "../../../core/result.js";
import { note, type Note } from "../notes.js";
import type { Holdings } from "../spec.js";
import type { HoldingsTerms } from "../terms.js";

const COUNTS = /quantity|qty|units|shares|number|bonds|^holding|^pos/;
const DENOMINATIONS = [100, 1000];
/** Bonds are seldom held in a face below this. */
const SMALLEST_FACE = 1000;
const PER_100 = note("no face is given, so value and DV01 are per 100");
const SHORT = note("a short position, so its face is negative");

/** Whether the heading may stand for a number of bonds. */
export const isCount = (column: Column<unknown>) => column.isHeaded(COUNTS) && !column.isHeaded(/par/);

/** Gives the face that a row holds, or undefined if it has none. `sample` is some of the bonds' rows. */
export function faceReader(table: Holdings, sample: readonly number[], terms: HoldingsTerms) {
  const { face, value, direction } = table.columns;
  const faces = inUnit(face);
  const listed = sample.map((row) => faces.at(row)).filter((each) => typeof each === "number");
  // "Face Value" may be that of one bond, beside the number of bonds.
  const isDenomination = !isCount(face) && listed.length > 0 && listed.every((each) => DENOMINATIONS.includes(each));
  const other = table.every("face").find((column, at) => at > 0 && isCount(column));
  const counts =
    isDenomination && other && sample.some((row) => other.at(row) !== faces.at(row)) ? inUnit(other) : undefined;
  const heading = quote(face.title);
  const mayCountBonds = isCount(face) && !value.heading && listed.every((each) => Math.abs(each) < SMALLEST_FACE);
  const remark = counts
    ? note(`the face held is ${heading} times ${quote(counts.title)}`)
    : mayCountBonds && terms.facePerUnit === undefined
      ? note(`${heading} is taken as face: if it counts bonds, set the term "face per unit"`)
      : undefined;

  return (row: number, perUnit: number, notes: Note[]): Result<number> | undefined => {
    const [size, count = 1] = [faces.at(row), counts?.required(row)];
    // A file shows a closed position as 0. In a cell, 0 may be Excel's blank.
    if (value.heading && face.cellAt(row) === "0") return 0;
    if (size === undefined && (face.heading || value.heading)) notes.push(PER_100);
    if (size === undefined || failed(size)) return size;
    if (failed(count)) return count;
    if (remark) notes.push(remark);
    const held = size * count * perUnit;
    if (!(held > 0 && direction.heading && /^ *short *$/i.test(String(direction.cellAt(row))))) return held;
    notes.push(SHORT);
    return -held;
  };
}
