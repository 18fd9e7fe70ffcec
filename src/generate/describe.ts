// How a formula reads to a user, in the reference and in the pane alike.
import type { Host } from "../cells/cell.js";
import { namedArguments, type Formula } from "../cells/formula.js";
import { formatNumber } from "../core/format.js";
import { formatDay } from "../core/time/day.js";
import { runExample } from "./example.js";

export function signatureOf(formula: Formula, prefix: string): string {
  const names = namedArguments(formula).map(({ name, optional, repeats }) => {
    const shown = repeats ? `${name}…` : name;
    return optional ? `[${shown}]` : shown;
  });
  return `${prefix}${formula.name}(${names.join(", ")})`;
}

/** The example's result as text. One that gives an error stops the build. */
export function exampleCells({ name, example }: Formula): string[][] {
  const host: Host<string> = {
    decode: () => "#VALUE!",
    date: formatDay,
    error: (error, message) => {
      throw new Error(`the example of ${name} gives ${error} ${message}`);
    },
  };
  return runExample(example, host).map((row) =>
    row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : cell)),
  );
}
