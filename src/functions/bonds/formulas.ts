import { DateCell, type Output } from "../../cells/cell.js";
import { defineFormula, defineTable, type Formula } from "../../cells/formula.js";
import { bondPrice, rate } from "../../cells/number-types.js";
import { required } from "../../cells/parameter.js";
import { date } from "../../cells/time-types.js";
import { billPriceFromDiscount, billYieldFromPrice } from "../../core/bonds/bills.js";
import { yieldToWorst, type BondCall, type WorstYield } from "../../core/bonds/calls.js";
import { pairWithDates } from "../../core/bonds/dated-values.js";
import {
  accruedInterest,
  cleanPriceFromYield,
  convexityFromYield,
  dirtyPriceFromYield,
  dv01FromYield,
  macaulayDuration,
  modifiedDuration,
} from "../../core/bonds/price.js";
import { bondRiskFromCleanPrice } from "../../core/bonds/risk.js";
import { yieldFromCleanPrice } from "../../core/bonds/yield.js";
import { failed, marketDataMissing, type Result } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { isPerpetual, type When } from "../../core/time/tenor.js";
import { quoted, unquoted } from "./declarations.js";
import { BOND, BOND_TERMS, CALLS, DATED_SETTLEMENT, MARKET, PRICE, YIELD } from "./parameters.js";
import { AVERAGELIFE, CASHFLOWS, COUPONDATES } from "./payments.js";
import { FROM32NDS, TO32NDS } from "./thirty-seconds.js";

const SAMPLE_BOND = '"2026-12-21", "2030-05-15", 4.25%';

function fromYield(name: string, help: string, figure: typeof cleanPriceFromYield): Formula {
  return defineFormula({ name, help, example: `=${name}(${SAMPLE_BOND}, 4.7%)`, ...quoted(YIELD, figure) });
}

const YTM = defineFormula({
  name: "YTM",
  help: "A bond's yield to maturity, from its clean price.",
  example: `=YTM(${SAMPLE_BOND}, "99-16", , "UST")`,
  ...quoted(PRICE, yieldFromCleanPrice),
});

const BONDRISK = defineTable({
  name: "BONDRISK",
  help: "A table of each bond's yield, prices, durations, convexity and DV01, from its clean price.",
  example: `=BONDRISK(${SAMPLE_BOND}, {98.5; 101}, , "GILT")`,
  columns: ["yield", "clean", "accrued", "dirty", "moddur", "macdur", "convexity", "dv01"],
  ...quoted(PRICE, bondRiskFromCleanPrice),
});

const ACCRUED = defineFormula({
  name: "ACCRUED",
  help: "A bond's accrued interest, which is negative when it is ex-dividend.",
  example: `=ACCRUED(${SAMPLE_BOND}, , "UST", "face", 1000000)`,
  ...unquoted(accruedInterest),
});

export function pairCalls(
  dates: readonly (Day | undefined)[],
  prices: readonly (number | undefined)[],
): Result<BondCall[]> {
  const pairs = pairWithDates("call date", "call price", dates, prices);
  return failed(pairs) ? pairs : pairs.map(({ date, value }) => ({ date, price: value }));
}

function toWorst(name: string, help: string, pick: (worst: WorstYield, maturity: When) => Output): Formula {
  return defineFormula({
    name,
    help,
    example: `=${name}("2026-12-21", "2036-05-15", 6%, 104, {"2029-05-15", "2031-05-15"}, {102, 100})`,
    params: [...BOND, PRICE, ...CALLS, ...MARKET],
    terms: BOND_TERMS,
    run: (settlement, maturity, coupon, price, dates, prices, frequency, convention, terms) => {
      const calls = pairCalls(dates, prices);
      if (failed(calls)) return calls;
      const worst = yieldToWorst(settlement, { maturity, coupon, frequency, convention, terms }, price, calls);
      return failed(worst) ? worst : pick(worst, maturity);
    },
  });
}

const BILL = [DATED_SETTLEMENT, required("maturity", date, "The maturity date, within a year of settlement.")] as const;

const BILLPRICE = defineFormula({
  name: "BILLPRICE",
  help: "A US Treasury bill's price per 100, from its discount rate.",
  example: '=BILLPRICE("2026-12-22", "2027-03-23", 3.9%)',
  params: [...BILL, required("discount", rate, "The discount rate: 4% or 0.04.")],
  run: billPriceFromDiscount,
});

const BILLYIELD = defineFormula({
  name: "BILLYIELD",
  help: "A US Treasury bill's investment rate, from its price.",
  example: '=BILLYIELD("2026-12-22", "2027-03-23", 99.014167)',
  params: [...BILL, required("price", bondPrice, "The price per 100.")],
  run: billYieldFromPrice,
});

export const BOND_FORMULAS = [
  fromYield("BONDPRICE", "A bond's clean price per 100, from its yield.", cleanPriceFromYield),
  YTM,
  fromYield("DV01", "The price that a bond gains as its yield falls one basis point.", dv01FromYield),
  fromYield("PVBP", "DV01 under its other name: the price value of a basis point.", dv01FromYield),
  fromYield(
    "MODDUR",
    "A bond's modified duration: the fall in dirty price, as a share, per unit of yield.",
    modifiedDuration,
  ),
  fromYield("DIRTYPRICE", "A bond's price with accrued interest, from its yield.", dirtyPriceFromYield),
  fromYield("MACDUR", "A bond's Macaulay duration in years.", macaulayDuration),
  fromYield(
    "CONVEXITY",
    "A bond's convexity: the second derivative of price in yield, over the dirty price.",
    convexityFromYield,
  ),
  ACCRUED,
  BONDRISK,
  CASHFLOWS,
  COUPONDATES,
  AVERAGELIFE,
  toWorst(
    "YTW",
    "Yield to worst: the lowest of the yields to each coming call and to maturity.",
    (worst) => worst.yield,
  ),
  toWorst("WORKOUTDATE", "The call or maturity date that gives the yield to worst.", ({ date: day }, maturity) => {
    if (day !== undefined) return new DateCell(day);
    return isPerpetual(maturity)
      ? "perpetual"
      : marketDataMissing("settlement is blank: an undated bond has no workout date");
  }),
  BILLPRICE,
  BILLYIELD,
  TO32NDS,
  FROM32NDS,
];
