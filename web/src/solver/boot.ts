// Starts Pyodide inside the worker, from files that we fetch ourselves.
//
// Left to fetch them, Pyodide reports no progress, and hangs if its WebAssembly fails to load.

import { loadPyodide, type PyodideAPI } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

export interface PythonFiles {
  wasm: string;
  stdlib: string;
  package: string;
  snapshot: string;
}

export type CallPython = (request: string, content?: Uint8Array) => string;

const NOWHERE = "https://pyodide.invalid/";
const GZIP_MAGIC = 0x1f8b;

const OPEN_THE_BRIDGE = `
import sys
if "/netsimplex.zip" not in sys.path:
    sys.path.insert(0, "/netsimplex.zip")
from netsimplex.bridge import Bridge
bridge = Bridge()
lambda request, content=None: bridge.call(request, content.to_bytes() if content else b"")
`;

export async function startPython(
  files: PythonFiles,
  onProgress: (fraction: number) => void,
): Promise<CallPython> {
  const download = downloader(onProgress);
  const snapshot = download(files.snapshot).catch(() => undefined);
  const [wasm, stdlib, archive] = await Promise.all([
    download(files.wasm),
    download(files.stdlib),
    download(files.package),
  ]);

  const start = async (memory?: ArrayBuffer): Promise<CallPython> => {
    const pyodide = await loadFromMemory(wasm, stdlib, memory);
    pyodide.FS.writeFile("/netsimplex.zip", new Uint8Array(archive));
    return pyodide.runPython(OPEN_THE_BRIDGE);
  };
  const memory = await snapshot;
  // Snapshots are a private feature of Pyodide, so a plain start stands behind them.
  return memory ? start(memory).catch(() => start()) : start();
}

function downloader(onProgress: (fraction: number) => void): (url: string) => Promise<ArrayBuffer> {
  let expected = 0;
  let received = 0;
  return async (url) => {
    const response = await fetch(url);
    if (!response.ok || !response.body) throw new Error(`${url} answered ${response.status}`);
    expected += Number(response.headers.get("Content-Length"));
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        received += chunk.length;
        if (expected) onProgress(Math.min(received / expected, 1));
        stream.enqueue(chunk);
      },
    });
    return inflated(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
  };
}

async function inflated(bytes: ArrayBuffer): Promise<ArrayBuffer> {
  if (new DataView(bytes).getUint16(0) !== GZIP_MAGIC) return bytes;
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

function loadFromMemory(
  wasm: ArrayBuffer,
  stdlib: ArrayBuffer,
  snapshot: ArrayBuffer | undefined,
): Promise<PyodideAPI> {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  return new Promise<PyodideAPI>((resolve, reject) => {
    globalThis.fetch = async (url) => new Response(`${url}`.endsWith(".zip") ? stdlib : null);
    WebAssembly.instantiateStreaming = (_, imports) => {
      const instance = WebAssembly.instantiate(wasm, imports);
      instance.catch(reject);
      return instance;
    };
    loadPyodide({
      indexURL: NOWHERE,
      lockFileContents: JSON.stringify({ info, packages: {} }),
      createPyodideModule,
      _loadSnapshot: snapshot,
    }).then(resolve, reject);
  }).finally(() => {
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  });
}
