// What public/ uses of the module that wasm-bindgen generates from src/bin/scanner.rs.

/** Fetches the wasm. */
export default function init(): Promise<unknown>;

/** The text of a QR code in a picture of RGBA pixels. */
export function readCode(pixels: Uint8Array, width: number, height: number): string | undefined;

/** The signature and the key are hexadecimal. */
export function isSigned(message: string, signature: string, key: string): boolean;
