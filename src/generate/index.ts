import { CATALOGUE, FAMILIES } from "../functions/catalogue.js";
import { APPS_SCRIPT_MANIFEST, appsScriptCode } from "./apps-script.js";
import { excelMetadata } from "./excel-metadata.js";
import { HELP_PAGE } from "./excel-site.js";
import { referenceBlocks } from "./reference/content.js";
import { toHtml } from "./reference/html.js";
import { toMarkdown } from "./reference/markdown.js";
import { frontPage } from "./site/front-page.js";
import { INSTALL_PAGE } from "./site/site.js";

export { SHEETS_BUNDLE } from "./apps-script.js";

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** The add-ins' generated files, by their paths from the project's root. */
export function addinFiles(sheetsBundle: string): Record<string, string> {
  return {
    "dist/excel/functions.json": json(excelMetadata(CATALOGUE)),
    "dist/sheets/Code.js": appsScriptCode(sheetsBundle, FAMILIES),
    "dist/sheets/appsscript.json": json(APPS_SCRIPT_MANIFEST),
  };
}

/** Each site's reference, whose entries are complete as a help link opens just one, and the playground's install page. */
export function helpFiles(): Record<string, string> {
  const page = (prefix: string) => toHtml(referenceBlocks(FAMILIES, { prefix, linkSharedTerms: false }));
  return {
    [`dist/excel/${HELP_PAGE}`]: page("DESK."),
    [`dist/playground/${HELP_PAGE}`]: page(""),
    [`dist/playground/${INSTALL_PAGE}`]: frontPage({ root: "", playground: "./", published: false }),
  };
}

/** The reference as a page of the manual. */
export function docsFiles(): Record<string, string> {
  return { "docs/functions.md": toMarkdown(referenceBlocks(FAMILIES, { prefix: "", linkSharedTerms: true })) };
}
