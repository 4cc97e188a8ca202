/** @import {AddressInfo} from "node:net" */
/** @import {RequestListener} from "node:http" */
/** @import {TestContext} from "node:test" */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { test } from "node:test";
import { address, drop, fixture, root, scratch, shows, visit } from "./harness.js";

/** @param {string} dir */
const exportTo = (dir) => spawnSync(join(scratch, "web"), ["-o", dir], { cwd: root, encoding: "utf8" });

/**
 * Starts a host on this machine for one test, and returns its origin.
 * @param {TestContext} t
 * @param {RequestListener} answer
 */
async function host(t, answer) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}`;
}

test("the command serves on the loopback address", () => {
  assert.equal(new URL(address).hostname, "127.0.0.1");
});

test("the export works under a sub-path of a plain host, where neither it nor a worker can reach another origin", async (t) => {
  const dir = join(scratch, "site");
  assert.equal(exportTo(dir).status, 0);
  /** @type {Record<string, string>} This host does not know WebAssembly. */
  const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
  const folder = "/~me/some%20folder/";
  const origin = await host(t, ({ url = "" }, response) => {
    const file = join(dir, url === folder ? "index.html" : basename(url));
    if (!url.startsWith(folder) || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { "Content-Type": types[extname(file)] ?? "application/octet-stream" }).end(readFileSync(file));
  });
  let reached = 0;
  const other = await host(t, (_, response) => response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(`${++reached}`));

  const page = await visit(t, { base: origin + folder, hash: "#claim=succ(2)", expected: new RegExp(`${other}|TrustedHTML`) });
  await shows(page, "#answer .statement", "succ(2) = 2049/1024");
  await drop(page, "#check", { "a.cert": fixture("vectors/good/successors.cert") });
  await shows(page, "#checked .badge", "Verified");

  /** @param {string} url */
  const reach = (url) => fetch(url).then(() => "reached", () => "refused");
  assert.equal(await page.evaluate(reach, other), "refused");
  assert.equal(page.workers().length, 3);
  for (const worker of page.workers()) assert.equal(await worker.evaluate(reach, other), "refused");
  assert.equal(reached, 0);
  await assert.rejects(page.evaluate("document.body.innerHTML = '<b>markup</b>'"), /TrustedHTML/);
});

test("the export destroys no file of the user's", () => {
  const [mine, edited] = [join(scratch, "mine"), join(scratch, "edited")];
  const text = "<!doctype html><p>Mine";
  mkdirSync(mine);
  writeFileSync(join(mine, "index.html"), text);
  const refusal = exportTo(mine);
  assert.equal(refusal.status, 2);
  assert.match(refusal.stderr, /is not empty, and is not an earlier export/);
  assert.equal(readFileSync(join(mine, "index.html"), "utf8"), text);

  assert.equal(exportTo(edited).status, 0);
  writeFileSync(join(edited, "index.html"), text);
  assert.match(exportTo(edited).stdout, /is kept as .*index\.html\.bak\n/);
  assert.equal(readFileSync(join(edited, "index.html.bak"), "utf8"), text);
});
