type OtherNames<Name extends string> = Partial<Record<Name, readonly string[]>>;

/** What desks and vendors call each day count. Case, spaces and hyphens do not count. */
const DAY_COUNT_NAMES: OtherNames<string> = {
  "30/360": ["30/360 US", "30U/360", "US 30/360", "US:30/360", "30/360 (US)", "30/360 SIA"],
  "30E/360": [
    "ISMA-30/360",
    "30/360 ISMA",
    "30/360 ICMA",
    "30/360 (ISMA)",
    "30/360 (ICMA)",
    "30/360 European",
    "Eurobond basis",
  ],
  "ACT/360": ["Actual/360"],
  "ACT/365": ["Actual/365", "ACT/365F", "ACT/365 Fixed"],
  "ACT/ACT": ["Actual/Actual"],
};

/** For `keywordType`: the usual spellings of the day counts among `names`, and any `others` that a formula takes. */
export function aliasesOf<Name extends string>(names: readonly Name[], others: OtherNames<Name>): Record<string, Name> {
  const aliases: Record<string, Name> = {};
  for (const name of names) {
    for (const alias of [...(DAY_COUNT_NAMES[name] ?? []), ...(others[name] ?? [])]) aliases[alias] = name;
  }
  return aliases;
}
