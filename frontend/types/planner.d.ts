// What public/ uses of the module that wasm-bindgen generates from src/bin/planner.rs.

/** Fetches the wasm and runs its `main`. */
export default function init(): Promise<unknown>;
