//! Finds the tables of readings in a file, whatever their shape, as sections that are all read alike.

use std::sync::{Arc, LazyLock};

use super::{
    columns::{CQ, DYE, FIELDS, SAMPLE, TARGET, TARGET_CQ, WELL_NAME, has_own_cq, is_dye, target_in},
    instruments::Layout,
    layout::{Clues, Dialect, Label, MAX_CLUES},
};
use crate::{
    Cell, Column, ColumnChoice, Fault, Faults, Problem, Table,
    limits::{MAX_BLOCKS, MAX_CELLS, MAX_ROWS, MAX_TARGET_COLUMNS},
    sheet::{Line, Sheet},
    table::{Extent, Fit, Lexicon, Search, Source, chosen_header, is_chosen_header, preamble},
    text::{excerpt, tidy},
};

/// A table with one column of Cq values.
pub(super) struct Section {
    pub table: Table,
    /// What all rows have in a column that the table lacks, or leaves empty.
    labels: Vec<(Column, String)>,
}

impl Section {
    pub fn label(&self, column: Column) -> Option<&str> {
        self.labels.iter().find(|(labelled, _)| *labelled == column).map(|(_, text)| text.as_str())
    }
}

pub(super) struct Export {
    pub layout: Layout,
    /// The rows above the first header, folded.
    pub above: Vec<String>,
    pub sections: Vec<Section>,
}

static COMMON_NAMES: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::new(FIELDS));

/// Knows the columns by their common names and by those of every instrument.
static ALL_NAMES: LazyLock<Lexicon> = LazyLock::new(|| {
    let own = Layout::ALL.iter().flat_map(|layout| layout.dialect().columns);
    own.fold(COMMON_NAMES.clone(), |lexicon, &(column, names)| lexicon.with_aliases(column, names))
});

/// Also knows headers such as `N1 Ct`.
pub(crate) fn lexicon() -> Lexicon {
    ALL_NAMES.clone().guessing(guess_target_cq)
}

fn guess_target_cq(_: &Lexicon, header: &str) -> Option<(Column, Fit)> {
    target_in(header).map(|_| (TARGET_CQ, Fit::Name))
}

fn own_names(dialect: &Dialect) -> Lexicon {
    let own = dialect.columns.iter();
    own.fold(COMMON_NAMES.clone(), |lexicon, &(column, names)| lexicon.preferring(column, names))
}

const NAMES: &[Column] = &[SAMPLE, WELL_NAME];

/// A table, or several blocks, with a row for each target.
pub(super) fn with_row_per_target(source: &Source) -> Result<Export, Faults> {
    let search = Search { lexicon: ALL_NAMES.clone(), required: &[&[CQ]], extent: Extent::Section };
    let (sheet, line) = search.complete_header(source).ok_or(Problem::NoCqColumn)?;
    let (layout, above) = identify(sheet, line, false);
    let dialect = layout.dialect();
    let labels = dialect.labels();
    let mut required: Vec<&[Column]> = vec![&[CQ]];
    required.extend(dialect.names_samples_in_rows().then_some(NAMES));
    required.extend((!dialect.may_lack_target).then_some(&[TARGET, DYE][..]));
    let extent = if labels.is_empty() { Extent::Section } else { Extent::Block };
    let search = Search { lexicon: own_names(dialect), required: &required, extent };
    let table = Table::under(source, sheet, line, &search)?;
    if !has_own_cq(&table) {
        return Err(Problem::NoCqColumn.into());
    }
    let sections = match extent {
        Extent::Block => blocks(source, line, labels, |sheet, line| {
            search.is_complete(line).then(|| Table::block(source, Arc::clone(sheet), line, &search))
        })?,
        _ => vec![Section { table, labels: Vec::new() }],
    };
    Ok(Export { layout, above, sections })
}

/// `None` if the file has no such table.
pub(super) fn with_column_per_target(source: &Source) -> Option<Result<Export, Faults>> {
    let search = Search { lexicon: lexicon(), required: &[&[TARGET_CQ]], extent: Extent::Section };
    let (sheet, line) = search.complete_header(source)?;
    // One such header alone is more often a statistic than a target.
    let targets: Vec<&str> = line.values().filter_map(|value| target_in(value.text)).collect();
    if targets.len() < 2 && !targets.iter().any(|name| is_dye(name)) {
        return None;
    }
    let (layout, above) = identify(sheet, line, true);
    let lexicon = own_names(layout.dialect()).guessing(guess_target_cq);
    let search = Search { lexicon, required: &[&[TARGET_CQ], NAMES], ..search };
    match Table::under(source, sheet, line, &search) {
        Ok(table) if table.has(TARGET) || table.has(CQ) => None,
        table => Some(table.and_then(|table| Ok(Export { layout, above, sections: by_target(&table)? }))),
    }
}

/// What an instrument says around and inside its tables still counts, whichever columns are chosen.
pub(super) fn as_chosen(source: &Source, choice: &ColumnChoice) -> Result<Export, Faults> {
    let (sheet, line) = chosen_header(source, choice)?;
    let has_column_per_target = choice.columns.iter().any(|chosen| chosen.field == TARGET_CQ.name);
    let (known, above) = identify(sheet, line, has_column_per_target);
    let layout = if known.dialect().has_own_words() { known } else { Layout::Chosen };
    let labels = layout.dialect().labels();
    let mut required: Vec<&[Column]> = vec![&[CQ, TARGET_CQ]];
    required.extend(layout.dialect().names_samples_in_rows().then_some(NAMES));
    let extent = if labels.is_empty() { Extent::Section } else { Extent::Block };
    let search = Search { lexicon: own_names(layout.dialect()), required: &required, extent };
    let table = Table::chosen_under(source, sheet, line, &search, FIELDS, choice)?;
    let sections = match (table.header_of(CQ).or(table.header_of(TARGET)), table.header_of(TARGET_CQ)) {
        (Some(first), Some(second)) => {
            return Err(Problem::RivalColumns { first: excerpt(first), second: excerpt(second) }.into());
        }
        (None, _) => by_target(&table)?,
        _ if labels.is_empty() => vec![Section { table, labels: Vec::new() }],
        _ => blocks(source, line, labels, |sheet, line| {
            is_chosen_header(line, choice)
                .then(|| Table::chosen_under(source, sheet, line, &search, FIELDS, choice))
        })?,
    };
    Ok(Export { layout, above, sections })
}

fn identify(sheet: &Sheet, header: Line, has_column_per_target: bool) -> (Layout, Vec<String>) {
    let above = preamble(sheet, header);
    (Layout::of(&Clues::new(header, &COMMON_NAMES, &above), has_column_per_target), above)
}

/// The same rows once for each target, with that target's column as their Cq.
fn by_target(table: &Table) -> Result<Vec<Section>, Faults> {
    let count = table.headers_of(TARGET_CQ).count();
    if count > MAX_TARGET_COLUMNS || count * table.filled_cells() > MAX_CELLS {
        return Err(Problem::TooManyCells.into());
    } else if count * table.rows().count() > MAX_ROWS {
        return Err(Problem::TooManyRows.into());
    }
    let section = |(place, header): (usize, &str)| {
        let name = target_in(header).unwrap_or(header);
        let mut table = table.with_nth_as(TARGET_CQ, place, CQ);
        // realplex gives each dye a column for its target.
        table.also_read(TARGET, &format!("Target {name}"));
        Section { table, labels: vec![(TARGET, excerpt(&tidy(name)))] }
    };
    Ok(table.headers_of(TARGET_CQ).enumerate().map(section).collect())
}

/// Every table, on any visible sheet, whose header starts like `first` and has a `table_under` it.
fn blocks(
    source: &Source,
    first: Line,
    labels: &[(Column, Label)],
    table_under: impl Fn(&Arc<Sheet>, Line) -> Option<Result<Table, Faults>>,
) -> Result<Vec<Section>, Faults> {
    let (mut sections, mut headers, mut rows) = (Vec::new(), 0, 0);
    let all_hidden = source.sheets.iter().all(|sheet| sheet.hidden);
    for sheet in source.sheets.iter().filter(|sheet| all_hidden || !sheet.hidden) {
        let mut pending = vec![None; labels.len()];
        for line in sheet.lines() {
            for (value, (_, label)) in pending.iter_mut().zip(labels) {
                *value = label.read(line).map(|read| (line.number(), read)).or(*value);
            }
            if !line.first().text.eq_ignore_ascii_case(first.first().text)
                || line.values().nth(MAX_CLUES).is_some()
            {
                continue;
            }
            headers += 1;
            if headers > 2 * MAX_BLOCKS {
                return Err(Problem::TooManyCells.into());
            }
            if let Some(table) = table_under(sheet, line).transpose()? {
                let read = labels.iter().zip(&mut pending).filter_map(|(&(column, _), value)| {
                    let (row, value) = value.take().filter(|(_, value)| !value.text.is_empty())?;
                    Some(Cell::alone(row, column, value).text().map(|text| (column, text)))
                });
                let labels = read.collect::<Result<_, Fault>>()?;
                rows += table.rows().count();
                if rows > MAX_ROWS {
                    return Err(Problem::TooManyRows.into());
                }
                sections.push(Section { table, labels });
            }
        }
    }
    Ok(sections)
}
