import type { SheetPlan } from "../../starters/plan.js";
import type { PaneContent } from "../content.js";
import type { PaneHost } from "../host.js";
import type { Workbook } from "../inspect/workbook.js";
import { checkPanel } from "./check/panel.js";
import { button, byId, element, reasonOf } from "./dom.js";
import { formulasPanel } from "./formulas.js";
import { settled } from "./settled.js";
import { startersPanel } from "./starters.js";
import { tabs } from "./tabs.js";
import "./pane.css";

/** What the build wrote into the page. */
export function pageContent(): PaneContent {
  return JSON.parse(byId("pane-content").textContent) as PaneContent;
}

/** Fills the page's #pane. */
export function showPane(host: PaneHost, content: PaneContent, workbook: Workbook): void {
  const warning = element("p", { role: "alert", class: "warning" });
  const status = element("div", { role: "status" });
  let busy = false;

  const say = (tone: "plain" | "problem", ...parts: (Node | string)[]) => {
    status.className = tone;
    status.textContent = "";
    status.append(...parts);
  };

  /** One insertion at a time. */
  const attempt = (what: string, work: () => Promise<void>) => {
    if (busy) return;
    busy = true;
    say("plain", `Inserting ${what}…`);
    void work()
      .catch((error: unknown) => {
        say("problem", `Could not insert ${what}. ${reasonOf(error)}`);
      })
      .finally(() => {
        busy = false;
        checkWorkbook();
      });
  };

  const askToReplace = (formula: string, address: string) => {
    const asker = document.activeElement;
    const answer = (replace: boolean) => () => {
      if (asker instanceof HTMLElement) asker.focus();
      if (replace) insertFormula(formula, address);
      else say("plain", `Left ${address} as it was.`);
    };
    const keep = button({}, answer(false), "Keep it");
    const actions = element("p", { class: "actions" }, keep, button({}, answer(true), "Replace it"));
    actions.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") keep.click();
    });
    say("plain", `${address} is not empty. Select an empty cell, or replace this one.`, actions);
    keep.focus();
  };

  function insertFormula(formula: string, replacing: string | null = null) {
    attempt("the formula", async () => {
      const { address, written } = await host.insertFormula(formula, replacing);
      if (written) say("plain", `Inserted in ${address}.`);
      else askToReplace(formula, address);
    });
  }

  const insertSheet = (plan: SheetPlan) => {
    attempt(plan.name, async () => {
      say("plain", `Added the sheet “${await host.insertSheet(plan)}”.`);
    });
  };

  function checkWorkbook() {
    host.warning?.().then(
      (text = "") => {
        if (warning.textContent !== text) warning.textContent = text;
      },
      // A host may refuse calls while a cell is being edited: the next check will tell.
      () => undefined,
    );
  }
  checkWorkbook();
  window.addEventListener("focus", checkWorkbook);
  // Changing the date system recalculates the workbook, whether or not the pane is open.
  workbook.watch(settled(checkWorkbook), () => false);

  byId("pane").append(
    warning,
    ...tabs({
      "Starter sheets": startersPanel(content.starters, insertSheet),
      Formulas: formulasPanel(content.formulas, insertFormula, host.referenceUrl),
      Check: checkPanel(workbook, content.formulas),
    }),
    status,
  );
}
