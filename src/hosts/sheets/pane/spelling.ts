// Where the decimal mark is a comma, {1.5, 2} is typed {1,5\ 2} and arguments are parted by semicolons.

/** Text, or a sheet's name. */
const QUOTED = /"[^"]*"|'[^']*'/g;
const SIGNS = new RegExp(`${QUOTED.source}|[{},;\\\\]|\\.(?=\\d)`, "g");

/** Replaces signs outside quotes: by `inArray` between braces, and by `elsewhere` elsewhere. */
function respelled(formula: string, elsewhere: Record<string, string>, inArray: Record<string, string>): string {
  let depth = 0;
  return formula.replace(SIGNS, (token) => {
    depth += Number(token === "{") - Number(token === "}");
    return (depth > 0 ? inArray : elsewhere)[token] ?? token;
  });
}

export function withDecimalCommas(formula: string): string {
  return respelled(formula, { ",": ";", ".": "," }, { ",": "\\", ".": "," });
}

/** A formula in either spelling, with decimal points. A semicolon between arguments shows which it has. */
export function withDecimalPoints(formula: string): string {
  const outsideArrays = formula.replace(QUOTED, "").replace(/\{[^}]*\}/g, "");
  if (!outsideArrays.includes(";")) return formula;
  return respelled(formula, { ";": ",", ",": "." }, { "\\": ",", ",": "." });
}
