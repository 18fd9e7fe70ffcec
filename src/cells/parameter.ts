import { marketDataMissing, type Result } from "../core/result.js";
import type { Grid } from "./cell.js";
import type { CellType } from "./cell-type.js";

interface Described<T> {
  /** As users read it, in help and in messages. */
  readonly name: string;
  readonly help: string;
  readonly optional: boolean;
  /** What a blank gives: the default, or the error for a missing value. */
  readonly blank: Result<T>;
}

/** A cell or a range that broadcasts. */
export interface ValueParameter<T> extends Described<T> {
  readonly reading: "value";
  readonly type: CellType<T>;
}

/** A list for each row of the result, laid along that row. */
export interface RowListParameter<T> extends Described<T> {
  readonly reading: "row list";
  readonly type: CellType<unknown>;
}

/** A curve, table or list, read once a call. */
export interface WholeParameter<T> extends Described<T> {
  readonly reading: "whole";
  readonly read: (grid: Grid, name: string) => Result<T>;
  /** The kind of every cell, where they are all alike. */
  readonly type?: CellType<unknown>;
}

export type Parameter<T = unknown> = ValueParameter<T> | RowListParameter<T> | WholeParameter<T>;

const missing = (name: string) => marketDataMissing(`${name} is blank: give it a value`);

export function required<T>(name: string, type: CellType<T>, help: string): ValueParameter<T> {
  return { reading: "value", name, help, type, optional: false, blank: missing(name) };
}

/** Without a default, a blank is undefined. Say in `help` what a blank means. */
export function optional<T>(name: string, type: CellType<T>, help: string): ValueParameter<T | undefined>;
export function optional<T>(name: string, type: CellType<T>, help: string, blank: NoInfer<T>): ValueParameter<T>;
export function optional<T>(name: string, type: CellType<T>, help: string, blank?: T): ValueParameter<T | undefined> {
  return { reading: "value", name, help, type, optional: true, blank };
}

/** A blank is undefined, but the place cannot be left out: Excel allows optional arguments only at the end. */
export function mayBeBlank<T>(name: string, type: CellType<T>, help: string): ValueParameter<T | undefined> {
  return { ...optional(name, type, help), optional: false };
}

/** Blanks stay in place as undefined, so that two lists can be paired. */
export function rowList<T>(
  name: string,
  type: CellType<T>,
  help: string,
): RowListParameter<readonly (T | undefined)[]> {
  return { reading: "row list", name, help, type, optional: false, blank: [] };
}

/** `read` never sees a skipped argument or a single empty cell. Its failure is the call's one result cell. */
export function whole<T>(name: string, read: WholeParameter<T>["read"], help: string): WholeParameter<T> {
  return { reading: "whole", name, help, read, optional: false, blank: missing(name) };
}

export function optionalWhole<T>(
  name: string,
  read: WholeParameter<T>["read"],
  help: string,
): WholeParameter<T | undefined> {
  return { reading: "whole", name, help, read, optional: true, blank: undefined };
}

export type ValueOf<P> = P extends Described<infer T> ? T : never;
export type ValuesOf<Ps> = { readonly [Key in keyof Ps]: ValueOf<Ps[Key]> };
