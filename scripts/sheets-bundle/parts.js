// Moves the declarations that only `onDemand` reaches into functions, which run when a demand first needs them. V8
// passes over a function that is not called three times as fast as it reads one that is.
import { edited, walk } from "./syntax.js";
import { readTopLevel } from "./top-level.js";

function reachedFrom(statements) {
  const reached = new Set(statements);
  for (const { uses } of reached) for (const used of uses) reached.add(used);
  return reached;
}

/** One part for each set of demands that share statements. What a part uses has more users, so it comes earlier. */
function partsOf(statements, demands) {
  const needs = new Map(demands.map((demand) => [demand, reachedFrom(demand.uses)]));
  const parts = new Map();
  for (const statement of statements) {
    const users = demands.filter((demand) => needs.get(demand).has(statement));
    const key = users.map(({ node }) => node.start).join();
    if (!parts.has(key)) parts.set(key, { users, statements: [] });
    parts.get(key).statements.push(statement);
  }
  return [...parts.values()].filter(({ users }) => users.length > 0).sort((a, b) => b.users.length - a.users.length);
}

const isFunction = ({ node }) => node.type === "FunctionDeclaration";

/** An arrow is shorter, but has no `this`, `new.target` or `arguments` of its own. */
function couldBeArrow({ node }) {
  let isPlain = !node.generator && !node.async;
  walk(node, ({ type, name }) => {
    if (type === "ThisExpression" || type === "MetaProperty" || name === "arguments") isPlain = false;
  });
  return isPlain;
}

/** A statement that is used outside its part assigns to variables that are declared around all the parts. */
function written(statement, { isShared, isLater }, textOf) {
  const { node, names } = statement;
  if (node.type === "ExportNamedDeclaration") {
    return `return { ${node.specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`)} };`;
  }
  // V8 parses an arrow in full even if it is never called, so those at load stay functions.
  if (isLater && isFunction(statement) && couldBeArrow(statement)) {
    const parameters = textOf({ start: node.id.end, end: node.body.start }).trim();
    return `${isShared ? "" : "const "}${names[0]} = ${parameters} => ${textOf(node.body)};`;
  }
  if (!isShared) return textOf(node);
  if (node.type !== "VariableDeclaration") return `${names[0]} = ${textOf(node)};`;
  return node.declarations.map((declarator) => `(${textOf(declarator)});`).join("");
}

/** A module with no imports, as an expression for its exports. A declaration may have no effect but its value. */
export function inParts(source) {
  const { statements, demands } = readTopLevel(source);
  const atLoad = reachedFrom(statements.filter(({ names }) => names.length === 0));
  const later = statements.filter((statement) => !atLoad.has(statement));
  const parts = partsOf(later, demands);

  const usedFromOutside = ({ statements: own }) =>
    own.flatMap(({ uses }) => [...uses]).filter((used) => !own.includes(used));
  const outsiders = new Set([...demands.flatMap(({ uses }) => [...uses]), ...parts.flatMap(usedFromOutside)]);
  const shared = later.filter((statement) => outsiders.has(statement));

  const edits = demands.flatMap((demand) => {
    const { start, end } = demand.node;
    const places = parts.flatMap(({ users }, place) => (users.includes(demand) ? [place] : []));
    return [
      { start, end: start, text: `(runParts_(${places}), ` },
      { start: end, end, text: ")" },
    ];
  });
  const textOf = (span) => edited(source, span, edits);
  // Function declarations are hoisted, and what they become here is not.
  const block = (own) =>
    [...own.filter(isFunction), ...own.filter((statement) => !isFunction(statement))]
      .map((statement) =>
        written(statement, { isShared: shared.includes(statement), isLater: !atLoad.has(statement) }, textOf),
      )
      .join("\n");

  return `(function () {
    "use strict";
    ${shared.flatMap(({ names }) => names.map((name) => `let ${name};`)).join("")}
    const parts_ = [${parts.map((part) => `function () { ${block(part.statements)} }`)}];
    function runParts_(...places) {
      for (const place of places) {
        parts_[place]?.();
        parts_[place] = undefined;
      }
    }
    ${block(statements.filter((statement) => atLoad.has(statement)))}
  })()`;
}
