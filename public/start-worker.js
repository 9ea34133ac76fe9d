import { initSync, work } from "./worker.js";

/**
 * The page sends the compiled module with each job, so a fresh worker has nothing to compile.
 * @param {MessageEvent<[WebAssembly.Module, string, Uint8Array]>} event
 */
self.onmessage = ({ data: [module, job, attachment] }) => {
  initSync({ module });
  work(job, attachment);
};
