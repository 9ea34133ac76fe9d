//! What a layout is made of. `instruments` lists the layouts.

use protocol::WellRole;

use super::columns::SAMPLE;
use crate::{
    Column,
    sheet::{Line, Value},
    table::Lexicon,
};

/// How an instrument's export differs from the plain table that all others come down to.
pub(super) struct Dialect {
    /// The file has this layout if all the marks of any one list hold.
    pub known_by: &'static [&'static [Mark]],
    pub shape: Shape,
    /// Headers with a meaning of their own here. They beat the common names, and earlier ones beat later.
    pub columns: &'static [(Column, &'static [&'static str])],
    /// Tasks with a meaning of their own here, without case, spaces or punctuation.
    pub tasks: &'static [(&'static str, WellRole)],
    /// Its own ways to say that nothing amplified. A number stands for any spelling of it.
    pub no_cq: &'static [&'static str],
    /// Whether it may export one channel without naming it.
    pub may_lack_target: bool,
    /// Whether a person typed it. A blank name is then a slip, and not an unused well.
    pub is_typed: bool,
}

impl Dialect {
    pub fn labels(&self) -> &'static [(Column, Label)] {
        if let Shape::Blocks(labels) = self.shape { labels } else { &[] }
    }

    pub fn names_samples_in_rows(&self) -> bool {
        self.labels().iter().all(|(column, _)| *column != SAMPLE)
    }

    pub fn has_own_words(&self) -> bool {
        !(self.labels().is_empty() && self.tasks.is_empty() && self.no_cq.is_empty())
    }
}

pub(super) const USUAL: Dialect = Dialect {
    known_by: &[],
    shape: Shape::RowPerTarget,
    columns: &[],
    tasks: &[],
    no_cq: &[],
    may_lack_target: false,
    is_typed: false,
};

#[derive(Clone, Copy)]
pub(super) enum Shape {
    RowPerTarget,
    ColumnPerTarget,
    /// Many tables, each below labels that say what all of its rows have in common.
    Blocks(&'static [(Column, Label)]),
}

pub(super) enum Mark {
    Header(&'static str),
    /// A column, under any of its common names.
    Has(Column),
    /// One row above the header holds all of these, in lower case.
    Above(&'static [&'static str]),
    Not(&'static Mark),
}

/// What a file shows of its origin.
pub(super) struct Clues<'a> {
    /// Knows the file's own headers, with and without their remarks in brackets.
    headers: Lexicon,
    columns: Vec<Column>,
    above: &'a [String],
}

impl<'a> Clues<'a> {
    pub fn new(header: Line, common: &Lexicon, above: &'a [String]) -> Self {
        let texts = || header.values().take(MAX_CLUES).map(|value| value.text);
        let names: Vec<&str> = texts().flat_map(|text| [text, brackets(text).0]).collect();
        let columns = texts().filter_map(|text| Some(common.look_up(text)?.0)).collect();
        Self { headers: Lexicon::of_names(&names), columns, above }
    }
}

impl Mark {
    pub fn holds(&self, clues: &Clues) -> bool {
        match self {
            Self::Header(name) => clues.headers.look_up(name).is_some(),
            Self::Has(column) => clues.columns.contains(column),
            Self::Above(parts) => clues.above.iter().any(|row| parts.iter().all(|part| row.contains(part))),
            Self::Not(mark) => !mark.holds(clues),
        }
    }
}

/// The cells of a header that are looked at for marks.
pub(super) const MAX_CLUES: usize = 256;

/// Where a value stands above a table. The words to look for are in lower case.
#[derive(Clone, Copy)]
pub(super) enum Label {
    /// In the cell after one with this text.
    Beside(&'static str),
    /// After these words, up to a bracket: `FAM` in `Filter: FAM (465-510)`.
    After(&'static str),
    /// In the brackets after these words or, if they hold only a page's number, just before them:
    /// `E` in `Cycling A.Green (E)`, and `Green` in `Cycling A.Green (Page 1)`.
    InBrackets(&'static str),
}

impl Label {
    /// `None` if the line has no such label. The value's text may be empty.
    pub fn read(self, line: Line<'_>) -> Option<Value<'_>> {
        let first = line.first();
        let after = |words: &str| {
            line.values().take(2).find_map(|value| {
                Some(&value.text[value.text.to_ascii_lowercase().find(words)? + words.len()..])
            })
        };
        let text = match self {
            Self::Beside(name) if first.text.eq_ignore_ascii_case(name) => {
                return Some(line.get(first.column + 1).unwrap_or(Value { text: "", ..first }));
            }
            Self::Beside(_) => return None,
            Self::After(words) => match brackets(after(words)?) {
                ("", inside) => inside,
                (before, _) => before,
            },
            Self::InBrackets(words) => match brackets(after(words)?) {
                (before, inside) if inside.is_empty() || inside.starts_with("Page ") => {
                    before.split_once('.').map_or(before, |(_, channel)| channel)
                }
                (_, inside) => inside,
            },
        };
        Some(Value { text, ..first })
    }
}

/// What comes before the first bracket, and what comes inside it.
fn brackets(text: &str) -> (&str, &str) {
    let (before, rest) = text.split_once('(').unwrap_or((text, ""));
    (before.trim(), rest.rsplit_once(')').map_or(rest, |(inside, _)| inside).trim())
}
