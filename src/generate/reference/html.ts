import { escaped, sitePage } from "../html.js";
import type { Block } from "./blocks.js";

const STYLES = `
h3:target { color: var(--accent); }
h3 { margin: 2rem 0 0; padding-top: 1rem; border-top: 1px solid var(--line); }
pre { padding: 0.6rem 0.75rem; border-radius: 4px; background: var(--raised); white-space: pre-wrap; overflow-wrap: anywhere; }
.table { margin: 1rem 0; overflow-x: auto; }
table { border-collapse: collapse; }
th, td { padding: 0.25rem 0.6rem; border: 1px solid var(--line); text-align: left; vertical-align: top; }
th { background: var(--raised); }
.named table { width: 100%; }
.named td:first-child { width: 22%; font-weight: 600; }
caption { padding-bottom: 0.4rem; text-align: left; }
.cells td { font-size: 13px; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
`;

const element = (tag: string, text: string) => `<${tag}>${escaped(text)}</${tag}>`;
const tableRow = (tag: string, cells: readonly string[]) =>
  `<tr>${cells.map((cell) => element(tag, cell)).join("")}</tr>`;

function render(block: Block): string {
  switch (block.kind) {
    case "heading":
      // Excel's help links and the pane open help.html#NAME.
      return block.level === 3
        ? `<h3 id="${escaped(block.text)}">${escaped(block.text)}</h3>`
        : element(`h${block.level}`, block.text);
    case "paragraph":
      return element("p", block.text);
    case "code":
      return `<pre>${element("code", block.text)}</pre>`;
    case "links": {
      const links = block.names.map(escaped).map((name) => `<a href="#${name}">${name}</a>`);
      return `<p>${element("strong", block.label)} ${links.join(", ")}</p>`;
    }
    case "table": {
      const header = block.header ? tableRow("th", block.header) : element("caption", "Result:");
      const rows = block.rows.map((row) => tableRow("td", row)).join("\n");
      return `<div class="table ${block.header ? "named" : "cells"}"><table>${header}${rows}</table></div>`;
    }
  }
}

/** One page with no script, that asks for no other file. */
export function toHtml(blocks: readonly Block[]): string {
  return sitePage("Pricing Desk function reference", STYLES, blocks.map(render).join("\n"));
}
