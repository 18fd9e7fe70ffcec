import { isMissing, type Column } from "../../../cells/tables/column.js";
import type { ConventionName } from "../../../core/bonds/conventions.js";
import { sectionTitles } from "../list/sections.js";
import type { Holdings } from "../spec.js";
import { CONVENTION_BY_CURRENCY, currencyOf, GOVERNMENTS, type Government } from "../vocabulary/issuers.js";
import type { Trait } from "../vocabulary/traits.js";
import { countryNamed, nameReader, namesCompany, namesNobody, typeReader, type Claim, type Clue } from "./clues.js";
import { countryOf, type Context, type KnownTerms } from "./issuer.js";

/** What a row shows itself to be. */
export interface Identity {
  /** Undefined for a company, and for a government's foreign bond. */
  readonly government: Government | undefined;
  readonly convention: ConventionName | undefined;
  readonly currency: string | undefined;
  readonly traits: readonly Trait[];
}

const SUREST_FIRST: readonly Claim["by"][] = ["identifier", "home bond", "country", "ticker", "treasury", "state"];
/** Nearly every ISIN of these countries that is listed without a name is the government's. */
const MOSTLY_GOVERNMENT: readonly unknown[] = ["GB", "IT"];

/** The government of the surest claim that holds. Adds to `traits` what the claims for it show. */
function governmentOf(claims: readonly Claim[], context: Context, traits: Trait[]): Government | undefined {
  let found: string | undefined;
  for (const by of SUREST_FIRST) {
    for (const claim of claims) {
      if (claim.by !== by) continue;
      found ||= countryOf(claim, context);
      // A government's foreign bond is not made a home one by a vaguer word.
      if (found === undefined && by === "country") return undefined;
      if (claim.trait && claim.country === found) traits.push(claim.trait);
    }
  }
  return found === undefined ? undefined : GOVERNMENTS[found];
}

function companyBond(home: string | undefined, currency: string | undefined, traits: readonly Trait[]): Identity {
  // Funds put their own currency on every row, so an American identifier outweighs it. Canada uses CUSIPs too.
  const isDollar = currency === undefined || (home === "US" && currency !== "CAD");
  const convention = traits.includes("municipal") ? "MUNI" : isDollar ? undefined : CONVENTION_BY_CURRENCY[currency];
  return { government: undefined, convention, currency, traits };
}

/** The currency of the market whose convention this is. */
function currencyUnder(convention: unknown): string | undefined {
  if (typeof convention !== "string") return undefined;
  if (convention === "USCORP" || convention === "MUNI") return "USD";
  return Object.values(GOVERNMENTS).find((each) => convention.startsWith(String(each.convention)))?.currency;
}

function textIn(column: Column<unknown>, row: number): string {
  const cell = column.cellAt(row);
  return cell === 0 ? "" : String(cell).trim();
}

const NO = /^(?:n|no|false|none|0)?$/i;

/** Each gives one clue to a row: its identifiers and names, its types, its flags and its section's title. */
function clueReaders(table: Holdings): ((row: number) => Clue | undefined)[] {
  const readType = typeReader();
  const titleAt = sectionTitles(table);
  return [
    ...[...table.every("id"), ...table.every("name")].map((column) => {
      const read = nameReader(column.isHeaded(/ticker|symbol/));
      return (row: number) => read(textIn(column, row));
    }),
    ...table.every("type").map((column) => (row: number) => readType(textIn(column, row))),
    ...table.every("flag").map((column) => (row: number) => {
      const isSet = !NO.test(textIn(column, row)) && !isMissing(column.cellAt(row));
      return isSet ? readType(column.title) : undefined;
    }),
    ...(titleAt ? [(row: number) => readType(titleAt(row))] : []),
  ];
}

/** Recognises a list's rows. */
export function identityReader(table: Holdings): (row: number, terms: KnownTerms) => Identity {
  const { columns } = table;
  const [names, types] = [table.every("name"), table.every("type")];
  const [readers, readCoupon] = [clueReaders(table), typeReader()];
  const isSterling = table.headings.some((cell) => /£|\bGBP\b|\bpence\b/i.test(String(cell)));

  return (row, { coupon, maturity }) => {
    const listed = columns.currency.at(row);
    let currency = typeof listed === "string" ? listed : undefined;
    let home: string | undefined;
    const claims: Claim[] = [];
    // A coupon that is no number may be a word such as "Floating".
    const traits = [...((coupon === undefined && readCoupon(textIn(columns.coupon, row))?.traits) || [])];
    for (const read of readers) {
      const clue = read(row);
      if (clue === undefined) continue;
      // A foreign bond may have a CUSIP beside its ISIN.
      if (clue.home && (!home || home === "US")) home = clue.home;
      currency ||= clue.currency;
      if (clue.government) claims.push(clue.government);
      if (clue.traits) traits.push(...clue.traits);
    }
    if (MOSTLY_GOVERNMENT.includes(home) && !claims.length && names.every((column) => namesNobody(textIn(column, row))))
      claims.push({ by: "state", isPartial: true });
    const company = () =>
      companyBond(home, currency || currencyOf(home) || currencyUnder(columns.convention.at(row)), traits);
    if (claims.length === 0) return company();
    const context: Context = {
      coupon,
      maturity,
      home,
      currency: !currency && isSterling && claims.every(({ country }) => !country) ? "GBP" : currency,
      country: () => countryNamed(textIn(columns.country, row)),
      isCompany: (orType) =>
        (orType ? [...names, ...types] : names).some((column) => namesCompany(textIn(column, row))),
    };
    const government = governmentOf(claims, context, traits);
    return government
      ? { government, convention: government.convention, currency: government.currency, traits }
      : company();
  };
}
