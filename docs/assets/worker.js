// Runs Python off the page's thread, one call at a time. runtime.js is the other end.

import { DownloadFailure } from "./python.js";
import { startQuickly } from "./quick-start.js";
import { startStock } from "./stock-start.js";

// Python looks ahead only once the page has asked nothing for this long.
const PAUSE_MS = 300;

function giveUp(error) {
  self.postMessage({ failure: error instanceof DownloadFailure ? "download" : "crash", detail: String(error) });
}

// Much of Pyodide's start runs where nobody waits on it.
self.onunhandledrejection = (event) => {
  event.preventDefault();
  giveUp(event.reason);
};
self.addEventListener("error", (event) => {
  event.preventDefault();
  giveUp(event.error ?? event.message);
});

function run(pyodide, { id, entry, request, bytes, reports }) {
  const [module, name] = entry.split(":");
  const owned = [pyodide.pyimport(module)];
  try {
    const keywords = {};
    if (bytes) {
      const view = pyodide.toPy(bytes);
      keywords.data = view.tobytes();
      owned.push(view, keywords.data);
    }
    if (reports) keywords.progress = (progress) => self.postMessage({ id, progress });
    const callable = owned[0][name];
    const returned = bytes || reports ? callable.callKwargs(request, keywords) : callable(request);
    if (typeof returned === "string") return returned;
    owned.push(returned);
    return returned.toJs();
  } finally {
    for (const proxy of owned) proxy.destroy();
  }
}

// A snapshot must hold no user's file, no reference to JavaScript and no trace of a fault.
let isFitForSnapshot = true;
let isAhead = false;
let pause;

function lookAhead(python) {
  isAhead = !run(python.pyodide, { entry: "calc.web.warm_up:step", request: "" });
  if (!isAhead) pause = setTimeout(lookAhead, 0, python);
  else if (isFitForSnapshot) python.keepSnapshot?.();
}

async function answer(python, call) {
  if (call.prepare) return python.pyodide.runPython(`import calc.web, ${call.prepare}`);
  clearTimeout(pause);
  if (call.workbook) await python.addWorkbookReader();
  try {
    self.postMessage({ id: call.id, answer: run(python.pyodide, call) });
    isFitForSnapshot &&= !call.bytes && !call.reports;
  } catch (error) {
    isFitForSnapshot = false;
    self.postMessage({ id: call.id, failure: "fault", detail: String(error) });
  }
  if (isAhead) return;
  python.settle?.();
  pause = setTimeout(lookAhead, PAUSE_MS, python);
}

// Exported for the tests.
export const started = self.name === "stock" ? startStock() : startQuickly();
let queue = started.catch(giveUp);

self.onmessage = ({ data }) => {
  queue = queue.then(async () => answer(await started, data)).catch(giveUp);
};
