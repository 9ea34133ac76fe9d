//! Codes for the labels of new tubes.

use crate::keys::random_code;
use crate::{Actor, Permission, Result};

pub const MAX_LABELS: usize = 480;

/// Random, so that sheets printed at different times do not clash. Check-in refuses one that does.
pub fn new_tube_codes(actor: &Actor, count: usize) -> Result<Vec<String>> {
    actor.require(Permission::RunLab)?;
    Ok((0..count.min(MAX_LABELS)).map(|_| format!("T{}", random_code::<8>())).collect())
}
