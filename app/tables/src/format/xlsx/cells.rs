//! The cells of one xlsx worksheet.

use std::borrow::Cow;

use super::string::{RichText, unescape};
use crate::{
    Problem,
    budget::{Budget, append},
    format::{
        shared_strings::SharedStrings,
        shown::Shown,
        xml::{Element, Node},
    },
    limits::MAX_COLUMNS,
    sheet::{Kind, Sheet},
};

/// What a cell's `t` says that its value is.
#[derive(Clone, Copy, Default, PartialEq)]
enum Stored {
    #[default]
    Number,
    SharedString,
    Text,
    Boolean,
    Date,
    Error,
}

#[derive(Default)]
struct OpenCell {
    stored: Stored,
    shown: Shown,
    has_formula: bool,
    has_value: bool,
    in_value: bool,
}

pub(super) struct Reader<'a> {
    sheet: Sheet,
    styles: &'a [Shown],
    strings: &'a SharedStrings,
    budget: &'a mut Budget,
    /// Of the open cell, or of the next one if that does not give its own.
    position: (u32, u32),
    cell: Option<OpenCell>,
    value: String,
    inline: RichText,
    row_is_filled: bool,
    /// The row's formulas that have no value.
    uncalculated: Vec<(u32, u32)>,
}

impl<'a> Reader<'a> {
    pub fn new(
        sheet: Sheet,
        styles: &'a [Shown],
        strings: &'a SharedStrings,
        budget: &'a mut Budget,
    ) -> Self {
        Self {
            sheet,
            styles,
            strings,
            budget,
            position: (0, 0),
            cell: None,
            value: String::new(),
            inline: RichText::default(),
            row_is_filled: false,
            uncalculated: Vec::new(),
        }
    }

    pub fn visit(&mut self, node: Node) -> Result<(), Problem> {
        match (node, &mut self.cell) {
            (Node::Open("row", element), None) => {
                if let Some(number) = element.attribute("r") {
                    self.position.0 = row_index(&number).ok_or(Problem::DamagedWorkbook)?;
                }
            }
            (Node::Close("row"), None) => self.close_row()?,
            (Node::Open("c", element), None) => self.open_cell(element)?,
            (Node::Close("c"), _) => self.close_cell()?,
            (Node::Open("f", _), Some(cell)) => cell.has_formula = true,
            (Node::Open("v", _), Some(cell)) => (cell.has_value, cell.in_value) = (true, true),
            (Node::Close("v"), Some(cell)) => cell.in_value = false,
            (Node::Text(piece), Some(cell)) if cell.in_value => append(&mut self.value, piece),
            (node, Some(_)) => self.inline.visit(&node),
            _ => {}
        }
        Ok(())
    }

    pub fn finish(self) -> Sheet {
        self.sheet.sorted()
    }

    fn open_cell(&mut self, element: Element) -> Result<(), Problem> {
        let [reference, style, stored] = element.attributes(["r", "s", "t"]);
        if let Some(reference) = reference {
            self.position = position(&reference).ok_or(Problem::DamagedWorkbook)?;
        }
        let stored = match stored.as_deref() {
            None | Some("n") => Stored::Number,
            Some("s") => Stored::SharedString,
            Some("b") => Stored::Boolean,
            Some("d") => Stored::Date,
            Some("e") => Stored::Error,
            Some(_) => Stored::Text,
        };
        let style = style.and_then(|style| style.parse().ok()).unwrap_or(0_usize);
        let shown = self.styles.get(style).copied().unwrap_or_default();
        self.cell = Some(OpenCell { stored, shown, ..OpenCell::default() });
        self.value.clear();
        Ok(())
    }

    fn close_cell(&mut self) -> Result<(), Problem> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let value = self.value.trim();
        let (kind, text): (Kind, Cow<str>) = match cell.stored {
            _ if value.is_empty() => (Kind::Text, self.inline.take().into()),
            Stored::Number => match value.parse() {
                Ok(number) => {
                    let (kind, text) = cell.shown.number(number);
                    (kind, text.into())
                }
                Err(_) => (Kind::Text, value.into()),
            },
            Stored::SharedString => {
                (Kind::Text, self.strings.get(value.parse().map_err(|_| Problem::DamagedWorkbook)?)?.into())
            }
            Stored::Text => (Kind::Text, unescape(value.to_owned() + &self.inline.take()).into()),
            Stored::Boolean => {
                (Kind::Text, if matches!(value, "0" | "false") { "false" } else { "true" }.into())
            }
            Stored::Date => (Kind::Date, value.into()),
            Stored::Error => (Kind::Error, value.into()),
        };
        let is_filled = self.sheet.put(self.position, kind, &text, self.budget)?;
        self.row_is_filled |= is_filled;
        let gave_empty_text = cell.stored == Stored::Text && cell.has_value;
        if cell.has_formula && !is_filled && value.is_empty() && !gave_empty_text {
            if self.uncalculated.len() == MAX_COLUMNS {
                return Err(Problem::TooManyCells);
            }
            self.uncalculated.push(self.position);
        }
        self.position.1 = self.position.1.saturating_add(1);
        Ok(())
    }

    /// A script writes formulas without their values. Read as empty, a Cq would mean no virus.
    fn close_row(&mut self) -> Result<(), Problem> {
        for position in self.uncalculated.drain(..).filter(|_| self.row_is_filled) {
            self.sheet.put(position, Kind::Uncalculated, "=", self.budget)?;
        }
        self.row_is_filled = false;
        self.position = (self.position.0.saturating_add(1), 0);
        Ok(())
    }
}

fn row_index(number: &str) -> Option<u32> {
    number.parse::<u32>().ok()?.checked_sub(1)
}

/// The row and column of a reference such as `AB12`, counted from 0.
fn position(reference: &str) -> Option<(u32, u32)> {
    let (letters, digits) = reference.split_at(reference.bytes().take_while(u8::is_ascii_alphabetic).count());
    let add = |column: u32, letter: u8| {
        column.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    };
    Some((row_index(digits)?, letters.bytes().try_fold(0, add)?.checked_sub(1)?))
}
