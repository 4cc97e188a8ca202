/** @import {Page} from "playwright-core" */
import assert from "node:assert/strict";
import { test } from "node:test";
import { one, textOf } from "../static/points.js";
import { download, press, shows, showsPicture, verify, visit } from "./harness.js";

/**
 * Waits for the first ticks, and returns the place on the screen of a share of the view.
 * @param {Page} page
 */
async function ruler(page) {
  await shows(page, "#line-range", "From 0 to 3,");
  await page.locator("#ruler").scrollIntoViewIfNeeded();
  const { x, y, width } = (await page.locator("#ruler path.axis").evaluate((axis) => axis.getBoundingClientRect().toJSON()));
  return (/** @type {number} */ share) => ({ x: x + share * width, y: y - 20 });
}

/**
 * Waits until the view runs from about one number to about another.
 * @param {Page} page
 * @param {number} from
 * @param {number} to
 */
const viewIsAbout = (page, from, to) => page.waitForFunction((wanted) => {
  const ends = /From (\d+)\/?(\d*) to (\d+)\/?(\d*),/.exec(document.getElementById("line-range")?.textContent ?? "");
  return ends && wanted.every((end, i) => Math.abs(Number(ends[2 * i + 1]) / Number(ends[2 * i + 2] || 1) - end) < 0.06);
}, [from, to]);

test("points are written briefly and exactly", () => {
  const points = [0n, 3n * one, (33n * one) >> 4n, one >> 40n, (5n * one) / 2n + (one >> 51n), 2n * one - ((3n * one) >> 30n)];
  assert.deepEqual(points.map(textOf), ["0", "3", "33/16", "2^-40", "5/2 + 2^-51", "2 - 3*2^-30"]);
});

test("the mouse zooms, pans, and chooses a member for its tree and its burn plan", async (t) => {
  const page = await visit(t);
  const at = await ruler(page);
  await page.mouse.move(at(1 / 3).x, at(1 / 3).y);
  await shows(page, "#ruler .flag", /^1$/);
  await page.mouse.wheel(0, -200);
  await viewIsAbout(page, 0.5, 2);
  await page.mouse.down();
  await page.mouse.move(at(0).x, at(0).y, { steps: 4 });
  await page.mouse.up();
  await viewIsAbout(page, 1, 2.5);
  assert.equal(await page.textContent("#member"), "");
  await page.mouse.click(at(1 / 12).x, at(1 / 12).y);
  await shows(page, "#member .verdict", "Proved9/8 is fusible");
  assert.deepEqual(await page.locator("#member dd").allTextContents(), ["ω + 1", "3", "tame"]);
  await showsPicture(page, "#member", "A representation of 9/8");
  await showsPicture(page, "#member", "Measuring 67.5 minutes");
  assert.match(verify(await download(page, "#member", "Download certificate")), /ord\(9\/8\) = w \+ 1\n/);
});

test("the keyboard steps, zooms, pans and chooses", async (t) => {
  const page = await visit(t);
  await ruler(page);
  for (const member of ["0", "1/2", "3/4"]) {
    await page.press("#ruler", "ArrowRight");
    assert.equal(await page.textContent("#line-cursor"), member);
  }
  await page.keyboard.press("Enter");
  await showsPicture(page, "#member", "Measuring 45 minutes");
  await page.keyboard.press("+");
  await shows(page, "#line-range", "From 3/8 to 15/8,");
  await page.keyboard.press("Shift+ArrowRight");
  await shows(page, "#line-range", "From 3/4 to 9/4,");
  await page.keyboard.press("Home");
  await press(page, "#line", "Zoom out");
  await shows(page, "#line-range", "From 0 to 4,");
});

test("fingers pinch, drag and tap", async (t) => {
  const page = await visit(t, { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  const at = await ruler(page);
  const screen = await page.context().newCDPSession(page);
  /** @param {number[][]} frames the share of each finger, at each moment */
  async function gesture(...frames) {
    for (const [i, shares] of frames.entries()) {
      await screen.send("Input.dispatchTouchEvent", { type: i === 0 ? "touchStart" : "touchMove", touchPoints: shares.map((share, id) => ({ ...at(share), id })) });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await gesture([1 / 3, 2 / 3], [1 / 4, 3 / 4], [1 / 6, 5 / 6]);
  await viewIsAbout(page, 0.75, 2.25);
  await gesture([1 / 4], [1 / 2], [3 / 4]);
  await viewIsAbout(page, 0, 1.5);
  await gesture([1 / 3]);
  await shows(page, "#member .verdict", "1/2 is fusible");
});

test("going to a number is exact far below floating point, and says what is not there", async (t) => {
  const page = await visit(t, { hash: "#claim=succ(5/2)" });
  await press(page, "#answer", "Show on the line");
  await shows(page, "#member .verdict", "5/2 + 2^−51 is fusible");
  await shows(page, "#ruler .flag.chosen", "5/2 + 2^−51");
  await shows(page, "#line-range", /^From 5\/2 − 31·2\^−51 to 5\/2 \+ 33·2\^−51,/);
  const outcomes = { "8449/4096": "wild", "17/16": "17/16 is not fusible", "1/3": "lies on no grid", "9": "The line runs from 0 to 4", "1//": "Unreadable" };
  for (const [number, outcome] of Object.entries(outcomes)) {
    await page.fill("#destination", number);
    await page.press("#destination", "Enter");
    await shows(page, "#member :is(dd, .badge), #line-activity", outcome);
  }
});

test("a whole view is certified, with as many members as it has ticks", async (t) => {
  const page = await visit(t, { viewport: { width: 390, height: 800 } });
  await ruler(page);
  const ticks = /(\d+) numbers/.exec(await shows(page, "#line-range", "numbers"))?.[1];
  await press(page, "#line", "certify this whole view");
  await shows(page, "#member .verdict", `From 0 to 3 there are ${ticks} fusible multiples of 2^−5`);
  assert.equal(`${verify(await download(page, "#member", "Download certificate")).match(/hmin/g)?.length}`, ticks);
  assert.equal(`${(await page.getAttribute("#ruler path.tick", "d"))?.match(/M/g)?.length}`, ticks);
});
