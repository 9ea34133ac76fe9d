//! A table with a row for each target in each well.

use std::collections::BTreeSet;

use protocol::{Reading, WellRole};

use super::{
    Layout, RunContent, RunFile,
    columns::{CQ, DYE, OMIT, SAMPLE, TARGET, TASK},
    cq::{CqColumn, is_flat},
    cut_short, vocabulary,
    wells::{WellColumn, has_well},
};
use crate::{Cell, Fault, Faults, Note, Problem, Row, Table, limits::MAX_LISTED_FAULTS};

pub(super) fn read(table: &Table) -> Result<RunFile, Faults> {
    let layout = Layout::of_readings(table);
    let mut faults = Faults::default();
    let mut notes = table.notes();
    let mut rows: Vec<Row> = table.rows().filter_map(|row| faults.keep(row)).collect();
    let remarks = rows.split_off(records_end(&rows));
    notes.extend(remarks.iter().take(MAX_LISTED_FAULTS).map(Row::skipped));
    rows.retain(|row| !is_unused_well(row) || row.breaks_off());
    notes.extend(faults.keep(cut_short::check(&rows, layout)).flatten());
    rows.retain(|row| !row.breaks_off());

    let (cqs, wells) = (CqColumn::of(&rows), WellColumn::of(table, &rows));
    let mut unknown_tasks = BTreeSet::new();
    let mut readings = Vec::new();
    for row in &rows {
        let role = faults.keep(role(&row.cell(TASK), &mut unknown_tasks));
        let well = faults.keep(wells.read(row));
        let sample = faults.keep(sample(row, role, layout));
        let target = faults.keep(target(row).text());
        let cq = faults.keep(cqs.read(&row.cell(CQ)));
        let omitted = faults.keep(omitted(&row.cell(OMIT)));
        let reading = || {
            Some(Reading {
                well: well?,
                sample: sample?,
                target: target?,
                cq: cq?,
                role: role?,
                omitted: omitted?,
            })
        };
        readings.extend(reading());
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    if readings.is_empty() {
        return Err(Problem::NoResults.into());
    }
    notes.extend([cqs.note(), wells.note(), unnamed(&readings)].into_iter().flatten());
    notes.extend(unknown_tasks.into_iter().take(MAX_LISTED_FAULTS).map(|text| Note::UnknownTask { text }));
    Ok(RunFile { layout, content: RunContent::Readings(readings), notes })
}

/// Instruments list their settings below the table, as in `Analysis Type, Singleplex`. These have
/// neither a well nor a Cq, and an empty row sets them apart.
fn records_end(rows: &[Row]) -> usize {
    let mut targets = BTreeSet::new();
    let mut end = 0;
    for (index, row) in rows.iter().enumerate() {
        let target = target(row);
        let follows_on = index == end && (index == 0 || rows[index - 1].number() + 1 == row.number());
        let names_target = !target.is_empty() && (follows_on || targets.contains(&target.excerpt()));
        if names_target || has_well(row) || !row.cell(CQ).is_empty() || row.breaks_off() && follows_on {
            targets.insert(target.excerpt());
            end = index + 1;
        }
    }
    end
}

fn is_unused_well(row: &Row) -> bool {
    has_well(row) && target(row).is_empty() && is_flat(&row.cell(CQ))
}

/// A blank target means the dye.
fn target<'a>(row: &Row<'a>) -> Cell<'a> {
    let (target, dye) = (row.cell(TARGET), row.cell(DYE));
    if target.is_empty() && !dye.is_empty() { dye } else { target }
}

/// In a typed table, a blank name probably stands for the one above, which is too risky to assume.
fn sample(row: &Row, role: Option<WellRole>, layout: Layout) -> Result<String, Fault> {
    let cell = row.cell(SAMPLE);
    let needs_name = layout == Layout::PlainReadings && role == Some(WellRole::Sample);
    if cell.is_empty() && !needs_name { Ok(String::new()) } else { cell.text() }
}

fn role(cell: &Cell, unknown_tasks: &mut BTreeSet<String>) -> Result<WellRole, Fault> {
    let role = cell.optional(Cell::keyword)?.map_or(Some(WellRole::Sample), |task| vocabulary::role(&task));
    unknown_tasks.extend(role.is_none().then(|| cell.excerpt()));
    Ok(role.unwrap_or(WellRole::Sample))
}

fn omitted(cell: &Cell) -> Result<bool, Fault> {
    let omitted = cell.optional(Cell::keyword)?.map_or(Some(false), |word| vocabulary::truth(&word));
    omitted.ok_or_else(|| cell.fault(Problem::UnknownOmission { text: cell.excerpt() }))
}

fn unnamed(readings: &[Reading]) -> Option<Note> {
    let is_unnamed = |reading: &&Reading| reading.role == WellRole::Sample && reading.sample.is_empty();
    let count = readings.iter().filter(is_unnamed).count();
    (count > 0).then_some(Note::UnnamedReadings { count })
}
