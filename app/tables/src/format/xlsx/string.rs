//! Text in an xlsx workbook, which may come in runs of different fonts.

use crate::{budget::append, format::xml::Node};

#[derive(Default)]
pub(super) struct RichText {
    text: String,
    in_text: bool,
    /// In a guide to pronunciation, which is no part of the value.
    in_phonetic: bool,
}

impl RichText {
    pub fn visit(&mut self, node: &Node) {
        match node {
            Node::Open("t", _) => self.in_text = true,
            Node::Close("t") => self.in_text = false,
            Node::Open("rPh", _) => self.in_phonetic = true,
            Node::Close("rPh") => self.in_phonetic = false,
            Node::Text(piece) if self.in_text && !self.in_phonetic => append(&mut self.text, piece),
            _ => {}
        }
    }

    pub fn take(&mut self) -> String {
        unescape(std::mem::take(&mut self.text))
    }
}

/// Excel writes a character that XML cannot hold as `_x000D_`.
pub(super) fn unescape(text: String) -> String {
    if !text.contains("_x") {
        return text;
    }
    let (mut plain, mut rest) = (String::new(), text.as_str());
    while let Some((before, after)) = rest.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let code = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        plain.push_str(before);
        match code.and_then(char::from_u32) {
            Some(character) => {
                plain.push(character);
                rest = &after[5..];
            }
            None => {
                plain.push_str("_x");
                rest = after;
            }
        }
    }
    plain + rest
}
