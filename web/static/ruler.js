// Paints the number line: its ticks, their ranks, the scale and the marks.
/** @import {Sketch, Stretch} from "./protocol.js" */
/** @import {Viewport} from "./viewport.js" */
import { element, fill } from "./dom.js";
import { exponentOf, pointOf, stepOf, textOf } from "./points.js";
import { typeset } from "./typeset.js";

/** @typedef {{point: bigint, rank?: string}} Tick */

// Lengths are in pixels. The axis lies this far below the top, and the view this far inside each edge.
const axis = 176;
const inset = 22;
const tallest = 124;
const finestStep = 2;

/** A rank with more characters is left out. */
const longestRank = 32;

const namespace = "http://www.w3.org/2000/svg";

/**
 * @param {string} className
 * @param {string[]} strokes
 */
function path(className, strokes) {
  const made = document.createElementNS(namespace, "path");
  made.setAttribute("class", className);
  made.setAttribute("d", strokes.join(""));
  return made;
}

export class Ruler {
  #box;
  #view;
  #drawing = document.createElementNS(namespace, "svg");
  #labels = element("div", { "aria-hidden": "true" });
  /** @type {Tick[]} */
  #ticks = [];
  /** @type {[bigint, bigint][]} the stretches that hold members which have no tick */
  #crowds = [];
  #width = 0;

  /**
   * @param {HTMLElement} box
   * @param {Viewport} view
   */
  constructor(box, view) {
    this.#box = box;
    this.#view = view;
    this.#drawing.setAttribute("aria-hidden", "true");
    fill(box, this.#drawing, this.#labels);
  }

  /** Returns the grid points that the ruler has room for. */
  stretch() {
    return this.#view.stretch(Math.max(16, (this.#box.clientWidth - 2 * inset) / finestStep));
  }

  /**
   * @param {Stretch} stretch
   * @param {Sketch} sketch
   */
  load(stretch, { members, crowded, ranks }) {
    this.#ticks = members.map((step) => ({ point: pointOf(stretch, step), rank: ranks[step] }));
    this.#crowds = crowded.map((step) => [pointOf(stretch, step), pointOf(stretch, step + 1)]);
  }

  /** The ticks in view, in rising order. */
  get ticks() {
    return this.#ticks.filter(({ point }) => this.#view.holds(point));
  }

  /** @param {number} clientX */
  shareAt(clientX) {
    const { left, width } = this.#box.getBoundingClientRect();
    return (clientX - left - inset) / (width - 2 * inset);
  }

  /**
   * Returns the tick that a pointer means. A tall one attracts it a little more.
   * @param {number} share
   */
  pointNear(share) {
    let best;
    let least = 16;
    for (const { point } of this.ticks) {
      const distance = Math.abs(this.#view.shareOf(point) - share) * this.#width - this.#height(point) / 30;
      if (distance < least) [best, least] = [point, distance];
    }
    return best;
  }

  /** @param {bigint} point */
  #x(point) {
    return inset + Math.min(Math.max(this.#view.shareOf(point), 0), 1) * this.#width;
  }

  /**
   * A tick grows as the steps of its own grid widen, so zooming moves every tick smoothly.
   * @param {bigint} point
   */
  #height(point) {
    const step = (Number(stepOf(exponentOf(point))) / Number(this.#view.width)) * this.#width;
    const level = Math.log2(step / finestStep) / Math.log2(this.#width / 3 / finestStep);
    return 8 + (tallest - 8) * Math.min(Math.max(level, 0), 1) ** 1.35;
  }

  /**
   * @param {bigint | undefined} cursor the tick that the pointer or the keyboard is on
   * @param {bigint | undefined} chosen
   */
  paint(cursor, chosen) {
    this.#width = this.#box.clientWidth - 2 * inset;
    /** @param {bigint} point */
    const stroke = (point) => `M${this.#x(point).toFixed(2)} ${axis}v${-this.#height(point).toFixed(1)}`;
    /** @param {(bigint | undefined)[]} points */
    const inView = (...points) => points.filter((point) => point !== undefined).filter((point) => this.#view.holds(point));
    const { ticks } = this;
    const coarse = this.#view.stretch(Math.max(4, this.#width / 56));
    const scale = inView(...Array.from({ length: coarse.steps + 1 }, (_, step) => pointOf(coarse, step)));
    fill(this.#drawing,
      path("crowd", this.#crowds.map(([from, to]) => `M${this.#x(from)} ${axis}H${this.#x(to)}v7H${this.#x(from)}z`)),
      path("axis", [`M${inset} ${axis + 0.5}h${this.#width}`, ...scale.map((point) => `M${this.#x(point)} ${axis}v12`)]),
      path("tick", ticks.map(({ point }) => stroke(point))),
      path("cursor", inView(cursor).map(stroke)),
      path("chosen", inView(chosen).map(stroke)));

    fill(this.#labels);
    /** @type {DOMRect[]} */
    const taken = [];
    for (const point of inView(cursor, chosen)) this.#label(point === chosen ? "flag chosen" : "flag", textOf(point), point, axis + 34, taken);
    for (const point of scale.sort((p, q) => exponentOf(p) - exponentOf(q))) this.#label("scale", textOf(point), point, axis + 34, taken);
    for (const { point, rank } of ticks.toSorted((s, t) => exponentOf(s.point) - exponentOf(t.point))) {
      const height = this.#height(point);
      if (rank === undefined || rank.length > longestRank || height < 0.4 * tallest) continue;
      // A bare integer would look like the tick's value.
      this.#label("rank", /^\d+$/.test(rank) ? `rank ${rank}` : rank, point, axis - height - 2, taken, ticks);
    }
  }

  /**
   * Writes a text that ends at a height, unless it would touch another, or a taller tick.
   * @param {string} className
   * @param {string} text
   * @param {bigint} point
   * @param {number} bottom
   * @param {DOMRect[]} taken
   * @param {Tick[]} ticks
   */
  #label(className, text, point, bottom, taken, ticks = []) {
    const label = this.#labels.appendChild(element("div", { class: `label ${className}` }, typeset(text)));
    const { offsetWidth: width, offsetHeight: height } = label;
    const left = Math.max(8, Math.min(this.#x(point) - width / 2, this.#width + 2 * inset - width - 8));
    const room = new DOMRect(left - 4, bottom - height, width + 8, height);
    const touches = taken.some((other) => other.left < room.right && room.left < other.right && other.top < room.bottom && room.top < other.bottom);
    if (touches || ticks.some((tick) => room.left < this.#x(tick.point) && this.#x(tick.point) < room.right && axis - this.#height(tick.point) < bottom)) {
      label.remove();
      return;
    }
    taken.push(room);
    label.style.translate = `${left}px ${room.top}px`;
  }
}
