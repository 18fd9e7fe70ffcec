import { parse } from "acorn";

export const MODULE = { ecmaVersion: 2022, sourceType: "module", ranges: true };

export const treeOf = (source) => parse(source, MODULE);

/** Calls `visit(node, parent)` on every node below `parent`, outermost first. Returning true skips a node's children. */
export function walk(parent, visit) {
  for (const node of Object.values(parent).flat()) {
    if (node?.type !== undefined && visit(node, parent) !== true) walk(node, visit);
  }
}

/** A span of `source`, with each edit's `text` in place of its own span. Edits do not overlap. */
export function edited(source, { start, end }, edits) {
  let [result, from] = ["", start];
  for (const edit of edits.filter((each) => each.start >= start && each.end <= end).sort((a, b) => a.start - b.start)) {
    result += source.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + source.slice(from, end);
}
