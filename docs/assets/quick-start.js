/** Starts Pyodide with calc on its path. site_scripts/runtime.py prepares the files that RELEASE names. */

import { keepSnapshot, restoring, storedSnapshot } from "./snapshot.js";

const RUNTIME = new URL(`${RELEASE.pyodide}/`, import.meta.url).href;
let emscripten;
const plainFetch = self.fetch.bind(self);

async function download(name) {
  const response = await plainFetch(name);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  try {
    const unpacked = new Response(response.body.pipeThrough(new DecompressionStream("gzip")));
    return new Uint8Array(await unpacked.arrayBuffer());
  } catch (error) {
    throw new Error(`${name} is damaged.`, { cause: error });
  }
}

function fetchNow(name) {
  const request = new XMLHttpRequest();
  request.open("GET", name, false);
  request.responseType = "arraybuffer";
  request.send();
  return new Uint8Array(request.response);
}

/** Emscripten would give an address to 8,000 exports and to WebGL, for native packages that are never loaded here. */
function skipLinking(exports) {
  for (const [name, address] of Object.entries(emscripten.GOT)) if (name.startsWith("emscripten_gl")) address.value = 0;
  const unlinked = { value: 0 };
  for (const name in exports) emscripten.GOT[name] ??= unlinked;
}

/**
 * Pyodide asks for its files one after another, and only logs a failure, after which it waits for ever.
 * So they are all fetched here, at once, and it is handed what it asks for.
 */
function handOver(compiled, library) {
  self.fetch = async () => ({ ok: true, arrayBuffer: () => library });
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    const instance = await WebAssembly.instantiate(module, imports);
    skipLinking(instance.exports);
    return { module, instance };
  };
}

async function boot(options, stored) {
  const [{ loadPyodide }, { default: create }, snapshot] = await Promise.all([
    import(`${RUNTIME}pyodide.mjs`),
    import(`${RUNTIME}pyodide.asm.mjs`),
    stored,
  ]);
  const createPyodideModule = (settings) => {
    emscripten = settings;
    return create(settings);
  };
  const load = (more) => loadPyodide({ ...options, createPyodideModule, ...more });
  const restored = snapshot && (await load(restoring(snapshot, createPyodideModule)).catch(() => null));
  return { pyodide: restored ?? (await load({ _makeSnapshot: true })), isRestored: Boolean(restored) };
}

export async function startPython() {
  const compiled = WebAssembly.compileStreaming(plainFetch(`${RUNTIME}pyodide.asm.wasm`));
  const stored = storedSnapshot(RELEASE.id);
  const archive = async (name) => (await stored)?.[name] ?? download(RELEASE[name]);
  const comingLibrary = archive("library");
  handOver(compiled, comingLibrary);
  const [{ pyodide, isRestored }, wheel, library] = await Promise.all([
    boot({ indexURL: RUNTIME, lockFileContents: RELEASE.lock }, stored),
    archive("wheel"),
    comingLibrary,
    compiled,
  ]);

  pyodide.FS.writeFile("/calc.whl", wheel, { canOwn: true });
  if (!isRestored) pyodide.runPython('import sitecustomize; sitecustomize.finish("/calc.whl")');
  const holds = (path) => pyodide.FS.analyzePath(path).exists;
  pyodide.fetch_whole_library = () => {
    if (!holds("/whole.zip")) pyodide.FS.writeFile("/whole.zip", fetchNow(`${RUNTIME}python_stdlib.zip`));
  };

  return {
    pyodide,
    async addWorkbookReader() {
      if (holds("/workbook.zip")) return;
      pyodide.FS.writeFile("/workbook.zip", await download(RELEASE.workbook), { canOwn: true });
      pyodide.runPython('import sys; sys.path.append("/workbook.zip")');
    },
    /** Only while the memory holds nothing that refers to a further file. */
    keepSnapshot() {
      if (isRestored || holds("/whole.zip") || holds("/workbook.zip")) return;
      keepSnapshot(pyodide, RELEASE.id, { library, wheel });
    },
  };
}
