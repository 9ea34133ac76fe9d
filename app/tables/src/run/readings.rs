//! Turns the sections of an export into readings.

use std::collections::BTreeSet;

use protocol::{Reading, WellRole};

use super::{
    columns::{CQ, DYE, INCLUDE, OMIT, SAMPLE, TARGET, TASK},
    cq::{CqColumn, is_flat},
    cut_short,
    file::{RunContent, RunFile, UNNAMED_TARGET},
    layout::Dialect,
    records,
    sections::{Export, Section},
    unread::UnreadMarks,
    vocabulary,
    wells::{WellColumn, has_well},
};
use crate::{
    Cell, Fault, Faults, Note, Problem, Row,
    limits::MAX_LISTED_FAULTS,
    text::{excerpt, keyword},
};

pub(super) fn read(export: &Export) -> Result<RunFile, Faults> {
    let mut reader = Reader {
        export,
        dialect: export.layout.dialect(),
        readings: Vec::new(),
        faults: Faults::default(),
        notes: Vec::new(),
        unknown_tasks: BTreeSet::new(),
        unread: UnreadMarks::new(),
    };
    export.sections.iter().for_each(|section| reader.read_section(section));
    reader.finish()
}

struct Reader<'a> {
    export: &'a Export,
    dialect: &'static Dialect,
    readings: Vec<Reading>,
    faults: Faults,
    notes: Vec<Note>,
    unknown_tasks: BTreeSet<String>,
    unread: UnreadMarks,
}

impl Reader<'_> {
    fn read_section(&mut self, section: &Section) {
        let table = &section.table;
        let rows = table.rows().filter_map(|row| self.faults.keep(row)).collect();
        let names_targets = table.has(TARGET) || table.has(DYE);
        let has_own_target = names_targets && section.label(TARGET).is_none();
        let (mut rows, remarks) = records::split(rows, has_own_target);
        self.note(table.notes());
        self.note(remarks.iter().map(Row::skipped));
        rows.retain(|row| !self.is_unused_well(row, has_own_target) || row.breaks_off());
        let may_be_padded = !self.dialect.is_typed && self.export.sections.len() == 1;
        let ending = self.faults.keep(cut_short::check(&rows, may_be_padded));
        self.note(ending.flatten());
        rows.retain(|row| !row.breaks_off());

        let (cqs, wells) =
            (CqColumn::of(&rows, self.dialect.no_cq), WellColumn::of(&self.export.above, &rows));
        for row in &rows {
            let role = self.role(row, section);
            let role = self.faults.keep(role);
            let well = self.faults.keep(wells.read(row));
            let sample = self.faults.keep(sample(
                row,
                section,
                self.dialect.is_typed && role == Some(WellRole::Sample),
            ));
            let target = self.faults.keep(target(row, section, names_targets));
            let cq = self.faults.keep(cqs.read(&row.cell(CQ)));
            let omitted = self.faults.keep(omitted(row));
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
            if let Some(reading) = reading() {
                self.unread.look_at(row, &reading);
                self.readings.push(reading);
            }
        }
        let is_unnamed = !names_targets && section.label(TARGET).is_none();
        self.note(
            [cqs.note(), wells.note(), is_unnamed.then_some(Note::TargetUnnamed)].into_iter().flatten(),
        );
    }

    fn finish(mut self) -> Result<RunFile, Faults> {
        if !self.faults.is_empty() {
            return Err(self.faults.without_repeats());
        }
        if self.readings.is_empty() {
            return Err(Problem::NoResults.into());
        }
        let is_unnamed = |reading: &&Reading| reading.role == WellRole::Sample && reading.sample.is_empty();
        let count = self.readings.iter().filter(is_unnamed).count();
        self.notes.extend((count > 0).then_some(Note::UnnamedReadings { count }));
        let tasks = self.unknown_tasks.into_iter().take(MAX_LISTED_FAULTS);
        self.notes.extend(tasks.map(|text| Note::UnknownTask { text }).chain(self.unread.notes()));
        Ok(RunFile {
            layout: self.export.layout,
            content: RunContent::Readings(self.readings),
            notes: self.notes,
        })
    }

    /// Sections that share their rows also share their notes.
    fn note(&mut self, notes: impl IntoIterator<Item = Note>) {
        for note in notes {
            let has_room = self.notes.len() < MAX_LISTED_FAULTS || !matches!(note, Note::RowSkipped { .. });
            if has_room && !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
    }

    fn is_unused_well(&self, row: &Row, has_own_target: bool) -> bool {
        let is_blank = match has_own_target {
            true => records::target(row).is_empty(),
            false => records::sample(row).is_empty() && row.cells(TASK).all(|task| self.is_plain_task(&task)),
        };
        // A rotor's tubes have no wells.
        let is_place = has_well(row) || !(has_own_target || self.dialect.is_typed);
        is_blank && is_place && is_flat(&row.cell(CQ), self.dialect.no_cq)
    }

    fn is_plain_task(&self, task: &Cell) -> bool {
        self.role_of(&task.excerpt()).is_none_or(|role| role == WellRole::Sample)
    }

    /// Where several columns give a task, a control in any of them makes the well one.
    fn role(&mut self, row: &Row, section: &Section) -> Result<WellRole, Fault> {
        let mut tasks = Vec::from_iter(section.label(TASK).map(str::to_owned));
        for cell in row.cells(TASK) {
            tasks.extend(cell.optional(Cell::text)?);
        }
        let mut role = WellRole::Sample;
        for task in tasks {
            match self.role_of(&task) {
                None => _ = self.unknown_tasks.insert(excerpt(&task)),
                Some(WellRole::Sample) => {}
                Some(found) if matches!(role, WellRole::Sample | WellRole::Reference) => role = found,
                Some(_) => {}
            }
        }
        Ok(role)
    }

    fn role_of(&self, task: &str) -> Option<WellRole> {
        let word = keyword(task);
        let own = self.dialect.tasks.iter().find(|(known, _)| *known == word).map(|&(_, role)| role);
        own.or_else(|| vocabulary::role(&word)).or(word.is_empty().then_some(WellRole::Sample))
    }
}

/// In a typed table, a blank name probably stands for the one above, which is too risky to assume.
fn sample(row: &Row, section: &Section, needs_name: bool) -> Result<String, Fault> {
    let cell = records::sample(row);
    if cell.is_empty() && !needs_name {
        Ok(section.label(SAMPLE).unwrap_or_default().into())
    } else {
        cell.text()
    }
}

fn target(row: &Row, section: &Section, names_targets: bool) -> Result<String, Fault> {
    match (records::target(row), section.label(TARGET)) {
        (cell, Some(label)) if cell.is_empty() => Ok(label.to_owned()),
        (_, None) if !names_targets => Ok(UNNAMED_TARGET.to_owned()),
        (cell, _) => cell.text(),
    }
}

/// An empty cell omits nothing. Under `Include` it could mean either.
fn omitted(row: &Row) -> Result<bool, Fault> {
    let unknown = |cell: &Cell| cell.fault(Problem::UnknownOmission { text: cell.excerpt() });
    let mut omitted = false;
    for cell in row.cells(OMIT).filter(|cell| !cell.is_empty()) {
        let word = cell.keyword()?;
        omitted |=
            vocabulary::is_omitted(&word).or(vocabulary::truth(&word)).ok_or_else(|| unknown(&cell))?;
    }
    for cell in row.cells(INCLUDE) {
        let word = cell.keyword()?;
        let is_left_out = vocabulary::truth(&word).map(|included| !included);
        omitted |= vocabulary::is_omitted(&word).or(is_left_out).ok_or_else(|| unknown(&cell))?;
    }
    Ok(omitted)
}
