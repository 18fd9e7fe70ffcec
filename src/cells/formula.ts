import { lazy } from "../core/lazy.js";
import { failed, invalidInput, type PricingError, type Result } from "../core/result.js";
import { BATCH_CELLS } from "./batch.js";
import { overBudget, type Budget } from "./budget.js";
import { Call, type Run, type Signature } from "./call.js";
import type { Grid, Host, Output, Spill } from "./cell.js";
import { readCell } from "./cell-type.js";
import { flag } from "./keyword-types.js";
import { misplacedArgument, withPlaceHints } from "./misplaced.js";
import { optionalWhole, type Parameter, type ValuesOf, type WholeParameter } from "./parameter.js";
import { isSingle } from "./range.js";
import { oversized, toHost } from "./spill.js";
import { UNSETTLED } from "./text/style.js";

/** A formula as hosts, generators and the pane see it. */
export interface Formula {
  readonly name: string;
  readonly help: string;
  /** As typed in Sheets, with every input written out, so that it runs in any cell. */
  readonly example: string;
  readonly params: readonly Parameter[];
  readonly terms: readonly Parameter[];
  /** How `evaluate` reads its arguments, so that CHECK can read them alike. */
  readonly signature?: Signature;
  /** What may follow `params`, any number of times. For terms, `namedArguments` ends the help with their names. */
  readonly repeating?: { readonly name: string; readonly help: string };
  /** A table's headers, where they are fixed. */
  readonly columns?: readonly string[];
  /** Takes the host's own values: scalars or arrays of rows, with null or undefined for a skipped argument. */
  readonly evaluate: <Out>(args: readonly unknown[], host: Host<Out>) => Spill<Out>;
}

interface NamedArgument extends Pick<Parameter, "name" | "help" | "optional"> {
  readonly repeats?: true;
}

/** The arguments that help lists: the parameters, then whatever repeats, with up to `mostTerms` of the terms named. */
export function namedArguments({ params, terms, repeating }: Formula, mostTerms = Infinity): readonly NamedArgument[] {
  if (!repeating) return params;
  const names = terms.slice(0, terms.length > mostTerms ? mostTerms - 1 : undefined).map(({ name }) => name);
  const more = names.length < terms.length ? ` and ${terms.length - names.length} more` : "";
  const help = terms.length > 0 ? `${repeating.help}: ${names.join(", ")}${more}.` : repeating.help;
  return [...params, { name: repeating.name, help, optional: true, repeats: true }];
}

/** What follows the name in WHY and CHECK: another formula's arguments. Undefined for any other formula. */
export function examinedArguments({ repeating, terms }: Formula): Formula["repeating"] {
  return terms.length === 0 ? repeating : undefined;
}

type Params = readonly Parameter[];
type Terms = Readonly<Record<string, Parameter>>;

/** The positional values, then the terms in one object. */
export type Args<P extends Params, T extends Terms> = [...ValuesOf<P>, ValuesOf<T>];

interface Declaration<P extends Params, T extends Terms, Value> {
  readonly name: string;
  readonly help: string;
  readonly example: string;
  readonly params: P;
  readonly terms?: T;
  readonly budget?: Budget<Args<P, T>>;
  readonly run: (...args: Args<P, T>) => Result<Value>;
}

/** Lays out one call's results. */
type Layout<Value> = <Out>(call: Call, run: Run<Value>, host: Host<Out>) => Result<Spill<Out>>;

const HEADER = optionalWhole(
  "header",
  (grid, name) =>
    isSingle(grid) ? readCell(flag, name, grid[0]![0]!, UNSETTLED) : invalidInput(`${name} takes one TRUE or FALSE`),
  "FALSE leaves the header row off.",
);

function define<P extends Params, T extends Terms, Value>(
  declaration: Declaration<P, T, Value>,
  extraTerms: Terms,
  refuse: (call: Call) => PricingError | undefined,
  layout: Layout<Value>,
): Formula {
  // `Call` reads each value through the parameter that its type was inferred from.
  const { name, help, example, params, budget, run } = declaration as unknown as Untyped<Value>;
  const signature: Signature = { params, terms: { ...declaration.terms, ...extraTerms } };
  const terms = Object.values(signature.terms);
  const hinted = lazy(() => withPlaceHints(signature));
  return {
    name,
    help,
    example,
    params,
    terms,
    signature,
    ...(terms.length > 0 && { repeating: { name: "terms", help: "Name and value pairs" } }),
    evaluate: (args, host) => {
      const call = Call.read(hinted(), args, host);
      const spill = failed(call)
        ? (misplacedArgument(signature, args, host) ?? call)
        : (refuse(call) ?? overBudget(call, budget) ?? layout(call, run, host));
      return failed(spill) ? [[toHost(spill, host)]] : spill;
    },
  };
}

interface Untyped<Value> extends Omit<Declaration<Params, Terms, Value>, "budget" | "run"> {
  readonly budget?: Budget<unknown[]>;
  readonly run: Run<Value>;
}

/** A formula with one value a cell: its arguments broadcast into a column, a row or a grid. */
export function defineFormula<const P extends Params, T extends Terms>(
  declaration: Declaration<P, T, Output>,
): Formula {
  return define(declaration, {}, (call) => oversized(call.rows, call.columns), spillCells);
}

const ONE_NUMBER = [0.5];

/**
 * A copy keeps its number unboxed. A literal would too, but once many of its arrays have outlived a collection, V8
 * makes the rest in old memory, which slows 10,000 rows by half.
 */
function rowOf(value: number): number[] {
  const row = ONE_NUMBER.slice();
  row[0] = value;
  return row;
}

function spillCells<Out>(call: Call, run: Run<Output>, host: Host<Out>): Spill<Out> {
  const { rows, columns } = call;
  const spill = new Array<Spill<Out>[number]>(rows);
  let [row, column] = [0, 0];
  for (let start = 0; start < rows * columns; start += BATCH_CELLS) {
    const outputs = call.results(run, start);
    for (let at = 0; at < outputs.length; at++) {
      const output = outputs[at]!;
      const cell = failed(output) && call.isUnused(row, column) ? "" : toHost(output, host);
      if (column > 0) spill[row]!.push(cell);
      else spill[row] = typeof cell === "number" ? rowOf(cell) : [cell];
      if (++column === columns) {
        column = 0;
        row++;
      }
    }
  }
  return spill;
}

/** Headers that depend on a whole argument, such as a column for each knot of a curve. */
interface ComputedColumns {
  readonly parameter: Parameter;
  readonly headers: (value: never) => readonly string[];
}

export function columnsFrom<V>(
  parameter: WholeParameter<V>,
  headers: (value: V) => readonly string[],
): ComputedColumns {
  return { parameter, headers };
}

/** A table with one row an instrument: its arguments are single cells or columns. */
export function defineTable<const P extends Params, T extends Terms, const Column extends string = string>(
  declaration: Declaration<P, T, Readonly<Record<NoInfer<Column>, Output>>> & {
    readonly columns: readonly Column[] | ComputedColumns;
  },
): Formula {
  const { name, params, columns } = declaration;
  const headersOf = (call: Call) =>
    "headers" in columns
      ? (columns.headers(call.values[params.indexOf(columns.parameter)] as never) as readonly Column[])
      : columns;
  const refuse = (call: Call) =>
    call.columns > 1
      ? invalidInput(`${call.describeRanges((range) => range.columns > 1)}: ${name} takes single cells or columns`)
      : oversized(call.rows + (call.terms.header === false ? 0 : 1), headersOf(call).length);
  const formula = define(declaration, { header: HEADER }, refuse, (call, run, host) => {
    const headers = headersOf(call);
    const spill: Spill<ReturnType<typeof host.date>> = call.terms.header === false ? [] : [[...headers]];
    for (let start = 0; start < call.rows; start += BATCH_CELLS) {
      for (const [at, record] of call.results(run, start).entries()) {
        if (failed(record)) {
          const cell = call.isUnused(start + at, 0) ? "" : toHost(record, host);
          spill.push(headers.map(() => cell));
        } else {
          spill.push(headers.map((header) => toHost(record[header], host)));
        }
      }
    }
    return spill;
  });
  return "headers" in columns ? formula : { ...formula, columns };
}

/**
 * A formula that lays out its own rectangle, from single cells and whole ranges. With `columns`, those are put
 * above its rows as a header; with `columns: "first row"`, its own first row is the header.
 */
export function defineBlock<const P extends Params, T extends Terms>(
  declaration: Declaration<P, T, Grid<Output>> & { readonly columns?: readonly string[] | "first row" },
): Formula {
  const { name, columns } = declaration;
  const refuse = (call: Call) =>
    call.rows * call.columns > 1
      ? invalidInput(`${call.describeRanges(() => true)}: ${name} takes a single cell there`)
      : undefined;
  const formula = define(declaration, columns ? { header: HEADER } : {}, refuse, (call, run, host) => {
    const body = call.results(run, 0)[0]!;
    if (failed(body)) return body;
    const withHeader = typeof columns === "object" ? [columns, ...body] : body;
    const rows = columns && call.terms.header === false ? withHeader.slice(1) : withHeader;
    if (rows.length === 0) return [[""]];
    return oversized(rows.length, rows[0]!.length) ?? rows.map((row) => row.map((cell) => toHost(cell, host)));
  });
  return typeof columns === "object" ? { ...formula, columns } : formula;
}
