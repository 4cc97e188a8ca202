// The section that audits a table. The verdicts stay in the worker, and come a page at a time.
/** @import {Account, Omission, Row, Verdict} from "./protocol.js" */
import { Activity } from "./activity.js";
import { button, byId, element, fill, onClick, onSubmit } from "./dom.js";
import { acceptFiles, certificateButton, save } from "./files.js";
import { pager, pageSize } from "./pager.js";
import { counted, typeset } from "./typeset.js";
import { badge, findings, slipCard, verdictNames } from "./verdicts.js";

const example = {
  table: "# Exponents of some gaps. One is wrong.\nr,exponent,page\n1,3,2\n3/2,5,2\n2,10,3\n33/16,11,7\n5/2,51,9\n",
  template: "gap({r}) = 2^-{exponent}",
};

const verdicts = /** @type {Verdict[]} */ (Object.keys(verdictNames));

/** @param {Row} row */
function tableRow(row) {
  const unread = row.claim.length > 300 ? `${row.claim.slice(0, 300)}…` : row.claim;
  return element("tr", {},
    element("td", { class: "place" }, row.place),
    element("td", {}, badge(row.verdict)),
    element("td", {},
      row.verdict === "unreadable" ? element("code", {}, unread) : typeset(row.claim),
      row.source !== "" && element("p", { class: "small" }, "Source: ", element("bdi", {}, row.source))),
    element("td", {}, ...findings(row)));
}

/** @param {Omission[]} omitted */
const omissions = (omitted) =>
  element("ul", { class: "omitted small" }, ...omitted.map(({ what, unit, items, more }) =>
    element("li", {}, `${what}: ${unit}${items.length > 1 || items[0].includes("–") ? "s" : ""} ${items.join(", ")}${more > 0 ? `, and ${more.toLocaleString("en")} more` : ""}`)));

/**
 * Returns the rows, under buttons that choose a verdict.
 * @param {Activity} activity
 * @param {Account["summary"]} summary
 * @param {number} total
 */
function rowBrowser({ engine }, summary, total) {
  const body = element("tbody");
  const controls = element("div");
  /** @type {(Verdict | "")[]} */
  const choices = ["", ...verdicts.filter((verdict) => summary[verdict] > 0)];
  /** @param {Verdict | ""} verdict */
  const count = (verdict) => (verdict ? summary[verdict] : total);
  const filters = choices.map((verdict) => button(`${verdict ? verdictNames[verdict] : "All"} ${count(verdict).toLocaleString("en")}`, () => choose(verdict)));

  /** @param {Verdict | ""} verdict */
  function choose(verdict) {
    filters.forEach((filter, i) => filter.setAttribute("aria-pressed", `${choices[i] === verdict}`));
    fill(controls, pager(count(verdict), (skip) => engine.call("rows", { verdict, skip, count: pageSize }).then(
      ({ reply }) => fill(body, ...reply.map(tableRow)),
      (/** @type {Error} */ error) => fill(body, element("tr", {}, element("td", { colspan: "4" }, error.message))))));
  }
  choose("");
  const head = element("tr", {}, ...["Line", "Verdict", "Claim", "Finding"].map((name) => element("th", { scope: "col" }, name)));
  return element("div", { class: "rows" },
    element("div", { class: "buttons filters", role: "group", "aria-label": "Rows to show" }, ...filters),
    element("table", {}, element("thead", {}, head), body),
    controls);
}

/**
 * Returns the worst verdict, and the sentence that sums up the rows.
 * @param {Account["summary"]} summary
 * @param {number} total
 * @returns {[Verdict, string]}
 */
function sumUp(summary, total) {
  if (total === 0) return ["unreadable", "No rows were found"];
  const found = verdicts.filter((verdict) => summary[verdict] > 0);
  const counts = found.map((verdict) => `${summary[verdict].toLocaleString("en")} ${verdict}`);
  return [found.find((verdict) => verdict !== "proved") ?? "proved", `${counted(total, "row")}: ${counts.join(", ")}`];
}

export function startAuditing() {
  const text = byId("table", HTMLTextAreaElement);
  const template = byId("template", HTMLInputElement);
  const result = byId("report", HTMLElement);
  const activity = new Activity("audit-activity", "prover");
  /** @type {File[]} what was dropped or chosen. It hides the text, which is kept. */
  let files = [];

  /** @param {File[]} chosen */
  function use(chosen) {
    files = chosen;
    text.hidden = files.length > 0;
    byId("table-held", HTMLElement).hidden = !text.hidden;
    fill(byId("table-name", HTMLElement), files.map(({ name }) => name).join(", "));
  }

  async function audit() {
    fill(result);
    if (files.length > 1) throw new Error("drop one table at a time");
    if (files.length === 0 && text.value.trim() === "") throw new Error("paste a table, or choose a file");
    const table = files[0] ?? new File([text.value], "pasted text");
    const { reply, file } = await activity.engine.call("audit", { name: table.name, template: template.value.trim() && template.value }, table);
    if (reply.slip) {
      fill(result, slipCard(reply.slip, template));
      return `The template is unreadable: ${reply.slip.cause}`;
    }
    const total = verdicts.reduce((sum, verdict) => sum + reply.summary[verdict], 0);
    const [worst, summary] = sumUp(reply.summary, total);
    const saveReport = async () => save((await activity.engine.call("report", {})).file, "report.json");
    fill(result, element("div", { class: "card" },
      element("div", { class: "headline" },
        element("div", {},
          element("div", { class: "verdict" }, badge(worst), element("p", { class: "statement summary" }, summary)),
          element("p", { class: "small" }, "From ", element("bdi", {}, table.name)),
          reply.omitted && omissions(reply.omitted),
          reply.tooLarge !== undefined && element("p", { class: "trouble" }, `Each proof was checked, but they do not fit in one certificate: ${reply.tooLarge}.`)),
        element("div", { class: "buttons" },
          certificateButton(file, "audit"),
          button("Download report (JSON)", () => activity.run("Writing the report…", saveReport)))),
      total > 0 && rowBrowser(activity, reply.summary, total)));
    return summary;
  }

  const start = () => activity.run("Auditing…", audit);
  onSubmit("audit-form", start);
  onClick("table-remove", () => {
    use([]);
    text.focus();
  });
  acceptFiles("audit", "table", (chosen) => {
    use(chosen);
    start();
  });
  onClick("audit-example", () => {
    use([]);
    text.value = example.table;
    template.value = example.template;
    start();
  });
}
