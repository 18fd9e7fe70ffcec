import type { FormulaHelp } from "../../content.js";
import { explainCell, type Explanation, type ShownArgument } from "../../inspect/explain.js";
import type { Workbook } from "../../inspect/workbook.js";
import { element, reasonOf } from "../dom.js";
import { settled } from "../settled.js";
import { concernText } from "./parts.js";

const HINT = "Select a cell with a Pricing Desk formula to see its arguments, and anything that looks wrong.";

function argumentRows({ name, value, source }: ShownArgument): Node[] {
  const shown = value ?? element("i", {}, "cannot be worked out here");
  return [element("dt", {}, name), element("dd", {}, shown, source !== "" && element("small", {}, source))];
}

function explanationView({ address, formula, spilledFrom, concerns, calls }: Explanation): Node[] {
  const verdicts = concerns.map((concern) => element("p", { class: `note ${concern.kind}` }, ...concernText(concern)));
  const allWell =
    calls.length > 0 ? element("p", { class: "note" }, "Nothing looks wrong.") : element("p", { class: "intro" }, HINT);
  return [
    element(
      "p",
      { class: "address" },
      element("b", {}, address),
      spilledFrom && ` is part of the result of ${spilledFrom}`,
    ),
    ...(verdicts.length > 0 ? verdicts : [allWell]),
    ...calls.flatMap(({ name, args }) => [element("h3", {}, name), element("dl", {}, ...args.flatMap(argumentRows))]),
    ...(formula === "" ? [] : [element("code", { class: "example" }, formula)]),
  ];
}

/** Explains the selected cell for as long as it is on screen. `refresh` asks again. */
export function selectedCell(workbook: Workbook, formulas: readonly FormulaHelp[]) {
  const view = element("section", {
    class: "scrolls",
    "aria-label": "The selected cell",
    "aria-live": "polite",
    tabindex: "0",
  });
  const isWanted = () => !document.hidden && view.offsetParent !== null;
  let asked = 0;
  let drawn = "";

  async function explain(question: number) {
    const answer = await workbook
      .selected()
      .then((place) => explainCell(workbook, formulas, place))
      .catch((error: unknown) => `Could not read the cell. ${reasonOf(error)}`);
    if (question !== asked) return;
    view.removeAttribute("aria-busy");
    // Drawing the same again would lose the scroll position, and be read out again.
    const key = JSON.stringify(answer);
    if (key === drawn) return;
    drawn = key;
    view.textContent = "";
    view.append(...(typeof answer === "string" ? [element("p", { class: "intro" }, answer)] : explanationView(answer)));
  }

  const explainSoon = settled(() => void explain(asked));

  function refresh() {
    if (!isWanted()) return;
    asked++;
    view.setAttribute("aria-busy", "true");
    explainSoon();
  }

  view.append(element("p", { class: "intro" }, "Reading the selected cell…"));
  workbook.watch(refresh, isWanted);
  // It comes on screen with its tab, or with the whole pane.
  new IntersectionObserver(refresh).observe(view);
  document.addEventListener("visibilitychange", refresh);
  return { view, refresh };
}
