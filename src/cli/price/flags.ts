import type { ValueParameter } from "../../cells/parameter.js";
import { readSingle } from "../../cells/range.js";
import { closeName } from "../../cells/text/nearest.js";
import { keywordKey } from "../../cells/text/tidy.js";
import { quote } from "../../core/format.js";
import type { Day } from "../../core/time/day.js";
import { DATED_SETTLEMENT } from "../../functions/bonds/parameters.js";
import { NAMED_FIELDS, READING_TERMS, type HoldingsTerms } from "../../functions/holdings/terms.js";
import { CommandError } from "../command-error.js";
import { flagFor, orStop, printable } from "./messages.js";
import { TEXT_HOST } from "./output.js";

/** BONDBOOK's arguments, as they were typed on the command line. */
export interface TermFlags extends Partial<Record<keyof typeof READING_TERMS, string>> {
  readonly settlement: string;
  readonly detail?: boolean;
  /** Each as FIELD=HEADING. */
  readonly column?: readonly string[];
}

function readFlag<T>(parameter: ValueParameter<T>, value: string | undefined): T {
  return orStop(readSingle({ ...parameter, name: flagFor(parameter.name) }, value, TEXT_HOST));
}

function columnTerm(flag: string): [string, string] {
  const [, typed = "", heading = ""] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
  const fields: readonly string[] = NAMED_FIELDS;
  const field = fields.find((name) => keywordKey(name) === keywordKey(typed));
  if (field !== undefined && heading.trim() !== "") return [`${field} column`, heading];
  const close = closeName(typed, fields);
  const hint =
    heading.trim() === ""
      ? 'give a field and its heading, as in "price=END OF DAY"'
      : close
        ? `did you mean ${close}?`
        : `the fields are ${fields.join(", ")}`;
  throw new CommandError(printable(`--column ${quote(flag)} cannot be used: ${hint}`));
}

export function readFlags(flags: TermFlags): { settlement: Day; terms: HoldingsTerms } {
  const settlement = readFlag(DATED_SETTLEMENT, flags.settlement);
  const reading = Object.entries<ValueParameter<unknown>>(READING_TERMS).map(
    ([key, term]) => [key, readFlag(term, flags[key as keyof typeof READING_TERMS])] as const,
  );
  const columns = (flags.column ?? []).map(columnTerm);
  const [twice] = columns.find(([term], at) => columns.findIndex(([other]) => other === term) < at) ?? [];
  if (twice !== undefined) throw new CommandError(`--column names the ${twice} twice: keep one`);
  return { settlement, terms: { ...Object.fromEntries([...reading, ...columns]), detail: flags.detail } };
}
