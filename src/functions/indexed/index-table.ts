// Two ranges read together as a monthly index, in the layouts that the BLS and the ONS publish.
import { isEmptyOrZero, PassedError, type Cell, type Grid } from "../../cells/cell.js";
import type { CellType } from "../../cells/cell-type.js";
import { listCells, readCells } from "../../cells/list.js";
import { positiveNumber } from "../../cells/number-types.js";
import { isLongerPeriod, monthFromNumber, monthText } from "../../cells/text/month.js";
import { tidyText } from "../../cells/text/tidy.js";
import { formatNumber } from "../../core/format.js";
import { priceIndex, type IndexLevel, type PriceIndex } from "../../core/indexed/price-index.js";
import { lazyFrom } from "../../core/lazy.js";
import { failed, invalidInput, marketDataMissing, type Result } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";

/** Serial numbers below this are before 1913, when the oldest index starts: they are years or levels, not dates. */
const FIRST_SERIAL = 4750;

const month: CellType<Day> = {
  expected: "a month such as 2026-08, Aug 2026 or any date in it",
  zeroIsBlank: true,
  fromNumber: (value) => (value < FIRST_SERIAL ? undefined : monthFromNumber(value)),
  fromText: monthText,
};

/** What the publishers print for a month with no figure. */
const NO_FIGURE = /^(-+ ?(\(\w\))?|\.+|:|n\/?a)$/i;

const tidied = (cell: Cell) => tidyText(String(cell)) ?? "";

/** One cell a level: from a list, from a year column beside a month column, or from years beside twelve levels each. */
function monthCells(months: Grid, levels: Grid): Result<Cell[]> {
  const [monthColumns, levelColumns] = [months[0]?.length, levels[0]?.length];
  const isBeside = months.length === levels.length;
  const joined = (year: Cell, part: Cell) => (isEmptyOrZero(year) ? "" : `${tidied(year)} ${tidied(part)}`);
  if (isBeside && monthColumns === 2 && levelColumns === 1) {
    return months.map(([year = "", part = ""]) => joined(year, part));
  }
  if (isBeside && monthColumns === 1 && levelColumns === 12) {
    return months.flatMap(([year = ""]) => Array.from({ length: 12 }, (_, at) => joined(year, at + 1)));
  }
  const list = listCells(levels, "levels");
  return failed(list)
    ? invalidInput(`${list.message}, or twelve columns beside a column of years`)
    : listCells(months, "months");
}

function readIndex(monthGrid: Grid, levelGrid: Grid): Result<PriceIndex> {
  const cells = monthCells(monthGrid, levelGrid);
  if (failed(cells)) return cells;
  const levelCells = levelGrid.flat().map((cell) => (NO_FIGURE.test(tidied(cell)) ? "" : cell));
  if (cells.length !== levelCells.length) {
    return invalidInput(`months has ${cells.length} cells but levels has ${levelCells.length}: give a level a month`);
  }
  const months = readCells(month, "month", cells);
  const entries: IndexLevel[] = [];
  for (const [at, level] of readCells(positiveNumber, "level", levelCells).entries()) {
    const day = months[at];
    if (level === undefined || isLongerPeriod(tidied(cells[at] ?? ""))) continue;
    if (day !== undefined && !failed(day)) entries.push({ month: day, level });
    else if (day instanceof PassedError) return day;
    // With neither a month nor a level, the row is a heading or a note.
    else if (!failed(level))
      return day ?? marketDataMissing(`level ${formatNumber(level)} has a blank month: give one`);
  }
  return priceIndex(entries);
}

/** A reader for `whole`. It pairs the months with their levels once a call, however many dates there are. */
export function readMonths(months: Grid): (levels: Grid) => Result<PriceIndex> {
  return lazyFrom((levels) => readIndex(months, levels));
}
