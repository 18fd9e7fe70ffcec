import { htmlDocument } from "../generate/html.js";
import type { Dialect } from "../starters/dialect.js";
import { paneContent } from "./content.js";

/** A page that carries what the pane shows. */
export function page(dialect: Dialect, head: string, body: string): string {
  const content = JSON.stringify(paneContent(dialect)).replace(/</g, "\\u003c");
  return htmlDocument(
    "Pricing Desk",
    `<script type="application/json" id="pane-content">${content}</script>\n${head}`,
    body,
  );
}

export const script = (source: string) => `<script src="${source}"></script>`;
export const styles = (source: string) => `<link rel="stylesheet" href="${source}">`;
export const NO_ICON = '<link rel="icon" href="data:,">';
export const PANE = '<main id="pane"></main>';
