import { anyRate, bondPrice, coupon } from "../../cells/number-types.js";
import { formatNumber } from "../../core/format.js";
import { BOND_TERMS, COUPON, PRICE, YIELD } from "../bonds/parameters.js";
import { couponDoubt, governmentOf, notNearPar, yieldTooLarge } from "../checks/bond-quotes.js";
import { doubt, type Doubt } from "../checks/doubt.js";
import { ifGiven, listNamed, numberNamed, spanNamed } from "../checks/inputs.js";
import { anyOf, inPercent, roughly, tooManyYears, unlikelyRate, unlikelyRates } from "../checks/slips.js";
import { REPO } from "./parameters.js";

function benchmarkDoubts(): Doubt[] {
  const benchmarks = listNamed(anyRate, "benchmark yields");
  return [
    doubt({ benchmarks }, ({ benchmarks }) => unlikelyRates("benchmark yield", benchmarks)),
    // With no coupon to go by, only a yield beyond most distressed bonds' is doubted.
    doubt(
      { yield: YIELD, benchmarks },
      (values) => (values.yield >= 0.75 || values.yield <= -0.1) && yieldTooLarge(values.yield),
    ),
  ];
}

/** The bonds that a curve is fitted to are one sound issuer's. */
function fittingDoubts(): Doubt[] {
  return [
    doubt({ coupons: listNamed(coupon, "coupons") }, ({ coupons }) =>
      anyOf(coupons, (rate) => couponDoubt({ coupon: rate })),
    ),
    doubt({ prices: listNamed(bondPrice, "prices"), face: ifGiven(BOND_TERMS.face) }, ({ prices, face = 100 }) =>
      anyOf(prices, (price) => face === 100 && (price < 7 || price >= 500) && notNearPar("price", price)),
    ),
  ];
}

function futuresDoubts(): Doubt[] {
  const futures = numberNamed("futures price");
  return [
    // Every contract delivers government bonds.
    doubt({ month: numberNamed("delivery month"), coupon: COUPON }, ({ month, coupon }) =>
      couponDoubt({ coupon, government: governmentOf("BUND", month) }),
    ),
    doubt({ rate: numberNamed("notional coupon") }, ({ rate }) => rate >= 0.15 && inPercent("notional coupon", rate)),
    doubt(
      { futures, factor: numberNamed("factor"), price: PRICE, face: ifGiven(BOND_TERMS.face) },
      ({ futures, factor, price, face = 100 }) => {
        const converted = futures * factor;
        if (face !== 100 || notNearPar("", price)) return false;
        return (
          notNearPar("futures price", futures) ||
          ((converted > 1.03 * price || converted < 0.75 * price) &&
            `futures price × factor is ${roughly(converted)}, against a price of ${formatNumber(price)}: ` +
              "check that the factor is this bond's, for this contract")
        );
      },
    ),
  ];
}

export function relativeValueDoubts(): Doubt[] {
  return [
    ...benchmarkDoubts(),
    ...fittingDoubts(),
    ...futuresDoubts(),
    doubt({ horizon: spanNamed("horizon") }, ({ horizon }) => tooManyYears("horizon", horizon, 5)),
    doubt({ repo: REPO, coupon: COUPON }, ({ repo, coupon }) =>
      repo >= 0.15 && coupon < 0.06 && coupon > 0 ? inPercent("repo", repo) : unlikelyRate("repo", repo),
    ),
  ];
}
