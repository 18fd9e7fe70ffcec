import type { SheetPlan } from "../../starters/plan.js";
import type { Offer } from "../content.js";
import { button, element } from "./dom.js";

/** The starter sheets under their groups' headings, each group where its first sheet stands. */
export function startersPanel(offers: readonly Offer[], insert: (plan: SheetPlan) => void): HTMLElement {
  const card = ({ plan, summary }: Offer) => {
    const choose = () => {
      insert(plan);
    };
    return button({ class: "card" }, choose, element("b", {}, plan.name), element("span", {}, summary));
  };
  const groups = [...new Set(offers.map(({ group }) => group))].flatMap((group) => [
    element("h2", {}, group),
    ...offers.filter((offer) => offer.group === group).map(card),
  ]);
  const intro = element("p", { class: "intro" }, "Each goes on a new sheet, with live formulas.");
  return element("div", {}, element("div", { class: "scrolls" }, intro, ...groups));
}
