// The worker's entry. The solver keeps one worker for Python; a layout borrows one of its own.

import { expose } from "comlink";
import { layOut } from "../layout/layouts";
import { type CallPython, type PythonFiles, startPython } from "./boot";

let callPython: CallPython | undefined;

const api = {
  async start(files: PythonFiles, onProgress: (fraction: number) => void): Promise<void> {
    callPython = await startPython(files, onProgress);
  },

  call(request: string, content?: Uint8Array): string {
    if (!callPython) throw new Error("Python has not started");
    return callPython(request, content);
  },

  /** Hold a lock for life. A worker can die without any event, but its lock is then released. */
  holdLock(name: string): Promise<void> {
    return new Promise((held) => {
      navigator.locks.request(name, () => new Promise(() => held()));
    });
  },

  layOut,
};

export type WorkerApi = typeof api;

expose(api);
