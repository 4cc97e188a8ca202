// Runs the jobs of one section, one at a time, with their progress, a button to cancel, and their errors.
import { button, byId, element, fill } from "./dom.js";
import { Cancelled, Engine } from "./engine.js";
import { sentence } from "./typeset.js";

export class Activity {
  #box;
  #status = element("span", { role: "status" });
  #bar = element("progress", { "aria-label": "Progress" });
  #cancel = button("Cancel", () => this.engine.cancel());
  #jobs = 0;

  /**
   * @param {string} id of the element that shows the activity
   * @param {"prover" | "verifier"} module
   */
  constructor(id, module) {
    this.engine = new Engine(module);
    this.engine.onProgress = ({ done }) => (done > 0 ? (this.#bar.value = done) : this.#bar.removeAttribute("value"));
    this.#box = byId(id, HTMLElement);
    fill(this.#box, this.#bar, this.#status, this.#cancel);
    this.#show("idle", "");
  }

  /**
   * Starts a job in place of the last. A job awaits only the engine, so that cancelling always ends it.
   * @param {string} doing
   * @param {() => Promise<string | void>} job which may return a summary for screen readers
   */
  async run(doing, job) {
    const mine = ++this.#jobs;
    this.engine.cancel();
    this.say(doing);
    try {
      const summary = await job();
      if (mine === this.#jobs) this.#show("idle", summary ?? "");
    } catch (error) {
      if (mine !== this.#jobs) return;
      if (error instanceof Cancelled) this.#show("cancelled", "Cancelled.");
      else this.#show("failed", sentence(error instanceof Error ? error.message : String(error)));
    }
  }

  /** @param {string} doing */
  say(doing) {
    this.#bar.removeAttribute("value");
    this.#show("busy", doing);
  }

  /**
   * @param {"idle" | "busy" | "cancelled" | "failed"} state
   * @param {string} text
   */
  #show(state, text) {
    // The button is about to go, and the keyboard must keep its place.
    if (state !== "busy" && document.activeElement === this.#cancel) this.#box.closest("section")?.querySelector("h2")?.focus({ preventScroll: true });
    this.#box.className = `activity ${state}`;
    this.#bar.hidden = this.#cancel.hidden = state !== "busy";
    this.#status.textContent = text;
  }
}
