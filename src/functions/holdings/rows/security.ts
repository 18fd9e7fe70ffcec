import { settleRates } from "../../../cells/tables/units.js";
import type { Bond, BondTerms } from "../../../core/bonds/bond.js";
import type { BondCall } from "../../../core/bonds/calls.js";
import type { ConventionName } from "../../../core/bonds/conventions.js";
import { failed, invalidInput, marketDataMissing, type PricingError, type Result } from "../../../core/result.js";
import { dayOf, type Day } from "../../../core/time/day.js";
import { isPerpetual, PERPETUAL, type When } from "../../../core/time/tenor.js";
import { settleConventions } from "../../books/fields.js";
import { dateReaders } from "../list/dates.js";
import { descriptionReader, missingTerm } from "../list/descriptions.js";
import { note, type Note } from "../notes.js";
import { identityReader, type Identity } from "../recognise/identity.js";
import type { Holdings } from "../spec.js";
import type { HoldingsTerms } from "../terms.js";
import { callsReader, misplacedLastCoupon, termsReader } from "./bond-terms.js";
import { billConvention, conventionReader } from "./convention.js";
import { couponReader, type Coupons } from "./coupon.js";
import { caveatsOf, kindOf, otherHolding, refusalOf, type Kind } from "./kind.js";

export type ListedBond = Bond & { readonly convention: ConventionName; readonly terms: BondTerms };

/** What a row holds, apart from its price and size. */
export interface Security {
  readonly kind: Kind;
  readonly identity: Identity;
  /** A perpetual's maturity is left open here. */
  readonly bond: Result<ListedBond>;
  /** A bad call spoils the yield to worst alone. */
  readonly calls: Result<readonly BondCall[]>;
}

export interface Securities {
  /** The rows that give a maturity or a call. A cash line or a stray count says nothing about how the bonds are written. */
  readonly bondRows: () => Iterable<number>;
  readonly coupons: Coupons;
  /** Undefined for a row that shows none, or is no bond. */
  readonly currencyAt: (row: number) => string | undefined;
  readonly at: (row: number, notes: Note[]) => Security;
}

const DESCRIBED = note("maturity from the description");
const PART_REPAID = invalidInput(
  "the row's factor is under 1, so it repays in parts: price it with BONDRISK, giving its sink dates and sink amounts",
);
const AT_PAR = note("the call is taken to be at 100");
/** Vendors give a perpetual a maturity of this day or later. An earlier one is its call. */
const firstStandIn = () => dayOf(2049, 1, 1);

const known = <T>(value: Result<T> | undefined) =>
  typeof value === "number" ? (value as Extract<T, number>) : undefined;

/** Settles what the columns of terms mean, then reads any row's. */
export function securityReader(table: Holdings, settlement: Day, terms: HoldingsTerms): Result<Securities> {
  const { columns, isData } = table;
  const describedAt = descriptionReader(table);
  const dates = dateReaders(table, describedAt, terms.dateOrder);
  const maturityAt = (row: number) =>
    dates.maturities.at(row) || dates.described("maturity", describedAt(row).maturity);
  function* bondRows() {
    for (let row = 0; row < isData.length; row++) {
      if (isData[row] && (maturityAt(row) || columns.callDate.at(row))) yield row;
    }
  }
  const rates = settleRates(columns.coupon, bondRows(), terms.ratesIn);
  if (failed(rates)) return rates;
  const coupons = couponReader(rates, describedAt);
  const identify = identityReader(table);
  const conventionAt = conventionReader(settleConventions(columns.convention, bondRows), terms.convention);
  const [termsAt, callsAt] = [termsReader(table, dates.column), callsReader(table, dates.column)];
  const couponDates = dates.column(columns.couponDate);

  const linkerFactors = columns.factor.as(columns.indexRatio.field.type);
  const ratioAt = (row: number) => {
    const principal = columns.accruedPrincipal.at(row);
    return columns.indexRatio.at(row) || (typeof principal === "number" ? principal / 1000 : principal);
  };

  /** Under a Maturity column, the blank is named first, and what the row is stands in for the usual mend. */
  function noBond(row: number, what: string): PricingError {
    const is = `the row is ${what}`;
    if (maturityAt(row) !== undefined) return invalidInput(is);
    return marketDataMissing(
      columns.maturity.heading ? missingTerm(table, "maturity", row).message.replace(/[^:]*$/, ` ${is}`) : is,
    );
  }

  /** The call columns, or else a date that stands in the description or under Maturity. */
  function perpetualCalls(row: number, maturity: Result<When> | undefined, notes: Note[]): Security["calls"] {
    const atPar = () => {
      if (!notes.includes(AT_PAR)) notes.push(AT_PAR);
      return 100;
    };
    const calls = callsAt(row, atPar);
    if (failed(calls) || calls.length > 0) return calls;
    const stated = known(maturity);
    const date =
      dates.described("call date", describedAt(row).callDate) ||
      (stated && stated < firstStandIn() ? stated : undefined);
    return date === undefined ? [] : failed(date) ? date : [{ date, price: atPar() }];
  }

  function bondOf(
    row: number,
    kind: Kind,
    identity: Identity,
    maturity: When,
    coupon: number,
    notes: Note[],
  ): Security["bond"] {
    const convention = conventionAt(row, identity, kind, notes);
    if (failed(convention)) return convention;
    const listed = columns.frequency.at(row);
    // Exports fill a zero's frequency with words such as "at maturity".
    const given = !listed || (failed(listed) && coupon === 0) ? terms.frequency : listed;
    if (failed(given)) return given;
    const frequency = given || (kind === "bill" && convention === billConvention(identity) ? 1 : undefined);
    const plain = termsAt(row, maturity);
    if (failed(plain)) return plain;
    const indexRatio = kind === "linker" ? ratioAt(row) || linkerFactors.at(row) : undefined;
    if (failed(indexRatio)) return indexRatio;
    const couponDate = kind === "perpetual" ? couponDates.at(row) : undefined;
    if (failed(couponDate)) return couponDate;
    const own = indexRatio !== undefined ? { ...plain, indexRatio } : couponDate ? { ...plain, couponDate } : plain;
    const bond = { maturity, coupon, frequency, convention, terms: own };
    return misplacedLastCoupon(bond) || bond;
  }

  function at(row: number, notes: Note[]): Security {
    const stated = maturityAt(row);
    const listedCoupon = coupons.listed(row);
    const ratio = ratioAt(row);
    const isUndated = stated !== undefined && !failed(stated) && isPerpetual(stated);
    const marks = {
      coupon: known(listedCoupon),
      maturity: known(stated),
      isUndated,
      isIndexed: ratio !== undefined && ratio !== 1,
    };
    const identity = identify(row, marks);
    const other = otherHolding(identity, marks);
    const kind = other === undefined ? kindOf(identity, marks, settlement, notes) : "other";
    const refused = (bond: PricingError) => ({ kind, identity, bond, calls: [] });
    const refusal = other === undefined ? refusalOf(kind, identity) : noBond(row, other);
    if (refusal) return refused(refusal);
    if (kind !== "linker" && (known(columns.factor.at(row)) ?? 1) < 1) return refused(PART_REPAID);
    const maturity = kind === "perpetual" ? PERPETUAL : stated || missingTerm(table, "maturity", row);
    if (failed(maturity)) return refused(maturity);
    const coupon = coupons.paid(row, listedCoupon, kind, identity, notes) ?? missingTerm(table, "coupon", row);
    if (failed(coupon)) return refused(coupon);
    if (kind !== "perpetual" && dates.maturities.at(row) === undefined) notes.push(DESCRIBED);
    if (identity.traits.length > 0) notes.push(...caveatsOf(identity));
    const calls = kind === "perpetual" ? perpetualCalls(row, stated, notes) : callsAt(row);
    return { kind, identity, bond: bondOf(row, kind, identity, maturity, coupon, notes), calls };
  }

  const currencyAt = (row: number) => {
    const maturity = maturityAt(row);
    return maturity === undefined
      ? undefined
      : identify(row, { coupon: known(coupons.listed(row)), maturity: known(maturity) }).currency;
  };
  return { bondRows, coupons, currencyAt, at };
}
