import { edited, treeOf, walk } from "./syntax.js";

/** Their functions take no `this`, and nothing assigns to their members. */
const NAMESPACES = ["Math", "Number", "Object"];

/** What the minifier's name and the declaration around a value come to, in characters. */
const [NAME_LENGTH, DECLARATION_LENGTH] = [2, 8];

/** V8 has quick instructions for `typeof x === "…"` and `x === void 0`, but only as they are written. */
const isQuickTest = ({ type, left, right }) =>
  type === "BinaryExpression" && [left, right].some(({ operator }) => operator === "typeof" || operator === "void");

function isConstant(node, parent) {
  if (parent.directive !== undefined || parent.key === node || isQuickTest(parent)) return false;
  if (node.type === "MemberExpression") return !node.computed && NAMESPACES.includes(node.object.name);
  if (node.type === "UnaryExpression") return node.operator === "void" && node.argument.type === "Literal";
  return node.type === "Literal" && typeof node.value === "string";
}

/** A minified script, with each constant that it repeats written once. Its names are then to be shortened again. */
export function withConstantsShared(source) {
  const uses = new Map();
  walk(treeOf(source), (node, parent) => {
    if (!isConstant(node, parent)) return false;
    const text = source.slice(node.start, node.end);
    uses.set(text, [...(uses.get(text) ?? []), node]);
    return true;
  });
  const shared = [...uses]
    .filter(([text, nodes]) => nodes.length * (text.length - NAME_LENGTH) > text.length + DECLARATION_LENGTH)
    .map(([text, nodes], at) => ({ name: `constant${at}_`, text, nodes }));
  const edits = shared.flatMap(({ name, nodes }) => nodes.map(({ start, end }) => ({ start, end, text: ` ${name} ` })));
  const declarations = shared.map(({ name, text }) => `const ${name} = ${text};`).join("");
  return `(function () { ${declarations} ${edited(source, { start: 0, end: source.length }, edits)} })();`;
}
