//! Numbers as people write them, with either decimal mark.

use crate::{guard::unguard, text::is_digits};

/// Marks that can only set off thousands.
const GROUPING: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Point,
    Comma,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Reading {
    /// With the decimal mark that the spelling proves, if it proves one.
    Certain(f64, Option<Mark>),
    /// Such as `1,234`, where `mark` sets off either decimals or thousands.
    Ambiguous { mark: Mark, as_decimal: f64, as_thousands: f64 },
}

impl Reading {
    /// With a lone mark taken as decimal.
    pub fn decimal(self) -> f64 {
        let (Self::Certain(value, _) | Self::Ambiguous { as_decimal: value, .. }) = self;
        value
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Written {
    pub reading: Reading,
    pub percent_sign: bool,
}

pub(crate) fn parse(text: &str) -> Option<Written> {
    let text = unguard(text);
    let bare = text.strip_suffix(['%', '％']).or_else(|| text.strip_prefix('%'));
    let digits = bare.unwrap_or(text).trim();
    let reading = match (parse_with(digits, '.', ','), parse_with(digits, ',', '.')) {
        (None, None) => return None,
        (Some(value), None) => Reading::Certain(value, Some(Mark::Point)),
        (None, Some(value)) => Reading::Certain(value, Some(Mark::Comma)),
        (Some(a), Some(b)) if a == b => Reading::Certain(a, None),
        (Some(as_decimal), Some(as_thousands)) if digits.contains('.') => {
            Reading::Ambiguous { mark: Mark::Point, as_decimal, as_thousands }
        }
        (Some(as_thousands), Some(as_decimal)) => {
            Reading::Ambiguous { mark: Mark::Comma, as_decimal, as_thousands }
        }
    };
    Some(Written { reading, percent_sign: bare.is_some() })
}

fn parse_with(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (sign, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => ("-", rest),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    let (mantissa, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, decimals) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let is_grouping = |c| c == thousands || GROUPING.contains(&c);
    let is_plain = |digits: &str| digits.is_empty() || is_digits(digits);
    let whole_is_valid = is_plain(whole) || (exponent.is_empty() && is_grouped(whole, is_grouping));
    if !whole_is_valid || !is_plain(decimals) {
        return None;
    }
    let mut plain = String::with_capacity(text.len() + 2);
    plain.push_str(sign);
    plain.extend(whole.chars().filter(char::is_ascii_digit));
    plain.push('.');
    plain.push_str(decimals);
    plain.extend(exponent.chars().map(|c| if c == '−' { '-' } else { c }));
    plain.parse().ok().filter(|value: &f64| value.is_finite())
}

fn is_grouped(whole: &str, is_grouping: impl Fn(char) -> bool) -> bool {
    let mut groups = whole.split(is_grouping);
    let leads = |group: &str| is_digits(group) && group.len() <= 3 && !group.starts_with('0');
    groups.next().is_some_and(leads) && groups.all(|group| is_digits(group) && group.len() == 3)
}

/// Rounds to the 15 significant digits that spreadsheets keep. That removes the noise of binary
/// arithmetic, so a workbook and the CSV saved from it give the same bits.
pub(crate) fn round_significant(value: f64) -> f64 {
    // Adding zero turns -0 into 0.
    format!("{value:.14e}").parse().ok().filter(|rounded: &f64| rounded.is_finite()).unwrap_or(value) + 0.0
}

/// Rounds a value between 0 and 1 to 15 decimals, after which `1 - 0.031` is exactly `0.969`.
pub(crate) fn round_fraction(value: f64) -> f64 {
    // Both operands of the division are exact, so it gives the f64 nearest to the decimal.
    (value * 1e15).round() / 1e15 + 0.0
}
