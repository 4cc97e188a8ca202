/** @import {AxeResults} from "axe-core" */
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { drop, fixture, press, shows, showsPicture, visit } from "./harness.js";

/** @type {Record<string, import("playwright-core").BrowserContextOptions>} */
const screens = {
  "a wide light screen": { viewport: { width: 1280, height: 900 } },
  "a narrow dark phone": { viewport: { width: 320, height: 640 }, colorScheme: "dark", hasTouch: true, isMobile: true },
};

for (const [name, screen] of Object.entries(screens)) {
  test(`with every section full, the page fits ${name} and breaks no rule of accessibility`, async (t) => {
    const page = await visit(t, { hash: "#claim=succ(2)=513/256", ...screen });
    await page.getByText("What can I write?").click();
    await page.fill("#destination", "9/8");
    await page.press("#destination", "Enter");
    await drop(page, "#audit", { "rows.txt": `succ(0) = 1\nM(4)\n${"long".repeat(50)}\n${"succ(1)\n".repeat(60)}` });
    await drop(page, "#check", { "a.cert": fixture("vectors/good/huge-powers.cert"), "b.cert": "" });
    await showsPicture(page, "#answer", "A representation");
    await showsPicture(page, "#member", "Measuring");
    await shows(page, "#report td", "Undecided");
    await shows(page, "#checked", "Rejected");
    await shows(page, "#ask [role=status]", "False: succ(2) = 513/256");

    await page.evaluate(axe.source);
    const { violations } = /** @type {AxeResults} */ (await page.evaluate("axe.run({ preload: false })"));
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}: ${node.failureSummary}`)), []);
    await press(page, "#member figure.burn", "Enlarge");
    assert.ok(await page.locator("#member .burn .scroll").evaluate((frame) => frame.scrollWidth > frame.clientWidth));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), screen.viewport?.width);
  });
}
