//! Saves bytes as a file, without a request to any server.

use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use leptos::prelude::document;
use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::HtmlAnchorElement;

pub const CSV: &str = "text/csv;charset=utf-8";
pub const SVG: &str = "image/svg+xml";

/// Some browsers read the content only after their save dialog has closed.
const KEEP_MS: u32 = 120_000;

pub fn save(name: &str, media_type: &str, content: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(content, Some(media_type)));
    let link: HtmlAnchorElement =
        document().create_element("a").expect_throw("`a` is a tag").unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(KEEP_MS, move || drop(url)).forget();
}
