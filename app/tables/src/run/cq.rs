//! Reads Cq values.

use protocol::MAX_CQ;

use super::{columns::CQ, vocabulary};
use crate::{Cell, Fault, Note, Problem, Row};

/// A spreadsheet whose decimal mark is the other one opens `34.189` as 34189. That happens to every
/// value with three decimals and to no other, so it can be undone if none is left in the column.
pub(super) struct CqColumn {
    /// The first value that lost its mark.
    lost_mark: Option<String>,
    no_cq: &'static [&'static str],
}

impl CqColumn {
    pub fn of(rows: &[Row], no_cq: &'static [&'static str]) -> Self {
        let cells = || rows.iter().map(|row| row.cell(CQ));
        let has_three_decimals = |cell: Cell| {
            let text = cell.excerpt();
            cell.small_number().is_ok()
                && text.rsplit_once(['.', ',']).is_some_and(|(_, rest)| rest.len() == 3)
        };
        let suspect = cells().find(|cell| cell.small_number().is_ok_and(could_be_thousandths));
        Self {
            lost_mark: suspect.filter(|_| !cells().any(has_three_decimals)).map(|cell| cell.excerpt()),
            no_cq,
        }
    }

    /// `None` if nothing amplified.
    pub fn read(&self, cell: &Cell) -> Result<Option<f64>, Fault> {
        match cell.small_number() {
            _ if is_flat(cell, self.no_cq) => Ok(None),
            Ok(cq @ 0.0..=MAX_CQ) => Ok(Some(cq)),
            Ok(value) if self.lost_mark.is_some() && could_be_thousandths(value) => Ok(Some(value / 1000.0)),
            Err(fault) if !matches!(fault.problem, Problem::NotANumber { .. }) => Err(fault),
            _ => Err(cell.fault(Problem::NotACq { text: cell.excerpt() })),
        }
    }

    pub fn note(self) -> Option<Note> {
        self.lost_mark.map(|text| Note::DecimalsRestored { text })
    }
}

/// Whether the cell says that nothing amplified.
pub(super) fn is_flat(cell: &Cell, own_words: &[&str]) -> bool {
    let is_own = |word: &&str| match word.parse::<f64>() {
        Ok(number) => cell.small_number() == Ok(number),
        Err(_) => cell.excerpt() == *word,
    };
    cell.is_empty()
        || own_words.iter().any(is_own)
        || cell.keyword().is_ok_and(|word| vocabulary::is_no_amplification(&word))
}

/// Four digits could also be `34.18` typed without its mark, and from 44000 on a number could be a
/// date of our time, which a spreadsheet makes of `28.12`.
fn could_be_thousandths(value: f64) -> bool {
    value.fract() == 0.0 && (10_000.0..44_000.0).contains(&value)
}
