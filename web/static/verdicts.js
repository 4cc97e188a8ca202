// Shows verdicts, and the places where a text cannot be read.
/** @import {Row, Slip, Verdict} from "./protocol.js" */
import { element } from "./dom.js";
import { sentence, typeset } from "./typeset.js";

/** @type {Record<Verdict, string>} */
export const verdictNames = { proved: "Proved", false: "False", undecided: "Undecided", unreadable: "Unreadable" };

/**
 * @param {Verdict} verdict
 * @param {string} label
 */
export const badge = (verdict, label = verdictNames[verdict]) => element("span", { class: `badge ${verdict}` }, label);

/**
 * Returns the lines that say more than a row's verdict.
 * @param {Row} row
 */
export function findings(row) {
  const lead = { proved: "Since ", false: "In fact ", undecided: "Proved instead: ", unreadable: "" }[row.verdict];
  /** @param {string} text */
  const prose = (text) => element("p", { class: "remark" }, row.verdict === "unreadable" ? text : typeset(text));
  return [
    ...(row.certified ?? []).map((text) => element("p", { class: "finding" }, element("span", { class: "remark" }, lead), typeset(text))),
    ...(row.reason ? [prose(sentence(row.reason))] : []),
    ...(row.verdict === "undecided" && / \(?--[a-z]/.test(row.reason) ? [prose("That option belongs to the certify command. This page has a fixed budget.")] : []),
    ...(row.instead ?? []).map((text) => prose(`This can be proved instead: ${text}`)),
    ...(row.notes ?? []).map((text) => prose(`Note: ${text}.`)),
  ];
}

/** So many characters are shown on each side of a slip. */
const context = 60;

/**
 * Shows a slip, and puts the caret of the field on it.
 * @param {Slip} slip
 * @param {HTMLInputElement} field
 */
export function slipCard({ before, after, cause }, field) {
  if (field.value === before + after) {
    field.setSelectionRange(before.length, before.length);
    field.setAttribute("aria-invalid", "true");
    field.addEventListener("input", () => field.removeAttribute("aria-invalid"), { once: true });
  }
  const culprit = /^(?:[\p{L}\p{N}]{1,30}|.)/su.exec(after)?.[0] ?? "";
  const rest = after.slice(culprit.length);
  return element("div", { class: "card slip" },
    element("div", { class: "verdict" }, badge("unreadable"), element("span", { class: "small" }, culprit ? `at character ${[...before].length + 1}` : "at the end")),
    element("pre", {},
      before.length > context ? `…${before.slice(-context)}` : before,
      element("mark", {}, culprit || " "),
      rest.length > context ? `${rest.slice(0, context)}…` : rest),
    element("p", {}, sentence(cause)));
}
