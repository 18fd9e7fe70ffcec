import type { CellType } from "../cell-type.js";
import type { Unit } from "./heading.js";

/** What a column holds, which decides the units that its heading may name and how its separators lean. */
export type FieldKind = "text" | "rate" | "price" | "amount" | "number" | "other";

export const UNITS_OF: Readonly<Record<FieldKind, readonly Unit[]>> = {
  text: [],
  rate: ["percent", "bp", "decimal"],
  price: ["percent", "decimal", "money"],
  amount: ["money", "thousands", "millions", "m"],
  number: ["money"],
  other: [],
};

/**
 * The headings of a field, the best first; those in an inner list are equally good. "Quantity" is the face held unless
 * there is a "Par Value". Case, spaces, punctuation and accents do not count.
 */
export type Headings = readonly (string | readonly string[])[];

export interface Field<T = unknown> {
  readonly name: string;
  readonly kind: FieldKind;
  readonly type: CellType<T>;
  readonly headings: Headings;
  /** It describes or checks a row, so two such columns are no clash, and it has no say in which rows are data. */
  readonly isClue?: true;
}

const nameOf = (key: string) => key.replace(/[A-Z\d]/g, " $&").toLowerCase();

/**
 * Gives a way to declare fields of one sort. Each is named by its key, as "callDate2" is "call date 2", unless `names`
 * has another. It is headed as `headings` says, or else by its name.
 */
export function fieldsHeaded(
  headings: Readonly<Record<string, Headings>>,
  { names = {}, isClue }: { readonly names?: Readonly<Record<string, string>>; readonly isClue?: true } = {},
) {
  return <Key extends string, T>(kind: FieldKind, type: CellType<T>, ...keys: Key[]) => {
    const entries = keys.map((key) => {
      const name = names[key] ?? nameOf(key);
      return [key, { name, kind, type, headings: headings[key] ?? [name], isClue }];
    });
    return Object.fromEntries(entries) as Record<Key, Field<T>>;
  };
}

/** A name as it was typed, so that "037833100" keeps its zero. A number cell stays a number, for lookups. */
export type Label = string | number;

export const label: CellType<Label> = {
  expected: "a name",
  zeroIsBlank: true,
  fromNumber: (value) => (Number.isFinite(value) ? value : undefined),
  fromText: (text) => text,
};

/** An argument that names a column. */
export function headingType(expected: string): CellType<string> {
  return { expected, zeroIsBlank: true, fromNumber: () => undefined, fromText: (text) => text };
}

export type Fields = Readonly<Record<string, Field>>;
export type FieldValue<F> = F extends Field<infer T> ? T : never;

export interface TableSpec<F extends Fields = Fields> {
  readonly fields: F;
  /** The table needs a column from each group of keys. */
  readonly needs: readonly (readonly string[])[];
  /** A row with a good value in this field is data, whatever else it looks like. */
  readonly anchor: string;
  /** The heading that the user named for a field, in place of its own. */
  readonly chosen?: Readonly<Record<string, string>>;
  /** What the user can do, besides renaming one, about two columns for the field of this name. */
  readonly choosing?: (name: string) => string | undefined;
}
