import { CONVENTIONS } from "../../core/bonds/conventions.js";
import { formatNumber } from "../../core/format.js";
import { yearsUntil } from "../../core/time/tenor.js";
import {
  asMeant,
  couponDoubt,
  governmentOf,
  notNearPar,
  priceDoubt,
  yieldDoubt,
  type Outline,
} from "../checks/bond-quotes.js";
import { doubt, onlyIn, type Doubt, type Values } from "../checks/doubt.js";
import { ifGiven, numberNamed, rowNamed, runsDown, spanNamed } from "../checks/inputs.js";
import { anyOf, inPercent, tooManyYears } from "../checks/slips.js";
import { BOND_TERMS, CONVENTION, COUPON, FREQUENCY, MATURITY, PRICE, SETTLEMENT, YIELD } from "./parameters.js";

function quoteDoubts(): Doubt[] {
  const bond = { settlement: ifGiven(SETTLEMENT), maturity: MATURITY, coupon: COUPON, convention: ifGiven(CONVENTION) };
  const outline = (values: Values<typeof bond>): Outline => ({
    years: yearsUntil(values.settlement, values.maturity),
    coupon: values.coupon,
    government: governmentOf(values.convention, values.settlement),
  });
  // CASHFLOWS takes the yield as a term.
  const annualYield = numberNamed(YIELD.name);
  return [
    doubt({ maturity: spanNamed("maturity") }, ({ maturity }) => tooManyYears("maturity", maturity, 60)),
    doubt({ ...bond, yield: ifGiven(annualYield) }, (values) => couponDoubt(outline(values), values.yield)),
    doubt({ ...bond, yield: annualYield }, (values) =>
      yieldDoubt(asMeant(outline(values), values.yield), values.yield),
    ),
    doubt(
      { yield: YIELD, manyYields: runsDown(YIELD), manyBonds: runsDown(MATURITY) },
      (values) =>
        values.yield === 0 &&
        values.manyYields &&
        values.manyBonds &&
        "yield is 0, which is how Excel sends a blank cell: check that this bond has a yield",
    ),
    doubt({ ...bond, price: PRICE, face: ifGiven(BOND_TERMS.face) }, (values) =>
      priceDoubt(asMeant(outline(values)), values.price, values.face),
    ),
    doubt({ ...bond, steps: rowNamed("step coupons") }, (values) =>
      anyOf(
        values.steps,
        (step) => couponDoubt({ ...outline(values), coupon: step }) && inPercent("step coupon", step),
      ),
    ),
  ];
}

function termDoubts(): Doubt[] {
  return [
    doubt({ frequency: FREQUENCY, convention: CONVENTION }, ({ frequency, convention }) => {
      const own = CONVENTIONS[convention].frequency;
      const given = `frequency ${frequency} is not that of ${convention}, which is ${own}`;
      return (
        governmentOf(convention) !== undefined && frequency !== own && `${given}: leave it blank for the market's own`
      );
    }),
    doubt({ redemption: BOND_TERMS.redemption }, ({ redemption }) => notNearPar("redemption", redemption)),
    doubt({ prices: rowNamed("call prices") }, ({ prices }) =>
      anyOf(prices, (price) => notNearPar("call price", price)),
    ),
    doubt({ ratio: BOND_TERMS.indexRatio }, ({ ratio }) => {
      const given = `index ratio ${formatNumber(ratio)}`;
      if (ratio >= 50) return `${given} looks like an index level: divide it by the bond's base, as INDEXRATIO does`;
      return ratio < 0.7 && `${given} is far below 1: give today's reference index over the base, such as 1.25`;
    }),
  ];
}

export function bondDoubts(): Doubt[] {
  return [
    ...quoteDoubts(),
    ...termDoubts(),
    doubt(
      { rate: numberNamed("discount") },
      ({ rate }) => (rate >= 0.2 || rate < -0.05) && inPercent("discount", rate),
    ),
    ...onlyIn(
      ["TO32NDS"],
      doubt({ price: PRICE }, ({ price }) => price >= 500 && notNearPar("price", price)),
    ),
    ...onlyIn(
      ["BILLYIELD"],
      doubt({ price: PRICE }, ({ price }) => notNearPar("price", price)),
    ),
  ];
}
