// The section that checks certificates, with the module that holds only the verifier.
/** @import {Check} from "./protocol.js" */
import { Activity } from "./activity.js";
import { byId, element, fill } from "./dom.js";
import { acceptFiles } from "./files.js";
import { pager, pageSize } from "./pager.js";
import { counted, sentence, typeset } from "./typeset.js";
import { badge } from "./verdicts.js";

/** @param {Check} check */
function outcome({ status, statements }) {
  switch (status) {
    case "accepted":
      return { mark: badge("proved", "Verified"), text: `It proves ${counted(statements.length, "statement")}` };
    case "limit":
      return { mark: badge("undecided", "Not checked"), text: "It passes a limit of the verifier, so nothing is shown to be true" };
    case "wrong-proof":
      return { mark: badge("false", "Rejected"), text: "Its proof is wrong, so nothing is shown to be true" };
    case "malformed":
      return { mark: badge("false", "Rejected"), text: "It is not a well-formed certificate" };
  }
}

/**
 * @param {string} name
 * @param {Check} check
 */
function card(name, check) {
  const { mark, text } = outcome(check);
  const list = element("ol", { class: "statements" });
  const controls = pager(check.statements.length, (skip) => {
    list.start = skip + 1;
    fill(list, ...check.statements.slice(skip, skip + pageSize).map((statement) => element("li", {}, typeset(statement))));
  });
  return element("div", { class: "card" },
    element("div", { class: "verdict" }, mark, element("p", { class: "statement summary" }, text)),
    element("p", { class: "small" }, "From ", element("bdi", {}, name)),
    check.error ? element("p", { class: "remark" }, sentence(check.error)) : list,
    controls);
}

export function startChecking() {
  const result = byId("checked", HTMLElement);
  const activity = new Activity("check-activity", "verifier");
  acceptFiles("check", "certificate", (files) => activity.run("Checking…", async () => {
    fill(result);
    let accepted = 0;
    for (const file of files) {
      const { reply } = await activity.engine.call("verify", {}, file);
      result.append(card(file.name, reply));
      if (reply.status === "accepted") accepted++;
    }
    return `${accepted} of ${counted(files.length, "file")} verified.`;
  }));
}
