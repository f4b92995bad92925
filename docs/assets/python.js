/** What quick-start.js and stock-start.js share. site_scripts/runtime.py prepares the files that RELEASE names. */

export const RUNTIME = new URL(`${RELEASE.pyodide}/`, import.meta.url).href;
export const OPTIONS = { indexURL: RUNTIME, lockFileContents: RELEASE.lock };
const plainFetch = self.fetch.bind(self);

/** A file that did not arrive whole. Starting another way would not help. */
export class DownloadFailure extends Error {
  constructor(name, cause) {
    super(`${name}: ${cause}`, { cause });
  }
}

export async function download(name, read) {
  try {
    const response = await plainFetch(name);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await read(response);
  } catch (error) {
    throw new DownloadFailure(name, error);
  }
}

export const downloadArchive = (name) =>
  download(name, async ({ body }) => {
    const unpacked = new Response(body.pipeThrough(new DecompressionStream("gzip")));
    return new Uint8Array(await unpacked.arrayBuffer());
  });

export const downloadScripts = () =>
  Promise.all([import(`${RUNTIME}pyodide.mjs`), import(`${RUNTIME}pyodide.asm.mjs`)]).catch((error) => {
    throw new DownloadFailure(RUNTIME, error);
  });

/** Pyodide can wait for ever without a word. So from now until the worker's next message, the page watches the time. */
export const startClock = () => self.postMessage({ isTimed: true });
/** A download may take as long as it needs. */
export const stopClock = () => self.postMessage({ isTimed: false });

export const holds = (pyodide, path) => pyodide.FS.analyzePath(path).exists;

export function addToPath(pyodide, path, archive) {
  pyodide.FS.writeFile(path, archive, { canOwn: true });
  pyodide.runPython(`import sys; sys.path.append("${path}")`);
}

export async function addWorkbookReader(pyodide) {
  if (!holds(pyodide, "/workbook.zip")) addToPath(pyodide, "/workbook.zip", await downloadArchive(RELEASE.workbook));
}
