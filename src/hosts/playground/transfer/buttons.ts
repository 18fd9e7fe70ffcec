import { messageOf } from "../../../files/file-error.js";
import { checkLimit } from "../../../files/limits.js";
import { byId } from "../../../pane/view/dom.js";
import { finishEditing } from "../app/host.js";
import { notify } from "../app/notices.js";
import type { Desk } from "./open.js";

/** Lets the browser show a notice before a long job holds it up. */
const painted = () => new Promise((resolve) => setTimeout(resolve, 50));

/** Open, by button or by drop, and Download. Their readers and writers load on first use. */
export function wireFileButtons(desk: Desk): void {
  let queue = Promise.resolve();
  function attempt(doing: string, failure: string, work: () => Promise<void>) {
    queue = queue
      .then(async () => {
        notify("file", { text: doing, close: false });
        await finishEditing(desk.spreadsheet);
        await painted();
        await work();
      })
      .catch((error: unknown) => {
        notify("file", { text: `${failure}: ${messageOf(error)}.`, isProblem: true });
      });
  }

  function open(files: readonly File[]) {
    const [file] = files;
    if (file === undefined) return;
    if (files.length > 1) {
      notify("file", { text: "Open one file at a time.", isProblem: true });
      return;
    }
    attempt(`Opening ${file.name}…`, `Could not open ${file.name}`, async () => {
      checkLimit(file.size, "bytes");
      await (await import("./open.js")).openInDesk(desk, file);
    });
  }

  const download = (kind: "xlsx" | "csv") => () => {
    attempt("Writing the file…", "Could not download", async () => {
      await (await import("./download.js")).download(desk.spreadsheet, kind);
    });
  };

  const picker = byId("file") as HTMLInputElement;
  picker.addEventListener("change", () => {
    open([...(picker.files ?? [])]);
    // Or choosing the same file again would be no change.
    picker.value = "";
  });
  const pick = () => {
    picker.click();
  };
  for (const [id, act] of Object.entries({
    open: pick,
    "download-xlsx": download("xlsx"),
    "download-csv": download("csv"),
  })) {
    byId(id).addEventListener("click", act);
    byId(id).removeAttribute("disabled");
  }

  // Ahead of Univer, whose grid takes drops for itself.
  for (const type of ["dragover", "drop"] as const) {
    const take = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === "drop") open([...event.dataTransfer.files]);
    };
    window.addEventListener(type, take, { capture: true });
  }
}
