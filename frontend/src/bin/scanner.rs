//! What the gate page needs that browsers lack: reading a QR code, and checking a pass's signature.

use ed25519_dalek::{Signature, VerifyingKey};
use wasm_bindgen::prelude::wasm_bindgen;

fn main() {}

/// The text of a QR code in a picture of RGBA pixels.
#[wasm_bindgen(js_name = readCode)]
pub fn read_code(pixels: &[u8], width: usize, height: usize) -> Option<String> {
    // Green stands in for brightness.
    let brightness = |x, y| pixels.get((y * width + x) * 4 + 1).copied().unwrap_or(0);
    let mut picture = rqrr::PreparedImage::prepare_from_greyscale(width, height, brightness);
    picture.detect_grids().iter().find_map(|grid| Some(grid.decode().ok()?.1))
}

/// The key and the signature are hexadecimal.
#[wasm_bindgen(js_name = isSigned)]
pub fn is_signed(message: &str, signature: &str, key: &str) -> bool {
    let verify = || {
        let key = VerifyingKey::from_bytes(&hex::decode(key).ok()?.try_into().ok()?).ok()?;
        let signature = Signature::from_slice(&hex::decode(signature).ok()?).ok()?;
        key.verify_strict(message.as_bytes(), &signature).ok()
    };
    verify().is_some()
}
