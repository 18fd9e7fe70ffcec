import type { Cell, Grid } from "../../cells/cell.js";
import type { Size } from "../../starters/plan.js";
import { batched } from "./batched.js";
import { cellCount, gridOf, sizeOf } from "./grid.js";
import { paced } from "./pace.js";
import {
  usedPart,
  type Cells,
  type Contents,
  type FormulaCall,
  type Names,
  type Place,
  type Region,
  type SpillArea,
  type Workbook,
} from "./workbook.js";

/** Sheets are read in tiles, so that thousands of small references cost a few requests. */
const TILE = { rows: 256, columns: 32 };

function remembered<T>(memory: Map<string, T>, key: readonly (string | number)[], find: () => T): T {
  const text = key.join(":").toLowerCase();
  const value = memory.get(text) ?? find();
  memory.set(text, value);
  return value;
}

/** The numbers of the tiles, `step` long, that a run of rows or columns touches. */
const tilesOver = (from: number, length: number, step: number) =>
  Array.from(
    { length: Math.floor((from + length - 1) / step) - Math.floor(from / step) + 1 },
    (_, index) => Math.floor(from / step) + index,
  );

/** A workbook as it stands for one question: nothing is asked for twice, and requests go in batches. */
export class Reader {
  readonly run: (call: FormulaCall) => Promise<Grid>;
  private readonly read: (region: Region) => Promise<Contents | null>;
  private readonly tiles = new Map<string, Promise<Contents | null>>();
  private readonly sizes = new Map<string, Promise<Size | undefined>>();
  private readonly regions = new Map<string, Promise<Cells | undefined>>();
  private readonly spills = new Map<string, Promise<SpillArea[]>>();
  private allNames: Promise<Names> | undefined;

  constructor(private readonly workbook: Workbook) {
    this.read = batched(workbook.read, cellCount);
    this.run = batched(workbook.run, ({ args }) => args.reduce((sum, arg) => sum + cellCount(sizeOf(arg)), 0));
  }

  names(): Promise<Names> {
    return (this.allNames ??= this.workbook.names());
  }

  spillsOver(place: Place): Promise<SpillArea[]> {
    return remembered(this.spills, [place.sheet, place.row, place.column], () => this.workbook.spillsOver(place));
  }

  /** How much of a sheet is in use. Here and below, undefined means that there is no such sheet. */
  used(sheet: string, down = 0, across = 0): Promise<Size | undefined> {
    // Every tile tells it, so it comes with one that is wanted anyway.
    return remembered(this.sizes, [sheet], async () => (await this.tile(sheet, down, across))?.used);
  }

  cells(region: Region): Promise<Cells | undefined> {
    const { sheet, row, column, rows, columns } = region;
    return remembered(this.regions, [sheet, row, column, rows, columns], () => this.gather(region));
  }

  async cell(place: Place): Promise<{ value: Cell; formula: string }> {
    const cells = await this.cells({ ...place, rows: 1, columns: 1 });
    return { value: cells?.values[0]?.[0] ?? "", formula: cells?.formulas[0]?.[0] ?? "" };
  }

  private tile(sheet: string, down: number, across: number): Promise<Contents | null> {
    const region = { sheet, row: down * TILE.rows, column: across * TILE.columns, ...TILE };
    return remembered(this.tiles, [sheet, down, across], () => this.read(region));
  }

  private async gather(region: Region): Promise<Cells | undefined> {
    const { sheet, row, column } = region;
    const [top, left] = [Math.floor(row / TILE.rows), Math.floor(column / TILE.columns)];
    const used = await this.used(sheet, top, left);
    if (used === undefined) return undefined;
    const { rows, columns } = usedPart(region, used) ?? { rows: 1, columns: 1 };
    const tiles = await Promise.all(
      tilesOver(row, rows, TILE.rows).map((down) =>
        Promise.all(tilesOver(column, columns, TILE.columns).map((across) => this.tile(sheet, down, across))),
      ),
    );
    const pieced = <T>(gridIn: (tile: Contents) => Grid<T>) =>
      paced(() =>
        gridOf(region, (at) => {
          const [down, across] = [row + at.row, column + at.column];
          const tile = tiles[Math.floor(down / TILE.rows) - top]?.[Math.floor(across / TILE.columns) - left];
          return (tile && gridIn(tile)[down % TILE.rows]?.[across % TILE.columns]) ?? "";
        }),
      );
    return { values: await pieced((tile) => tile.values), formulas: await pieced((tile) => tile.formulas) };
  }
}
