import { remembering } from "../../../cells/tables/remembering.js";
import { GOVERNMENTS } from "../vocabulary/issuers.js";
import type { Trait } from "../vocabulary/traits.js";
import {
  issueOfIsin,
  LONGEST_DESCRIPTION,
  mayTell,
  phrasesOf,
  shapeOf,
  UNKNOWN,
  type Meaning,
  type Phrase,
} from "./lexicon.js";

/** A cell's sign that its row is a government's bond. */
export interface Claim {
  /** What shows it. The last two name no country. */
  readonly by: "identifier" | "home bond" | "country" | "ticker" | "treasury" | "state";
  readonly country?: string;
  /** It holds only if the row is that government's. */
  readonly trait?: Trait;
  /** A type is looser than a name. */
  readonly isType?: true;
  /** The name goes on in words that are not known, so a company's type outweighs it. */
  readonly isPartial?: boolean;
  /** Britain issues no notes. */
  readonly isNote?: boolean;
}

/** What one cell shows about its row. */
export interface Clue {
  /** The country code of an ISIN, or "US" for a CUSIP. */
  readonly home?: string;
  readonly government?: Claim;
  readonly traits?: readonly Trait[];
  readonly currency?: string;
}

const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;
const ISIN_WITHIN = /\b[A-Z]{2}\d[A-Z\d]{8}\d\b/;
/** Some brokers add the state after a bar, and Bloomberg its market after a space. */
const CUSIP = /^\d{3}[A-Z\d]{5}\d(?:$|[| ])/;

function identifierClue(text: string): Clue | undefined {
  const isIsin = ISIN.test(text);
  if (!isIsin && !CUSIP.test(text)) return undefined;
  const issue = isIsin ? issueOfIsin(text) : issueOfIsin(`US${text}`) || issueOfIsin(`CA${text}`);
  if (issue)
    return { home: issue.country, government: { by: "identifier", country: issue.country, trait: issue.trait } };
  // Nine digits alone are as likely to be a firm's own number.
  return { home: isIsin ? text.slice(0, 2) : /[A-Z]/.test(text) ? "US" : undefined };
}

/** The country that a code or a name stands for. */
export function countryNamed(text: string): string | undefined {
  if (text in GOVERNMENTS && text.length === 2) return text;
  const [first, second] = phrasesOf(text);
  return second === undefined ? first?.meaning.country : undefined;
}

const isCompanyWord = ({ meaning }: Phrase) => meaning.issuer === "legal form" || meaning.issuer === "other";

export function namesCompany(text: string): boolean {
  return phrasesOf(text).some(isCompanyWord);
}

/** What the first phrase to pass the test means. */
const firstWith = (phrases: readonly Phrase[], test: (meaning: Meaning) => unknown) =>
  phrases.map(({ meaning }) => meaning).find(test) ?? UNKNOWN;

const isJoining = ({ text, meaning }: Phrase) => meaning.issuer === "joining" || text.length === 1;
const isKnown = (phrase: Phrase) => phrase.meaning !== UNKNOWN || isJoining(phrase);

/**
 * A government's name is made of known words throughout, as "Italy (Republic of)" is, or starts with two that say
 * so, as "US Treasury N/B OTR" does. "Treasury Wine Estates" and "United States Steel" are neither.
 */
function governmentIn(name: readonly Phrase[]): Claim | undefined {
  if (name.some(isCompanyWord)) return undefined;
  const unknown = name.findIndex((phrase) => !isKnown(phrase));
  const lead = (unknown < 0 ? name : name.slice(0, unknown)).filter((phrase) => !isJoining(phrase));
  const find = (kind: Meaning["issuer"]) => firstWith(lead, ({ issuer }) => issuer === kind);
  const [bond, country] = [find("home bond").country, find("country").country];
  const state = (["treasury", "state"] as const).find((kind) => find(kind) !== UNKNOWN);
  const words = lead.flatMap(({ text }) => text.split(" "));
  if (unknown >= 0 && (words.length < 2 || !(bond || state))) return undefined;
  const trait = firstWith(lead, ({ named }) => named).named;
  const claim = { trait, isPartial: unknown >= 0, isNote: words.some((word) => /^N(?:OTE|T)S?$/.test(word)) };
  // "Japan T-bond" is Japanese.
  if (bond && (country || bond) === bond) return { ...claim, by: "home bond", country: bond };
  return country ? { ...claim, by: "country", country } : state && { ...claim, by: state };
}

/** Whether the text could name no issuer, as "4% 2031" or an identifier does not. */
export function namesNobody(text: string): boolean {
  const isPlain = (phrase: Phrase) => phrase.isFigure || isKnown(phrase);
  return ISIN.test(text) || phrasesOf(text).every(isPlain);
}

/** A date, or a coupon and a year: "T1" and "B 2" are only labels. */
const HAS_TERMS = /\d[/-]\w+[/-]\d|\d \d/;

function tickerIn([first, next]: readonly Phrase[], text: string, isTickerColumn: boolean): Claim | undefined {
  const ticker = first?.meaning.ticker;
  if (ticker === undefined) return undefined;
  const isTicker = next ? (next.isFigure || next.meaning.trait !== undefined) && HAS_TERMS.test(text) : isTickerColumn;
  return isTicker ? { by: "ticker", ...ticker } : undefined;
}

function traitsIn(phrases: readonly Phrase[], nameEnd: number, trustsAll: boolean): Trait[] {
  // In "Floating Rate Capital LLC FRN", only the last word is about the bond.
  const issuers = phrases.slice(0, nameEnd).map(({ meaning }) => meaning.issuer);
  const from = issuers.lastIndexOf("legal form") + 1;
  return phrases.flatMap(({ meaning }, at) => {
    if (meaning.trait === undefined || meaning.strength === "types" || at < from) return [];
    const isAfterIssuer =
      from > 0 || (at > 0 && phrases.slice(at, nameEnd).every((each) => isKnown(each) && !isCompanyWord(each)));
    return meaning.strength === "sure" || trustsAll || isAfterIssuer ? meaning.trait : [];
  });
}

/** Bloomberg writes a coupon that will reset as V4.25. */
const RESETTING_COUPON = /^\S+ V\d+(?:\.\d+)? /;

function nameClue(text: string, isTickerColumn: boolean): Clue {
  const all = phrasesOf(text);
  // A gilt's name starts with its coupon.
  const phrases = all.slice(all.findIndex(({ isFigure }) => !isFigure));
  const figure = phrases.findIndex(({ isFigure }) => isFigure);
  const nameEnd = figure < 0 ? phrases.length : figure;
  const ticker = tickerIn(phrases, text, isTickerColumn);
  const government = ticker || governmentIn(phrases.slice(0, nameEnd));
  const traits = traitsIn(phrases, nameEnd, government !== undefined);
  if (RESETTING_COUPON.test(text)) traits.push("resetting");
  const currency = firstWith(phrases, (meaning) => meaning.currency).currency;
  return { government, traits, currency };
}

function typeClue(text: string): Clue {
  const phrases = phrasesOf(text);
  const traits = phrases.flatMap(({ meaning }) =>
    meaning.trait && (meaning.strength !== "types" || phrases.length === 1) ? meaning.trait : [],
  );
  // A heading such as "Bills, notes and bonds" or "Fixed and floating" does not say which this row is.
  const isMixed =
    phrases.some(({ text: word }) => ["NOTES", "BONDS", "FIXED"].includes(word)) && /,|&|\band\b/i.test(text);
  const claim = governmentIn(phrases.filter(({ isFigure }) => !isFigure));
  return { government: claim && { ...claim, isType: true }, traits: isMixed ? [] : traits };
}

const isReadable = (text: string) => text !== "" && text.length <= LONGEST_DESCRIPTION;

/** An ISIN inside a government's name or type says more than the words do. */
function withIsin(clue: Clue, text: string): Clue {
  const isin = clue.government && ISIN_WITHIN.exec(text)?.[0];
  return isin ? { ...clue, ...identifierClue(isin) } : clue;
}

/** Reads the cells of one column of names or identifiers. */
export function nameReader(isTickerColumn: boolean): (text: string) => Clue | undefined {
  const clueOf = remembering((shape) => nameClue(shape, isTickerColumn));
  return (text) => {
    if (!isReadable(text)) return undefined;
    return identifierClue(text) ?? (mayTell(text) ? withIsin(clueOf(shapeOf(text)), text) : undefined);
  };
}

/** Reads types, such as "Treasury" or "Floating". */
export function typeReader(): (text: string) => Clue | undefined {
  const clueOf = remembering((text) => withIsin(typeClue(text), text));
  return (text) => (isReadable(text) ? clueOf(text) : undefined);
}
