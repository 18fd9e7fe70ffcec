/** Enough for any column of keywords, dates or issuers, and it spares a column of distinct text a huge map. */
const REMEMBERED_TEXTS = 16_384;

/** Reads each text once, however many rows repeat it. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined) {
      value = read(text);
      if (value !== undefined && known.size < REMEMBERED_TEXTS) known.set(text, value);
    }
    return value;
  };
}
