// A minifier shortens the names of variables, but not texts or the names of properties. This puts the repeated ones in
// variables: `bond.maturity` becomes `bond[m]`. No key changes, so code that lists or builds keys is not affected.
import { edited, treeOf, walk } from "./syntax.js";

/** Their functions take no `this`, and nothing assigns to their members. */
const NAMESPACES = ["Math", "Number", "Object"];

/** What a constant's name, and the declaration around its value, come to once minified. */
const [NAME, DECLARATION] = ["ab", "ab=,"];

/** V8 has quick instructions for `typeof x === "…"` and `x === void 0`, but only as they are written. */
const isQuickTest = ({ type, left, right }) =>
  type === "BinaryExpression" && [left, right].some(({ operator }) => operator === "typeof" || operator === "void");

function isConstant(node, parent) {
  if (parent.directive !== undefined || parent.key === node || isQuickTest(parent)) return false;
  if (node.type === "MemberExpression") return !node.computed && NAMESPACES.includes(node.object.name);
  if (node.type === "UnaryExpression") return node.operator === "void" && node.argument.type === "Literal";
  return node.type === "Literal" && typeof node.value === "string";
}

/** The name of a property that is read or set, and its span. Literals keep their keys, as V8 makes those far faster. */
function accessedKey({ type, computed, shorthand, key, property }, parent) {
  if (computed || shorthand) return undefined;
  if (type === "MemberExpression") return { ...property, start: property.start - ".".length };
  return parent.type === "ObjectPattern" && key?.type === "Identifier" ? key : undefined;
}

/** Each span that a constant could replace: the constant's `value`, and how its name is `written` there. */
function usesIn(source) {
  const uses = [];
  walk(treeOf(source), (node, parent) => {
    if (isConstant(node, parent)) {
      const { start, end } = node;
      uses.push({ start, end, value: source.slice(start, end), written: (name) => ` ${name} ` });
      return true;
    }
    const key = accessedKey(node, parent);
    if (key) uses.push({ start: key.start, end: key.end, value: `"${key.name}"`, written: (name) => `[${name}]` });
    return false;
  });
  return uses;
}

const savedBy = ({ start, end, written }) => end - start - written(NAME).trim().length;

const isWorthSharing = ([value, uses]) =>
  uses.reduce((sum, use) => sum + savedBy(use), 0) > value.length + DECLARATION.length;

const nameAt = (at) => `constant${at}_`;

/** Takes a minified ES2019 script. The names in the result are to be shortened again. */
export function withConstantsShared(source) {
  const byValue = new Map();
  for (const use of usesIn(source)) {
    if (savedBy(use) > 0) byValue.set(use.value, [...(byValue.get(use.value) ?? []), use]);
  }
  const shared = [...byValue].filter(isWorthSharing);
  const declarations = shared.map(([value], at) => `${nameAt(at)} = ${value}`);
  const edits = shared.flatMap(([, uses], at) => uses.map((use) => ({ ...use, text: use.written(nameAt(at)) })));
  const body = edited(source, { start: 0, end: source.length }, edits);
  return shared.length === 0 ? source : `(function () { const ${declarations}; ${body} })();`;
}
