//! The one rule for email addresses, in files and in forms.

use email_address::{EmailAddress, Options};

use crate::text::trim;

/// The address in lower case, if `text` holds exactly one: bare, after `mailto:`, or as
/// `Name <address>`. Its domain needs a dot.
pub fn clean_email(text: &str) -> Option<String> {
    let text = trim(text).to_lowercase();
    if text.contains(char::is_control) {
        return None;
    }
    let (name, address) = text.strip_suffix('>').and_then(|rest| rest.split_once('<')).unwrap_or(("", &text));
    let address = address.trim();
    let address = address.strip_prefix("mailto:").unwrap_or(address);
    let names_another = name.contains('@') && name.trim_matches([' ', '"', '\'']) != address;
    // The standard allows these inside quotes, but there they are mistakes in practice.
    let is_odd =
        address.contains(|c: char| c.is_whitespace() || c == '"' || c == char::REPLACEMENT_CHARACTER);
    let options = Options::default().with_required_tld().without_display_text().without_domain_literal();
    let is_valid = EmailAddress::parse_with_options(address, options).is_ok();
    (is_valid && !names_another && !is_odd).then(|| address.to_owned())
}
