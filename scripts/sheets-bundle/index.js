import { build } from "esbuild";
import { minifySync } from "oxc-minify";
import { withConstantsShared } from "./constants.js";
import { inParts } from "./parts.js";

/** Apps Script refuses newer syntax. */
const TARGET = "es2019";

async function lowered(script) {
  const options = { bundle: true, format: "esm", minify: true, target: TARGET, write: false };
  const { outputFiles } = await build({ stdin: { contents: script }, ...options });
  return outputFiles[0].text;
}

/** esbuild never reuses an outer scope's names in an inner one, which costs 10 kB here. oxc does. */
function minified(script, compress) {
  const { code, errors } = minifySync("Code.js", script, { compress });
  if (errors.length > 0) throw new Error(errors[0].message);
  return code;
}

/** FIX's separator is a control character, which an editor may drop when the file is pasted. */
const visible = (script) =>
  script.replace(/(?!\n)[\p{Cc}\p{Cf}]/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A module as a small script, quick to load, that puts its exports in the global `name`. */
export async function sheetsBundle(name, source) {
  const script = minified(await lowered(`${name} = ${inParts(source)}`), { target: TARGET });
  // Compressing again would write the shorter constants back in place.
  return visible(minified(`var ${name}; ${withConstantsShared(script)}`, false));
}
