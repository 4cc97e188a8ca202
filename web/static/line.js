// The section with the number line. One worker finds the ticks, and another proves, so that zooming never waits for a proof.
import { Activity } from "./activity.js";
import { byId, element, fill, onClick, onSubmit, visit } from "./dom.js";
import { Engine } from "./engine.js";
import { watchGestures } from "./gestures.js";
import { showMember, showStretch } from "./member.js";
import { exponentOf, places, rangeOf, stepOf, stretchAt, textOf } from "./points.js";
import { Ruler } from "./ruler.js";
import { counted, sentence, typeset } from "./typeset.js";
import { slipCard } from "./verdicts.js";
import { finestView, Viewport } from "./viewport.js";

export class NumberLine {
  #box = byId("ruler", HTMLElement);
  #range = byId("line-range", HTMLElement);
  #result = byId("member", HTMLElement);
  #destination = byId("destination", HTMLInputElement);
  #view = new Viewport();
  #ruler = new Ruler(this.#box, this.#view);
  #sketcher = new Engine("prover");
  #activity = new Activity("line-activity", "prover");
  /** @type {bigint | undefined} */
  #cursor;
  /** @type {bigint | undefined} */
  #chosen;
  /** The stretch whose ticks are loaded, as JSON. */
  #sketched = "";
  #sketching = false;
  #frame = 0;

  constructor() {
    const view = this.#view;
    const pivot = () => this.#marked() ?? view.pointAt(1 / 2);
    watchGestures(this.#box, {
      shareAt: (clientX) => this.#ruler.shareAt(clientX),
      widest: () => view.widest,
      pan: (shares) => this.#move(() => view.pan(shares)),
      zoom: (factor, share) => this.#move(() => view.zoom(factor, view.pointAt(share))),
      hover: (share) => this.#move(() => (this.#cursor = share === undefined ? undefined : this.#ruler.pointNear(share))),
      choose: (share) => this.#choose(this.#ruler.pointNear(share)),
    });
    /** @type {Record<string, () => void>} */
    const buttons = {
      "zoom-in": () => view.zoom(2, pivot()),
      "zoom-out": () => view.zoom(1 / 2, pivot()),
      "pan-left": () => view.pan(-1 / 4),
      "pan-right": () => view.pan(1 / 4),
      "reset": () => view.reset(),
    };
    for (const [id, action] of Object.entries(buttons)) onClick(id, () => this.#move(action));
    /** @type {Record<string, (() => void) | undefined>} */
    const keys = {
      "+": buttons["zoom-in"], "=": buttons["zoom-in"], "ArrowUp": buttons["zoom-in"],
      "-": buttons["zoom-out"], "ArrowDown": buttons["zoom-out"],
      "Shift+ArrowLeft": buttons["pan-left"], "Shift+ArrowRight": buttons["pan-right"], "Home": buttons.reset,
      "ArrowLeft": () => this.#step(-1), "ArrowRight": () => this.#step(1),
      "Enter": () => this.#choose(this.#cursor), " ": () => this.#choose(this.#cursor),
    };
    this.#box.addEventListener("keydown", (event) => {
      const action = (event.shiftKey && keys[`Shift+${event.key}`]) || keys[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      this.#move(action);
    });
    onSubmit("go-form", () => this.#goTo(this.#destination.value));
    onClick("certify-view", () => this.#activity.run("Proving every tick…", () => showStretch(this.#activity, this.#result, this.#ruler.stretch())));
    new ResizeObserver(() => this.#move()).observe(this.#box);
  }

  /**
   * Brings the section into view, with a number in the middle of the line.
   * @param {string} number
   */
  show(number) {
    visit("line");
    this.#goTo((this.#destination.value = number));
  }

  /** Returns the cursor, or else the chosen tick, if it is in view. */
  #marked() {
    return [this.#cursor, this.#chosen].find((point) => point !== undefined && this.#view.holds(point));
  }

  /**
   * Makes a change, and brings the picture up to date.
   * @param {() => void} [change]
   */
  #move(change) {
    change?.();
    this.#sketch();
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#ruler.paint(this.#cursor, this.#chosen);
      this.#box.setAttribute("aria-busy", `${this.#sketching}`);
    });
  }

  /** Fetches the ticks of the view. Views that come and go during one search are passed over. */
  async #sketch() {
    const stretch = this.#ruler.stretch();
    if (this.#sketching || JSON.stringify(stretch) === this.#sketched) return;
    this.#sketching = true;
    this.#sketched = JSON.stringify(stretch);
    try {
      const { reply } = await this.#sketcher.call("sketch", stretch);
      this.#ruler.load(stretch, reply);
      fill(this.#range, typeset(`${rangeOf(stretch)}, every fusible multiple of 2^-${stretch.grid} has a tick: ${counted(reply.members.length, "number")}.`));
    } catch (error) {
      this.#ruler.load(stretch, { members: [], crowded: [], ranks: {} });
      fill(this.#range, element("span", { class: "trouble" }, sentence(`no ticks are drawn: ${error instanceof Error ? error.message : error}`)));
    }
    this.#sketching = false;
    this.#move();
  }

  /**
   * Moves the cursor to the next tick, or else the view.
   * @param {1 | -1} direction
   */
  #step(direction) {
    const points = this.#ruler.ticks.map(({ point }) => point);
    const from = this.#marked();
    const next = direction > 0 ? points.find((point) => from === undefined || point > from) : points.findLast((point) => from === undefined || point < from);
    if (next === undefined) this.#view.pan(direction / 4);
    else this.#cursor = next;
    byId("line-cursor", HTMLElement).textContent = next === undefined ? "No further tick was in view." : textOf(next);
  }

  /** @param {bigint | undefined} point */
  #choose(point) {
    if (point === undefined) return;
    this.#move(() => (this.#cursor = this.#chosen = point));
    this.#activity.run("Proving…", () => showMember(this.#activity, this.#result, point));
  }

  /** @param {string} number */
  #goTo(number) {
    this.#activity.run("Proving…", async () => {
      fill(this.#result);
      const { reply } = await this.#activity.engine.call("locate", { number, grid: places });
      if (reply.slip) {
        fill(this.#result, slipCard(reply.slip, this.#destination));
        return `Unreadable: ${reply.slip.cause}`;
      }
      const point = BigInt(reply.point);
      const drawable = reply.exact && exponentOf(point) <= finestView + 6;
      this.#cursor = this.#chosen = undefined;
      this.#move(() => this.#view.place(point, 1 / 2, stepOf(drawable ? Math.max(exponentOf(point) - 6, 0) : 6)));
      if (!drawable) throw new Error("that number is in the middle of the view, but lies on no grid that is drawn");
      const { reply: sketch } = await this.#activity.engine.call("sketch", stretchAt(point));
      if (sketch.members.length > 0) this.#move(() => (this.#cursor = this.#chosen = point));
      return showMember(this.#activity, this.#result, point);
    });
  }
}
