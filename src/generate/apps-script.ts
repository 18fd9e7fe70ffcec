import { namedArguments, type Formula } from "../cells/formula.js";
import type { Family } from "../functions/catalogue.js";

/** The global that the build gives the bundle's exports. */
export const SHEETS_BUNDLE = "PricingDesk_";

const HEADER = `/**
 * Pricing Desk for Google Sheets. Generated: replace the whole file to update it.
 * The licences of the packages in it are in THIRD-PARTY-NOTICES.txt, which comes with it.
 *
 * @OnlyCurrentDoc
 */`;

export const APPS_SCRIPT_MANIFEST = {
  timeZone: "Etc/UTC",
  runtimeVersion: "V8",
  exceptionLogging: "NONE",
  // The formulas need neither: they are for the sidebar, and for what it inserts in this spreadsheet.
  oauthScopes: [
    "https://www.googleapis.com/auth/spreadsheets.currentonly",
    "https://www.googleapis.com/auth/script.container.ui",
  ],
};

/** "yield" is a reserved word. */
const identifier = (name: string) => (name === "yield" ? "annual_yield" : name.replace(/\W/g, "_"));

/** Many formulas share the bond terms, and naming them all each time would put the file over its size limit. */
const MOST_TERMS_LISTED = 5;

function declaration(formula: Formula, family: number): string {
  const { name, help } = formula;
  const tags = namedArguments(formula, MOST_TERMS_LISTED).map((parameter) => {
    const id = identifier(parameter.name).replace(/^arguments$/, "args");
    return { id, line: ` * @param {*} ${parameter.optional ? `[${id}]` : id} ${parameter.help}` };
  });
  const signature = `function ${name}(${tags.map(({ id }) => id).join(", ")})`;
  const body = `{ return ${SHEETS_BUNDLE}.call("${name}", arguments, ${family}); }`;
  return [
    "/**",
    ` * ${help}`,
    ...tags.map(({ line }) => line),
    " * @customfunction",
    " */",
    `${signature} ${body}`,
  ].join("\n");
}

/** Sheets finds formulas and their help by reading top-level declarations, which a bundler would lose. */
export function appsScriptCode(bundle: string, families: readonly Family[]): string {
  const declarations = families.flatMap(({ formulas }, at) => formulas.map((formula) => declaration(formula, at)));
  return `${[HEADER, bundle, ...declarations].join("\n\n")}\n`;
}
