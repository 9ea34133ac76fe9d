//! The apostrophe that tells a spreadsheet to take a cell as text, put on and taken off.

use crate::text::is_digits;

/// Whether `text` could run as a formula, or would lose an apostrophe of its own to [`unguard`].
pub(crate) fn needs_guard(text: &str) -> bool {
    let bare = text.trim_start_matches(['\'', ' ']);
    bare.starts_with(['=', '+', '-', '@', '\t', '\r']) || (text.starts_with('\'') && is_digits(bare))
}

/// Undoes our guard, and the two ways in which people keep leading zeros: `'007` and `="007"`.
pub(crate) fn unguard(text: &str) -> &str {
    match text.strip_prefix('\'') {
        Some(rest) if needs_guard(rest) || is_digits(rest) => rest,
        _ => text
            .strip_prefix("=\"")
            .and_then(|rest| rest.strip_suffix('"'))
            .filter(|inner| !inner.contains('"'))
            .unwrap_or(text),
    }
}
