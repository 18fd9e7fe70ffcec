// A minifier shortens the names of variables, but not texts or the names of properties. This puts the repeated ones in
// variables: `bond.maturity` becomes `bond[m]`. No key changes, so code that lists or builds keys is not affected.
import { edited, treeOf, walk } from "./syntax.js";

/** Their functions take no `this`, and nothing assigns to their members. */
const NAMESPACES = ["Math", "Number", "Object"];
const GLOBALS = [...NAMESPACES, "Array", "Float64Array", "Promise", "String"];

/** What a constant's name, and the declaration around its value, come to once minified. */
const [NAME, DECLARATION] = ["ab", "ab=,"];

/** V8 has quick instructions for `typeof x === "…"` and `x === void 0`, but only as they are written. */
const isQuickTest = ({ type, left, right }) =>
  type === "BinaryExpression" && [left, right].some(({ operator }) => operator === "typeof" || operator === "void");

function isConstant(node, parent) {
  if (parent.key === node || parent.quasi === node || isQuickTest(parent)) return false;
  if (node.type === "MemberExpression") return !node.computed && NAMESPACES.includes(node.object.name);
  if (node.type === "Identifier") return GLOBALS.includes(node.name) && parent.property !== node;
  if (node.type === "UnaryExpression") return node.operator === "void" && node.argument.type === "Literal";
  // oxc writes every text between backticks.
  return node.type === "TemplateLiteral" && node.expressions.length === 0;
}

const isPart = ({ type }, parent) => type === "FunctionExpression" && parent.type === "ArrayExpression";

/** The bundle, its parts and the builders of tables take no arguments. Any other function may run for every row. */
const isCalledOften = ({ params }, parent) => params !== undefined && (params.length > 0 || parent.key !== undefined);

/**
 * A property's name and span, where a computed key costs little. It makes a literal far slower, and a read a little:
 * too much for the functions outside the parts, which read every range and price every bond.
 */
function keyOf({ type, computed, shorthand, key, property }, parent, { runsOnce, inPart }) {
  if (computed || shorthand || !(runsOnce || inPart)) return undefined;
  if (type === "MemberExpression") return { ...property, start: property.start - ".".length };
  const mayCompute = parent.type === "ObjectPattern" || (parent.type === "ObjectExpression" && runsOnce);
  return mayCompute && key?.type === "Identifier" && key.name !== "__proto__" ? key : undefined;
}

/** Each span that a constant could replace: the constant's `value`, and how its name is `written` there. */
function usesIn(source) {
  const uses = [];
  let [functionEnd, partEnd] = [0, 0];
  walk(treeOf(source), (node, parent) => {
    const { start, end } = node;
    if (isCalledOften(node, parent)) functionEnd = Math.max(functionEnd, end);
    if (isPart(node, parent)) partEnd = Math.max(partEnd, end);
    if (isConstant(node, parent)) {
      uses.push({ start, end, value: source.slice(start, end), written: (name) => ` ${name} ` });
      return true;
    }
    const key = keyOf(node, parent, { runsOnce: start >= functionEnd, inPart: start < partEnd });
    if (key) uses.push({ start: key.start, end: key.end, value: `\`${key.name}\``, written: (name) => `[${name}]` });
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
