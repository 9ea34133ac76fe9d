//! What the table reader says of a file, in the reader's language.

use leptos::prelude::*;
use tables::{Fault, Faults, MAX_CQ, MAX_FILE_BYTES, MAX_ROWS, MAX_TEXT_CHARS, Note, Problem};

use crate::Locale;
use crate::numbers;

/// All of a file's faults, each with its row and column.
pub fn fault_list(l: Locale, faults: &Faults) -> AnyView {
    let item =
        |fault: &Fault| view! { <li><strong>{place(l, fault)}</strong>{problem(l, &fault.problem)}</li> };
    let items = faults.faults.iter().map(item).collect_view();
    let more = (faults.omitted > 0).then(|| view! { <li>{t!(l, files.more, n = faults.omitted)}</li> });
    view! { <ul class="faults" tabindex="0">{items}{more}</ul> }.into_any()
}

fn place(l: Locale, fault: &Fault) -> String {
    match (fault.row, &fault.column) {
        (Some(row), Some(column)) => t!(l, files.at_cell, row, column),
        (Some(row), None) => t!(l, files.at_row, row),
        (None, Some(column)) => t!(l, files.at_column, column),
        (None, None) => String::new(),
    }
}

fn problem(l: Locale, problem: &Problem) -> String {
    match problem {
        Problem::EmptyFile => t!(l, files.empty).into(),
        Problem::FileTooLarge => t!(l, files.too_large, limit = MAX_FILE_BYTES / 1_000_000),
        Problem::TooManyCells => t!(l, files.too_many_cells).into(),
        Problem::TooManyRows => t!(l, files.too_many_rows, limit = numbers::count(MAX_ROWS)),
        Problem::Pdf => t!(l, files.pdf).into(),
        Problem::NotATable => t!(l, files.not_a_table).into(),
        Problem::PasswordProtected => t!(l, files.password).into(),
        Problem::DamagedWorkbook => t!(l, files.damaged).into(),
        Problem::MissingColumn { names } => t!(l, files.missing_column, names = names.join(" / ")),
        Problem::RivalColumns { first, second } => t!(l, files.rival_columns, first, second),
        Problem::UnclosedQuote => t!(l, files.unclosed_quote).into(),
        Problem::ExtraCells { text } => t!(l, files.extra_cells, text),
        Problem::MissingValue => t!(l, files.missing_value).into(),
        Problem::BrokenText { text } => t!(l, files.broken_text, text),
        Problem::TextTooLong { text } => t!(l, files.too_long, text, limit = MAX_TEXT_CHARS),
        Problem::ErrorCell { text } => t!(l, files.error_cell, text),
        Problem::Uncalculated => t!(l, files.uncalculated).into(),
        Problem::OtherRate => t!(l, files.other_rate).into(),
        Problem::DateCell => t!(l, files.date_cell).into(),
        Problem::NotANumber { text } => t!(l, files.not_a_number, text),
        Problem::AmbiguousNumber { text } => t!(l, files.ambiguous, text),
        Problem::AmbiguousPercentage { text } => t!(l, files.ambiguous_percentage, text),
        Problem::Negative { text } => t!(l, files.negative, text),
        Problem::AboveOne { text } => t!(l, files.above_one, text),
        Problem::AboveLimit { text, limit } => t!(l, files.above_limit, text, limit),
        Problem::ProbabilitiesDisagree { healthy, infected } => t!(l, files.disagree, healthy, infected),
        Problem::Repeated { text, first_row } => t!(l, files.repeated, text, first_row),
        Problem::SamePerson { first_row } => t!(l, files.same_person, first_row),
        Problem::AddressOfAnother { text } => t!(l, files.address_of_another, text),
        Problem::InvalidEmail { text } => t!(l, files.invalid_email, text),
        Problem::UnknownLanguage { text } => t!(l, files.unknown_language, text),
        Problem::NoCqColumn => t!(l, files.no_cq_column).into(),
        Problem::NoResults => t!(l, files.no_results).into(),
        Problem::CutShort => t!(l, files.cut_short).into(),
        Problem::NotACq { text } => t!(l, files.not_a_cq, text, limit = MAX_CQ),
        Problem::NotAWell { text } => t!(l, files.not_a_well, text),
        Problem::UnknownOmission { text } => t!(l, files.unknown_omission, text),
        Problem::UnknownResult { text } => t!(l, files.unknown_result, text),
        other => other.to_string(),
    }
}

pub fn note(l: Locale, note: &Note) -> String {
    match note {
        Note::NoUtilityColumn => t!(l, files.no_utility).into(),
        Note::NoIdColumn => t!(l, files.no_id).into(),
        Note::SheetChosen { name } => t!(l, files.sheet_chosen, name),
        Note::GuessedEncoding { name } => t!(l, files.guessed_encoding, name),
        Note::RowSkipped { row, text } => t!(l, files.row_skipped, row, text),
        Note::ColumnAssumed { column, name } => t!(l, files.column_assumed, column, name),
        Note::SmallPercentages { column } => t!(l, files.small_percentages, column),
        Note::SplitDecimals { column } => t!(l, files.split_decimals, column),
        Note::ColumnIgnored { column } => t!(l, files.column_ignored, column),
        Note::RowBreaksOff { row } => t!(l, files.row_breaks_off, row),
        Note::TableEnds { row, text } => t!(l, files.table_ends, row, text),
        Note::OpenEnded { row } => t!(l, files.open_ended, row),
        Note::DecimalsRestored { text } => t!(l, files.decimals_restored, text),
        Note::PlateAssumed { wells } => t!(l, files.plate_assumed, wells),
        Note::UnknownTask { text } => t!(l, files.unknown_task, text),
        Note::UnnamedReadings { count } => t!(l, files.unnamed_readings, n = count),
        other => other.to_string(),
    }
}
