// Takes files from the user, and hands files back.
/** @import {Bytes} from "./protocol.js" */
import { button, byId, element, onClick } from "./dom.js";

/**
 * Offers a file to save.
 * @param {Bytes} bytes
 * @param {string} name
 */
export function save(bytes, name) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Returns the button that saves a certificate, unless the file is empty.
 * @param {Bytes} bytes
 * @param {string} about what the file is named after
 */
export function certificateButton(bytes, about) {
  const name = about.replace(/[^a-z\d]+/gi, "-").slice(0, 40).replace(/^-|-$/g, "") || "proof";
  const size = bytes.length < 1e3 ? `${bytes.length} bytes` : bytes.length < 1e6 ? `${(bytes.length / 1e3).toFixed(1)} kB` : `${(bytes.length / 1e6).toFixed(1)} MB`;
  return bytes.length > 0 && button(`Download certificate (${size})`, () => save(bytes, `${name}.cert`));
}

/** @type {Map<string, (files: File[]) => void>} */
const takers = new Map();

/**
 * Gives a section the files that are dropped on it, or chosen with its button.
 * @param {"audit" | "check"} section
 * @param {string} prefix of the ids of the button and the input
 * @param {(files: File[]) => void} take
 */
export function acceptFiles(section, prefix, take) {
  takers.set(section, take);
  const input = byId(`${prefix}-file`, HTMLInputElement);
  onClick(`${prefix}-choose`, () => input.click());
  input.addEventListener("change", () => {
    if (input.files?.length) take([...input.files]);
    input.value = "";
  });
}

/** @param {DragEvent} event */
const zoneOf = ({ target }) => (target instanceof Element ? target.closest(".drop") : null);

/** @param {Element | null} zone */
function highlight(zone) {
  for (const other of document.querySelectorAll(".drop")) other.classList.toggle("over", other === zone);
}

/** Watches for drops. A file that misses both sections goes where its name suggests. */
export function watchDrops() {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    highlight(zoneOf(event));
  });
  addEventListener("dragleave", () => highlight(null));
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    highlight(null);
    if (files.length === 0) return;
    event.preventDefault();
    const section = zoneOf(event)?.id ?? (/\.(cert|cbor)$/i.test(files[0].name) ? "check" : "audit");
    byId(section, HTMLElement).scrollIntoView();
    takers.get(section)?.(files);
  });
}
