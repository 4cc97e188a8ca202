// Starts the command and Chromium for the tests, and fails any test whose page errs or looks beyond its origin.
/** @import {BrowserContextOptions, Page} from "playwright-core" */
/** @import {TestContext} from "node:test" */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));

function findChromium() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, "chromium")).find(existsSync);
  return process.env.CHROMIUM ?? onPath ?? assert.fail("install chromium, or set CHROMIUM to its path");
}

/** A folder that is removed when the tests end. It holds the commands web and verify. */
export const scratch = mkdtempSync(join(tmpdir(), "fusecert-page-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const executablePath = findChromium();
execFileSync("go", ["build", "-buildvcs=false", "-o", scratch, "./web", "./cmd/verify"], { cwd: root, stdio: "inherit" });
const server = spawn(join(scratch, "web"), ["-port", "0"], { cwd: root, stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => server.kill());
const [greeting] = await Promise.race([once(createInterface(server.stdout), "line"), once(server, "exit")]);

export const address = /http:\S+/.exec(greeting)?.[0] ?? assert.fail("the command printed no address");
export const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

export async function stop() {
  server.kill();
  await browser.close();
}

/**
 * Opens the page in a new profile. The test fails if the page errs, or asks for anything but its own files.
 * @param {TestContext} t
 * @param {BrowserContextOptions & {hash?: string, base?: string, expected?: RegExp}} options where expected matches the faults that a test provokes
 */
export async function visit(t, { hash = "", base = address, expected, ...options } = {}) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(90_000);
  /** @type {string[]} */
  const faults = [];
  context.on("request", (request) => {
    const url = request.url().split("#")[0];
    const own = url.startsWith(`blob:${new URL(base).origin}/`) || (url.startsWith(base) && /^(\w+\.\w+)?$/.test(url.slice(base.length)));
    if (!own || request.method() !== "GET") faults.push(`${request.method()} ${url}`);
  });
  context.on("weberror", (fault) => faults.push(fault.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults.filter((fault) => !expected?.test(fault)), []);
  });
  const page = await context.newPage();
  await page.goto(base + hash);
  return page;
}

/**
 * Returns what the verify command prints about a certificate.
 * @param {Buffer} input
 */
export const verify = (input) => execFileSync(join(scratch, "verify"), ["-"], { input, encoding: "utf8", maxBuffer: 1 << 28 });

/** A claim that takes minutes. */
export const slowClaim = Array.from({ length: 200 }, (_, i) => `count(${100 + i}, 5/2)`).join(" + ");

/**
 * Presses the button with a label.
 * @param {Page} page
 * @param {string} within
 * @param {string} name
 */
export const press = (page, within, name) => page.locator(within).getByRole("button", { name }).click();

/**
 * Waits until an image whose description has some words is loaded.
 * @param {Page} page
 * @param {string} within
 * @param {string} words
 */
export async function showsPicture(page, within, words) {
  const image = await page.locator(within).getByAltText(words).elementHandle();
  await page.waitForFunction((found) => found instanceof HTMLImageElement && found.naturalWidth > 0, image);
}

/**
 * Waits until an element holds some text, and returns all its text.
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 */
export async function shows(page, selector, hasText) {
  return (await page.locator(selector, { hasText }).first().textContent()) ?? "";
}

/**
 * @param {Page} page
 * @param {string} claim
 */
export async function ask(page, claim) {
  await page.fill("#claim", claim);
  await page.press("#claim", "Enter");
}

/**
 * Presses a button, and returns the file that it saves.
 * @param {Page} page
 * @param {string} within
 * @param {string} label
 */
export async function download(page, within, label) {
  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, within, label)]);
  return readFileSync(await saved.path());
}

/**
 * Drops files on an element.
 * @param {Page} page
 * @param {string} selector
 * @param {Record<string, Buffer | string>} files by name
 */
export async function drop(page, selector, files) {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}

/** @param {string} path from the root of the repository */
export const fixture = (path) => readFileSync(join(root, path));
