import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, download, press, shows, showsPicture, slowClaim, verify, visit } from "./harness.js";

test("a link gives the verdict, the reasons, a picture and a certificate", async (t) => {
  const page = await visit(t, { hash: "#claim=gap(11/4)" });
  assert.equal(await shows(page, "#answer .verdict", "Proved"), "Provedgap(11/4) = 2^−48804");
  assert.equal(await page.inputValue("#claim"), "gap(11/4)");
  await shows(page, "#answer .reasons", "The gap runs from 11/4 to the next fusible number");
  await showsPicture(page, "#answer", "The gaps from 7/4 to 11/4");
  assert.equal(verify(await download(page, "#answer", "Download certificate")), "verified: gap(11/4) = 2^-48804\n");
  assert.match(`${await download(page, "#answer", "Download this plot")}`, /^<svg /);
});

test("a false claim gets the truth in its place", async (t) => {
  const page = await visit(t);
  await page.getByRole("link", { name: "A published mistake" }).click();
  await shows(page, "#answer .badge", "False");
  await shows(page, "#answer .finding", "In fact succ(2) = 2049/1024");
  await showsPicture(page, "#answer", "A representation of 2049/1024");
  assert.equal(verify(await download(page, "#answer", "Download certificate")), "verified: succ(2) = 2049/1024\n");
});

test("a number too small to write gets certified bounds", async (t) => {
  const page = await visit(t, { hash: "#claim=gap(3)" });
  await shows(page, "#answer .finding", "gap(3) < 2^−(2↑^9 16)");
  assert.match(verify(await download(page, "#answer", "Download certificate")), /gap\(3\) < 2\^-\(2↑\^9 16\)/);
});

test("asking changes the address, and the address asks", async (t) => {
  const page = await visit(t);
  await ask(page, "succ(1+1/8) # 100%");
  await shows(page, "#answer .statement", "succ(9/8) = 19/16");
  const link = page.url();
  await ask(page, "succ(0)");
  await shows(page, "#answer .statement", "succ(0) = 1/2");
  await page.getByRole("link", { name: "Audit" }).click();
  assert.equal(new URL(page.url()).hash, "#claim=succ(0)");
  await page.goBack();
  await shows(page, "#answer .statement", "succ(9/8) = 19/16");
  assert.equal(page.url(), link);
  await page.reload();
  await shows(page, "#answer .statement", "succ(9/8) = 19/16");
  assert.equal(await page.inputValue("#claim"), "succ(1+1/8) # 100%");
  await page.evaluate(() => (location.hash = "#claim=succ(1/2+1/4)"));
  await shows(page, "#answer .statement", "succ(3/4) = 7/8");
  await page.evaluate(() => (location.hash = "#claim=succ(%zz)"));
  await shows(page, "#answer .slip pre", "succ(%zz)");
});

test("every example is read, and its typeset answer reads back as the same claim", async (t) => {
  const page = await visit(t);
  await page.getByText("What can I write?").click();
  const examples = await page.locator("a[data-claim]").all();
  assert.ok(examples.length > 10);
  for (const example of examples) {
    await example.click();
    const shown = await shows(page, "#answer .verdict", /./);
    assert.doesNotMatch(shown, /^Unreadable/);
    await ask(page, await shows(page, "#answer .statement", /./));
    assert.equal(await shows(page, "#answer .verdict", /./), shown);
  }
});

test("a syntax error shows its place, counted in characters", async (t) => {
  const page = await visit(t);
  await ask(page, "ω + sucx(2)");
  assert.equal(await shows(page, "#answer mark", /./), "sucx");
  await shows(page, "#answer .slip", "at character 5");
  assert.equal(await page.getAttribute("#claim", "aria-invalid"), "true");
  assert.equal(await page.$eval("input#claim", (/** @type {HTMLInputElement} */ field) => field.selectionStart), 4);
});

test("cancel ends the worker, and the next claim is answered", async (t) => {
  const page = await visit(t);
  await page.locator("#ruler[aria-busy=false]").waitFor();
  const [worker] = await Promise.all([page.waitForEvent("worker"), ask(page, slowClaim)]);
  await Promise.all([worker.waitForEvent("close"), press(page, "#ask", "Cancel")]);
  await shows(page, "#ask [role=status]", "Cancelled.");
  assert.equal(await page.textContent("#answer"), "");
  await ask(page, slowClaim);
  await ask(page, "succ(1)");
  await shows(page, "#answer .statement", "succ(1) = 9/8");
});

test("markup in a claim stays text", async (t) => {
  const hostile = `<img src=x onerror="document.title='taken'"><script>1</script>`;
  const page = await visit(t, { hash: `#claim=${encodeURIComponent(hostile)}` });
  await shows(page, "#answer pre", "<img src=x onerror=");
  assert.equal(await page.locator("#answer :is(img, script)").count(), 0);
  assert.notEqual(await page.title(), "taken");
});
