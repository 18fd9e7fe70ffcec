import { expect } from "vitest";
import { failed } from "../../src/core/result.js";
import { dayOf, formatDay } from "../../src/core/time/day.js";
import { findFormula } from "../../src/functions/catalogue.js";
import { isCall, parseExample } from "../../src/generate/example.js";

/** A host whose results are easy to assert on: a date is "2030-05-15" and an error is { error, message }. */
export const PLAIN_HOST = {
  decode: (value) => value.error,
  date: formatDay,
  error: (error, message) => ({ error, message }),
};

/** Runs a formula from source. An argument is a scalar, an array of rows, or null when skipped. */
export function spill(name, ...args) {
  return findFormula(name).evaluate(args, PLAIN_HOST);
}

/** A typed formula's arguments, with each nested formula replaced by what `run` gives for it. */
export function argumentsOf({ args }, run = spill) {
  return args.map((arg) => (isCall(arg) ? run(arg.name, ...argumentsOf(arg, run)) : arg));
}

/** A formula's example: its positional arguments with the skipped ones filled in, and what follows them. */
export function exampleCall({ example, params }, run = spill) {
  const args = argumentsOf(ok(parseExample(example)), run);
  return { positional: params.map((_, at) => args[at] ?? null), rest: args.slice(params.length) };
}

/** The result of a formula that must give one cell. */
export function cell(name, ...args) {
  const rows = spill(name, ...args);
  expect([rows.length, rows[0].length]).toEqual([1, 1]);
  return rows[0][0];
}

/** A table's rows as objects keyed by header. */
export function records(name, ...args) {
  const [headers, ...rows] = spill(name, ...args);
  return rows.map((row) => Object.fromEntries(headers.map((header, index) => [header, row[index]])));
}

export const column = (...cells) => cells.map((value) => [value]);
export const row = (...cells) => [cells];

/** Matches an error cell, in `toEqual`. */
export const errorCell = (error, message = /./) => ({ error, message: expect.stringMatching(message) });

/** "2030-05-15" as a serial number. */
export const day = (iso) => dayOf(...iso.split("-").map(Number));

/** The value of a core result that must not be a failure. */
export function ok(result) {
  if (failed(result)) expect.fail(result.message);
  return result;
}

/** Passes when |actual - expected| is at most `absolute` + `relative` × |expected|. */
export function expectNear(actual, expected, { absolute = 0, relative = 0 }) {
  expect(actual).toBeTypeOf("number");
  const allowed = absolute + relative * Math.abs(expected);
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}
