import type { Host } from "../../cells/cell.js";
import type { Formula } from "../../cells/formula.js";
import { PLAIN } from "../../cells/plain-host.js";
import { CATALOGUE, findFormula } from "../../functions/catalogue.js";
import type { Bridge } from "./bridge.js";
import { evaluateIn1904 } from "./dates-1904.js";
import { EXCEL } from "./host.js";

const bridge: Bridge = {
  uses1904: false,
  run: (name, args) => {
    const formula = findFormula(name);
    return formula ? evaluate(formula, args, PLAIN) : [["#NAME?"]];
  },
};
globalThis.pricingDesk = bridge;

function evaluate<Out>(formula: Formula, args: readonly unknown[], host: Host<Out>) {
  return bridge.uses1904 ? evaluateIn1904(formula, args, host) : formula.evaluate(args, host);
}

for (const formula of CATALOGUE) {
  CustomFunctions.associate(formula.name, (...sent: unknown[]) => {
    // Excel adds an invocation object after the declared arguments, and wraps the repeating ones in one array.
    const args = sent.slice(0, formula.params.length);
    const repeated = formula.repeating && sent[formula.params.length];
    return evaluate(formula, Array.isArray(repeated) ? args.concat(repeated) : args, EXCEL);
  });
}
