import { HELP_PAGE } from "../excel-site.js";
import { escaped, sitePage } from "../html.js";
import { EXCEL_PLATFORMS } from "./excel-steps.js";

/** Where the page finds the rest, as relative addresses of folders. */
interface Surroundings {
  /** Holds manifest.xml, the reference, and the folder sheets. */
  readonly root: string;
  readonly playground: string;
  /** False beside a playground on the user's own machine, which is no address for Excel to load from. */
  readonly published: boolean;
}

const STYLES = `
h1 { margin-bottom: 0; }
h3 { margin: 0; font-size: 1rem; }
code { padding: 0.1rem 0.3rem; border-radius: 4px; background: var(--raised); }
ol { margin: 0.5rem 0; padding-left: 1.3rem; }
li { margin: 0.45rem 0; overflow-wrap: anywhere; }
.button { display: inline-block; margin: 0.2rem 0.4rem 0.2rem 0; padding: 0.4rem 0.9rem; cursor: pointer; font: inherit; }
.button { border: 1px solid var(--accent); border-radius: 4px; background: none; color: var(--accent); text-decoration: none; }
.button.main { background: var(--accent); color: var(--page); }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(17rem, 1fr)); gap: 1rem; }
.cards section, .note { padding: 0.8rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--raised); }
textarea { display: block; box-sizing: border-box; width: 100%; height: 6rem; }
`;

// Safari lets a page write the clipboard only straight after a click, so each file is fetched ahead of it.
const COPY_SCRIPT = `
for (const button of document.querySelectorAll("button[data-file]")) {
  const status = button.nextElementSibling;
  const loading = fetch(button.dataset.file).then((reply) => (reply.ok ? reply.text() : "")).catch(() => "");
  button.addEventListener("click", async () => {
    const text = await loading;
    if (text === "") return void (status.textContent = "The file did not load. Reload this page and try again.");
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = "Copied.";
    } catch {
      const box = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
      box.setAttribute("aria-label", "The text to copy");
      status.replaceChildren("This browser would not copy it. Press Ctrl+C, or ⌘C on a Mac.", box);
      box.select();
    }
  });
}
`;

const LOCAL_NOTE = `<p class="note">This page is on your own machine, and Excel needs an HTTPS address. To try Excel here,
run <code>npm run excel</code> and leave it running. To give a desk the formulas, publish this site once with
<code>pricing-desk site</code>, as <code>docs/deploy.md</code> describes.</p>`;

const step = (text: string) =>
  `<li>${escaped(text)
    .replace(/\//g, "/<wbr>")
    .replace(/\*(.+?)\*/g, "<b>$1</b>")}</li>`;

function excelSection({ root, published }: Surroundings): string {
  const cards = EXCEL_PLATFORMS.map(
    ({ name, steps }) => `<section><h3>${name}</h3><ol>${steps.map(step).join("")}</ol></section>`,
  );
  return `<h2 id="excel">Excel</h2>
${published ? "" : LOCAL_NOTE}
<p><a class="button main" href="${root}manifest.xml" download="pricing-desk.xml">Download the manifest</a>
This small file tells Excel for Microsoft 365 where the formulas are.</p>
<div class="cards">${cards.join("\n")}</div>
<p>Then type <code>=DESK.BONDPRICE(0, 5, 5%, 5%)</code>, which gives 100. A Microsoft 365 administrator can spare everyone
these steps by uploading the manifest under <b>Settings &gt; Integrated apps</b>.</p>`;
}

function sheetsSection({ root }: Surroundings): string {
  const copy = (file: string, label: string, look = "") =>
    `<button class="button ${look}" data-file="${root}sheets/${file}">${label}</button><span role="status"></span>`;
  return `<h2 id="sheets">Google Sheets</h2>
<ol>
<li>In your spreadsheet, choose <b>Extensions &gt; Apps Script</b>.</li>
<li>Paste the script over what <b>Code.gs</b> holds, or into a new file if that is a script of your own, and save.<br>
${copy("Code.js", "Copy the script", "main")}</li>
<li>Back in the spreadsheet, type <code>=BONDPRICE(0, 5, 5%, 5%)</code>, which gives 100.</li>
</ol>
<p>That gives every formula. For the menu, with starter sheets and help on any cell, add two more files with <b>+</b> beside
<b>Files</b>, save, and reload the spreadsheet:</p>
<ol>
<li>A <b>Script</b> named <b>Pane</b>.<br>${copy("Pane.js", "Copy Pane")}</li>
<li>An <b>HTML</b> file named <b>Sidebar</b>.<br>${copy("Sidebar.html", "Copy Sidebar")}</li>
</ol>`;
}

/** The site's front page, which is also the playground's way to Excel and Sheets. */
export function frontPage(surroundings: Surroundings): string {
  const { root, playground } = surroundings;
  const body = `<h1>Pricing Desk</h1>
<p>Formulas that price bonds, options, curves, swaps and whole books, with the same numbers in Excel and Google Sheets.</p>
<p><a class="button main" href="${playground}">Try it in your browser</a><a class="button" href="#excel">Add to Excel</a
><a class="button" href="#sheets">Add to Google Sheets</a><a class="button" href="${root}${HELP_PAGE}">Every formula</a></p>
${excelSection(surroundings)}
${sheetsSection(surroundings)}
<h2>Check it</h2>
<p>These steps follow Microsoft's and Google's documentation, and have not been run in Excel or Sheets themselves. So open
<b>Pricing Desk</b> from Excel's Home tab or Sheets' menu, and insert the <b>Self-check</b> sheet: every row should pass.</p>
<p>There is no account, and nothing that you type is sent to this site.
<a href="${root}sheets/THIRD-PARTY-NOTICES.txt">Licences of the packages in the formulas</a>.</p>
<script>${COPY_SCRIPT}</script>`;
  return sitePage("Pricing Desk", STYLES, body);
}
