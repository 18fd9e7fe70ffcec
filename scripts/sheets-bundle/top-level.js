import { analyze } from "eslint-scope";
import { MODULE, treeOf, walk } from "./syntax.js";

const MARKER = "onDemand";

function markedExpressions(program) {
  const expressions = [];
  walk(program, ({ callee, arguments: [build] = [] }) => {
    if (callee?.name !== MARKER) return;
    if (!build?.expression) throw new Error(`${MARKER} takes a function written as () => expression`);
    expressions.push(build.body);
  });
  return expressions;
}

/**
 * The `statements` of a module with no imports, and its `demands`: the expression in each `onDemand(() => …)`. Each
 * `uses` a set of statements. What a demand uses does not count for the statement around it.
 */
export function readTopLevel(source) {
  const program = treeOf(source);
  const statements = program.body.map((node) => ({ node, names: [], uses: new Set() }));
  const demands = markedExpressions(program).map((node) => ({ node, uses: new Set() }));

  const ownerAt = new Array(source.length);
  for (const owner of [...statements, ...demands]) ownerAt.fill(owner, owner.node.start, owner.node.end);
  for (const { name, identifiers, references } of analyze(program, MODULE).acquire(program, true).variables) {
    const declaration = ownerAt[identifiers[0].start];
    declaration.names.push(name);
    for (const { identifier } of references) ownerAt[identifier.start].uses.add(declaration);
  }
  return { statements, demands };
}
