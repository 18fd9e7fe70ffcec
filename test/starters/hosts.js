import { CATALOGUE } from "../../src/functions/catalogue.js";
import { EXCEL_DIALECT } from "../../src/hosts/excel/pane/dialect.js";

// Settings for `calculate` that make Univer treat our formulas as another spreadsheet does, or might.

/** Each call passes through `change`, which takes the real `evaluate`, its arguments and the host. */
const altered = (change) => ({
  formulas: CATALOGUE.map((formula) => ({
    ...formula,
    evaluate: (args, host) => change(formula.evaluate, args, host),
  })),
});

export const without = (name) => ({ formulas: CATALOGUE.filter((formula) => formula.name !== name) });
export const withArguments = (change) => altered((evaluate, args, host) => evaluate(change(args), host));
export const withHost = (change) => altered((evaluate, args, host) => evaluate(args, { ...host, ...change(host) }));
export const withResult = (change) => altered((evaluate, args, host) => change(evaluate(args, host)));

/** Changes every cell of every range, and leaves typed and skipped arguments alone. */
export const withCells = (change) =>
  withArguments((args) => args.map((arg) => (Array.isArray(arg) ? arg.map((row) => row.map(change)) : arg)));

/** Excel's prefix, and its 0 for a blank. Univer does not read E1#. */
export const LIKE_EXCEL = { ...withCells((cell) => cell ?? 0), dialect: { ...EXCEL_DIALECT, spillReferences: false } };

/** As Sheets may hold the errors inside a spill. */
export const ERRORS_AS_TEXT = withHost(() => ({ error: (code) => `${code} ` }));
