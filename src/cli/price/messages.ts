import { failed, type Result } from "../../core/result.js";
import { READING_TERMS } from "../../functions/holdings/terms.js";
import { CommandError } from "../command-error.js";

export const flagFor = (term: string) => `--${term.replaceAll(" ", "-")}`;

/** A message for a formula's user, as it reads for the command's. */
export function namingFlags(message: string): string {
  return message.replace(/the term "([a-z ]+)"/g, (words, term: string) => {
    if (term.endsWith(" column")) return `--column "${term.replace(/ column$/, "")}=HEADING"`;
    return Object.values(READING_TERMS).some(({ name }) => name === term) ? flagFor(term) : words;
  });
}

/** A file's text may hold a terminal's control codes. */
export const printable = (text: string) => text.replace(/\p{Cc}/gu, " ");

export function orStop<T>(result: Result<T>): T {
  if (failed(result)) throw new CommandError(printable(namingFlags(result.message)));
  return result;
}
