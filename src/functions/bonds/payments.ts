import { DateCell, type Output } from "../../cells/cell.js";
import { defineBlock, defineFormula, defineTable, type Formula } from "../../cells/formula.js";
import { anyRate } from "../../cells/number-types.js";
import { optional } from "../../cells/parameter.js";
import { averageLife, paymentsInMoney, workingAt, type Payments, type Working } from "../../core/bonds/cash-flows.js";
import { couponDates } from "../../core/bonds/schedule/coupon-dates.js";
import { settleBond } from "../../core/bonds/settle.js";
import { failed } from "../../core/result.js";
import { unquoted } from "./declarations.js";
import { BOND, BOND_TERMS, DATED_SETTLEMENT, MARKET, MATURITY } from "./parameters.js";

const FLOW_COLUMNS = ["date", "payment date", "coupon", "principal", "total"];
const WORKING_COLUMNS = ["time", "discount factor", "present value"];

function flowTable({ flows, thereafter }: Payments, working: Working | undefined): Output[][] {
  const rows = flows.map(({ scheduled, paid, coupon, principal }, at): Output[] => {
    const total = coupon + principal;
    const discount = working?.discounts[at];
    return [
      typeof scheduled === "number" ? new DateCell(scheduled) : scheduled.years,
      typeof paid === "number" ? new DateCell(paid) : "",
      coupon,
      principal,
      total,
      ...(discount ? [discount.years, discount.factor, total * discount.factor] : []),
    ];
  });
  if (thereafter > 0) {
    // Text in the date column stops a formula from valuing the listed rows as if they were all.
    const rest = working ? ["", working.factorThereafter, thereafter * working.factorThereafter] : [];
    rows.push(["thereafter", "", thereafter, 0, thereafter, ...rest]);
  }
  return [working ? [...FLOW_COLUMNS, ...WORKING_COLUMNS] : FLOW_COLUMNS, ...rows];
}

export const CASHFLOWS: Formula = {
  ...defineBlock({
    name: "CASHFLOWS",
    help: "A table of one bond's coming payments, and with a yield their present values.",
    example: '=CASHFLOWS("2026-12-21", "2028-05-15", 4.25%, , "UST")',
    columns: "first row",
    params: [...BOND, ...MARKET],
    terms: {
      ...BOND_TERMS,
      yield: optional("yield", anyRate, "Adds the columns time, discount factor and present value at this yield."),
    },
    run: (settlement, maturity, coupon, frequency, convention, terms) => {
      const bond = settleBond(settlement, { maturity, coupon, frequency, convention, terms });
      if (failed(bond)) return bond;
      const payments = paymentsInMoney(bond);
      if (failed(payments)) return payments;
      const working = terms.yield === undefined ? undefined : workingAt(bond, payments, terms.yield);
      return failed(working) ? working : flowTable(payments, working);
    },
  }),
  columns: FLOW_COLUMNS,
};

export const COUPONDATES = defineTable({
  name: "COUPONDATES",
  help: "A table of each bond's previous and next coupon dates, days accrued and coupons left.",
  example: '=COUPONDATES("2026-12-21", "2030-06-07", , "GILT")',
  columns: ["previous", "next", "ex dividend", "days accrued", "days in period", "coupons left"],
  params: [DATED_SETTLEMENT, MATURITY, ...MARKET],
  terms: BOND_TERMS,
  run: (settlement, maturity, frequency, convention, terms) => {
    const dates = couponDates(settlement, { maturity, frequency, convention, terms });
    if (failed(dates)) return dates;
    return {
      previous: new DateCell(dates.previous),
      next: new DateCell(dates.next),
      "ex dividend": dates.exDividend === undefined ? "" : new DateCell(dates.exDividend),
      "days accrued": dates.daysAccrued,
      "days in period": dates.daysInPeriod,
      "coupons left": dates.couponsLeft ?? "",
    };
  },
});

export const AVERAGELIFE = defineFormula({
  name: "AVERAGELIFE",
  help: "The mean time in years to each repayment of a bond's principal.",
  example:
    '=AVERAGELIFE("2026-12-21", "2030-05-15", 5%, , , "sink dates", {"2028-05-15", "2029-05-15"}, "sink amounts", {25, 25})',
  ...unquoted(averageLife),
});
