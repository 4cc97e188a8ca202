// Sets the language of claims as mathematics. What is copied from the result still reads as the same claim.
import { element } from "./dom.js";

/** @type {[RegExp, string][]} */
const signs = [
  [/\^\^/g, "↑↑"],
  [/<=/g, "≤"],
  [/>=/g, "≥"],
  [/!=/g, "≠"],
  [/\*/g, "·"],
  [/\bw\b/g, "ω"],
  [/(?<=^|[\s(^])-(?!-)|(?<=[\d)ω])-(?=[\d(ω])/g, "−"],
];

/** Exponents are raised this many times, and then written in line. */
const deepest = 3;
/** A longer text is left as it is. */
const longest = 5000;

/**
 * Returns where the brackets that open at a place end.
 * @param {string} text
 * @param {number} at
 */
function closing(text, at) {
  for (let open = 0; at < text.length; at++) {
    if (text[at] === "(") open++;
    if (text[at] === ")" && --open === 0) return at + 1;
  }
  return text.length;
}

/**
 * Returns where the exponent that starts at a place ends. Powers group to the right.
 * @param {string} text
 * @param {number} at
 * @returns {number}
 */
function exponentEnd(text, at) {
  at += /^−?(?:[a-z]+(?:\.[a-z]+)*\d*|\d+|ω)?/i.exec(text.slice(at))?.[0].length ?? 0;
  if (text[at] === "(") at = closing(text, at);
  return text[at] === "^" ? exponentEnd(text, at + 1) : at;
}

/** @param {string} text */
const unseen = (text) => element("span", { class: "copied" }, text);

/**
 * @param {string} text
 * @param {number} depth
 * @returns {(Node | string)[]}
 */
function raise(text, depth) {
  const parts = [];
  let done = 0;
  for (let caret; depth < deepest && (caret = text.indexOf("^", done)) >= 0; ) {
    const end = exponentEnd(text, caret + 1);
    const exponent = text.slice(caret + 1, end);
    const bracketed = exponent.startsWith("(") && closing(exponent, 0) === exponent.length && exponent.endsWith(")");
    const inner = raise(bracketed ? exponent.slice(1, -1) : exponent, depth + 1);
    parts.push(text.slice(done, caret), exponent ? element("sup", {}, unseen(bracketed ? "^(" : "^"), ...inner, bracketed && unseen(")")) : "^");
    done = end;
  }
  return [...parts, text.slice(done)];
}

/**
 * Typesets a statement or a sentence that fusecert wrote.
 * @param {string} text
 */
export function typeset(text) {
  if (text.length > longest) return element("span", { class: "long", tabindex: "0" }, text);
  return element("span", {}, ...raise(signs.reduce((so, [plain, sign]) => so.replace(plain, sign), text), 0));
}

/**
 * @param {number} n
 * @param {string} noun
 */
export const counted = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

/** @param {string} text */
export const sentence = (text) => text.replace(/^[a-z]+(?=[ :])/, (word) => word[0].toUpperCase() + word.slice(1)).replace(/\.?$/, ".");
