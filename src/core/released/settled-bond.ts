// The library's first release showed a settled bond as plain data, which callers may read, copy, change or write out.
// The core's now holds rules and a ready-made formula, so these translate. Only `index.ts` imports this folder.
import { NO_TERMS, type Bond } from "../bonds/bond.js";
import { CONVENTIONS } from "../bonds/conventions.js";
import { periodLeft, simpleFirstPeriod } from "../bonds/rules/discounting.js";
import { likeAnyOther, simpleAsExcel } from "../bonds/rules/last-period.js";
import type { PeriodCount } from "../bonds/schedule/periods.js";
import * as core from "../bonds/settle.js";
import type { Convention } from "../bonds/settled-bond.js";
import { CompoundYield } from "../bonds/yields/compound.js";
import { failed, type Result } from "../result.js";
import type { Day } from "../time/day.js";

interface ConventionOutline extends PeriodCount, Pick<Convention, "frequency" | "calendar" | "exDividendDays"> {
  /** "compound" where the last period is discounted like any other. */
  readonly lastPeriod: "simple" | "compound";
  /** "excel" copies YIELD's and MDURATION's last-period quirks; "auction" is 31 CFR 356, Appendix B. */
  readonly method: "street" | "excel" | "auction";
  /** For the library's own use: all the market's rules, such as Japan's simple yield, which those two cannot tell. */
  readonly rules?: Convention;
}

type AddedLater = Pick<core.SettledBond, "terms" | "rates" | "indexRatio">;

/** A bond with its dates resolved for one settlement: all that pricing needs. Amounts are per 100 outstanding. */
export interface SettledBond
  extends Omit<core.SettledBond, "convention" | "formula" | keyof AddedLater>, Partial<AddedLater> {
  readonly convention: ConventionOutline;
  /** On the Treasury's auction method, the rest of the current period, which earns simple interest. Otherwise 0. */
  readonly simplePart: number;
}

const outlines = new Map<Convention, ConventionOutline>();
const originals = new WeakMap<SettledBond, core.SettledBond>();

function outlineOf(convention: Convention): ConventionOutline {
  const { days, yearDays, coupons, frequency, calendar, exDividendDays, lastPeriod, discounting } = convention;
  const outline = outlines.get(convention) ?? {
    days,
    yearDays,
    coupons,
    frequency,
    calendar,
    exDividendDays,
    lastPeriod: lastPeriod === likeAnyOther ? "compound" : "simple",
    method: lastPeriod === simpleAsExcel ? "excel" : discounting === simpleFirstPeriod ? "auction" : "street",
    rules: convention,
  };
  outlines.set(convention, outline);
  return outline;
}

const METHODS = { street: CONVENTIONS["ACT/ACT"], excel: CONVENTIONS[1], auction: CONVENTIONS["UST AUCTION"] };

/** The market's own rules hold unless the caller has changed `method` or `lastPeriod`. */
function conventionFrom({ method, lastPeriod, rules, ...rest }: ConventionOutline): Convention {
  const own = rules && outlineOf(rules);
  if (rules && own?.method === method && own.lastPeriod === lastPeriod) return { ...rules, ...rest };
  const named = METHODS[method];
  return { ...named, ...rest, lastPeriod: lastPeriod === "simple" ? named.lastPeriod : likeAnyOther };
}

/** A bond that `settleBond` did not return may differ in any field, so its formula is chosen afresh. */
function rebuilt(given: SettledBond): Result<core.SettledBond> {
  const { flows, frequency, compounding, simplePart, terms = NO_TERMS, rates = { coupon: 0 }, indexRatio = 1 } = given;
  const convention = conventionFrom(given.convention);
  const compound = new CompoundYield(flows, frequency, compounding ?? frequency, simplePart);
  const bond = { ...given, convention, terms, rates, indexRatio, formula: compound };
  const lastPeriod = compounding === undefined ? convention.lastPeriod(bond) : undefined;
  const formula =
    lastPeriod ?? (convention.discounting === simpleFirstPeriod ? compound : convention.discounting(bond));
  return failed(formula) ? formula : { ...bond, formula };
}

/** Resolves a bond's dates once, for any number of prices. A `workout` lies after settlement and by maturity. */
export function settleBond(settlement: Day | undefined, bond: Bond, workout?: core.Workout): Result<SettledBond> {
  const settled = core.settleBond(settlement, bond, workout);
  if (failed(settled)) return settled;
  const convention = outlineOf(settled.convention);
  const simplePart = convention.method === "auction" && !settled.compounding ? periodLeft(settled) : 0;
  const shown = { ...settled, convention, simplePart };
  originals.set(shown, settled);
  return shown;
}

/** One of the core's functions of a settled bond, made to take the library's. */
export function onSettledBond<Rest extends unknown[], Value>(
  figure: (bond: core.SettledBond, ...rest: Rest) => Result<Value>,
): (bond: SettledBond, ...rest: Rest) => Result<Value> {
  return (given, ...rest) => {
    const bond = originals.get(given) ?? rebuilt(given);
    return failed(bond) ? bond : figure(bond, ...rest);
  };
}
