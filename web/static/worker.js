// Runs one Go module off the page's thread. It is sent the compiled module, and calls that it answers in order.
/** @import {Call, News, Return} from "./protocol.js" */
import "./wasm_exec.js";

/** @typedef {{importObject: WebAssembly.Imports, run(instance: WebAssembly.Instance): Promise<void>}} Go */

const scope = /** @type {{Go: new () => Go, goMethods: Record<string, (json: string, file: Uint8Array) => Return | undefined>}} */ (
  /** @type {unknown} */ (globalThis)
);
scope.goMethods = {};

/** A larger file is past every limit of the Go code, and is refused before it is read. */
const largestFile = 1 << 29;

/** @param {News} news */
const tell = (news) => postMessage(news, { transfer: "file" in news ? [news.file.buffer] : [] });

/** @param {unknown} cause */
const crash = (cause) => tell({ crash: cause instanceof Error ? cause.message : String(cause) });

/** @type {() => void} */
let started;
/** @type {Promise<void>} */
let queue = new Promise((resolve) => (started = resolve));

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new scope.Go();
  go.run(await WebAssembly.instantiate(module, go.importObject)).catch(crash);
  started();
}

/** @param {Call} call */
async function answer({ method, json, file }) {
  if (file && file.size > largestFile) return tell({ error: `the file has more than ${largestFile >> 20} MiB` });
  const bytes = new Uint8Array(file ? await file.arrayBuffer() : []);
  tell(scope.goMethods[method](json, bytes) ?? { crash: "it may have run out of memory" });
}

addEventListener("message", (/** @type {MessageEvent<Call | WebAssembly.Module>} */ { data }) => {
  if ("method" in data) queue = queue.then(() => answer(data)).catch(crash);
  else start(data).catch(crash);
});
