import { CommandType, ICommandService, IResourceManagerService, UniverInstanceType } from "@univerjs/core";
import { byId } from "../../../pane/view/dom.js";
import { closeNotice, notify } from "../app/notices.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { reload, STARTING_AFRESH } from "./afresh.js";
import { readStore, writes, writeStore } from "./store.js";
import { readStoredText, storedText, type Work } from "./stored-form.js";

/** Milliseconds from a change to its saving, and how many times longer than a save takes that wait is at least. */
const [SHORTEST_WAIT, WAIT_PER_SAVE] = [250, 4];

interface Saved {
  readonly revision?: string;
  readonly work?: Work;
  /** Why the work that is stored was not opened. */
  readonly unreadable?: string;
  /** What the store threw. */
  readonly failure?: unknown;
}

export async function savedWork(): Promise<Saved> {
  try {
    const { revision, text } = await readStore();
    const work = text === undefined ? undefined : readStoredText(text);
    return typeof work === "string" ? { revision, unreadable: work } : { revision, work };
  } catch (failure) {
    return { failure };
  }
}

/** Univer's own `save` copies every cell first, which takes longer than all the rest. */
function currentWork({ injector, workbook }: Spreadsheet): Work {
  const open = workbook();
  const resources = injector.get(IResourceManagerService).getResources(open.getId(), UniverInstanceType.UNIVER_SHEET);
  return {
    activeSheet: open.getActiveSheet().getSheetId(),
    workbook: { ...open.getWorkbook().getSnapshot(), resources },
  };
}

/** Calls back for each change that a user makes: not for results, nor for the keystrokes of an unfinished cell. */
function onChange({ api, injector, workbook }: Spreadsheet, changed: () => void): void {
  injector.get(ICommandService).onCommandExecuted(({ id, type, params }, options) => {
    if (type !== CommandType.MUTATION || options?.onlyLocal || id.startsWith("formula.mutation.set-formula")) return;
    if (params && "unitId" in params && params.unitId === workbook().getId()) changed();
  });
  api.addEvent(api.Event.WorkbookCreated, changed);
}

function show(state: "Saved in this browser" | "Saving…" | "Not saved"): void {
  byId("saved").textContent = state;
  byId("saved").className = state === "Not saved" ? "problem" : "";
}

function reportFailure(failure: unknown): void {
  const reason =
    failure instanceof DOMException && failure.name === "QuotaExceededError"
      ? "This browser's store is full, so your latest changes are not saved. Delete a sheet, or download your work."
      : "This browser is blocking its store, so your work is not being saved. Download it before you leave.";
  show("Not saved");
  notify("saving", { text: reason, isProblem: true });
}

/** Saves every change, and says whenever it cannot. The result tells whether the workbook holds any of a user's work. */
export function keepSaved(spreadsheet: Spreadsheet, saved: Saved): () => boolean {
  let { revision } = saved;
  let [changes, savedChanges, wait] = [0, 0, SHORTEST_WAIT];
  let [timer, writing, stopped] = [0, false, false];

  /** Until the user chooses, what is stored stays as it is. */
  function stop(text: string, others: Record<string, () => void> = {}) {
    stopped = true;
    show("Not saved");
    const overwrite = () => {
      stopped = false;
      changes++;
      void save(true);
    };
    notify("saving", {
      text,
      isProblem: true,
      actions: { ...others, "Save this tab over it": overwrite },
      close: false,
    });
  }

  function yieldToOtherTab() {
    stop("Another tab has saved different work, so this tab is not saving.", { "Load the other tab's work": reload });
  }

  async function save(overwrite = false) {
    clearTimeout(timer);
    timer = 0;
    if (stopped || writing || changes === savedChanges) return;
    writing = true;
    try {
      const [start, saving] = [performance.now(), changes];
      const text = storedText(currentWork(spreadsheet));
      wait = Math.max(SHORTEST_WAIT, WAIT_PER_SAVE * (performance.now() - start));
      const written = await writeStore(text, (found) => overwrite || found === revision);
      if (written === undefined) {
        yieldToOtherTab();
        return;
      }
      [revision, savedChanges] = [written, saving];
      settle();
    } catch (failure) {
      reportFailure(failure);
    } finally {
      writing = false;
    }
  }

  function settle() {
    if (stopped) return;
    closeNotice("saving");
    show(changes === savedChanges ? "Saved in this browser" : "Saving…");
    if (changes !== savedChanges) saveSoon();
  }

  function saveSoon() {
    timer ||= window.setTimeout(() => void save(), wait);
  }

  onChange(spreadsheet, () => {
    changes++;
    if (stopped) return;
    show("Saving…");
    saveSoon();
  });
  writes.onmessage = yieldToOtherTab;
  document.addEventListener("visibilitychange", () => void save());
  window.addEventListener(STARTING_AFRESH, () => (stopped = true));
  window.onbeforeunload = (event) => {
    if (changes === savedChanges && !spreadsheet.workbook().isCellEditing()) return;
    void save();
    event.preventDefault();
  };

  if (saved.work) show("Saved in this browser");
  if (saved.unreadable) stop(`The saved work ${saved.unreadable}. It is left as it is, and this tab is not saving.`);
  if ("failure" in saved) reportFailure(saved.failure);
  return () => saved.work !== undefined || changes > 0;
}
