import { join } from "node:path";
import type { Command } from "commander";
import { deskSite } from "../generate/site/site.js";
import { readFolder, writeFolder } from "./folder.js";
import { parseBaseUrl, parseFolder, parsePort } from "./options.js";
import { serveFolder } from "./static-server.js";

const PLAYGROUND_PORT = 4300;
const FORCE_HELP = "replace files of the same names in the folder";

/** The commands that put the formulas in a spreadsheet, from the built files in `dist`. */
export function addHostCommands(program: Command, dist: string): void {
  const built = (part: string) => readFolder(join(dist, part));

  program
    .command("serve")
    .description("serve the playground, a spreadsheet with the formulas loaded, to this machine")
    .option(
      "--port <port>",
      `the port to serve on (default: ${PLAYGROUND_PORT}, or a free one if that is busy)`,
      parsePort,
    )
    .action(async ({ port }: { port?: number }) => {
      const ports = port === undefined ? [PLAYGROUND_PORT, 0] : [port];
      const { url } = await serveFolder(join(dist, "playground"), { ports });
      console.log(`The playground is at ${url} (Ctrl+C stops it).`);
    });

  program
    .command("site")
    .description("write one static site with the Excel add-in, the Sheets script, the playground and the reference")
    .argument("<dir>", "the folder to write", parseFolder)
    .requiredOption("--base-url <url>", "the https:// address that the folder will have", parseBaseUrl)
    .option("--force", FORCE_HELP)
    .action(async (folder: string, options: { baseUrl: string; force?: boolean }) => {
      const parts = {
        excel: await built("excel"),
        sheets: await built("sheets"),
        playground: await built("playground"),
      };
      await writeFolder(folder, deskSite(options.baseUrl, parts), options);
      console.log(`Wrote the site to ${folder}. Publish that folder at ${options.baseUrl}, and send the desk there.`);
      console.log(`For an administrator, Excel's manifest is ${join(folder, "manifest.xml")}.`);
    });

  program
    .command("sheets")
    .description("write the Apps Script project for Google Sheets")
    .argument("<dir>", "the folder to write", parseFolder)
    .option("--force", FORCE_HELP)
    .action(async (folder: string, options: { force?: boolean }) => {
      await writeFolder(folder, await built("sheets"), options);
      console.log(`Wrote the Apps Script project to ${folder}.`);
      console.log(
        "Paste Code.js, Pane.js and Sidebar.html into Extensions > Apps Script, or send them with clasp push.",
      );
    });
}
