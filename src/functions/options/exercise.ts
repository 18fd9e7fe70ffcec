import type { Grid } from "../../cells/cell.js";
import { defineFormula } from "../../cells/formula.js";
import { listCells, readCells } from "../../cells/list.js";
import { whole } from "../../cells/parameter.js";
import { years } from "../../cells/time-types.js";
import { bermudanPrice } from "../../core/options/bermudan/bermudan.js";
import {
  BERMUDAN_WORK_LIMIT,
  exerciseSchedule,
  type ExerciseSchedule,
} from "../../core/options/bermudan/exercise-schedule.js";
import { americanPriceWithDividends, americanWorkWithDividends } from "../../core/options/dividends/american.js";
import { allOf, failed, marketDataMissing, type Result } from "../../core/result.js";
import { AMERICAN_BUDGET, DIVIDEND_YIELD, RATE, SPOT, STRIKE, TYPE, VOL } from "./parameters.js";
import { onShare, OPTION, SHARE_TERMS } from "./shares.js";

export const AMERICAN = defineFormula({
  name: "AMERICAN",
  help: "The price of an option that may be exercised at any time up to expiry.",
  example: '=AMERICAN("put", 100, 105, 5%, 20%, 0.5)',
  params: OPTION,
  terms: SHARE_TERMS,
  budget: { ...AMERICAN_BUDGET, cost: (...args) => onShare(americanWorkWithDividends, ...args) },
  run: (...args) => onShare(americanPriceWithDividends, ...args),
});

/** Excel sends the blank cells of a list as 0, so only a 0 that starts the list means today. */
function readSchedule(grid: Grid, name: string): Result<ExerciseSchedule> {
  const cells = listCells(grid, name);
  if (failed(cells)) return cells;
  const read = readCells(years, name, cells).filter((time, index) => index === 0 || time !== 0);
  const times = allOf(read.filter((time) => time !== undefined));
  if (failed(times)) return times;
  return times.length > 0 ? exerciseSchedule(times) : marketDataMissing(`${name} is blank: give at least one time`);
}

export const BERMUDAN = defineFormula({
  name: "BERMUDAN",
  help: "The price of an option that may be exercised at given times.",
  example: '=BERMUDAN("put", 100, 105, 5%, 20%, {0.25, 0.5, 0.75, 1})',
  params: [
    TYPE,
    SPOT,
    STRIKE,
    RATE,
    VOL,
    whole("exercise times", readSchedule, "A list of the years to each exercise date. The latest is expiry."),
    DIVIDEND_YIELD,
  ],
  budget: {
    cost: (_type, _spot, _strike, _rate, _vol, schedule) => schedule.work,
    limit: BERMUDAN_WORK_LIMIT,
    unit: "lattice nodes",
    reduce: "the exercise times or the number of rows",
  },
  run: (type, spot, strike, rate, vol, schedule, dividendYield) =>
    bermudanPrice({ type, spot, strike, rate, vol, dividendYield }, schedule),
});
