import * as z from "zod/mini";
import { lazy, onDemand } from "../core/lazy.js";
import { invalidInput } from "../core/result.js";
import type { Frequency } from "../core/time/tenor.js";
import type { CellType } from "./cell-type.js";
import { keywordKey } from "./text/tidy.js";

interface KeywordRules<T> {
  /** The spellings that help and messages show. */
  readonly words: Readonly<Record<string, T>>;
  /** Other accepted spellings. */
  readonly aliases?: Readonly<Record<string, T>>;
  /** Numbers that stand for a value, in a number cell or as text. */
  readonly numbers?: Readonly<Record<number, T>>;
}

function oneOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items[items.length - 1]!}`;
}

/** Hyphens and spaces do count in a number: "-2" is not 2, nor is "1 2" 12. */
const typedKey = onDemand(() =>
  z.string().check(z.overwrite((text) => (/^[\d _-]+$/.test(text) ? text : keywordKey(text)))),
);

/** One of a fixed set of words. 0 is a blank unless `numbers` gives it a meaning. */
export function keywordType<const T>({ words, aliases = {}, numbers = {} }: KeywordRules<T>): CellType<T> {
  const keywords = [...Object.keys(numbers), ...Object.keys(words)];
  const expected = oneOf(keywords);
  const unknown = invalidInput(`is not known: use ${expected}`);
  const byKey = lazy(() => {
    const entries = Object.entries<T>({ ...numbers, ...words, ...aliases });
    return new Map(entries.map(([word, value]) => [keywordKey(word), value]));
  });
  // Numbers from 0 up that stand for themselves, as Excel's bases do, need no lookup in a long range.
  let identities = 0;
  while (numbers[identities] === identities) identities++;
  const plain = { min: 0, max: identities - 1, whole: true };
  return {
    expected,
    keywords,
    zeroIsBlank: !(0 in numbers),
    fromNumber: Object.assign((value: number) => numbers[value] ?? unknown, { plain }),
    fromText: (text) => byKey().get(typedKey().parse(text)) ?? unknown,
  };
}

/** For `keywordType`, when each word stands for itself. */
export function themselves<const Word extends string>(words: readonly Word[]): Record<string, Word> {
  return Object.fromEntries(words.map((word) => [word, word]));
}

export const FREQUENCY_SPELLINGS: KeywordRules<Frequency> = {
  words: { annual: 1, semiannual: 2, quarterly: 4, monthly: 12 },
  aliases: {
    ...{ A: 1, annually: 1, yearly: 1, "12M": 1, "1Y": 1 },
    ...{ S: 2, semi: 2, semiannually: 2, "half-yearly": 2, "semi-annl": 2, SA: 2, "S/A": 2, "6M": 2 },
    ...{ Q: 4, qtrly: 4, "3M": 4 },
    ...{ M: 12, "1M": 12 },
  },
  numbers: { 1: 1, 2: 2, 4: 4, 12: 12 },
};

export const frequency = keywordType(FREQUENCY_SPELLINGS);

/** A blank cell reaches us from Excel as 0, so 0 is the default here and not FALSE. */
export const flag: CellType<boolean> = {
  ...keywordType({
    words: { TRUE: true, FALSE: false },
    aliases: { yes: true, no: false, Y: true, N: false, 1: true },
  }),
  fromNumber: (value) => (value === 1 ? true : undefined),
  fromBoolean: (value) => value,
};
