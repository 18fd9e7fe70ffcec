import type { Grid } from "../../../cells/cell.js";
import type { Size } from "../../../starters/plan.js";
import type { FormulaHelp } from "../../content.js";
import { cellAt, cellCount, gridOf, isOneCell, largest, sizeOf } from "../grid.js";
import { paced } from "../pace.js";
import type { Reader } from "../reader.js";
import type { Place, Region } from "../workbook.js";
import { CELL_FUNCTIONS, truthOf } from "./cell-functions.js";
import { RANGE_FUNCTIONS } from "./range-functions.js";
import { definitionOf, regionOf, tableRegion } from "./references.js";
import { parseFormula, type Expression } from "./syntax.js";

/** An expression worked out, with the workings of its parts. It has either a value, or the part that stopped one. */
export interface Working {
  readonly expression: Expression;
  readonly parts: readonly Working[];
  readonly value?: Grid;
  /** The text of the part that the pane cannot work out. */
  readonly obstacle?: string;
  /** For a reference: its cells, and their own formulas. */
  readonly source?: { readonly region: Region; readonly formulas: Grid<string> };
  /** For one of our formulas: which, and what CHECK says of each cell of `value`. */
  readonly ours?: { readonly formula: FormulaHelp; readonly checks?: Grid };
}

interface Scope {
  readonly place: Place;
  /** What LET has named. */
  readonly bound: ReadonlyMap<string, Working>;
  /** How many defined names are being worked out, as one may refer to itself. */
  readonly depth: number;
}

const DEEPEST_NAME = 8;
/** The cells that all large ranges together may hold. A running total filled down would otherwise take gigabytes. */
const MOST_CELLS = 3_000_000;
const SMALL_RANGE = 100;
/** Excel writes the second where the add-in is not loaded. */
const PREFIX = /^(DESK\.|_XLUDF\.DESK\.|_XLDUDF_DESK_)/i;

export function isCellByCell({ expression }: Working): boolean {
  return expression.kind === "call" && expression.name in CELL_FUNCTIONS;
}

/** The size of the result, as far as it is known. */
export function extentOf(working: Working): Size {
  if (working.value) return sizeOf(working.value);
  return largest(isCellByCell(working) ? working.parts.map(extentOf) : []);
}

function builtIn(name: string, args: readonly Grid[]): Grid | undefined {
  const work = CELL_FUNCTIONS[name];
  if (work === undefined) return RANGE_FUNCTIONS[name]?.(...args);
  const size = largest(args.map(sizeOf));
  if (cellCount(size) > MOST_CELLS) return undefined;
  const cells = gridOf(size, (at) => work(...args.map((arg) => cellAt(arg, at) ?? "#N/A")));
  return cells.every((row) => row.every((cell) => cell !== undefined)) ? cells : undefined;
}

/** Works out a cell's formula from the cells that it reads, without writing to any. */
export class Evaluator {
  private readonly formulas: ReadonlyMap<string, FormulaHelp>;
  private readonly largeRanges = new Set<string>();
  private room = MOST_CELLS;

  constructor(
    private readonly reader: Reader,
    formulas: readonly FormulaHelp[],
  ) {
    // WHY and CHECK already say what is wrong.
    this.formulas = new Map(formulas.filter(({ examines }) => !examines).map((formula) => [formula.name, formula]));
  }

  /** A quick test for whether a formula may call one of ours. */
  mentionsOurs(formula: string): boolean {
    const calls = formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? [];
    return calls.some((name) => this.ours(name));
  }

  async formula(formula: string, place: Place): Promise<Working> {
    const expression = await paced(() => parseFormula(formula));
    if (expression) return this.work(expression, { place, bound: new Map(), depth: 0 });
    return { expression: { kind: "value", value: "", text: formula }, parts: [], obstacle: formula };
  }

  private ours(name: string): FormulaHelp | undefined {
    return this.formulas.get(name.replace(PREFIX, "").toUpperCase());
  }

  private async work(expression: Expression, scope: Scope): Promise<Working> {
    switch (expression.kind) {
      case "value":
        return { expression, parts: [], value: [[expression.value]] };
      case "range":
        return this.read(
          expression,
          await regionOf(expression.name, expression.sheet ?? scope.place.sheet, this.reader),
        );
      case "name":
        return scope.bound.get(expression.name.toUpperCase()) ?? this.named(expression, scope);
      case "array": {
        const { args, columns } = expression;
        const parts = await Promise.all(args.map((arg) => this.work(arg, scope)));
        const cells = parts.flatMap(({ value }) => (value && isOneCell(sizeOf(value)) ? value.flat() : []));
        if (cells.length < parts.length) return { expression, parts, obstacle: expression.text };
        const size = { rows: cells.length / columns, columns };
        return { expression, parts, value: gridOf(size, ({ row, column }) => cells[row * columns + column] ?? "") };
      }
      case "call":
        return expression.name === "LET" ? this.let(expression, scope) : this.call(expression, scope);
    }
  }

  private hasRoomFor(region: Region): boolean {
    const cells = cellCount(region);
    if (cells <= SMALL_RANGE || this.largeRanges.has(JSON.stringify(region))) return true;
    if (cells > this.room) return false;
    this.room -= cells;
    this.largeRanges.add(JSON.stringify(region));
    return true;
  }

  private async read(expression: Expression, region: Region | undefined): Promise<Working> {
    const cells = region && this.hasRoomFor(region) && (await this.reader.cells(region));
    if (!cells) return { expression, parts: [], obstacle: expression.text };
    return { expression, parts: [], value: cells.values, source: { region, formulas: cells.formulas } };
  }

  private async named(expression: Expression & { kind: "range" | "name" }, scope: Scope): Promise<Working> {
    const { name, sheet = scope.place.sheet } = expression;
    const names = await this.reader.names();
    const definition = scope.depth < DEEPEST_NAME ? definitionOf(name, sheet, names) : undefined;
    const defined = definition && parseFormula(definition.formula);
    if (!defined) return this.read(expression, tableRegion(name, scope.place, names));
    return this.work(defined, { place: scope.place, bound: new Map(), depth: scope.depth + 1 });
  }

  private async let(expression: Expression & { kind: "call" }, scope: Scope): Promise<Working> {
    const bound = new Map(scope.bound);
    let name: string | undefined;
    for (const [at, arg] of expression.args.entries()) {
      if (at === expression.args.length - 1) return this.work(arg, { ...scope, bound });
      if (at % 2 === 0) name = arg.text.toUpperCase();
      else if (name) bound.set(name, await this.work(arg, { ...scope, bound }));
    }
    return { expression, parts: [], obstacle: expression.text };
  }

  /** An IF of one condition works out only the branch that it takes. */
  private async parts({ name, args }: Expression & { kind: "call" }, scope: Scope): Promise<Working[]> {
    const [first, ...branches] = args;
    if (name !== "IF" || first === undefined) return Promise.all(args.map((arg) => this.work(arg, scope)));
    const condition = await this.work(first, scope);
    const holds = isOneCell(extentOf(condition)) ? truthOf(condition.value?.[0]?.[0]) : undefined;
    const taken = branches.map(async (expression, at) =>
      holds === (at === 1) ? { expression, parts: [], value: [[""]] } : this.work(expression, scope),
    );
    return [condition, ...(await Promise.all(taken))];
  }

  private async call(expression: Expression & { kind: "call" }, scope: Scope): Promise<Working> {
    const parts = await this.parts(expression, scope);
    const formula = this.ours(expression.name);
    const args = parts.flatMap(({ value }) => (value ? [value] : []));
    const obstacle = parts.find((part) => !part.value)?.obstacle;
    if (formula === undefined) {
      const value = obstacle === undefined ? await paced(() => builtIn(expression.name, args)) : undefined;
      return value ? { expression, parts, value } : { expression, parts, obstacle: obstacle ?? expression.text };
    }
    if (obstacle !== undefined) return { expression, parts, obstacle, ours: { formula } };
    const [value, checks] = await Promise.all([
      this.reader.run({ name: formula.name, args }),
      this.reader.run({ name: "CHECK", args: [[[formula.name]], ...args] }),
    ]);
    return { expression, parts, value, ours: { formula, checks } };
  }
}
