//! What each released format stored must open, whole, in every later release. The files are made up,
//! and never change: a new format adds folders of its own.

mod finished_week;
mod mid_week;
mod rest_of_week;

use std::path::{Path, PathBuf};

fn stored(folder: &str, name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/files").join(folder).join(name)
}
