import type { ArgumentHelp, FormulaHelp } from "../content.js";
import type { PaneHost } from "../host.js";
import { button, element } from "./dom.js";
import { search } from "./search.js";

type Insert = (formula: string) => void;
type ReferenceUrl = PaneHost["referenceUrl"];

function argumentList(title: string, list: readonly ArgumentHelp[]): Node[] {
  if (list.length === 0) return [];
  const entries = list.flatMap(({ name, help, keywords }) => [
    element("dt", {}, name),
    element("dd", {}, help, keywords.length > 0 && element("span", { class: "keywords" }, keywords.join(" · "))),
  ]);
  return [element("h3", {}, title), element("dl", {}, ...entries)];
}

function resultPreview({ result, moreRows }: FormulaHelp): Node {
  const only = result.length === 1 && result[0]?.length === 1 ? result[0][0] : undefined;
  if (only !== undefined) return element("p", { class: "gives" }, "Gives ", element("b", {}, only));
  const rows = result.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
  return element(
    "div",
    { class: "gives", tabindex: "0", role: "group", "aria-label": "The example's result" },
    element("table", {}, ...rows),
    moreRows > 0 && `and ${moreRows} more ${moreRows === 1 ? "row" : "rows"}`,
  );
}

function entry(formula: FormulaHelp, insert: Insert, referenceUrl: ReferenceUrl): HTMLElement {
  const { name, help, signature, example, args, terms } = formula;
  const insertExample = () => {
    insert(example);
  };
  return element(
    "details",
    {},
    element("summary", {}, element("b", {}, name), element("span", {}, help)),
    element("code", { class: "signature" }, signature),
    element("h3", {}, "Example"),
    element("code", { class: "example" }, example),
    resultPreview(formula),
    element(
      "p",
      { class: "actions" },
      button({ class: "primary" }, insertExample, "Insert example"),
      referenceUrl && element("a", { href: referenceUrl(name), target: "_blank", rel: "noopener" }, "Reference"),
    ),
    ...argumentList("Arguments", args),
    ...argumentList('Terms, as "name", value', terms),
  );
}

/** The search box over the formulas, each of which opens in place. */
export function formulasPanel(
  formulas: readonly FormulaHelp[],
  insert: Insert,
  referenceUrl: ReferenceUrl,
): HTMLElement {
  const entries = new Map(formulas.map((formula) => [formula, entry(formula, insert, referenceUrl)]));
  const label = "Search the formulas";
  const placeholder = "Search: carry, 32nds, PRICE…";
  const box = element("input", { type: "search", placeholder, "aria-label": label, spellcheck: "false" });
  const count = element("p", { class: "count", "aria-live": "polite" });
  const list = element("div", { class: "scrolls" });

  const show = () => {
    const browsing = box.value.trim() === "";
    const found = search(formulas, box.value);
    count.textContent = browsing
      ? ""
      : found.length > 0
        ? `${found.length} found`
        : "No formula matches. Try one word, such as yield.";
    list.textContent = "";
    for (const [index, formula] of found.entries()) {
      if (browsing && formula.family !== found[index - 1]?.family) list.append(element("h2", {}, formula.family));
      list.append(entries.get(formula) ?? "");
    }
    list.scrollTop = 0;
  };
  box.addEventListener("input", show);
  show();

  const panel = element("div", {}, box, count, list);
  panel.addEventListener("keydown", (event) => {
    const stops: HTMLElement[] = [box, ...Array.from(list.querySelectorAll("summary"))];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === "Escape") box.focus();
    else if (event.key === "ArrowDown" && at >= 0) stops[at + 1]?.focus();
    else if (event.key === "ArrowUp" && at > 0) stops[at - 1]?.focus();
    else if (event.key === "Enter" && at === 0) {
      list.querySelector("details")?.setAttribute("open", "");
      stops[1]?.focus();
    } else return;
    if (event.key !== "Escape") event.preventDefault();
  });
  return panel;
}
