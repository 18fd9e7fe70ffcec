import { CATALOGUE } from "../../functions/catalogue.js";
import { codePieces, NAMESPACE, outsideLiterals } from "./formulas.js";

/** Functions that came after Excel 2007 give #NAME? unless the file marks them. */
const LATER_FUNCTIONS = `
  ACOT ACOTH ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT BITOR
  BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST
  CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS
  DECIMAL DROP ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH
  FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS HSTACK HYPGEOM.DIST IFNA
  IFS ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT
  MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC
  PERCENTILE.INC PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY
  RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P
  SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN
  TEXTSPLIT TOCOL TOROW UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP
  XMATCH XOR Z.TEST`;

const PREFIX_OF = new Map<string, string>([
  ...LATER_FUNCTIONS.trim()
    .split(/\s+/)
    .map((name) => [name, "_xlfn."] as const),
  ["FILTER", "_xlfn._xlws."],
  ["SORT", "_xlfn._xlws."],
  ...CATALOGUE.map(({ name }) => [name, `${NAMESPACE}.`] as const),
]);

const TOKEN = /[\w.]+\(?|\S/g;
const NAME = /(?<![\w.$!:])[A-Za-z_][\w.]*(?![\w.$!:])(\()?/g;
const TEXT_OR_SPILL = /"(?:[^"]|"")*"|((?:'(?:[^']|'')*'!|[\p{L}\d_.]+!)?\$?[A-Z]+\$?\d+)#|'(?:[^']|'')*'/gu;

/** The names that LET and LAMBDA declare: each argument of theirs but the last that is a name alone, in a name's place. */
function variablesOf(formula: string): Set<string> {
  const variables = new Set<string>();
  const calls: { name: string; argument: number }[] = [];
  let before = "";
  for (const token of codePieces(formula.toUpperCase()).flatMap((code) => code.match(TOKEN) ?? [])) {
    const call = calls.at(-1);
    if (token.endsWith("(") || token === "{") calls.push({ name: token.slice(0, -1), argument: 0 });
    else if (token === ")" || token === "}") calls.pop();
    else if (token === "," && call) {
      if (call.name === "LAMBDA" || (call.name === "LET" && call.argument % 2 === 0)) variables.add(before);
      call.argument++;
    }
    before = token;
  }
  return variables;
}

/** The reverse of `typedFormula`. */
export function storedFormula(typed: string): string {
  const variables = variablesOf(typed);
  const prefixed = (match: string, bracket = "") => {
    const name = match.slice(0, match.length - bracket.length).toUpperCase();
    const prefix = bracket === "" ? undefined : PREFIX_OF.get(name);
    if (prefix !== undefined) return prefix + match.toUpperCase();
    return variables.has(name) ? `_xlpm.${match}` : match;
  };
  return outsideLiterals(typed.slice(1), (code) => code.replace(NAME, prefixed)).replace(
    TEXT_OR_SPILL,
    (match, anchor?: string) => (anchor === undefined ? match : `_xlfn.ANCHORARRAY(${anchor})`),
  );
}
