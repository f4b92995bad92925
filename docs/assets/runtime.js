export class RuntimeFailure extends Error {
  /** `kind` is "load" when Python could not start, "fault" when it raised, and "cancelled" after `cancel`. */
  constructor(kind, detail) {
    super(detail);
    this.kind = kind;
  }
}

// How long each way of starting may stay silent once its files are here.
const PATIENCE_MS = { quick: 30_000, stock: 120_000 };

/**
 * Python in a worker. If the quick start's Python fails, other than by a download, a stock one takes over its calls.
 * After a failure to load, or a cancellation, the next call starts it afresh.
 */
class Runtime {
  #worker = null;
  #way = "quick";
  #deadline;
  #pending = new Map();
  #calls = 0;

  /**
   * Calls the function `entry`, such as "calc.web:respond", with `request` as JSON text.
   * `bytes` and `onProgress`, if given, reach it as the keywords `data` and `progress`. `workbook` loads openpyxl first.
   * Text that it returns is parsed as JSON; bytes come back as a Uint8Array.
   */
  call(entry, request, { bytes, onProgress, workbook } = {}) {
    const id = ++this.#calls;
    const message = { id, entry, request: JSON.stringify(request), bytes, workbook, reports: Boolean(onProgress) };
    this.#send(message);
    return new Promise((resolve, reject) => this.#pending.set(id, { message, resolve, reject, onProgress }));
  }

  get isStarted() {
    return this.#worker !== null;
  }

  warmUp() {
    const early = window.kolomEarly;
    window.kolomEarly = null;
    if (early) this.#takeOver(early);
    // If the early one could not load, a fresh one will say so to whoever calls.
    if (!this.#worker)
      this.#use(new Worker(new URL("worker.js", import.meta.url), { type: "module", name: this.#way }));
  }

  /** Stops whatever is running. Python forgets all that it held. */
  cancel() {
    this.#stop("cancelled");
  }

  #send(message) {
    this.warmUp();
    this.#worker.postMessage(message);
  }

  #takeOver({ worker, events }) {
    this.#use(worker);
    for (const event of events) worker[`on${event.type}`]?.(event);
  }

  #use(worker) {
    this.#worker = worker;
    worker.onerror = (event) => this.#failToLoad(event.message);
    worker.onmessage = ({ data }) => this.#receive(data);
  }

  #receive({ id, answer, progress, isTimed, failure, detail }) {
    clearTimeout(this.#deadline);
    if (isTimed) {
      const silence = { failure: "crash", detail: "Python did not answer." };
      this.#deadline = setTimeout(() => this.#receive(silence), PATIENCE_MS[this.#way]);
    }
    if (failure === "download") return this.#failToLoad(detail);
    if (failure && this.#way === "quick") return this.#fallBack(detail);
    if (failure === "crash") return this.#failToLoad(detail);
    if (!id) return;
    const { resolve, reject, onProgress } = this.#pending.get(id);
    if (progress !== undefined) return onProgress(progress);
    this.#pending.delete(id);
    if (failure) reject(new RuntimeFailure(failure, detail));
    else resolve(typeof answer === "string" ? JSON.parse(answer) : answer);
  }

  /** In a new worker, since the patches have changed this one's globals. */
  #fallBack(detail) {
    console.warn("The quick start failed, so Python starts the stock way.", detail);
    this.#endWorker();
    this.#way = "stock";
    for (const { message } of this.#pending.values()) this.#send(message);
  }

  #failToLoad(detail) {
    this.#way = "quick";
    this.#stop("load", detail);
  }

  #stop(kind, detail) {
    this.#endWorker();
    for (const { reject } of this.#pending.values()) reject(new RuntimeFailure(kind, detail));
    this.#pending.clear();
  }

  #endWorker() {
    clearTimeout(this.#deadline);
    if (this.#worker) Object.assign(this.#worker, { onmessage: null, onerror: null }).terminate();
    this.#worker = null;
  }
}

export const runtime = new Runtime();
