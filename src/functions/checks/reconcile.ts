import { DateCell, type Output } from "../../cells/cell.js";
import { zeroIsBlank } from "../../cells/cell-type.js";
import { defineBlock, type Formula } from "../../cells/formula.js";
import { anyNumber, wholeNumber } from "../../cells/number-types.js";
import { optional } from "../../cells/parameter.js";
import type { ConventionName } from "../../core/bonds/conventions.js";
import { formatNumber, formatPercent } from "../../core/format.js";
import { lastDigitOf } from "../../core/reconcile/last-digit.js";
import type { BondInQuestion } from "../../core/reconcile/readings.js";
import { plainMiss, reconcileYield, type OtherFigures, type Reconciliation } from "../../core/reconcile/reconcile.js";
import { failed, marketDataMissing } from "../../core/result.js";
import type { Day } from "../../core/time/day.js";
import { BASIS_POINT } from "../../core/units.js";
import { BOND, BOND_TERMS, MARKET, PRICE, YIELD } from "../bonds/parameters.js";
import { doubt, type Doubt } from "./doubt.js";
import { argumentText, percentText, termsText } from "./formula-text.js";
import { ifGiven, numberNamed, type Input } from "./inputs.js";
import { roughly } from "./slips.js";

const COLUMNS = ["convention", "frequency", "settlement", "price is", "yield", "difference", "formula"];

const YTM_CALL = "=YTM(";

/** The YTM formula that gives a row's yield. */
function formulaOf(row: Reconciliation, { maturity, coupon, terms }: BondInQuestion): string {
  const args = [
    argumentText(BOND[0], row.settlement),
    argumentText(BOND[1], maturity),
    percentText(coupon),
    argumentText(PRICE, row.cleanPrice),
    row.frequency,
    argumentText(MARKET[1], row.convention),
    ...termsText(BOND_TERMS, { ...terms }),
  ];
  return `${YTM_CALL}${args.join(", ")})`;
}

const nameOf = (convention: ConventionName) => (typeof convention === "number" ? `basis ${convention}` : convention);

function cellsOf(row: Reconciliation, bond: BondInQuestion): Output[] {
  const { conventions, frequency, settlement, priceIs, difference } = row;
  const date = settlement === undefined ? "" : new DateCell(settlement);
  return [conventions.map(nameOf).join(", "), frequency, date, priceIs, row.yield, difference, formulaOf(row, bond)];
}

const OTHER_COMPOUNDING = [
  ["annual", 1],
  ["semiannual", 2],
  ["continuous", "continuous"],
] as const;

/** What to try when nothing matches. */
function adviceFor(date: Day | undefined, bond: BondInQuestion, other: OtherFigures): string {
  if (plainMiss(date, bond, { ...other, yield: other.yield / 100 }) < Infinity) {
    return `It does match as ${formatNumber(other.yield)}%`;
  }
  const misses = OTHER_COMPOUNDING.map(([, compounding]) =>
    plainMiss(date, { ...bond, terms: { ...bond.terms, compounding } }, other),
  );
  const least = Math.min(...misses);
  const name = least < Infinity ? OTHER_COMPOUNDING[misses.indexOf(least)]?.[0] : undefined;
  return name === undefined
    ? "Check the maturity, coupon and price, and whether it is a yield to a call or the bond has odd coupons, steps or sinks"
    : `It does match with the term "compounding", "${name}"`;
}

/** Stands where the answer would. Its yield is an error, so that no formula takes a near miss for the answer. */
function noMatch(message: string): Output[] {
  return ["no match", "", "", "", marketDataMissing(message), "", message];
}

function noticeFor(date: Day | undefined, bond: BondInQuestion, other: OtherFigures, best: Reconciliation) {
  const given = `yield ${formatPercent(other.yield)}`;
  if (!best.matches) {
    const distance = `the closest is ${roughly(Math.abs(best.difference) / BASIS_POINT)}bp away`;
    return `nothing gives ${given} to its last digit: ${distance}. ${adviceFor(date, bond, other)}`;
  }
  if (best.accruedMatches !== false) return undefined;
  const both = `${given} and accrued ${formatNumber(other.accrued ?? 0)}`;
  return `nothing gives both ${both}: the next row gives the yield, with accrued ${formatNumber(best.accrued)}`;
}

const TABLE = defineBlock({
  name: "RECONCILE",
  help: "A table of the assumptions under which a bond's price gives another system's yield, closest first.",
  example: '=RECONCILE("2026-12-21", "2030-05-15", 4.25%, 98.5, 4.7318%)',
  columns: COLUMNS,
  params: [
    ...BOND,
    { ...PRICE, help: "The other system's price per 100, clean or dirty." },
    { ...YIELD, help: "The other system's yield, with every digit that it shows." },
  ],
  terms: {
    ...BOND_TERMS,
    accrued: optional("accrued", zeroIsBlank(anyNumber), "The other system's accrued interest, to break ties."),
    rows: optional("rows", wholeNumber(1, 1000), "How many rows to show (5).", 5),
  },
  run: (date, maturity, coupon, price, annualYield, { accrued, rows: count, ...terms }) => {
    const [bond, other] = [
      { maturity, coupon, terms },
      { price, yield: annualYield, accrued },
    ];
    const rows = reconcileYield(date, bond, other);
    if (failed(rows)) return rows;
    const notice = rows[0] && noticeFor(date, bond, other, rows[0]);
    const shown = rows.slice(0, count).map((row) => cellsOf(row, bond));
    return notice === undefined ? shown : [noMatch(notice), ...shown].slice(0, count);
  },
});

/** Whether the first row needs a dirty price, or more than two coupons a year. */
const IS_FAR_FETCHED: Input<boolean> = {
  isIn: ({ columns }) => columns === COLUMNS,
  reader: ({ body }) => {
    const under = (header: string) => body[0]?.[COLUMNS.indexOf(header)];
    return () => under("price is") === "dirty" || Number(under("frequency")) > 2;
  },
};

export function reconcileDoubts(): Doubt[] {
  const inputs = { annualYield: YIELD, accrued: ifGiven(numberNamed("accrued")), isFarFetched: IS_FAR_FETCHED };
  return [
    doubt(inputs, ({ annualYield, accrued, isFarFetched }) => {
      const isRough = lastDigitOf(annualYield, 0, 1) >= BASIS_POINT && accrued === undefined;
      const given = `yield ${formatPercent(annualYield)} has so few digits that this may match by chance`;
      return isRough && isFarFetched && `${given}: give more of them, or the term "accrued"`;
    }),
  ];
}

/** Its `formula` column names YTM as it is typed in the spreadsheet at hand. */
export const RECONCILE: Formula = {
  ...TABLE,
  evaluate: (args, host) =>
    TABLE.evaluate(args, host).map((row) =>
      row.map((cell) =>
        typeof cell === "string" && cell.startsWith(YTM_CALL) ? `=${host.namePrefix ?? ""}${cell.slice(1)}` : cell,
      ),
    ),
};
