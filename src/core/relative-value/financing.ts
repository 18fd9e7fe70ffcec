// A bond bought at settlement, financed in repo and sold at a later date: what carry and the futures basis share.
import type { Bond } from "../bonds/bond.js";
import { settledPayments } from "../bonds/cash-flows.js";
import { couponPeriodAt } from "../bonds/schedule/schedule.js";
import { settleBond, type SettledBond } from "../bonds/settle.js";
import { formatNumber } from "../format.js";
import { notPositive, outOfOrder } from "../refusals.js";
import { failed, finite, invalidInput, type Result } from "../result.js";
import { formatDay, type Day } from "../time/day.js";
import { dayFrom, isPerpetual, type When } from "../time/tenor.js";

export interface RepoTrade {
  /** Clean, at settlement, for the bond's face. */
  readonly price: number;
  /** Simple interest, as a decimal. */
  readonly repo: number;
  /** The days in a year of repo interest. The convention's if left out. */
  readonly repoBasis?: 360 | 365;
}

export interface Financing {
  readonly bought: SettledBond;
  readonly sold: SettledBond;
  /** Calendar days from one to the other. */
  readonly days: number;
  /** The dirty price, less the payments that the holder keeps. */
  readonly outlay: number;
  /** What a repo rate of 1 would cost: interest on the dirty price, less that on each payment from its date. */
  readonly funded: number;
  /** The share of the face bought that has not sunk by the sale. */
  readonly left: number;
}

/** `name` is that of the sale's date, for messages. A span counts from settlement, and is not rolled. */
export function finance(settlement: Day, bond: Bond, trade: RepoTrade, sale: When, name: string): Result<Financing> {
  if (!(trade.price > 0)) return notPositive("price", trade.price);
  const bought = settleBond(settlement, bond);
  if (failed(bought)) return bought;
  if (bought.indexRatio !== 1) {
    const linker = `index ratio ${formatNumber(bought.indexRatio)} marks a linker, which also earns inflation`;
    return invalidInput(`${linker} to the ${name}: leave the ratio out, and give repo less that inflation`);
  }
  const end = dayFrom(settlement, sale);
  const payments = settledPayments(bought);
  if (failed(payments)) return payments;
  const { flows } = payments;
  const repaidBy = dayFrom(settlement, flows[flows.length - 1]!.scheduled);
  if (!(end >= settlement)) return outOfOrder(name, end, "not be before", "settlement", settlement);
  if (end >= repaidBy) {
    return invalidInput(
      `${name} ${formatDay(end)} must be before maturity ${formatDay(repaidBy)}: a bond that has been repaid has no forward price`,
    );
  }
  const maturity = isPerpetual(bond.maturity) ? bond.maturity : dayFrom(settlement, bond.maturity);
  const sold = settleBond(end, { ...bond, maturity });
  if (failed(sold)) return sold;

  // Sold ex-dividend, the holder keeps a coupon that is paid after the sale, and interest on it runs backwards.
  const lastCoupon = sold.exDividend ? couponPeriodAt(sold.schedule!, end).end : end;
  const face = 100 * bought.scale;
  let outlay = trade.price + bought.accrued * bought.scale;
  let moneyDays = outlay * (end - settlement);
  let sunk = 0;
  for (const { scheduled, paid, coupon, principal } of flows) {
    const due = dayFrom(settlement, scheduled);
    if (due > lastCoupon) break;
    const repaid = due <= end ? principal : 0;
    outlay -= coupon + repaid;
    moneyDays -= (coupon + repaid) * (end - dayFrom(settlement, paid));
    sunk += repaid;
  }
  const funded = moneyDays / (trade.repoBasis ?? bought.convention.repoBasis);
  return { bought, sold, days: end - settlement, outlay, funded, left: 1 - sunk / face };
}

/** The clean price, for the face then outstanding, at which the sale just repays the repo. */
export function forwardCleanPrice({ sold, outlay, funded, left }: Financing, repo: number): Result<number> {
  return finite((outlay + repo * funded) / left - sold.accrued * sold.scale, "the forward price");
}
