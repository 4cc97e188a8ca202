// Calls Go in a worker, which is ended to cancel a call and started again for the next.
/** @import {Bytes, Methods, News, Progress} from "./protocol.js" */

/** A call was ended on purpose. */
export class Cancelled extends Error {}

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const modules = new Map();

/** @param {string} name */
async function compile(name) {
  const response = await fetch(new URL(`${name}.wasm`, import.meta.url));
  if (!response.ok) throw new Error(`the host answered ${response.status}`);
  // Not every host knows the type that streaming asks for.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

// A worker that starts from a blob is bound by the page's Content-Security-Policy, whatever headers the host sends.
const starter = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL("worker.js", import.meta.url))};`], { type: "text/javascript" }),
);
const { trustedTypes } = /** @type {{trustedTypes?: {createPolicy<Rules>(name: string, rules: Rules): Rules}}} */ (globalThis);
const workerAddress = trustedTypes?.createPolicy("worker", { createScriptURL: (/** @type {string} */ url) => url }).createScriptURL(starter) ?? starter;

export class Engine {
  #name;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{resolve(result: {json: string, file: Bytes}): void, reject(error: Error): void}[]} */
  #waiting = [];
  /** @type {(progress: Progress) => void} */
  onProgress = () => {};

  /** @param {"prover" | "verifier"} name */
  constructor(name) {
    this.#name = name;
  }

  /**
   * @template {keyof Methods} Name
   * @param {Name} method
   * @param {Methods[Name][0]} request
   * @param {Blob} [file]
   * @returns {Promise<{reply: Methods[Name][1], file: Bytes}>}
   */
  async call(method, request, file) {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ method, json: JSON.stringify(request), file });
    /** @type {{json: string, file: Bytes}} */
    const result = await new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
    return { reply: JSON.parse(result.json), file: result.file };
  }

  /** Rejects every open call with {@link Cancelled}. An idle worker keeps its state. */
  cancel() {
    if (this.#waiting.length > 0) this.#stop(new Cancelled());
  }

  #start() {
    const worker = new Worker(workerAddress, { type: "module", name: this.#name });
    /** @param {string} message */
    const fail = (message) => worker === this.#worker && this.#stop(new Error(message));
    worker.onerror = () => fail(`the ${this.#name} could not be started`);
    worker.onmessage = (/** @type {MessageEvent<News>} */ { data }) => {
      if (worker !== this.#worker) return;
      if ("task" in data) this.onProgress(data);
      else if ("crash" in data) fail(`the ${this.#name} stopped: ${data.crash}`);
      else if ("error" in data) this.#waiting.shift()?.reject(new Error(data.error));
      else this.#waiting.shift()?.resolve(data);
    };
    const module = modules.get(this.#name) ?? compile(this.#name);
    modules.set(this.#name, module);
    module.then(
      (compiled) => worker.postMessage(compiled),
      (/** @type {Error} */ error) => {
        modules.delete(this.#name);
        fail(`the ${this.#name} could not be loaded: ${error.message}`);
      },
    );
    return worker;
  }

  /** @param {Error} error */
  #stop(error) {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const call of this.#waiting.splice(0)) call.reject(error);
  }
}
