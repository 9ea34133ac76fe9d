//! Limits on input, which forms and error messages name too.

pub const MIN_PASSWORD_CHARS: usize = 12;
/// How long ago a test that someone reports may have been.
pub const LONGEST_AGO_DAYS: i32 = 30;
