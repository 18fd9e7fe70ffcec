import { positiveNumber } from "../../cells/number-types.js";
import { required } from "../../cells/parameter.js";
import { when } from "../../cells/time-types.js";
import { formatNumber } from "../../core/format.js";
import { yearsUntil } from "../../core/time/tenor.js";
import { BOND_TERMS, PRICE, SETTLEMENT } from "../bonds/parameters.js";
import { priceDoubt } from "../checks/bond-quotes.js";
import { doubt, type Doubt } from "../checks/doubt.js";
import { ifGiven, listNamed, numberNamed, RESULT } from "../checks/inputs.js";
import { inPercent, roughly, spreadTooWide, unlikelyRate } from "../checks/slips.js";

function linkerDoubts(): Doubt[] {
  return [
    doubt({ inflation: numberNamed("inflation") }, ({ inflation }) => unlikelyRate("inflation", inflation)),
    doubt(
      { levels: listNamed(positiveNumber, "levels") },
      ({ levels }) =>
        levels.length > 0 &&
        levels.every((level) => level < 9) &&
        "levels look like rates of inflation: give the index itself, such as 321.5",
    ),
    doubt(
      { base: numberNamed("base"), ratio: RESULT },
      ({ base, ratio }) =>
        (ratio < 0.9 || ratio > 20) &&
        `base ${formatNumber(base)} gives a ratio of ${roughly(ratio)}: give the bond's base index, on the same series and base year as the levels`,
    ),
  ];
}

function floaterDoubts(): Doubt[] {
  const [index, spread] = [numberNamed("index rate"), numberNamed("spread")];
  const accrued = ifGiven(numberNamed("accrued"));
  const running = (name: string, yieldsToAccrued: boolean) =>
    doubt({ rate: numberNamed(name), index, accrued }, ({ rate, index, accrued }) => {
      if (rate === 0 && index > 0.005 && !(yieldsToAccrued && accrued !== undefined))
        return `${name} is 0, which is how Excel sends a blank cell: give it, or leave the term out`;
      return rate >= 0.2 && rate > 4 * index ? inPercent(name, rate) : unlikelyRate(name, rate);
    });
  return [
    doubt({ index }, ({ index }) => unlikelyRate("index rate", index)),
    doubt({ spread, index }, ({ spread }) => spreadTooWide("spread", spread, 0.15)),
    doubt({ margin: numberNamed("discount margin"), spread }, ({ margin, spread }) =>
      margin >= 80 && margin < 110 && !Number.isInteger(margin)
        ? `discount margin ${formatNumber(margin)} looks like a price: FRNRISK finds the margin from a price`
        : spreadTooWide("discount margin", margin, spread < 0.005 ? 0.15 : 0.4),
    ),
    running("stub rate", false),
    running("current coupon", true),
    doubt(
      {
        settlement: ifGiven(SETTLEMENT),
        maturity: required("maturity", when, ""),
        index,
        spread,
        price: PRICE,
        face: ifGiven(BOND_TERMS.face),
      },
      ({ settlement, maturity, index, spread, price, face }) => {
        const coupon = Math.min(Math.max(index + spread, 0), 0.15);
        return priceDoubt({ years: yearsUntil(settlement, maturity), coupon }, price, face);
      },
    ),
  ];
}

export function indexedDoubts(): Doubt[] {
  return [...linkerDoubts(), ...floaterDoubts()];
}
