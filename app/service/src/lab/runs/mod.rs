//! Results from a file. It only proposes calls: the lab reviews them, and confirms.

mod confirm;
mod exports;
pub mod guidance;
pub mod known_layouts;
mod plate_check;
mod review;
mod stored;
mod upload;

pub use confirm::{Confirmation, Decision, confirm};
pub use exports::Export;
pub use review::{Effect, Proposal, Review, review};
pub use stored::{Run, latest, original};
pub use upload::{add_file, discard, upload, upload_repeat};
