// The section that decides one claim, and keeps the address in step with it.
/** @import {Reason} from "./protocol.js" */
import { Activity } from "./activity.js";
import { button, byId, element, fill, onSubmit } from "./dom.js";
import { figure } from "./figure.js";
import { certificateButton } from "./files.js";
import { typeset } from "./typeset.js";
import { badge, findings, slipCard, verdictNames } from "./verdicts.js";

const prefix = "#claim=";

/**
 * Slashes and equals signs stay readable. A + is a plus sign.
 * @param {string} claim
 */
const addressOf = (claim) => prefix + encodeURIComponent(claim.toWellFormed()).replaceAll("%2F", "/").replaceAll("%3D", "=");

function claimInAddress() {
  const text = location.hash.startsWith(prefix) ? location.hash.slice(prefix.length) : "";
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** @param {Reason[]} reasons */
function reasonList(reasons) {
  const parts = reasons.map(({ statement, why }, i) => {
    const list = element("ul", { class: "why" });
    /** @type {HTMLElement | undefined} */
    let steps;
    for (const line of why) {
      if (!line.startsWith(" ")) {
        steps = undefined;
        list.append(element("li", {}, typeset(line)));
        continue;
      }
      steps ??= (list.lastElementChild ?? list).appendChild(element("ul", { class: "steps" }));
      steps.append(element("li", {}, typeset(line.trim())));
    }
    return reasons.length === 1 ? list : element("details", i === 0 ? { open: "" } : {}, element("summary", {}, typeset(statement)), list);
  });
  return element("div", { class: "reasons" }, element("h3", {}, "Why"), ...parts);
}

/** @param {(point: string) => void} showOnLine */
export function startAsking(showOnLine) {
  const field = byId("claim", HTMLInputElement);
  const result = byId("answer", HTMLElement);
  const activity = new Activity("ask-activity", "prover");
  const title = document.title;

  /** @param {string} claim */
  async function decide(claim) {
    field.value = claim;
    field.removeAttribute("aria-invalid");
    document.title = title;
    fill(result);
    if (claim === "") return "";
    const { reply, file } = await activity.engine.call("ask", { claim });
    if (reply.slip) {
      fill(result, slipCard(reply.slip, field));
      return `Unreadable: ${reply.slip.cause}`;
    }
    const { row, pictures, point } = reply;
    const summary = `${verdictNames[row.verdict]}: ${row.claim.slice(0, 200)}`;
    const body = element("div", { class: "explanation" });
    document.title = `${summary} · fusecert`;
    fill(result, element("div", { class: "card" },
      element("div", { class: "headline" },
        element("div", {},
          element("div", { class: "verdict" }, badge(row.verdict), element("p", { class: "statement" }, typeset(row.claim))),
          ...findings(row)),
        element("div", { class: "buttons" },
          certificateButton(file, row.claim),
          point !== undefined && button("Show on the line", () => showOnLine(point)))),
      body));
    result.firstElementChild?.firstElementChild?.scrollIntoView({ block: "nearest" });
    if (file.length > 0) {
      activity.say("Writing out the reasons…");
      body.append(reasonList((await activity.engine.call("explain", {}, new Blob([file]))).reply.claims));
    }
    if (pictures) {
      activity.say("Drawing a picture…");
      body.append(await figure(activity.engine, ...pictures));
    }
    return summary;
  }

  /** @param {string} claim */
  function ask(claim) {
    if (claim !== claimInAddress()) history.pushState(null, "", addressOf(claim));
    activity.run("Searching for a proof…", () => decide(claim));
  }

  onSubmit("ask-form", () => ask(field.value));
  for (const link of document.querySelectorAll("a")) {
    const { claim } = link.dataset;
    if (claim === undefined) continue;
    link.href = addressOf(claim);
    link.textContent ||= claim;
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      ask(claim);
    });
  }
  addEventListener("hashchange", () => ask(claimInAddress()));
  if (claimInAddress() !== "") ask(claimInAddress());
}
