//! Reads the columns that a plan names from a file.

use tables::{Cell, Fault, Faults, NamedRow, NamedTable, Problem, is_missing_value};

use super::{DataNote, Dataset, MAX_MAGNITUDE, Values, missing_codes, spellings};
use crate::plan::Role;
use crate::{Plan, PlanFault, PlanFaults};

/// The column that names each person, best first.
const ID_HEADERS: [&str; 7] =
    ["id", "participant_id", "person_id", "subject_id", "record_id", "pid", "identificador"];

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum DataError {
    #[error(transparent)]
    File(#[from] Faults),
    #[error(transparent)]
    Plan(#[from] PlanFaults),
}

impl Dataset {
    /// Reads a file in any supported format, with notes on what was assumed or skipped.
    pub fn read(bytes: &[u8], plan: &Plan) -> Result<(Self, Vec<DataNote>), DataError> {
        plan.check()?;
        let mut wanted = plan.columns();
        let named = wanted.len();
        if wanted.iter().all(|(name, _)| name != plan.utility_column()) {
            wanted.push((plan.utility_column().to_owned(), Role::Covariate));
        }
        let names: Vec<&str> = wanted.iter().map(|(name, _)| &**name).collect();
        let texts = wanted.iter().filter(|(_, role)| matches!(role, Role::Assignment | Role::Category));
        let table = NamedTable::find(bytes, &names, &texts.map(|(name, _)| &**name).collect::<Vec<_>>())?;
        plan.check_columns(table.names(), table.headers())?;
        // The analysis would take them for two variables.
        let twice = table.spelt_twice().filter(|&(_, second)| second < named);
        let fault = |(first, second): (usize, usize)| PlanFault::spelt_twice(names[first], names[second]);
        PlanFaults::unless_empty(twice.map(fault).collect())?;

        // Where the plan gives such a column a part, as the cluster, it may repeat.
        let is_free = |header: &&str| names.iter().all(|name| !name.eq_ignore_ascii_case(header));
        let mut faults = table.repeats(&ID_HEADERS.into_iter().filter(is_free).collect::<Vec<_>>());
        let rows: Vec<NamedRow> = table.rows().filter_map(|row| faults.keep(row)).collect();
        if rows.is_empty() && faults.is_empty() {
            faults.push(Problem::EmptyFile.into());
        }
        let mut notes: Vec<DataNote> = table.notes().into_iter().map(DataNote::File).collect();
        let mut data = Self { names: table.names().to_vec(), columns: Vec::new() };
        // Only the last of `wanted` may be absent, so the two lists line up.
        for (index, (name, role)) in wanted.iter().enumerate().take(data.names.len()) {
            let cells: Vec<Cell> = rows.iter().map(|row| row.cell(index)).collect();
            let mut column = values(&cells, *role, &plan.missing, &mut faults);
            if let (Values::Texts(texts), Role::Covariate) = (&mut column, role) {
                notes.extend(spellings::unify(name, texts));
            }
            data.columns.push(column);
        }
        if !faults.is_empty() {
            return Err(faults.into());
        }
        PlanFaults::unless_empty(data.undeclared_codes(plan, named))?;
        Ok((data, notes))
    }

    /// In the first `count` columns, which are those that the plan names.
    fn undeclared_codes(&self, plan: &Plan, count: usize) -> Vec<PlanFault> {
        let mut faults = Vec::new();
        for (column, values) in self.names.iter().zip(&self.columns).take(count) {
            let codes = missing_codes::likely(values.numbers().unwrap_or_default()).into_iter();
            let undeclared = codes.filter(|code| !plan.not_missing.contains(code));
            faults.extend(undeclared.map(|value| PlanFault::LikelyMissing { column: column.clone(), value }));
        }
        faults
    }
}

fn values(cells: &[Cell], role: Role, codes: &[f64], faults: &mut Faults) -> Values {
    // A team may be called 99.
    let codes = if role == Role::Assignment { &[] } else { codes };
    let is_gap = |cell: &Cell| {
        cell.unless(is_missing_value).is_empty()
            || (!codes.is_empty() && cell.number().is_ok_and(|n| codes.contains(&n)))
    };
    let filled: Vec<Option<&Cell>> = cells.iter().map(|cell| (!is_gap(cell)).then_some(cell)).collect();
    if role == Role::Assignment {
        let gaps = cells.iter().zip(&filled).filter(|(_, filled)| filled.is_none());
        gaps.for_each(|(cell, _)| faults.push(cell.fault(Problem::MissingValue)));
    }
    if role == Role::Measure || (role == Role::Covariate && is_mostly_numbers(&filled)) {
        // Python's `None` is a gap among numbers, and may be a category among words.
        let filled =
            filled.iter().map(|cell| cell.filter(|cell| !cell.unless(|text| text == "None").is_empty()));
        Values::Numbers(filled.map(|cell| faults.keep(number(cell?))).collect())
    } else {
        Values::Texts(filled.iter().map(|cell| faults.keep(cell.as_ref()?.text())).collect())
    }
}

/// A typing slip among ages must be a fault, and not turn each age into a category.
fn is_mostly_numbers(cells: &[Option<&Cell>]) -> bool {
    let is_word =
        |cell: &Cell| matches!(cell.number(), Err(Fault { problem: Problem::NotANumber { .. }, .. }));
    let filled = cells.iter().flatten();
    2 * filled.clone().filter(|cell| is_word(cell)).count() <= filled.count()
}

fn number(cell: &Cell) -> Result<f64, Fault> {
    let too_large = || Problem::AboveLimit { text: cell.excerpt(), limit: format!("±{MAX_MAGNITUDE:e}") };
    Some(cell.number()?).filter(|number| number.abs() <= MAX_MAGNITUDE).ok_or_else(|| cell.fault(too_large()))
}
