import type { Grid, Host, Spill } from "../../cells/cell.js";
import type { Formula } from "../../cells/formula.js";
import { PLAIN } from "../../cells/plain-host.js";
import { FAMILIES_ON_DEMAND, findFormula } from "../../functions/families.js";
import { SpreadsheetClock } from "./time-zone.js";

function formulaNamed(name: string, fromFamily = 0): Formula {
  const formula = findFormula(name, FAMILIES_ON_DEMAND.slice(fromFamily));
  if (formula === undefined) throw new Error(`#NAME? ${name} is not a formula`);
  return formula;
}

/** For the sidebar: a result as plain cells. */
export function run(name: string, args: readonly unknown[]): Grid {
  return formulaNamed(name).evaluate(args, PLAIN);
}

/** What each generated top-level function calls. It gives its family's place, so that no other family is built. */
export function call(
  name: string,
  args: ArrayLike<unknown>,
  family?: number,
): Spill<string | Date> | number | string | Date {
  const formula = formulaNamed(name, family);
  const clock = new SpreadsheetClock();
  const last = { code: "", message: "" };
  const host: Host<string | Date> = {
    decode: (value) => clock.serialOf(value),
    date: (day) => clock.startOf(day),
    error: (code, message) => {
      last.message = message;
      return (last.code = code);
    },
  };
  const spill = formula.evaluate(Array.from(args), host);
  const only = spill.length === 1 && spill[0]?.length === 1 ? spill[0][0] : undefined;
  if (only === undefined) return spill;
  // A throw fails the whole result, so only a single cell can show its message.
  if (last.code !== "") throw new Error(`${last.code} ${last.message}`);
  return only;
}
