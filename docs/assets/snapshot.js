/** A snapshot of Python's memory spares the next visit its start-up. It is only ever a shortcut, so it may fail. */

const SNAPSHOTS = `kolom-snapshot ${new URL("./", import.meta.url).pathname}`;
// Half of the memory is zeros. Only the blocks that hold something are kept, since reading them is the cost.
const BLOCK = 1 << 16;

export async function storedSnapshot(release) {
  try {
    const stored = await caches.match(`snapshot-${release}`, { cacheName: SNAPSHOTS });
    if (!stored) return undefined;
    const { lengths, memoryLength, starts } = JSON.parse(stored.headers.get("layout"));
    let rest = new Uint8Array(await stored.arrayBuffer());
    const parts = {};
    for (const [name, length] of Object.entries(lengths))
      [parts[name], rest] = [rest.subarray(0, length), rest.subarray(length)];
    return rest.length === starts.length * BLOCK ? { ...parts, blocks: rest, memoryLength, starts } : undefined;
  } catch {
    return undefined;
  }
}

export async function forgetSnapshot() {
  try {
    await caches.delete(SNAPSHOTS);
  } catch (error) {
    console.warn("The snapshot could not be deleted.", error);
  }
}

/** Options for loadPyodide. It is given the snapshot's head alone, and the blocks go straight into its memory. */
export function restoring({ head, blocks, memoryLength, starts }, create) {
  const createPyodideModule = async (settings) => {
    const module = await create(Object.assign(settings, { INITIAL_MEMORY: memoryLength }));
    module.HEAPU8.fill(0, 0, module._sbrk(0));
    for (const [place, start] of starts.entries())
      module.HEAPU8.set(blocks.subarray(place * BLOCK, (place + 1) * BLOCK), start);
    return module;
  };
  return { _loadSnapshot: head, createPyodideModule };
}

/** Files are no part of Python's memory. `archives` are kept beside it unpacked, since unpacking them is slow. */
export async function keepSnapshot(pyodide, release, archives) {
  try {
    // Pyodide imports it on restoring.
    pyodide.runPython("import traceback");
    const snapshot = pyodide.makeMemorySnapshot();
    const memoryLength = pyodide._module.HEAPU8.length;
    const headLength = snapshot.length - memoryLength;
    const words = new Uint32Array(snapshot.buffer, headLength);
    const blockAt = (start) => words.subarray(start / 4, (start + BLOCK) / 4);
    const everyStart = Array.from({ length: memoryLength / BLOCK }, (_, place) => place * BLOCK);
    const starts = everyStart.filter((start) => blockAt(start).some(Boolean));
    const parts = { head: snapshot.subarray(0, headLength), ...archives };
    const lengths = Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [name, bytes.length]));
    const body = new Blob([...Object.values(parts), ...starts.map(blockAt)]);
    const headers = { layout: JSON.stringify({ lengths, memoryLength, starts }) };
    await caches.delete(SNAPSHOTS);
    await (await caches.open(SNAPSHOTS)).put(`snapshot-${release}`, new Response(body, { headers }));
  } catch (error) {
    console.warn("No snapshot was kept.", error);
  }
}
