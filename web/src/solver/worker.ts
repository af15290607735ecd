// The worker's entry. The solver keeps one worker for Python; a layout borrows one of its own.

import { expose } from "comlink";
import { layOut } from "../layout/layouts";
import { type Python, type PythonFiles, startPython } from "./boot";

let python: Python | undefined;

function started(): Python {
  if (!python) throw new Error("Python has not started");
  return python;
}

const api = {
  async start(files: PythonFiles, onProgress: (fraction: number) => void): Promise<void> {
    python = await startPython(files, onProgress);
  },

  call(request: string, content?: Uint8Array): string {
    return started().call(request, content);
  },

  /** The standard library, and these wheels. */
  install(wheels: string[]): Promise<void> {
    return started().install(wheels);
  },

  /** Hold a lock for life. A worker can die without any event, but its lock is then released. */
  holdLock(name: string): Promise<void> {
    return new Promise((held, refused) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
    });
  },

  layOut,
};

export type WorkerApi = typeof api;

expose(api);
