// Shows the pictures that Go draws. Each is an image, so nothing in it can run or touch the page.
/** @import {Engine} from "./engine.js" */
/** @import {Picture} from "./protocol.js" */
import { button, element } from "./dom.js";
import { Cancelled } from "./engine.js";
import { save } from "./files.js";

const names = { tree: "tree", burn: "burn plan", line: "number line", gaps: "plot of the gaps" };

/**
 * Returns the first of some pictures that can be drawn, or else says why the last cannot.
 * @param {Engine} engine
 * @param {Picture[]} pictures
 */
export async function figure(engine, ...pictures) {
  let excuse = "";
  for (const picture of pictures) {
    try {
      const { reply, file } = await engine.call("draw", picture);
      const src = URL.createObjectURL(new Blob([file], { type: "image/svg+xml" }));
      const image = element("img", { src, alt: `${reply.title}. ${reply.description}`, width: `${reply.width}`, height: `${reply.height}` });
      image.style.setProperty("--width", `${reply.width}px`);
      image.addEventListener("load", () => URL.revokeObjectURL(src));
      return element("figure", { class: picture.kind },
        element("div", { class: "scroll", tabindex: "0", role: "group", "aria-label": reply.title }, image),
        element("figcaption", { class: "small" }, button(`Download this ${names[picture.kind]}`, () => save(file, `${picture.kind}.svg`), { class: "link" })));
    } catch (error) {
      if (error instanceof Cancelled || !(error instanceof Error)) throw error;
      excuse = `No ${names[picture.kind]} is drawn: ${error.message}.`;
    }
  }
  return element("p", { class: "small" }, excuse);
}
