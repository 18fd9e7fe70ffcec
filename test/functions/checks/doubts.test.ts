import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CATALOGUE, findFormula } from "../../../src/functions/catalogue.js";
import { allDoubts, doubtsOn } from "../../../src/functions/checks/doubts.js";
import { examine } from "../../../src/functions/checks/examine.js";
import { parseExample } from "../../../src/generate/example.js";
import { argumentsOf, day, exampleCall, ok, PLAIN_HOST } from "../../support/formulas.js";
import { cellFor, damaged, rangeOf } from "../../support/wild-cells.js";
import { SLIPS, SOUND } from "./typed.js";

/** Every different finding in the result of a formula, as it is typed. */
function findingsIn(typed) {
  const call = ok(parseExample(typed));
  const found = examine(findFormula(call.name), argumentsOf(call), PLAIN_HOST).flat().filter(Boolean);
  return [...new Map(found.map((finding) => [finding.message, finding])).values()];
}

/** The formulas that have no doubts but the one on every date, and why. */
const BEYOND_DOUBT = {
  YEARFRACTION: "it takes only dates and keywords",
  ROLLDATE: "it takes only dates and keywords",
  HOLIDAYS: "it takes only dates and keywords",
  FROM32NDS: "its result is the price itself, in plain view",
  WHY: "it takes another formula's arguments",
  CHECK: "it takes another formula's arguments",
  FIXREPORTS: "its messages are written by machines, and carry their own checksums",
};

describe("the catalogue", () => {
  it("has doubts on every formula, or a reason for none", () => {
    const onEveryDate = doubtsOn(findFormula("ROLLDATE"));
    const without = CATALOGUE.filter((formula) => doubtsOn(formula).every((doubt) => onEveryDate.includes(doubt))).map(
      ({ name }) => name,
    );
    expect(without.sort()).toEqual(Object.keys(BEYOND_DOUBT).sort());
  });

  it("has a formula for every doubt, so that a renamed parameter is noticed", () => {
    expect(allDoubts().flatMap(({ concerns }, at) => (CATALOGUE.some(concerns) ? [] : [at]))).toEqual([]);
  });

  it.each(CATALOGUE.map(({ example }) => example))("finds nothing in %s", (example) => {
    expect(findingsIn(example)).toEqual([]);
  });
});

it.each(SLIPS)("doubts %s", (typed, message) => {
  const findings = findingsIn(typed);
  expect(findings).toEqual([{ kind: "doubt", message: expect.stringMatching(message) }]);
  expect(findings[0].message).not.toMatch(/Also|NaN|undefined/);
});

it.each(SOUND)("trusts %s", (typed) => {
  expect(findingsIn(typed)).toEqual([]);
});

const HOST = { ...PLAIN_HOST, decode: (cell) => cell.error ?? day(cell.date) };

it.each(CATALOGUE.filter(({ signature }) => signature))(
  "examines $name in its own shape, whatever the cells",
  (formula) => {
    const { positional, rest } = exampleCall(formula);
    const usual = [...positional, ...rest];
    const changes = formula.params.map((parameter, at) => {
      const cell = cellFor(parameter, usual[at]);
      const values = fc.oneof(cell, rangeOf(cell), ...(Array.isArray(usual[at]) ? [damaged(usual[at])] : []));
      return values.map((value) => usual.with(at, value));
    });
    const property = fc.property(fc.oneof(...changes), (args) => {
      const findings = examine(formula, args, HOST);
      const isError = (grid, test) => grid.map((row) => row.map(test));
      expect(isError(findings, (finding) => finding?.kind === "error")).toEqual(
        isError(formula.evaluate(args, HOST), (cell) => cell.error !== undefined),
      );
      const messages = findings.flat().map((finding) => finding?.message.replace(/"[^]*"/, "") ?? "");
      expect(messages.filter((message) => /NaN|undefined|\[object/.test(message))).toEqual([]);
    });
    fc.assert(property, { numRuns: 20 });
  },
);
