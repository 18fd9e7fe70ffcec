import { LifecycleService, LifecycleStages } from "@univerjs/core";
import { HoverManagerService } from "@univerjs/preset-sheets-core";
import { concernText } from "../../../pane/view/check/parts.js";
import { element } from "../../../pane/view/dom.js";
import type { Spreadsheet } from "../spreadsheet.js";
import type { FindingAt } from "./marks.js";

/** From the pointer, and from the window's edge, in pixels. */
const GAP = 14;

/** Shows what is wrong with a marked cell beside the pointer. */
export function explainOnHover({ injector }: Spreadsheet, findingAt: FindingAt): void {
  const tip = document.body.appendChild(element("div", { id: "cell-tip", role: "tooltip", hidden: "" }));
  const hide = () => {
    tip.hidden = true;
  };
  const listen = () =>
    injector.get(HoverManagerService).currentCellPosWithEvent$.subscribe((over) => {
      const finding = over && findingAt(over.subUnitId, over.row, over.col);
      tip.hidden = !finding || over.event.buttons !== 0;
      if (!finding) return;
      tip.className = finding.kind;
      tip.replaceChildren(...concernText(finding));
      const { clientX, clientY } = over.event;
      const below = clientY + GAP + tip.offsetHeight < innerHeight;
      tip.style.left = `${Math.max(0, Math.min(clientX + GAP, innerWidth - tip.offsetWidth - GAP))}px`;
      tip.style.top = `${below ? clientY + GAP : Math.max(0, clientY - GAP - tip.offsetHeight)}px`;
    });
  // Univer has the service only once it has drawn.
  void injector.get(LifecycleService).onStage(LifecycleStages.Rendered).then(listen);
  for (const event of ["keydown", "pointerdown", "wheel", "pointerout"])
    addEventListener(event, hide, { capture: true, passive: true });
}
