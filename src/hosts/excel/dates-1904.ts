import { toCell, type Host, type Spill } from "../../cells/cell.js";
import { readCell } from "../../cells/cell-type.js";
import { examinedArguments, type Formula } from "../../cells/formula.js";
import type { Parameter } from "../../cells/parameter.js";
import { asGrid } from "../../cells/range.js";
import { pairTerms } from "../../cells/terms.js";
import { UNSETTLED } from "../../cells/text/style.js";
import { failed } from "../../core/result.js";
import { isInDateRange } from "../../core/time/day.js";
import { findFormula } from "../../functions/catalogue.js";

// A serial number in a 1904 workbook is 1,462 days from the same number elsewhere. Text and years mean the same in both.

const REFUSAL =
  "this workbook uses the 1904 date system, so its dates would be four years out: " +
  "turn that off in Excel's options and check your dates, or use a new workbook";

/** A range that is read whole does not say what it holds, so any but these is taken to hold dates. */
const LISTS_OF_AMOUNTS = ["amounts", "dividends", "levels"];

function takesDates(parameter: Parameter): boolean {
  if (parameter.reading === "whole") return !LISTS_OF_AMOUNTS.includes(parameter.name);
  return !failed(readCell(parameter.type, parameter.name, "2030-05-15", UNSETTLED));
}

function readsSerials({ params, terms }: Formula, args: readonly unknown[], host: Host<unknown>): boolean {
  const isSerial = (value: unknown) => isInDateRange(Number(toCell(value, host)));
  const given = pairTerms(args, params.length, terms, host);
  return [...params.map((parameter, at) => [parameter, args[at]] as const), ...(failed(given) ? [] : given)].some(
    ([parameter, value]) => takesDates(parameter) && asGrid(value).some((row) => row.some(isSerial)),
  );
}

/** The formula that WHY or CHECK is asked about. */
function examined(formula: Formula, args: readonly unknown[]): Formula | undefined {
  const name = asGrid(args[0])[0]?.[0];
  if (!examinedArguments(formula) || typeof name !== "string") return undefined;
  const key = name.toUpperCase().replace(/^\W*(DESK\.)?|\W/g, "");
  return findFormula(key);
}

/** The result, or undefined if a serial number would be read as a date or given as one. */
function undatedResult<Out>(formula: Formula, args: readonly unknown[], host: Host<Out>): Spill<Out> | undefined {
  if (readsSerials(formula, args, host)) return undefined;
  const dates: Out[] = [];
  const date: Host<Out>["date"] = (day) => (dates[0] = host.date(day));
  const spill = formula.evaluate(args, { ...host, date });
  return dates.length === 0 ? spill : undefined;
}

/** `formula.evaluate`, for a workbook on the 1904 date system. */
export function evaluateIn1904<Out>(formula: Formula, args: readonly unknown[], host: Host<Out>): Spill<Out> {
  const subject = examined(formula, args);
  if (subject) return undatedResult(subject, args.slice(1), host) ? formula.evaluate(args, host) : [[REFUSAL]];
  return undatedResult(formula, args, host) ?? [[host.error("#VALUE!", REFUSAL)]];
}
