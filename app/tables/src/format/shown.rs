//! The part of an Excel number format that changes what a cell means.

use crate::{sheet::Kind, text::is_digits};

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Shown {
    #[default]
    Plain,
    Percentage,
    /// As in `0.0"%"`.
    Signed,
    Date,
    /// To this many digits, as ids often are.
    ZeroPadded(usize),
}

impl Shown {
    pub fn of_format(code: &str) -> Self {
        let symbols = symbols(code);
        if symbols.contains('%') {
            Self::Percentage
        } else if symbols.to_ascii_lowercase().contains(['d', 'm', 'y', 'h', 's']) {
            Self::Date
        } else if code.contains("\\%") || code.contains("%\"") {
            Self::Signed
        } else if (2..=32).contains(&code.len()) && code.bytes().all(|byte| byte == b'0') {
            Self::ZeroPadded(code.len())
        } else {
            Self::Plain
        }
    }

    /// The formats that a workbook uses without spelling them out.
    pub fn built_in(id: u16) -> Self {
        match id {
            9 | 10 => Self::Percentage,
            14..=22 | 27..=36 | 45..=47 | 50..=58 => Self::Date,
            _ => Self::Plain,
        }
    }

    pub fn number(self, value: f64) -> (Kind, String) {
        let text = value.to_string();
        match self {
            Self::Percentage => (Kind::Percentage, text),
            Self::Signed => (Kind::Signed, text),
            Self::Date => (Kind::Date, text),
            Self::ZeroPadded(width) if is_digits(&text) => (Kind::Number, format!("{text:0>width$}")),
            _ => (Kind::Number, text),
        }
    }
}

/// A format without its labels, colours and padding.
fn symbols(code: &str) -> String {
    let mut symbols = String::new();
    let mut chars = code.chars();
    while let Some(c) = chars.next() {
        match c {
            '"' => _ = chars.find(|&c| c == '"'),
            '[' => _ = chars.find(|&c| c == ']'),
            '\\' | '_' | '*' => _ = chars.next(),
            _ => symbols.push(c),
        }
    }
    symbols
}
