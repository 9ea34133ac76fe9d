//! CSV that a spreadsheet opens correctly, and in which it finds no formula to run.

use crate::guard::needs_guard;

/// One value of a written row.
#[derive(Debug, Clone, PartialEq)]
pub struct Field(String);

impl Field {
    /// Text. If a spreadsheet would run it as a formula, it gets an apostrophe in front.
    pub fn text(text: impl Into<String>) -> Self {
        let mut text = text.into();
        if needs_guard(&text) {
            text.insert(0, '\'');
        }
        Self(text)
    }

    /// The shortest decimal that reads back as `value`; empty if that is not finite.
    pub fn number(value: f64) -> Self {
        // Adding zero turns -0 into 0.
        Self(if value.is_finite() { (value + 0.0).to_string() } else { String::new() })
    }

    pub fn integer(value: u64) -> Self {
        Self(value.to_string())
    }
}

/// Builds a comma-separated file in memory.
#[derive(Debug, Clone)]
pub struct CsvWriter {
    text: String,
    line_end: &'static str,
}

impl CsvWriter {
    /// For downloads: Excel takes a file for UTF-8 only if it has a byte-order mark. Lines end in CRLF.
    pub fn new() -> Self {
        Self { text: '\u{feff}'.into(), line_end: "\r\n" }
    }

    /// For scripts: no byte-order mark, and lines end in LF.
    pub fn plain() -> Self {
        Self { text: String::new(), line_end: "\n" }
    }

    pub fn row(&mut self, fields: impl IntoIterator<Item = Field>) -> &mut Self {
        let cells: Vec<String> = fields.into_iter().map(|Field(text)| quoted(text)).collect();
        self.text.push_str(&cells.join(","));
        self.text.push_str(self.line_end);
        self
    }

    pub fn finish(self) -> Vec<u8> {
        self.text.into_bytes()
    }
}

impl Default for CsvWriter {
    fn default() -> Self {
        Self::new()
    }
}

/// Quotes every usual separator, as Excel splits on the one of its own locale.
fn quoted(text: String) -> String {
    if text.contains([',', ';', '\t', '|', '"', '\r', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}
