import { lazy } from "../../../core/lazy.js";
import {
  GOVERNMENTS,
  JOINING_WORDS,
  LEGAL_FORMS,
  OTHER_ISSUERS,
  PLAIN_WORDS,
  STATE_WORDS,
  TREASURY_WORDS,
  type ByTrait,
} from "../vocabulary/issuers.js";
import { TRAITS, type Trait } from "../vocabulary/traits.js";

/** All that the vocabulary says of one phrase. */
export interface Meaning {
  /** What it says of the issuer. */
  issuer?: "country" | "home bond" | "treasury" | "state" | "plain" | "joining" | "legal form" | "other";
  country?: string;
  /** The trait that it shows as a government's own name for a bond. */
  named?: Trait;
  trait?: Trait;
  strength?: "sure" | "likely" | "types";
  ticker?: Issue;
  currency?: string;
}

/** A government, and what sort of its bonds. */
export interface Issue {
  readonly country: string;
  readonly trait: Trait | undefined;
}

/** A run of a text's words. A figure is a number or a date. */
export interface Phrase {
  readonly meaning: Meaning;
  readonly text: string;
  readonly isFigure: boolean;
}

/** The meaning of a word that the vocabulary lacks. */
export const UNKNOWN: Meaning = {};

/** Longer text is a remark, and the bound keeps the time for a cell bounded too. */
export const LONGEST_DESCRIPTION = 200;
const LONGEST_PHRASE = 4;

/** What a name shows does not hang on its digits, so a column of descriptions has few shapes. */
export const shapeOf = (text: string) => text.replace(/\d+/g, "0");

function wordsOf(text: string): string[] {
  const plain = /[^ -~]/.test(text)
    ? text
        .replace(/€/g, "e")
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
    : text;
  return plain.toUpperCase().match(/[A-Z]+|\d[\d.,/]*/g) ?? [];
}

function issuesIn(country: string, byTrait: ByTrait = {}): [string, Issue][] {
  return Object.entries(byTrait).flatMap(([trait, texts]) =>
    texts.map((text): [string, Issue] => [text, { country, trait: trait === "fixed" ? undefined : (trait as Trait) }]),
  );
}

const lexicon = lazy(() => {
  const meanings = new Map<string, Meaning>();
  const add = (phrases: readonly string[], meaning: Meaning) => {
    for (const key of phrases.map((phrase) => wordsOf(shapeOf(phrase)).join(" "))) {
      meanings.set(key, { ...meanings.get(key), ...meaning });
    }
  };
  for (const [trait, signs] of Object.entries(TRAITS)) {
    for (const [strength, phrases] of Object.entries(signs)) add(phrases, { trait, strength } as Meaning);
  }
  add(TREASURY_WORDS, { issuer: "treasury" });
  add(STATE_WORDS, { issuer: "state" });
  for (const [country, { currency, country: words, names, tickers }] of Object.entries(GOVERNMENTS)) {
    add([currency], { currency });
    add(words, { issuer: "country", country });
    for (const [name, { trait }] of issuesIn(country, names))
      add([name], { issuer: "home bond", country, named: trait });
    for (const [name, ticker] of issuesIn(country, tickers)) add([name], { ticker });
  }
  const firstWords = (test: (meaning: Meaning) => unknown) =>
    // Sorted, so that the engine can share their first letters.
    [...new Set([...meanings].flatMap(([key, meaning]) => (test(meaning) ? key.split(" ", 1) : [])))].sort().join("|");
  const telling = firstWords(({ strength, ticker }) => strength !== "types" && !ticker);
  const mayTell = new RegExp(`\\b(?:${telling})(?![A-Z])|^(?:${firstWords(({ ticker }) => ticker)})\\b| V\\d|[^ -~]`);
  add(PLAIN_WORDS, { issuer: "plain" });
  add(JOINING_WORDS, { issuer: "joining" });
  add(OTHER_ISSUERS, { issuer: "other" });
  add(LEGAL_FORMS, { issuer: "legal form" });
  const starts = new Set([...meanings.keys()].flatMap((key) => (key.includes(" ") ? key.split(" ", 1) : [])));
  return { meanings, starts, mayTell };
});

/** False for most companies' names, which are then not split into words. */
export function mayTell(text: string): boolean {
  return lexicon().mayTell.test(text.toUpperCase());
}

/** The text as the longest phrases that the vocabulary has, and single words between them. */
export function phrasesOf(text: string): Phrase[] {
  const { meanings, starts } = lexicon();
  const words = wordsOf(shapeOf(text.slice(0, LONGEST_DESCRIPTION)));
  const phrases: Phrase[] = [];
  for (let at = 0; at < words.length;) {
    const run = (count: number) => words.slice(at, at + count).join(" ");
    let count = starts.has(run(1)) ? Math.min(LONGEST_PHRASE, words.length - at) : 1;
    while (count > 1 && !meanings.has(run(count))) count--;
    const phrase = run(count);
    phrases.push({ text: phrase, meaning: meanings.get(phrase) ?? UNKNOWN, isFigure: count === 1 && phrase < "A" });
    at += count;
  }
  return phrases;
}

const isinStarts = lazy(
  () =>
    new Map(Object.entries(GOVERNMENTS).map(([country, { isins }]) => [country, issuesIn(country, isins).reverse()])),
);

/** The government issue that an ISIN's first characters show. */
export function issueOfIsin(isin: string): Issue | undefined {
  return isinStarts()
    .get(isin.slice(0, 2))
    ?.find(([start]) => isin.startsWith(start))?.[1];
}
