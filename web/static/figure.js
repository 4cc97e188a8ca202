// Shows the pictures that Go draws. Each is an image, so nothing in it can run or touch the page.
/** @import {Engine} from "./engine.js" */
/** @import {Bytes, Caption, Picture} from "./protocol.js" */
import { button, element } from "./dom.js";
import { Cancelled } from "./engine.js";
import { save } from "./files.js";

const names = { tree: "tree", burn: "burn plan", line: "number line", gaps: "plot" };

/**
 * A picture shrinks to fit, until it is enlarged.
 * @param {Picture["kind"]} kind
 * @param {Caption} caption
 * @param {Bytes} svg
 */
function framed(kind, { title, description, width, height }, svg) {
  const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  const image = element("img", { src, alt: `${title}. ${description}`, width: `${width}`, height: `${height}` });
  image.addEventListener("load", () => URL.revokeObjectURL(src));
  const enlarge = button("Enlarge", () => {
    enlarge.textContent = image.classList.toggle("enlarged") ? "Shrink to fit" : "Enlarge";
  }, { class: "link" });
  new ResizeObserver(() => (enlarge.hidden = image.width > 0.9 * width && !image.classList.contains("enlarged"))).observe(image);
  return element("figure", { class: kind },
    element("div", { class: "scroll", tabindex: "0", role: "group", "aria-label": title }, image),
    element("figcaption", { class: "small" }, enlarge, button(`Download this ${names[kind]}`, () => save(svg, `${kind}.svg`), { class: "link" })));
}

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
      return framed(picture.kind, reply, file);
    } catch (error) {
      if (error instanceof Cancelled || !(error instanceof Error)) throw error;
      excuse = `No ${names[picture.kind]} is drawn: ${error.message}.`;
    }
  }
  return element("p", { class: "small" }, excuse);
}
