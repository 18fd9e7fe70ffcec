// A webpack loader that takes out help texts and examples. The hosts read those from generated metadata, and Sheets
// would otherwise load them for every formula.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

const isHelp = (name) => name !== undefined && ts.isIdentifier(name) && ["help", "example"].includes(name.text);
const parse = (path, source) => ts.createSourceFile(path, source, ts.ScriptTarget.Latest);

/** The parameters of each top-level function of a file, by its name. */
function ownFunctions(file) {
  const declarations = file.statements.flatMap((node) => node.declarationList?.declarations ?? [node]);
  return declarations.flatMap((node) => {
    const { parameters } = node.initializer ?? node;
    return parameters ? [[node.name.text, parameters]] : [];
  });
}

function importedFunctions(file, read) {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
    if (!moduleSpecifier.text.startsWith(".")) return [];
    const theirs = new Map(read(resolve(dirname(file.fileName), moduleSpecifier.text.replace(/\.js$/, ".ts"))));
    const names = importClause?.namedBindings?.elements ?? [];
    return names.map(({ name, propertyName = name }) => [name.text, theirs.get(propertyName.text)]);
  });
}

/** Parsing is most of the work, and a few files are imported by nearly all. */
const functionsBySource = new Map();

export default function withoutHelp(source) {
  const file = parse(this.resourcePath, source);
  const read = (path) => {
    this.addDependency(path);
    const text = readFileSync(path, "utf8");
    if (!functionsBySource.has(text)) functionsBySource.set(text, ownFunctions(parse(path, text)));
    return functionsBySource.get(text);
  };
  const parametersOf = new Map([...importedFunctions(file, read), ...ownFunctions(file)]);
  /** Spreading nothing keeps the commas valid, and the minifier drops it. */
  const replacementOf = (node, parent) => {
    if (ts.isObjectLiteralExpression(parent)) return isHelp(node.name) && "...{}";
    if (!ts.isCallExpression(parent)) return false;
    const place = parent.arguments.indexOf(node);
    const isLast = place === parent.arguments.length - 1;
    return isHelp(parametersOf.get(parent.expression.text)?.[place]?.name) && (isLast ? "...[]" : '""');
  };

  let [kept, from] = ["", 0];
  const visit = (parent) =>
    ts.forEachChild(parent, (node) => {
      const replacement = replacementOf(node, parent);
      if (!replacement) return void visit(node);
      kept += source.slice(from, node.pos) + replacement;
      from = node.end;
    });
  visit(file);
  return kept + source.slice(from);
}
