import type { Cell, Grid } from "../cells/cell.js";
import { shiftDecimal } from "../cells/text/number.js";
import { valueGrid } from "./extent.js";
import { formatClassifier } from "./number-format.js";
import type { FileSheet } from "./workbook.js";

/** Three decimals could be a thousands group, as in "3.875", so they get a fourth. */
const percentText = (percent: number) => `${String(percent).replace(/\.\d{3}$/, "$&0")}%`;

/** The rectangle of a sheet's values. A cell that shows a percent sign keeps it, so that no heading scales it again. */
export function listGrid({ rows }: FileSheet): Grid {
  const kindOf = formatClassifier();
  return valueGrid(rows, (cell): Cell => {
    if (typeof cell?.value !== "number") return cell?.value ?? "";
    const kind = kindOf(cell.format);
    if (kind === "percent") return percentText(shiftDecimal(cell.value, -2));
    return kind === "percent sign" ? percentText(cell.value) : cell.value;
  });
}
