//! Notices a column that is not read, and may mark controls or wells to leave out.

use std::collections::BTreeMap;

use protocol::{Reading, WellRole};

use super::vocabulary;
use crate::{
    Note, Row,
    text::{excerpt, fold, keyword, words},
};

/// Twice what a plate of 384 wells with six targets has.
const MAX_READINGS: usize = 4_608;
const MAX_COLUMNS: usize = 100;

/// How the words of a telling header start.
#[rustfmt::skip]
const TELLING: &[&str] = &[
    "type", "tipo", "role", "kind", "control", "ctrl", "exclu", "omit", "includ", "inclu", "ignor", "skip",
    "discard", "descart", "reject", "rechaz", "valid", "status", "estado", "fail", "mask", "disabled", "enabled",
];

/// With these, a telling word is about the analysis of a curve.
const HARMLESS: &[&str] = &["amp", "amplification", "baseline", "threshold", "curve"];

/// Too vague to act on, and clear enough to ask about.
#[rustfmt::skip]
const OTHER_MARKS: &[&str] = &[
    "blank", "blanco", "control", "skip", "skipped", "reject", "rejected", "masked", "disabled", "void", "donotuse",
    "descartado", "rechazado",
];

pub(super) struct UnreadMarks {
    readings_left: usize,
    /// By position.
    columns: BTreeMap<u32, Watched>,
}

struct Watched {
    header: String,
    is_telling: bool,
    first: String,
    suspect: Option<String>,
}

impl UnreadMarks {
    pub fn new() -> Self {
        Self { readings_left: MAX_READINGS, columns: BTreeMap::new() }
    }

    /// Only readings that count as a sample's can be misread.
    pub fn look_at(&mut self, row: &Row, reading: &Reading) {
        if reading.role != WellRole::Sample || reading.omitted || self.readings_left == 0 {
            return;
        }
        self.readings_left -= 1;
        for (header, text) in row.unread().take(MAX_COLUMNS) {
            let watched = self.columns.entry(header.column).or_insert_with(|| Watched {
                header: excerpt(header.text),
                is_telling: is_telling(header.text),
                first: text.to_owned(),
                suspect: None,
            });
            let stands_out = watched.is_telling && text != watched.first;
            if watched.suspect.is_none() && (stands_out || (text != reading.sample && is_mark(text))) {
                watched.suspect = Some(excerpt(if text.is_empty() { &watched.first } else { text }));
            }
        }
    }

    pub fn notes(self) -> impl Iterator<Item = Note> {
        let note =
            |watched: Watched| Some(Note::UnreadMarks { column: watched.header, text: watched.suspect? });
        self.columns.into_values().filter_map(note)
    }
}

fn is_telling(header: &str) -> bool {
    let header = fold(header);
    words(&header).any(|word| TELLING.iter().any(|start| word.starts_with(start)))
        && !words(&header).any(|word| HARMLESS.contains(&word))
}

fn is_mark(text: &str) -> bool {
    let word = keyword(&excerpt(text));
    let is_control =
        matches!(vocabulary::role(&word), Some(WellRole::NoTemplateControl | WellRole::PositiveControl));
    is_control || vocabulary::is_omitted(&word) == Some(true) || OTHER_MARKS.contains(&&*word)
}
