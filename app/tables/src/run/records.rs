//! Tells a section's readings from its unused wells, and from the settings that instruments list among them.

use std::collections::BTreeSet;

use super::{
    columns::{CQ, DYE, SAMPLE, TARGET, WELL_NAME},
    wells::{has_well, has_words_for_well},
};
use crate::{Cell, Row, placeholder::is_dashes};

/// The records, and the other rows. Settings, as in `Analysis Type, Singleplex`, have neither a well nor
/// a Cq. They stand below an empty row, or have words where the well belongs.
pub(super) fn split<'a>(rows: Vec<Row<'a>>, has_own_target: bool) -> (Vec<Row<'a>>, Vec<Row<'a>>) {
    let (mut remarks, mut rows): (Vec<Row>, Vec<Row>) = rows.into_iter().partition(is_setting);
    remarks.extend(rows.split_off(records_end(&rows, has_own_target)));
    remarks.sort_by_key(Row::number);
    (rows, remarks)
}

fn is_setting(row: &Row) -> bool {
    has_words_for_well(row) && row.cell(CQ).is_empty() && (sample(row).is_empty() || target(row).is_empty())
}

fn records_end(rows: &[Row], has_own_target: bool) -> usize {
    let mut targets = BTreeSet::new();
    let mut end = 0;
    for (index, row) in rows.iter().enumerate() {
        let target = target(row);
        let follows_on = index == end && (index == 0 || rows[index - 1].number() + 1 == row.number());
        let is_named = match has_own_target {
            true => !target.is_empty() && (follows_on || targets.contains(&target.excerpt())),
            false => !sample(row).is_empty() && (follows_on || row.has_figures()),
        };
        if is_named || has_well(row) || !row.cell(CQ).is_empty() || row.breaks_off() && follows_on {
            targets.insert(target.excerpt());
            end = index + 1;
        }
    }
    end
}

/// A blank target means the dye.
pub(super) fn target<'a>(row: &Row<'a>) -> Cell<'a> {
    first_filled(row.cell(TARGET), row.cell(DYE))
}

/// Agilent's software has a name for the sample and one for the well, and labs use either.
pub(super) fn sample<'a>(row: &Row<'a>) -> Cell<'a> {
    first_filled(row.cell(SAMPLE), row.cell(WELL_NAME))
}

fn first_filled<'a>(first: Cell<'a>, second: Cell<'a>) -> Cell<'a> {
    let (first, second) = (first.unless(is_dashes), second.unless(is_dashes));
    if first.is_empty() && !second.is_empty() { second } else { first }
}
