import type { Cell, Grid } from "../cells/cell.js";
import { withPrefix } from "../generate/example.js";
import type { Dialect } from "./dialect.js";
import { isFormula, type Area, type Chart, type Look, type SheetPlan } from "./plan.js";
import { absoluteAddress, areaOf, cellAddress, within } from "./address.js";

export interface Block {
  readonly area: Area;
  /** Written from the area's top left. A formula that spills fills the rest of the area. */
  readonly cells?: Grid;
  readonly look?: Look;
  /** A drop-down for each cell of the area. */
  readonly choices?: readonly string[];
}

/** A sheet for any host. Its formulas have no prefix, and may point at a spill as E1#. */
export interface Layout {
  readonly name: string;
  /** In pixels, from column B on: A is a margin. */
  readonly widths: readonly number[];
  /** The cell to select. */
  readonly start: string;
  readonly blocks: readonly Block[];
  readonly chart?: Chart;
  readonly size?: SheetPlan["size"];
}

/** A sheet that the pane offers. */
export interface Starter extends Layout {
  readonly summary: string;
  /** The heading that it is listed under. */
  readonly group: "Start here" | "Bonds" | "Relative value" | "Curves, options and books" | "This spreadsheet";
}

const MARGIN_WIDTH = 16;
/** Text that a host might otherwise turn into a number, a date or a formula. */
const LOOKS_LIKE_A_VALUE = /^[\d+\-#']/;

function spillAddress(anchor: string, { name, blocks }: Layout): string {
  const spill = blocks.find(({ area, cells }) => cells && cellAddress(area) === anchor);
  if (spill === undefined) throw new Error(`${name} has no spill at ${anchor}`);
  return absoluteAddress(spill.area);
}

/** Sheets works an operator, or a function of one value, over a whole range only when it is told to. */
function worksOverRanges(formula: string): boolean {
  const code = formula.slice(1).replace(/"[^"]*"/g, "");
  return code.includes(":") && /[-+*/&<>=]|\b(IF|LEN)\(/.test(code);
}

function inDialect(formula: string, layout: Layout, { host, prefix, spillReferences }: Dialect): string {
  const prefixed = withPrefix(formula, prefix);
  const ranged = spillReferences
    ? prefixed
    : prefixed.replace(/\b([A-Z]+\d+)#/g, (_, anchor: string) => spillAddress(anchor, layout));
  return host === "sheets" && worksOverRanges(ranged) ? `=ARRAYFORMULA(${ranged.slice(1)})` : ranged;
}

export function planOf(layout: Layout, dialect: Dialect): SheetPlan {
  const typed = (cell: Cell): Cell => {
    if (typeof cell !== "string") return cell;
    if (LOOKS_LIKE_A_VALUE.test(cell)) return `'${cell}`;
    return isFormula(cell) ? inDialect(cell, layout, dialect) : cell;
  };
  const { name, widths, blocks, chart, size, start } = layout;
  return {
    name,
    widths: [MARGIN_WIDTH, ...widths],
    paints: blocks.flatMap(({ area, look }) => (look ? [{ area, look }] : [])),
    entries: blocks.flatMap(({ area, cells }) =>
      cells
        ? [{ area: within(area, 0, 0, cells.length, cells[0]?.length), cells: cells.map((row) => row.map(typed)) }]
        : [],
    ),
    dropDowns: blocks.flatMap(({ area, choices }) => (choices ? [{ area, choices }] : [])),
    ...(chart && { chart }),
    ...(size && { size }),
    start: areaOf(start),
  };
}
