import { formatCount } from "../../core/format.js";
import { addressOf } from "../../starters/address.js";
import type { Area, Position, Size } from "../../starters/plan.js";
import type { FormulaHelp } from "../content.js";
import { concernsAt, concernsOfValue, spills, type Concern } from "./concerns.js";
import { Evaluator, extentOf, type Working } from "./formula/evaluate.js";
import { paced } from "./pace.js";
import { Reader } from "./reader.js";
import { usedPart, type Cells, type Place, type Workbook } from "./workbook.js";

/** Neighbouring cells with the same thing wrong. */
export interface Finding extends Concern {
  readonly area: Area;
}

export interface SheetCheck {
  /** How many cells hold one of our formulas. */
  readonly formulas: number;
  /** In reading order. */
  readonly findings: readonly Finding[];
}

export interface Progress {
  readonly signal: AbortSignal;
  readonly report?: (done: number, total: number) => void;
}

/** Worked out side by side, so that their reads and calls share requests. */
const FORMULAS_AT_ONCE = 1000;
const ROWS_AT_ONCE = 1024;
/** As many cells as a Google spreadsheet may have. */
const LARGEST_SHEET = 10_000_000;
const KINDS = ["error", "doubt", "unchecked"] as const;

/** A sparse sheet, by row and then column. */
type Flags = (Concern | undefined)[][];

function flag(flags: Flags, { row, column }: Position, concerns: readonly Concern[]): void {
  const kind = KINDS.find((each) => concerns.some((concern) => concern.kind === each));
  if (kind) (flags[row] ??= [])[column] = { kind, message: concerns.map(({ message }) => message).join("\n") };
}

async function flagResult(flags: Flags, root: Working, origin: Place, used: Size, reader: Reader): Promise<void> {
  const filled = usedPart({ ...origin, ...extentOf(root) }, used);
  const cells = filled && (await reader.cells({ ...origin, ...filled }));
  const first = cells?.values[0]?.[0] ?? "";
  for (const [row, line] of cells?.values.entries() ?? []) {
    await paced(() => {
      for (const [column, shown] of line.entries()) {
        const at = { row, column };
        if (row + column > 0 && (cells?.formulas[row]?.[column] || !spills(root, first, at, shown))) continue;
        flag(flags, { row: origin.row + row, column: origin.column + column }, concernsAt(root, at, shown));
      }
    });
  }
}

/** Joins equal neighbours along each row, and then equal runs down the rows. */
function findingsIn(flags: Flags): Finding[] {
  const findings: (Concern & { area: { -readonly [Key in keyof Area]: number } })[] = [];
  const latest = new Map<string, (typeof findings)[number]>();
  flags.forEach((line, row) => {
    line.forEach((concern, column) => {
      if (concern === undefined || line[column - 1]?.message === concern.message) return;
      let columns = 1;
      while (line[column + columns]?.message === concern.message) columns++;
      const key = `${column} ${columns}`;
      const above = latest.get(key);
      if (above?.message === concern.message && above.area.row + above.area.rows === row) {
        above.area.rows++;
      } else {
        const finding = { ...concern, area: { row, column, rows: 1, columns } };
        findings.push(finding);
        latest.set(key, finding);
      }
    });
  });
  return findings;
}

/** Every error on a sheet, and every doubt about our formulas there. Gives undefined if it is stopped. */
export async function checkSheet(
  workbook: Workbook,
  formulas: readonly FormulaHelp[],
  sheet: string,
  { signal, report }: Progress,
): Promise<SheetCheck | undefined> {
  const reader = new Reader(workbook);
  const evaluator = new Evaluator(reader, formulas);
  const used = (await reader.used(sheet)) ?? { rows: 0, columns: 0 };
  const { rows, columns } = used;
  if (rows * columns > LARGEST_SHEET) {
    const area = addressOf({ row: 0, column: 0, rows, columns });
    throw new Error(
      `It fills ${area}, which is over ${formatCount(LARGEST_SHEET)} cells. Look for a stray cell far from the rest.`,
    );
  }
  const flags: Flags = [];
  const ours: { place: Place; formula: string }[] = [];
  const scan = (top: number, cells: Cells | undefined) => {
    for (const [down, line] of cells?.values.entries() ?? []) {
      for (const [column, shown] of line.entries()) {
        const place = { sheet, row: top + down, column };
        const formula = cells?.formulas[down]?.[column];
        if (typeof shown === "string") flag(flags, place, concernsOfValue(shown));
        if (formula && evaluator.mentionsOurs(formula)) ours.push({ place, formula });
      }
    }
  };
  for (let top = 0; top < rows && !signal.aborted; top += ROWS_AT_ONCE) {
    const cells = await reader.cells({ sheet, row: top, column: 0, rows: Math.min(ROWS_AT_ONCE, rows - top), columns });
    await paced(() => {
      scan(top, cells);
    });
  }
  for (let done = 0; done < ours.length; done += FORMULAS_AT_ONCE) {
    if (signal.aborted) return undefined;
    report?.(done, ours.length);
    await Promise.all(
      ours.slice(done, done + FORMULAS_AT_ONCE).map(async ({ place, formula }) => {
        await flagResult(flags, await evaluator.formula(formula, place), place, used, reader);
      }),
    );
  }
  return signal.aborted ? undefined : { formulas: ours.length, findings: findingsIn(flags) };
}
