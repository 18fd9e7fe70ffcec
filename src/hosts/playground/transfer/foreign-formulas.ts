import type { FileCell, FileSheet } from "../../../files/workbook.js";
import { codePieces } from "../../../files/xlsx/formulas.js";

const CALL = /(?<![\w.])[A-Z_][\w.]*(?=\()/gi;
const TEXT = /"(?:[^"]|"")*"/g;

/** What the formula needs that is not here: another add-in's function, another workbook, or a table. */
function missingFrom(formula: string, isKnown: (name: string) => boolean): string | undefined {
  if (formula.replace(TEXT, "").includes("[")) return "tables or other workbooks";
  const calls = codePieces(formula.toUpperCase()).flatMap((code) => code.match(CALL) ?? []);
  // A formula may call a LAMBDA that it has named itself.
  return calls.includes("LAMBDA") ? undefined : calls.find((name) => !isKnown(name))?.replace(/^_XLL\./, "");
}

/** A formula that cannot run here gives way to its last values. `missing` gathers what those formulas needed. */
export function freezeForeignFormulas(
  sheet: FileSheet,
  isKnown: (name: string) => boolean,
  missing: Set<string>,
): FileSheet {
  const rows = sheet.rows.map((cells) => cells?.slice());
  const valueOnly = ({ value, isError, format }: FileCell): FileCell => ({ value, isError, format });
  rows.forEach((cells, top) => {
    cells?.forEach((cell, left) => {
      const needed = cell?.formula === undefined ? undefined : missingFrom(cell.formula, isKnown);
      if (needed === undefined) return;
      missing.add(needed);
      const { rows: height, columns: width } = cell?.spill ?? { rows: 1, columns: 1 };
      for (const line of rows.slice(top, top + height)) {
        line?.slice(left, left + width).forEach((each, across) => (line[left + across] = each && valueOnly(each)));
      }
    });
  });
  return { ...sheet, rows };
}
