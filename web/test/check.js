import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { drop, fixture, root, shows, visit } from "./harness.js";

test("a dropped certificate is checked by the verifier, with no prover at hand", async (t) => {
  const page = await visit(t, { expected: /Failed to load resource/ });
  await page.context().route("**/prover.wasm", (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await shows(page, "#line-range", "the prover could not be loaded: the host answered 404");
  await drop(page, "header", { "<img src=x>.cert": fixture("vectors/good/successors.cert") });
  await shows(page, "#checked .verdict", "VerifiedIt proves 12 statements");
  await shows(page, "#checked li", "succ(4/3) = 43/32");
  await shows(page, "#checked bdi", "<img src=x>.cert");
});

test("a forged certificate is rejected, and none of its statements is listed", async (t) => {
  const page = await visit(t);
  await drop(page, "#check", { "forged.cbor": fixture("vectors/bad/wrong-proof/second-claim-false.cbor"), "empty": "" });
  await shows(page, "#check [role=status]", "0 of 2 files verified.");
  assert.deepEqual(await page.locator("#checked .badge").allTextContents(), ["Rejected", "Rejected"]);
  assert.equal(await page.locator("#checked li").count(), 0);
});

test("every test vector gets its verdict", async (t) => {
  const page = await visit(t);
  const folders = { "good": /^Verified/, "bad/wrong-proof": /^RejectedIts proof/, "bad/malformed": /^RejectedIt is not/, "bad/limit": /^Not checked/ };
  for (const [folder, verdict] of Object.entries(folders)) {
    const names = readdirSync(join(root, "vectors", folder)).filter((name) => /\.(cert|cbor)$/.test(name));
    await page.setInputFiles("#certificate-file", names.map((name) => join(root, "vectors", folder, name)));
    await page.locator("#check-activity:not(.busy)").waitFor({ state: "attached" });
    const found = await page.locator("#checked .verdict").allTextContents();
    assert.equal(found.length, names.length, await shows(page, "#check [role=status]", /./));
    found.forEach((text, i) => assert.match(text, verdict, names[i]));
  }
});
