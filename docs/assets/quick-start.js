/** Starts Pyodide with the patches here and in site_scripts/startup.py, or from a snapshot. Any of them may fail. */

import {
  addWorkbookReader,
  download,
  downloadArchive,
  downloadScripts,
  holds,
  OPTIONS,
  RUNTIME,
  startClock,
  stopClock,
} from "./python.js";
import { keepSnapshot, restoring, storedSnapshot } from "./snapshot.js";

let emscripten;

function fetchNow(name) {
  const request = new XMLHttpRequest();
  request.open("GET", name, false);
  request.responseType = "arraybuffer";
  request.send();
  return new Uint8Array(request.response);
}

/** Emscripten would give an address to each function of WebGL, which Python never calls here. */
function leaveWebGlUnlinked() {
  for (const [name, address] of Object.entries(emscripten.GOT)) if (name.startsWith("emscripten_gl")) address.value = 0;
}

/**
 * Pyodide asks for its files one after another, and only logs a failure, after which it waits for ever.
 * So they are all fetched here, at once, and it is handed what it asks for.
 */
function handOver(compiled, library) {
  self.fetch = async () => ({ ok: true, arrayBuffer: () => library });
  WebAssembly.instantiateStreaming = async (_, imports) => {
    try {
      const module = await compiled;
      const instance = await WebAssembly.instantiate(module, imports);
      leaveWebGlUnlinked();
      return { module, instance };
    } catch (error) {
      reportError(error);
      throw error;
    }
  };
}

async function boot(scripts, stored) {
  const [[{ loadPyodide }, { default: create }], snapshot] = await Promise.all([scripts, stored]);
  const createPyodideModule = (settings) => {
    emscripten = settings;
    settings.onAbort = (reason) => reportError(new Error(`Emscripten aborted: ${reason}`));
    return create(settings);
  };
  const source = snapshot ? restoring(snapshot, createPyodideModule) : { createPyodideModule, _makeSnapshot: true };
  return loadPyodide({ ...OPTIONS, ...source });
}

export async function startQuickly() {
  const compiled = download(`${RUNTIME}pyodide.asm.wasm`, (response) => WebAssembly.compileStreaming(response));
  const scripts = downloadScripts();
  startClock();
  const stored = storedSnapshot(RELEASE.id).finally(stopClock);
  const archive = async (name) => (await stored)?.[name] ?? downloadArchive(RELEASE[name]);
  // Python runs as soon as it has its library, so that is handed over last.
  const comingLibrary = Promise.all([archive("library"), compiled, scripts]).then(([library]) => {
    startClock();
    return library;
  });
  handOver(compiled, comingLibrary);
  const [pyodide, wheel, library] = await Promise.all([boot(scripts, stored), archive("wheel"), comingLibrary]);

  const isRestored = Boolean(await stored);
  pyodide.FS.writeFile("/calc.whl", wheel, { canOwn: true });
  if (!isRestored) pyodide.runPython('import sitecustomize; sitecustomize.finish("/calc.whl")');
  pyodide.fetch_whole_library = () => {
    if (!holds(pyodide, "/whole.zip")) pyodide.FS.writeFile("/whole.zip", fetchNow(`${RUNTIME}python_stdlib.zip`));
  };

  return {
    pyodide,
    addWorkbookReader: () => addWorkbookReader(pyodide),
    settle: () => pyodide.runPython("sitecustomize.settle()"),
    /** Only while the memory holds nothing that refers to a further file. */
    keepSnapshot() {
      if (isRestored || holds(pyodide, "/whole.zip") || holds(pyodide, "/workbook.zip")) return;
      keepSnapshot(pyodide, RELEASE.id, { library, wheel });
    },
  };
}
