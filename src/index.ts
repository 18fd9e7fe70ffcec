// The library. Every name here is released, and must keep working: add with care, and never remove.

export { failed, PricingError, type ErrorKind, type Result } from "./core/result.js";

export { addBusinessDays, holidaysBetween, rollDate, type Roll } from "./core/time/business-days.js";
export { CALENDARS, joinCalendars, withHolidays, type Calendar } from "./core/time/calendar.js";
export { yearFraction, type DayCountName, type ExcelBasis } from "./core/time/day-count.js";
export { checkedDay, formatDay, type Day } from "./core/time/day.js";
export {
  isPerpetual,
  PERPETUAL,
  tenorOf,
  yearsOf,
  type Frequency,
  type Tenor,
  type When,
  type Years,
} from "./core/time/tenor.js";

export { billPriceFromDiscount, billYieldFromPrice } from "./core/bonds/bills.js";
export type { Bond, BondTerms, Compounding } from "./core/bonds/bond.js";
export { yieldToWorst, type BondCall, type WorstYield } from "./core/bonds/calls.js";
export { cashFlows, type CashFlow, type Payments } from "./core/bonds/cash-flows.js";
export type { ConventionName } from "./core/bonds/conventions.js";
export type { BondRisk } from "./core/bonds/risk.js";
export { couponDates, type CouponDates } from "./core/bonds/schedule/coupon-dates.js";
export {
  accruedInterest,
  averageLife,
  bondRiskFromCleanPrice,
  cleanPriceFromYield,
  convexityFromYield,
  dirtyFromCleanPrice,
  dirtyPriceFromYield,
  dv01FromYield,
  macaulayDuration,
  modifiedDuration,
  settledPayments,
  yieldFromCleanPrice,
} from "./core/released/bond-figures.js";
export { settleBond, type SettledBond } from "./core/released/settled-bond.js";

export type { BondInQuestion } from "./core/reconcile/readings.js";
export { reconcileYield, type OtherFigures, type Reconciliation } from "./core/reconcile/reconcile.js";

export {
  settleFloater,
  type Floater,
  type FloaterConventionName,
  type FloaterRates,
  type SettledFloater,
} from "./core/indexed/floater.js";
export { floaterPriceFromMargin, floaterRiskFromCleanPrice, type FloaterRisk } from "./core/indexed/floater-price.js";
export {
  indexRatio,
  priceIndex,
  referenceIndex,
  type IndexLevel,
  type PriceIndex,
} from "./core/indexed/price-index.js";

export { americanGreeks, americanPrice, type AmericanGreeks } from "./core/options/american/american.js";
export { americanVolFromPrice } from "./core/options/american/american-vol.js";
export { asianPrice, type AsianOption } from "./core/options/simulation/asian.js";
export { bermudanPrice } from "./core/options/bermudan/bermudan.js";
export { bachelierPrice, blackPrice } from "./core/options/european/black.js";
export { europeanGreeks, europeanPrice, forwardOptionPrice, type Greeks } from "./core/options/european/european.js";
export { exerciseSchedule, type ExerciseSchedule } from "./core/options/bermudan/exercise-schedule.js";
export { europeanVolFromPrice } from "./core/options/european/implied-vol.js";
export { americanPriceWithDividends, americanVolWithDividends } from "./core/options/dividends/american.js";
export {
  escrowed,
  europeanGreeksWithDividends,
  europeanPriceWithDividends,
  type CashDividend,
} from "./core/options/dividends/escrow.js";
export type { OptionType, VanillaOption } from "./core/options/option.js";

export { bondOnCurve } from "./core/curves/bond-on-curve.js";
export {
  cleanPriceFromSpread,
  keyRateDv01s,
  spreadFromCleanPrice,
  type BondOnCurve,
} from "./core/released/bond-on-curve.js";
export type { ParQuotes } from "./core/curves/bootstrap.js";
export { flatCurve, shiftedCurve, zeroCurve, type Curve, type ZeroCurveInputs } from "./core/curves/curve.js";
export type { CurveShape, InterpolationName } from "./core/curves/interpolation.js";
export type { Quote } from "./core/curves/knots.js";
export { parCurve } from "./core/curves/par-curve.js";
export {
  annuityValue,
  discountFactor,
  forwardRate,
  presentValue,
  zeroRate,
  type Annuity,
  type Payment,
  type RateCompounding,
} from "./core/curves/rates.js";

export { bondBasis, type BasisTrade, type BondBasis } from "./core/futures/basis.js";
export type { ContractName } from "./core/futures/contracts.js";
export { conversionFactor } from "./core/futures/conversion-factor.js";
export type { Deliverable } from "./core/futures/factor-rules.js";
export { assetSwapSpread } from "./core/relative-value/asset-swap.js";
export { bondCurve } from "./core/relative-value/bond-curve/bond-curve.js";
export type { PricedBond } from "./core/relative-value/bond-curve/observation.js";
export { bondCarry, type BondCarry, type CarryTrade } from "./core/relative-value/carry.js";
export type { RepoTrade } from "./core/relative-value/financing.js";
export { parYield } from "./core/relative-value/par-yield.js";
export { yieldSpread } from "./core/relative-value/yield-spread.js";

export type { CallableBond, CallExercise } from "./core/callables/call-schedule.js";
export type { HullWhite } from "./core/callables/hull-white.js";
export {
  callableOnCurve,
  callRiskFromCleanPrice,
  cleanPriceFromOas,
  oasFromCleanPrice,
  type CallableOnCurve,
  type CallRisk,
} from "./core/callables/oas.js";

export { cdsRisk, type Cds, type CdsRisk } from "./core/credit/cds.js";
export type { IndexName } from "./core/swaps/indices.js";
export { swapCurve } from "./core/swaps/swap-curve.js";
export { parSwapRate, swapDv01, swapValue, type Swap, type SwapTerms } from "./core/swaps/swap.js";
export { swaptionValue, type Swaption } from "./core/swaps/swaption.js";

export { priceHolding, type BondQuote, type Holding, type PricedHolding } from "./core/book/holding.js";
export { convertMoney } from "./core/book/lookup.js";
export { addMoney, money, type Money } from "./core/book/money.js";
export { reportedValue, valueTrade } from "./core/book/pricer.js";
export { compareRatings, parseRating, type Rating } from "./core/book/rating.js";
export { stressMarket } from "./core/book/scenario.js";
export { snapshotOf, type MarketQuote, type QuoteKind, type Shock, type Snapshot } from "./core/book/snapshot.js";
export { totalTrades, type Totals } from "./core/book/totals.js";
export type {
  BondTrade,
  CdsTrade,
  ConvertibleTrade,
  ForwardTrade,
  OptionTrade,
  StockTrade,
  SwapTrade,
  Trade,
  TradeType,
  WarrantTrade,
  ZeroTrade,
} from "./core/book/trade.js";
export type { Valuation } from "./core/book/valuation.js";

export { readExecutionReport, writeExecutionReport, type ExecutionReport } from "./core/fix/execution-report.js";

export { bookFromJson, bookSchema, bookToJson, type Book } from "./json/book.js";
export { snapshotSchema } from "./json/snapshot.js";
export { tradeSchema } from "./json/trade.js";
