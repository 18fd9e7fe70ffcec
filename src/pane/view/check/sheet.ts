import { formatCount } from "../../../core/format.js";
import { addressOf } from "../../../starters/address.js";
import type { FormulaHelp } from "../../content.js";
import { checkSheet, type Finding, type SheetCheck } from "../../inspect/check-sheet.js";
import type { Place, Workbook } from "../../inspect/workbook.js";
import { button, element, reasonOf } from "../dom.js";
import { concernText } from "./parts.js";

/** Thousands of entries drawn at once would freeze the pane. */
const PAGE = 100;
const START = "Check this sheet";

const counted = (count: number, noun: string) => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

function summaryOf(sheet: string, { formulas, findings }: SheetCheck): string {
  const cells = (kind: Finding["kind"]) =>
    findings.reduce((sum, each) => sum + (each.kind === kind ? each.area.rows * each.area.columns : 0), 0);
  const parts = [
    cells("error") > 0 && `${counted(cells("error"), "cell")} with an error`,
    cells("doubt") > 0 && `${counted(cells("doubt"), "cell")} in doubt`,
    cells("unchecked") > 0 && `${counted(cells("unchecked"), "cell")} not checked`,
  ].filter((part) => part !== false);
  return `${sheet}, ${counted(formulas, "pricing formula")}: ${parts.join(", ") || "no errors or doubts"}.`;
}

/** The button that checks the active sheet, and the list of what it finds. `moved` follows a click on an entry. */
export function sheetCheck(workbook: Workbook, formulas: readonly FormulaHelp[], moved: () => void): HTMLElement {
  const summary = element("p", { class: "count", "aria-live": "polite" });
  const bar = element("progress", { "aria-label": "Formulas checked", hidden: "" });
  const list = element("div", { class: "scrolls" });
  let running: AbortController | undefined;

  const goTo = (place: Place) => {
    workbook.select(place).then(moved, (error: unknown) => {
      summary.textContent = `Could not go to the cell. ${reasonOf(error)}`;
    });
  };

  function listFrom(start: number, sheet: string, findings: readonly Finding[]) {
    const entries = findings.slice(start, start + PAGE).map((finding) => {
      const { row, column } = finding.area;
      const go = () => {
        goTo({ sheet, row, column });
      };
      return button({ class: `note ${finding.kind}` }, go, ...concernText(finding, addressOf(finding.area)));
    });
    list.append(...entries);
    if (start > 0) entries[0]?.focus();
    const left = findings.length - start - PAGE;
    if (left <= 0) return;
    const showMore = () => {
      more.remove();
      listFrom(start + PAGE, sheet, findings);
    };
    const more = list.appendChild(button({ class: "more" }, showMore, `Show more (${formatCount(left)} left)`));
  }

  async function check(signal: AbortSignal): Promise<string> {
    const { sheet } = await workbook.selected();
    const report = (done: number, total: number) => {
      Object.assign(bar, { max: total, value: done });
      summary.textContent = `Checked ${formatCount(done)} of ${counted(total, "formula")}…`;
    };
    const result = await checkSheet(workbook, formulas, sheet, { signal, report });
    if (result === undefined) return "Stopped.";
    listFrom(0, sheet, result.findings);
    return summaryOf(sheet, result);
  }

  const startOrStop = () => {
    if (running) {
      running.abort();
      return;
    }
    running = new AbortController();
    start.textContent = "Stop";
    summary.textContent = "Reading the sheet…";
    list.textContent = "";
    bar.hidden = false;
    bar.removeAttribute("value");
    void check(running.signal)
      .catch((error: unknown) => `Could not check the sheet. ${reasonOf(error)}`)
      .then((outcome) => {
        running = undefined;
        start.textContent = START;
        summary.textContent = outcome;
        bar.hidden = true;
      });
  };
  const start = button({ class: "primary" }, startOrStop, START);
  return element(
    "section",
    { class: "sheet-check", "aria-label": "The whole sheet" },
    element("p", { class: "actions" }, start, bar),
    summary,
    list,
  );
}
