// Shows what is certified about a number or a stretch of the line.
/** @import {Activity} from "./activity.js" */
/** @import {Facts, Stretch} from "./protocol.js" */
import { element, fill } from "./dom.js";
import { figure } from "./figure.js";
import { certificateButton } from "./files.js";
import { rangeOf, stretchAt, textOf } from "./points.js";
import { counted, typeset } from "./typeset.js";
import { badge } from "./verdicts.js";

/**
 * @param {string} statement
 * @param {import("./dom.js").Child} details
 * @param {import("./dom.js").Child} download
 */
const provedCard = (statement, details, download) =>
  element("div", { class: "card" }, element("div", { class: "headline" },
    element("div", {}, element("div", { class: "verdict" }, badge("proved"), element("p", { class: "statement summary" }, typeset(statement))), details),
    element("div", { class: "buttons" }, download)));

/** @param {Facts} facts */
function factList({ rank, hmin, hmax, wild }) {
  const unknown = "no short proof";
  const heights = hmin && (hmax === hmin ? hmin : hmax ? `${hmin} to ${hmax}` : `from ${hmin}`);
  const facts = { "Rank": rank, "Heights of its trees": heights, "Tame or wild": wild === undefined ? undefined : wild ? "wild" : "tame" };
  return element("dl", { class: "facts" }, ...Object.entries(facts).map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, typeset(value ?? unknown)))));
}

/**
 * Certifies a member, and draws its tree and its burn plan.
 * @param {Activity} activity
 * @param {HTMLElement} result
 * @param {bigint} point
 */
export async function showMember(activity, result, point) {
  const subject = textOf(point);
  fill(result);
  const { reply, file } = await activity.engine.call("member", stretchAt(point));
  const figures = element("div", { class: "figures" });
  const card = provedCard(`${subject} is fusible`, factList(reply), certificateButton(file, subject));
  fill(result, card);
  card.append(figures);
  activity.say("Drawing its tree and its burn plan…");
  figures.append(await figure(activity.engine, { kind: "tree", subject }));
  figures.append(await figure(activity.engine, { kind: "burn", subject }));
  return `${subject} is fusible. Its tree and its burn plan follow.`;
}

/**
 * Certifies the members in a stretch, and that none is missing.
 * @param {Activity} activity
 * @param {HTMLElement} result
 * @param {Stretch} stretch
 */
export async function showStretch(activity, result, stretch) {
  fill(result);
  const { reply, file } = await activity.engine.call("list", stretch);
  const statement = `${rangeOf(stretch)} there ${reply === 1 ? "is" : "are"} ${counted(reply, "fusible multiple")} of 2^-${stretch.grid}`;
  fill(result, provedCard(statement, element("p", { class: "remark" }, "The certificate proves each of them, and that none is missing."), certificateButton(file, "view")));
  return statement;
}
