import { examinedArguments, type Formula } from "../../cells/formula.js";
import type { Parameter } from "../../cells/parameter.js";
import type { Family } from "../../functions/catalogue.js";
import { exampleCells, signatureOf } from "../describe.js";
import { withPrefix } from "../example.js";
import { code, heading, paragraph, type Block } from "./blocks.js";

const RULES = [
  "Excel puts DESK. before each name; Google Sheets and the playground do not. An argument in [brackets] is optional.",
  "Rates, yields, spreads and volatilities are decimals: 5% or 0.05. Bond prices are clean and per 100. Option times are years. Option and zero rates compound continuously.",
  "An argument takes a cell or a range: a column gives a column, and a column against a row gives a grid. One marked whole is a curve, table or list, and is read as one value. One marked a list a row holds each instrument's list along its row.",
  'Terms are name and value pairs that follow the arguments, in any order: "face", 1000000. A default is shown in parentheses. Names and keywords ignore case, spaces, hyphens and underscores.',
  "#VALUE! is an input that is unreadable or out of range, #N/A is one that is missing, and #NUM! means that there is no solution. WHY gives the reason. Results are shown here to 10 significant digits.",
];

const READINGS: Record<Parameter["reading"], string> = {
  value: "",
  "row list": " (a list a row)",
  whole: " (whole)",
};

function parameterTable(title: string, parameters: readonly Parameter[]): Block[] {
  const rows = parameters.map((parameter) => {
    const keywords = parameter.type?.keywords;
    const meaning = keywords ? `${parameter.help} Keywords: ${keywords.join(", ")}.` : parameter.help;
    // The header term is read whole only so that it does not broadcast.
    return [parameter.name + (parameter.name === "header" ? "" : READINGS[parameter.reading]), meaning];
  });
  return rows.length === 0 ? [] : [{ kind: "table", header: [title, "Meaning"], rows }];
}

function exampleResult(formula: Formula): Block {
  const rows = exampleCells(formula);
  const cells = rows.flat();
  return cells.length === 1 ? paragraph(`Result: ${cells.join()}`) : { kind: "table", rows };
}

export interface ReferenceStyle {
  /** Goes before each formula's name, as users must type it. */
  readonly prefix: string;
  /** Whether a formula that takes all the terms of an earlier one links to it, and lists only the rest. */
  readonly linkSharedTerms: boolean;
}

/** Fewer terms than this are quicker to read again than to look up. */
const TERMS_WORTH_A_LINK = 4;

function termBlocks(formula: Formula, earlier: readonly Formula[]): Block[] {
  const source = earlier.find(
    ({ terms }) => terms.length >= TERMS_WORTH_A_LINK && terms.every((term) => formula.terms.includes(term)),
  );
  if (source === undefined) return parameterTable("Term", formula.terms);
  const own = formula.terms.filter((term) => !source.terms.includes(term));
  return [{ kind: "links", label: "Takes the terms of", names: [source.name] }, ...parameterTable("Term", own)];
}

function entry(formula: Formula, earlier: readonly Formula[], prefix: string): Block[] {
  const { name, help, params, columns, example } = formula;
  const examined = examinedArguments(formula);
  return [
    heading(3, name),
    paragraph(help),
    code(signatureOf(formula, prefix)),
    ...parameterTable("Argument", params),
    ...(examined ? [paragraph(`[${examined.name}…]: ${examined.help}`)] : []),
    ...termBlocks(formula, earlier),
    ...(columns ? [paragraph(`Columns: ${columns.join(", ")}.`)] : []),
    paragraph("Example:"),
    code(withPrefix(example, prefix)),
    exampleResult(formula),
  ];
}

/** The whole reference. Each example is run for its result, and one that gives an error stops the build. */
export function referenceBlocks(families: readonly Family[], { prefix, linkSharedTerms }: ReferenceStyle): Block[] {
  const all = families.flatMap(({ formulas }) => formulas);
  const before = (formula: Formula) => (linkSharedTerms ? all.slice(0, all.indexOf(formula)) : []);
  return [
    heading(1, "Pricing Desk function reference"),
    ...families.map(({ title, formulas }): Block => ({
      kind: "links",
      label: `${title}:`,
      names: formulas.map(({ name }) => name),
    })),
    heading(2, "Rules for every formula"),
    ...RULES.map(paragraph),
    ...families.flatMap(({ title, formulas }) => [
      heading(2, title),
      ...formulas.flatMap((formula) => entry(formula, before(formula), prefix)),
    ]),
  ];
}
