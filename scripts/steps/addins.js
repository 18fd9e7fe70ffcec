import { readFile } from "node:fs/promises";
import { build, transform } from "esbuild";
import config from "../../webpack.config.js";
import { compile, generators, writeFiles } from "../compile.js";
import { sheetsBundle } from "../sheets-bundle/index.js";

const moduleOf = (host) => readFile(`build/formulas/${host}.js`, "utf8");

/** Excel loads its script once and keeps it, so that is simply minified. */
async function excelBundle(source) {
  const { code } = await transform(source, { treeShaking: true, format: "esm", minify: true, target: "es2019" });
  return `(function(){"use strict";${code}})();`;
}

/** The formulas for both hosts, and the files generated from the catalogue. */
export default async function buildAddins() {
  await compile(config);
  await build({
    entryPoints: ["src/generate/index.ts"],
    outfile: "build/generate.cjs",
    bundle: true,
    platform: "node",
  });
  const { addinFiles, SHEETS_BUNDLE } = generators();
  await writeFiles({
    ...addinFiles(await sheetsBundle(SHEETS_BUNDLE, await moduleOf("sheets"))),
    "dist/excel/functions.js": await excelBundle(await moduleOf("excel")),
  });
}
