// Every way of reading a bond and its price, and the yield that each gives.
import type { Bond } from "../bonds/bond.js";
import { CONVENTIONS, NAMED_CONVENTIONS, type ConventionName } from "../bonds/conventions.js";
import { accruedInterest } from "../bonds/price.js";
import { settleBond } from "../bonds/settle.js";
import { yieldFromCleanPrice } from "../bonds/yield.js";
import { failed, type Result } from "../result.js";
import { addBusinessDays } from "../time/business-days.js";
import { EXCEL_BASES } from "../time/day-count.js";
import type { Day } from "../time/day.js";
import type { Frequency } from "../time/tenor.js";

/** A bond whose convention and frequency are in question. */
export type BondInQuestion = Omit<Bond, "convention" | "frequency">;

export interface Reading {
  readonly convention: ConventionName;
  readonly frequency: Frequency;
  /** Undefined for an undated bond. */
  readonly settlement: Day | undefined;
  readonly priceIs: "clean" | "dirty";
  readonly cleanPrice: number;
  readonly accrued: number;
  readonly yield: number;
  /** 0 for the plainest reading, and more for each thing that another system is less likely to have assumed. */
  readonly oddness: number;
}

const FREQUENCY_ODDNESS = [
  [2, 1],
  [1, 1],
  [4, 2],
  [12, 2.5],
] as const;
const LAGS = [0, 1, 2, 3];
const LAG_ODDNESS = 0.4;
const DIRTY_ODDNESS = 2;

type Assumed = Pick<Reading, "convention" | "frequency" | "settlement" | "oddness">;

/** "plain" is a clean price, with one or two coupons a year. */
type Scope = "all" | "plain";

function underAssumption(bond: BondInQuestion, price: number, assumed: Assumed, scope: Scope): Result<Reading>[] {
  const { convention, frequency, settlement, oddness } = assumed;
  if (scope === "plain" && frequency > 2) return [];
  const settled = settleBond(settlement, { ...bond, convention, frequency });
  if (failed(settled)) return [settled];
  const accrued = accruedInterest(settled);
  if (failed(accrued)) return [accrued];
  const read = (priceIs: Reading["priceIs"], cleanPrice: number, odder: number) => {
    const found = yieldFromCleanPrice(settled, cleanPrice);
    return failed(found)
      ? found
      : { convention, frequency, settlement, priceIs, cleanPrice, accrued, yield: found, oddness: oddness + odder };
  };
  const clean = read("clean", price, 0);
  if (scope === "plain") return [clean];
  // A linker's dirty price is indexed, and its clean price is not.
  return [clean, read("dirty", (price - accrued) / settled.indexRatio, DIRTY_ODDNESS)];
}

/** The readings that give a yield, plainest first. If none does, why the plainest does not. */
export function readingsOf(
  date: Day | undefined,
  bond: BondInQuestion,
  price: number,
  scope: Scope,
): Result<Reading[]> {
  const names = [...NAMED_CONVENTIONS, ...EXCEL_BASES];
  const tried = names.flatMap((convention, place) => {
    const market = CONVENTIONS[convention];
    const calendar = bond.terms?.calendar ?? market.calendar;
    return (date === undefined ? [0] : LAGS).flatMap((lag) => {
      const settlement = date === undefined || lag === 0 ? date : addBusinessDays(calendar, date, lag);
      if (failed(settlement)) return [settlement];
      return FREQUENCY_ODDNESS.flatMap(([frequency, ifNotOwn]) => {
        const oddness = place / names.length + lag * LAG_ODDNESS + (frequency === market.frequency ? 0 : ifNotOwn);
        return underAssumption(bond, price, { convention, frequency, settlement, oddness }, scope);
      });
    });
  });
  const readings = tried.filter((reading): reading is Reading => !failed(reading));
  return readings.length === 0 ? tried.find(failed)! : readings.sort((a, b) => a.oddness - b.oddness);
}
