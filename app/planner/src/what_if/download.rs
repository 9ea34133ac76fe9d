//! Saves bytes as a file, without a request to any server.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

pub const CSV: &str = "text/csv;charset=utf-8";
pub const SVG: &str = "image/svg+xml";

pub fn save(name: &str, media_type: &str, content: &[u8]) {
    if let Err(error) = offer(name, media_type, content) {
        leptos::logging::error!("cannot save {name}: {error:?}");
    }
}

fn offer(name: &str, media_type: &str, content: &[u8]) -> Result<(), JsValue> {
    let properties = BlobPropertyBag::new();
    properties.set_type(media_type);
    let parts = Array::of1(&Uint8Array::from(content));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &properties)?;
    let url = Url::create_object_url_with_blob(&blob)?;

    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    // Some browsers read the blob only after their save dialog has closed.
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(120));
    Ok(())
}
