import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { download, drop, fixture, press, shows, slowClaim, verify, visit } from "./harness.js";

/** @param {(string | number)[][]} rows */
function workbook(rows) {
  /** @param {string | number} value */
  const cell = (value) => (typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`);
  return Buffer.from(zipSync({
    "xl/workbook.xml": strToU8(`<workbook xmlns:r="r"><sheets><sheet name="Gaps" r:id="s"/></sheets></workbook>`),
    "xl/_rels/workbook.xml.rels": strToU8(`<Relationships><Relationship Id="s" Type="x/worksheet" Target="sheet.xml"/></Relationships>`),
    "xl/sheet.xml": strToU8(`<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`),
  }));
}

test("a pasted table is audited, with its skipped lines and unused columns", async (t) => {
  const page = await visit(t);
  await press(page, "#audit", "Try an example");
  assert.equal(await shows(page, "#report .verdict", "rows"), "False5 rows: 4 proved, 1 false");
  assert.deepEqual(await page.locator("#report .omitted li").allTextContents(), ["Skipped as comment: line 1", "Skipped as header: line 2", "Not used: column 3 (page)"]);
  assert.equal(await shows(page, "#report tr", "False"), "6Falsegap(33/16) = 2^−11In fact gap(33/16) = 2^−12");
  assert.match(verify(await download(page, "#report", "Download certificate")), /gap\(33\/16\) = 2\^-12\n/);
  assert.deepEqual(JSON.parse(`${await download(page, "#report", "Download report")}`).summary, { proved: 4, false: 1, undecided: 0, unreadable: 0 });

  await page.fill("#template", "gap({r}) = = 1");
  await page.press("#template", "Enter");
  await shows(page, "#report .slip", "at character 12");
});

test("a dropped workbook is audited again with a new template, and typed text is kept", async (t) => {
  const page = await visit(t);
  await page.fill("#table", "succ(0)");
  await page.fill("#template", "gap({r}) = 2^-{e}");
  await drop(page, "#audit", { "gaps.xlsx": workbook([["r", "e"], [2, 10], ["33/16", 11]]) });
  await shows(page, "#report .verdict", "2 rows: 1 proved, 1 false");
  await shows(page, "#report tr", "Gaps:3False");
  await page.fill("#template", "M({r}) = 2^-{e}");
  await page.press("#template", "Enter");
  await shows(page, "#report .verdict", "2 rows: 2 proved");
  await press(page, "#audit", "Use text instead");
  assert.equal(await page.inputValue("#table"), "succ(0)");
});

test("the paper is true and the errata are false, as from the command", async (t) => {
  const page = await visit(t);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "#audit", "Choose a file")]);
  await chooser.setFiles({ name: "paper.txt", mimeType: "text/plain", buffer: fixture("examples/paper.txt") });
  assert.match(await shows(page, "#report .verdict", "rows"), /^Proved(\d+) rows: \1 proved$/);
  await drop(page, "header", { "errata.txt": fixture("examples/errata.txt") });
  await shows(page, "#report", "errata.txt");
  assert.match(await shows(page, "#report .verdict", "rows"), /^False(\d+) rows: \1 false$/);
});

test("a large table comes a page at a time, and its one false row is a click away", async (t) => {
  const page = await visit(t);
  const rows = Array.from({ length: 10_000 }, (_, k) => (k === 7776 ? "succ(1) = 2" : `succ(${k}/8192)`));
  await drop(page, "#audit", { "large.txt": rows.join("\n") });
  await shows(page, "#report .verdict", "10,000 rows: 9,999 proved, 1 false");
  await press(page, "#report", "Next");
  await shows(page, "#report tbody tr:first-child .place", /^51$/);
  await page.getByLabel("of 200").fill("999");
  await page.keyboard.press("Enter");
  await shows(page, "#report tbody tr:last-child .place", /^10000$/);
  assert.equal(await page.locator("#report tbody tr").count(), 50);
  await press(page, "#report", "False 1");
  await shows(page, "#report tbody tr:only-child", "7777False");
});

test("an audit can be cancelled, and nothing but proved rows passes", async (t) => {
  const page = await visit(t);
  await page.fill("#table", slowClaim);
  await press(page, "#audit-form", "Audit");
  await press(page, "#audit", "Cancel");
  await shows(page, "#audit [role=status]", "Cancelled.");
  for (const table of ["# only a comment", "%PDF-1.7\n", "succ(0)\nnonsense"]) {
    await page.fill("#table", table);
    await press(page, "#audit-form", "Audit");
    assert.match(await shows(page, "#report .verdict", /./), /^Unreadable/);
  }
});

test("markup in cells, headers and file names stays text", async (t) => {
  const page = await visit(t);
  await drop(page, "#audit", { "<img src=n>.csv": "claim,source,<img src=h>\nsucc(0),<img src=s>,x\nsucc(<img src=c>\u0007),a,y\n" });
  await shows(page, "#report tr", "<img src=c>\\a");
  const text = await shows(page, "#report", /./);
  for (const markup of ["<img src=n>", "<img src=h>", "<img src=s>"]) assert.ok(text.includes(markup), `${markup} is not in ${text}`);
  assert.equal(await page.locator("#audit img").count(), 0);
});
