// What public/ uses of the module that wasm-bindgen generates from src/bin/worker.rs.

/** Instantiates the module. Later calls do nothing. */
export function initSync(options: { module: WebAssembly.Module }): unknown;

/** Does one job, and posts each of its replies to the page. */
export function work(job: string, attachment: Uint8Array): void;
