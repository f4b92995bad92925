/** Starts Pyodide as it comes, with its whole library and no patch. runtime.js asks for it if the quick start fails. */

import {
  addToPath,
  addWorkbookReader,
  download,
  downloadArchive,
  downloadScripts,
  OPTIONS,
  RUNTIME,
  startClock,
} from "./python.js";
import { forgetSnapshot } from "./snapshot.js";

// Pyodide would only log their loss. It finds them again in the browser's cache.
const LARGE_FILES = ["pyodide.asm.wasm", "python_stdlib.zip"];

export async function startStock() {
  // It may be the cause, and would then spoil every visit.
  forgetSnapshot();
  const [[{ loadPyodide }], wheel] = await Promise.all([
    downloadScripts(),
    downloadArchive(RELEASE.wheel),
    ...LARGE_FILES.map((name) => download(RUNTIME + name, (response) => response.arrayBuffer())),
  ]);
  startClock();
  const pyodide = await loadPyodide(OPTIONS);
  addToPath(pyodide, "/calc.whl", wheel);
  return { pyodide, addWorkbookReader: () => addWorkbookReader(pyodide) };
}
