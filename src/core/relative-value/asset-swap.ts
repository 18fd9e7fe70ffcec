import type { Bond } from "../bonds/bond.js";
import { settledCashFlows } from "../bonds/cash-flows.js";
import { settleBond } from "../bonds/settle.js";
import { cleanPriceFromSpread, settledOnCurve } from "../curves/bond-on-curve.js";
import { discountAt, type Curve } from "../curves/curve.js";
import { notPositive } from "../refusals.js";
import { failed, finite, type Result } from "../result.js";
import { indexNamed, type IndexName } from "../swaps/indices.js";
import { unpaidPeriods } from "../swaps/periods.js";
import type { Day } from "../time/day.js";
import { dayFrom } from "../time/tenor.js";
import { DAYS_A_YEAR } from "../units.js";

/**
 * The par asset-swap spread: what the bond is cheap to the curve, spread over an annual floating leg from settlement
 * to maturity. The leg's notional falls as the bond sinks. The index is the curve's if left out, or else "SOFR".
 */
export function assetSwapSpread(
  settlement: Day,
  bond: Bond,
  cleanPrice: number,
  curve: Curve,
  indexName: IndexName | undefined = curve.index,
): Result<number> {
  if (!(cleanPrice > 0)) return notPositive("price", cleanPrice);
  const settled = settleBond(settlement, bond);
  if (failed(settled)) return settled;
  const flows = settledCashFlows(settled);
  if (failed(flows)) return flows;
  const onCurve = settledOnCurve(settled, curve);
  if (failed(onCurve)) return onCurve;
  const fairPrice = cleanPriceFromSpread(onCurve);
  if (failed(fairPrice)) return fairPrice;
  const index = indexNamed(indexName);
  const maturity = flows[flows.length - 1]!.scheduled;
  const periods = unpaidPeriods(settlement, { start: settlement, maturity }, index);
  if (failed(periods)) return periods;

  const sinks = flows.slice(0, -1).filter(({ principal }) => principal > 0);
  const discount = (day: Day) => discountAt(curve.zeroRate, onCurve.settles + (day - settlement) / DAYS_A_YEAR);
  let annuity = 0;
  for (const { start, end, paid } of periods) {
    let notionalDays = 100 * settled.scale * (end - start);
    for (const { scheduled, principal } of sinks) {
      notionalDays -= principal * Math.max(end - Math.max(dayFrom(settlement, scheduled), start), 0);
    }
    annuity += (discount(paid) * notionalDays) / index.yearDays;
  }
  return finite(((fairPrice - cleanPrice) * discount(settlement)) / annuity, "the asset-swap spread");
}
