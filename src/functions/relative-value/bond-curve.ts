import { PassedError } from "../../cells/cell.js";
import { readList, type List } from "../../cells/curves/lists.js";
import { eachPerBond, perBond, valueFor, type PerBond } from "../../cells/curves/per-bond.js";
import { storeCurve } from "../../cells/curves/stored.js";
import { ratesTypedIn } from "../../cells/curves/types.js";
import { defineBlock, type Args } from "../../cells/formula.js";
import { readCells } from "../../cells/list.js";
import { whole, type ValueParameter } from "../../cells/parameter.js";
import { bondCurve } from "../../core/relative-value/bond-curve/bond-curve.js";
import { named, type PricedBond } from "../../core/relative-value/bond-curve/observation.js";
import { failed, invalidInput, marketDataMissing, type PricingError, type Result } from "../../core/result.js";
import { formatWhen } from "../../core/time/tenor.js";
import { CONVENTION, COUPON, FREQUENCY, MATURITY, PRICE, SETTLEMENT } from "../bonds/parameters.js";
import { RATES_IN } from "../curves/parameters.js";
import { FLOW_TERMS } from "./parameters.js";

const PARAMS = [
  SETTLEMENT,
  whole("maturities", readList, "The bonds' maturities, down or across and in any order."),
  whole("coupons", readList, "Each bond's annual coupon rate: 5% or 0.05."),
  whole("prices", readList, 'Each bond\'s clean price: 99.5 or "99-16". A bond with a blank price is left out.'),
  perBond(FREQUENCY),
  perBond(CONVENTION),
] as const;

const TERMS = { ...RATES_IN, ...eachPerBond(FLOW_TERMS) };

/** The list's values under the name and type of one bond's argument. */
function valuesOf<T>({ cells }: List, { name, type }: Pick<ValueParameter<T>, "name" | "type">): PerBond<T> {
  const blank = marketDataMissing(`${name} is blank: give one, or leave the price blank too`);
  return { name, values: readCells(type, name, cells).map((value) => value ?? blank) };
}

function misfit(count: number, lists: readonly List[], others: readonly PerBond<unknown>[]): PricingError | undefined {
  const sizes = [
    ...lists.map(({ name, cells }) => ({ name, size: cells.length })),
    ...others.map(({ name, values }) => ({ name, size: values.length === 1 ? count : values.length })),
  ];
  const odd = sizes.find(({ size }) => size !== count);
  return odd && invalidInput(`maturities has ${count} cells but ${odd.name} has ${odd.size}: give one for each bond`);
}

function readBonds(
  ...[, maturityList, couponList, priceList, frequencies, conventions, { ratesIn, ...termLists }]: Args<
    typeof PARAMS,
    typeof TERMS
  >
): Result<PricedBond[]> {
  const lists: [string, PerBond<unknown>][] = Object.entries(termLists);
  const refusal = misfit(
    maturityList.cells.length,
    [couponList, priceList],
    [frequencies, conventions, ...lists.map(([, list]) => list)],
  );
  if (refusal) return refusal;
  const maturities = valuesOf(maturityList, MATURITY);
  const coupons = valuesOf(couponList, { name: "coupon", type: ratesTypedIn(COUPON.type, ratesIn) });
  const bonds: PricedBond[] = [];
  for (const [at, price] of readCells(PRICE.type, PRICE.name, priceList.cells).entries()) {
    if (price === undefined) continue;
    const maturity = valueFor(maturities, at);
    const name = `bond ${at + 1} of the list${failed(maturity) ? "" : ` (${formatWhen(maturity)})`}`;
    const own = {
      maturity,
      coupon: valueFor(coupons, at),
      frequency: valueFor(frequencies, at),
      convention: valueFor(conventions, at),
    };
    const terms = lists.map(([key, list]) => [key, valueFor(list, at)] as const);
    const failures = [...Object.values(own), price, ...terms.map(([, value]) => value)].filter(failed);
    const passed = failures.find((failure) => failure instanceof PassedError);
    if (passed) return new PassedError(passed.code, `a cell of ${name}`);
    if (failures[0]) return named(name, failures[0]);
    // None of the values is a failure.
    bonds.push({ name, price, bond: { ...own, terms: Object.fromEntries(terms) } } as PricedBond);
  }
  return bonds;
}

export const BONDCURVE = defineBlock({
  name: "BONDCURVE",
  help: "A Svensson curve fitted to a list of bonds. ZSPREAD on it shows which are rich and cheap.",
  example:
    '=BONDCURVE("2026-12-22", {"1Y", "2Y", "3Y", "5Y", "7Y", "10Y", "20Y", "30Y"}, ' +
    '{0.035, 0.035, 0.0375, 0.0375, 0.04, 0.0425, 0.0475, 0.0475}, {99.9, 99.95, 100.5, 99.85, 100.2, 100.4, 100.3, 99.2}, , "UST")',
  params: PARAMS,
  terms: TERMS,
  run: (...args) => {
    const bonds = readBonds(...args);
    const curve = failed(bonds) ? bonds : bondCurve(args[0], bonds);
    return failed(curve) ? curve : storeCurve(curve);
  },
});
