// WHY and CHECK: each takes a formula's name, then its arguments, and gives a message for each cell of its result.
import type { CellType } from "../../cells/cell-type.js";
import type { Formula } from "../../cells/formula.js";
import { required } from "../../cells/parameter.js";
import { asGrid, isSingle, readSingle } from "../../cells/range.js";
import { toHost } from "../../cells/spill.js";
import { closeName } from "../../cells/text/nearest.js";
import { keywordKey } from "../../cells/text/tidy.js";
import { failed, invalidInput } from "../../core/result.js";
import { errorsOf, examine } from "./examine.js";
import { RECONCILE } from "./reconcile.js";

type Formulas = () => Iterable<Formula>;

function formulaNamed(explainer: string, formulas: Formulas): CellType<Formula> {
  return {
    expected: 'the name of a formula in quotes, such as "YTM"',
    zeroIsBlank: true,
    fromNumber: () => undefined,
    fromText: (text) => {
      const key = keywordKey(text).replace(/^=?(desk\.)?/, "");
      for (const formula of formulas()) if (formula.name.toLowerCase() === key) return formula;
      const names = Array.from(formulas(), ({ name }) => name);
      const close = closeName(key, names);
      const advice = close ? `did you mean ${close}?` : 'give the name of a Pricing Desk formula, such as "YTM"';
      return invalidInput(`is not a formula that ${explainer} explains: ${advice}`);
    },
  };
}

function explainer(
  described: Pick<Formula, "name" | "help" | "example">,
  formulas: Formulas,
  findingsOf: typeof examine,
): Formula {
  const type = formulaNamed(described.name, formulas);
  const formulaName = required("name", type, 'The formula\'s name in quotes, such as "YTM".');
  return {
    ...described,
    params: [formulaName],
    terms: [],
    repeating: { name: "arguments", help: "That formula's arguments, in the same order." },
    evaluate: ([name, ...args], host) => {
      const names = asGrid(name);
      const formula = isSingle(names)
        ? readSingle(formulaName, names[0]?.[0], host)
        : invalidInput(`name is a range: ${described.name} explains one formula at a time`);
      if (failed(formula)) return [[toHost(formula, host)]];
      return findingsOf(formula, args, host).map((row) => row.map((finding) => finding?.message ?? ""));
    },
  };
}

const WHY = {
  name: "WHY",
  help: "The reason behind each error that a formula gives for the same arguments, and empty cells elsewhere.",
  example: '=WHY("BONDPRICE", "2026-12-21", "2030-05-15", 5, 4.7%)',
};

const CHECK = {
  name: "CHECK",
  help: "The reason behind each error that a formula gives, and a doubt wherever an input is probably a slip.",
  example: '=CHECK("BONDPRICE", "2026-12-21", "2030-05-15", 4.25%, 4.7)',
};

/** WHY and CHECK, which examine the `pricing` formulas, and RECONCILE. */
export function checkFormulas(pricing: Formulas): readonly Formula[] {
  function* explained() {
    yield* pricing();
    yield RECONCILE;
  }
  return [explainer(WHY, explained, errorsOf), explainer(CHECK, explained, examine), RECONCILE];
}
