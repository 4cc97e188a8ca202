// Times the page from localhost. Each run has a new profile, so nothing is cached.
import { loadavg } from "node:os";
import { address, browser, drop, stop } from "./harness.js";

/**
 * Prints the median and the range of some runs, in seconds.
 * @param {string} name
 * @param {number} runs
 * @param {(page: import("playwright-core").Page) => Promise<void>} run
 */
async function time(name, runs, run) {
  const seconds = [];
  while (seconds.length < runs) {
    const page = await browser.newPage();
    page.setDefaultTimeout(600_000);
    const start = performance.now();
    await run(page);
    seconds.push((performance.now() - start) / 1000);
    await page.close();
  }
  const sorted = seconds.sort((a, b) => a - b).map((s) => s.toFixed(2));
  console.log(`${name}: ${sorted[runs >> 1]} s (${sorted[0]} to ${sorted.at(-1)}), at a load of ${loadavg()[0].toFixed(1)}`);
}

await time("a link to gap(11/4), until its answer shows", 5, async (page) => {
  await page.goto(`${address}#claim=gap(11/4)`, { waitUntil: "commit" });
  await page.waitForFunction(() => document.querySelector("#answer .proved"));
});
await time("an audit of 92,160 rows succ(k/40960)", 1, async (page) => {
  await page.goto(address);
  await drop(page, "#audit", { "rows.txt": Array.from({ length: 92_160 }, (_, k) => `succ(${k}/40960)\n`).join("") });
  await page.waitForFunction(() => document.querySelector("#report td .proved"));
});
await stop();
