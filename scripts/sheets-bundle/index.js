import { build } from "esbuild";
import { minifySync } from "oxc-minify";
import { withConstantsShared } from "./constants.js";
import { inParts } from "./parts.js";

/** Apps Script refuses newer syntax. */
const TARGET = "es2019";

async function compressed(script) {
  const options = { bundle: true, format: "esm", minify: true, target: TARGET, write: false };
  const { outputFiles } = await build({ stdin: { contents: script }, ...options });
  return outputFiles[0].text;
}

/** esbuild never gives two nested scopes the same names, which costs 10 kB here. oxc does. */
function renamed(script) {
  const { code, errors } = minifySync("Code.js", script, { compress: false });
  if (errors.length > 0) throw new Error(errors[0].message);
  return code;
}

/** A module as a small script, quick to load, that puts its exports in the global `name`. */
export async function sheetsBundle(name, source) {
  const script = await compressed(`${name} = ${inParts(source)}`);
  return renamed(`var ${name}; ${withConstantsShared(script)}`);
}
