//! The Web Worker that reads rosters and solves, so that the page never waits for either.

use planner::job::{self, Reply};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

fn main() {
    console_error_panic_hook::set_once();
}

/// Does one job, and posts each of its replies to the page.
#[wasm_bindgen]
pub fn work(job: &str, attachment: &[u8]) -> Result<(), JsError> {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let post = |reply: Reply| {
        let text = serde_json::to_string(&reply).expect_throw("replies are plain data");
        scope.post_message(&text.into()).expect_throw("text can be posted");
    };
    job::run(serde_json::from_str(job)?, attachment, &js_sys::Date::now, &post);
    Ok(())
}
