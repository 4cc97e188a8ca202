// Steps through a long list, a page at a time.
import { button, element } from "./dom.js";

export const pageSize = 50;

/**
 * Shows the first page, and returns the controls for the others, if there are any.
 * @param {number} total
 * @param {(skip: number) => void} show
 */
export function pager(total, show) {
  const pages = Math.ceil(total / pageSize);
  show(0);
  if (pages <= 1) return undefined;
  const field = element("input", { type: "number", min: "1", max: `${pages}`, value: "1" });
  /** @param {number} page */
  function turn(page) {
    field.valueAsNumber = Math.min(Math.max(Math.trunc(page) || 1, 1), pages);
    show((field.valueAsNumber - 1) * pageSize);
  }
  field.addEventListener("change", () => turn(field.valueAsNumber));
  return element("div", { class: "buttons pager" },
    button("Previous", () => turn(field.valueAsNumber - 1)),
    element("label", {}, "Page ", field, ` of ${pages.toLocaleString("en")}`),
    button("Next", () => turn(field.valueAsNumber + 1)));
}
